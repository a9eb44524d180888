package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.floppynet.network.Network;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdbReaderTest {
  @TempDir Path folder;

  /** The label is columns 13 to 27: name, alternate location, residue, chain and number. */
  private static String atom(String record, String label, double x) {
    return String.format(
        Locale.ROOT, "%-6s    1 %-15s   %8.3f-100.000-200.000  1.00 12.50\n", record, label, x);
  }

  private Network read(String text, double cutoff) throws IOException {
    return NetworkFiles.read(Files.writeString(folder.resolve("p.pdb"), text), cutoff);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 7, 15})
  void ubiquitinHasTheReferenceLinks(int cutoff) {
    Network ours = NetworkFiles.read(Shared.path("networks/pdb1ubi.pdb"), cutoff);
    Network known = NetworkFiles.read(Shared.path("networks/ubiquitin_ca" + cutoff + ".nodes.csv"));
    assertThat(ours.coordinates()).isEqualTo(known.coordinates());
    for (String end : new String[] {"source", "target"}) {
      assertThat(texts(ours.linkTable().get(end))).isEqualTo(texts(known.linkTable().get(end)));
    }
  }

  @Test
  void takesOneAlphaCarbonForEachResidueOfTheFirstModel() throws IOException {
    Network network =
        read(
            atom("ATOM", " N   GLY A   1", -1)
                + atom("ATOM", " CA  GLY A   1", 0)
                + atom("ATOM", " CA ASER A   2", 4)
                + atom("ATOM", " CA BSER A   2", 4.5)
                + atom("HETATM", " CA  MSE A   2A", 8)
                + atom("HETATM", "CA    CA A  90", 9)
                + "TER\n"
                + atom("ATOM", " CA  ALA B   1", 12.001)
                + "TER\n"
                + atom("HETATM", " CA  SAH A  91", 10)
                + "ENDMDL\n"
                + atom("ATOM", " CA  GLY A   1", 50),
            4);
    assertThat(texts(network.nodeTable().get("id"))).containsExactly("A:1", "A:2", "A:2A", "B:1");
    assertThat(network.linkTable().get("length").toArray()).containsExactly(4, 4);
    assertThat(network.position(1)).containsExactly(4, -100, -200);
    assertThat(network.nodeData().get("b_factor").number(0)).isEqualTo(12.5);
    assertThat(network.unit()).isEqualTo("Å");
  }

  @Test
  void keepsResiduesThatRepeatANumber() throws IOException {
    Network network =
        read(atom("ATOM", " CA  GLY     1", 0) + atom("ATOM", " CA  GLY     1", 3), 7);
    assertThat(texts(network.nodeTable().get("id"))).containsExactly("1", "1#2");
  }

  @Test
  void noAtomOfAPastedFileIsPassedOver() throws IOException {
    String first = atom("ATOM", " CA  GLY A   1", 0);
    String second = atom("ATOM", " CA  GLY A   2", 3);
    assertThat(read(first.replace(' ', '\u00A0') + second, 7).nodeCount()).isEqualTo(2);
    assertRefused(() -> read(first + " " + second, 7)).hasMessageContaining("line 2: the atom's");
  }

  @Test
  void refusesBrokenFiles() {
    String first = atom("ATOM", " CA  GLY A   1", 0);
    assertRefused(() -> read("HEADER\n" + first, 7)).hasMessageContaining("middle of a chain");
    assertRefused(() -> read(first + first.substring(0, 50), 7)).hasMessageContaining("line 2");
    assertRefused(() -> read(first.replace("0.000-1", "*.***-1"), 7))
        .hasMessageContaining("line 1: x is");
    assertRefused(() -> read(first + first, 7)).hasMessageContaining("in one place");
    assertRefused(() -> read(atom("ATOM", " P     G A   1", 0), 7))
        .hasMessageContaining("no C-alpha");
  }

  @Test
  void refusesACutoffThatGivesTooManyLinks() {
    StringBuilder text = new StringBuilder();
    for (int residue = 0; residue < 4600; residue++) {
      text.append(atom("ATOM", " CA  GLY A   1", residue / 100.0));
    }
    assertRefused(() -> read(text.toString(), 100)).hasMessageContaining("10 million links");
  }
}
