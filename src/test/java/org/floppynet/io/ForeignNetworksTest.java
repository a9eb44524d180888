package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.assertSameNetwork;
import static org.floppynet.io.Fixtures.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.mechanics.RollerSupports;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks as other programs and people write them. */
class ForeignNetworksTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Network stored(String name) {
    return NetworkFiles.read(Fixtures.path("networks/" + name), 7, warnings::add);
  }

  private Network read(String nodes, String links) throws IOException {
    Files.writeString(folder.resolve("n.links.csv"), links.replace('|', '\n') + "\n");
    return NetworkFiles.read(
        Files.writeString(folder.resolve("n.nodes.csv"), nodes.replace('|', '\n') + "\n"),
        7,
        warnings::add);
  }

  @Test
  void lengthsComeInTheUnitOfTheCoordinates() {
    Network network = stored("col.nodes.csv");
    assertThat(network.linkData().get("width").toArray()).containsOnly(0.5);
    assertThat(network.nodeData().get("precision").toArray()).containsOnly(0.02);
    assertThat(warnings).isEmpty();
  }

  @Test
  void otherUnitsAreConvertedRefusedOrNamed() throws IOException {
    String nodes = "id,x [mm],y [Millimetres],x_after (cm)|a,0,0,1|b,1,0,2";
    Network network = read(nodes, "source,target,Strain (%),EA (kN)|a,b,5,2");
    assertThat(network.nodeData().get("x_after").toArray()).containsExactly(10, 20);
    assertThat(network.linkData().get("strain").number(0)).isEqualTo(0.05);
    assertThat(warnings).singleElement().asString().contains("kN", "not converted");
    assertRefused(() -> read(nodes, "source,target,width (px)|a,b,5"))
        .hasMessageContaining("cannot be converted");
    assertRefused(() -> read(nodes, "source,target,stiffness (N/mm)|a,b,5"))
        .hasMessageContaining("spring constant");
  }

  @Test
  void aHeadingInOtherWordsIsUnderstoodOrPointedOut() throws IOException {
    Network network =
        read(
            "id,x,y,unit,X after|a,0,0,mm,1|b,1,0,MM,2",
            "source,target,width（um）,stiffness_kN|a,b,500,2");
    assertThat(network.nodeData().get("x_after").toArray()).containsExactly(1, 2);
    assertThat(network.linkData().get("width").number(0)).isEqualTo(0.5);
    assertThat(warnings).singleElement().asString().contains("not used as stiffness");
  }

  @Test
  void furtherColumnsStayAsTypedThroughBothFormats() throws IOException {
    NetworkFiles.writeGraphMl(stored("col.nodes.csv"), folder.resolve("a.graphml"));
    Network network = NetworkFiles.read(folder.resolve("a.graphml"));
    NetworkFiles.writeCsv(network, folder.resolve("a"));
    String[] typed = {
      "Sample,barcode,lot,Temp (C),batch",
      "007,12345678901234567891,1E5,21,1.10",
      "012,12345678901234567892,2E3,22,1.1",
      "NA,12345678901234567893,3E1,23,1.20"
    };
    List<String> lines = Files.readAllLines(folder.resolve("a.nodes.csv"));
    for (int row = 0; row < typed.length; row++) {
      assertThat(lines.get(row)).contains(typed[row]);
    }
    assertThat(network.nodeData().get("lot").toArray()).containsExactly(1e5, 2e3, 30);
  }

  @ParameterizedTest
  @CsvSource({"nofor,0", "ports,0", "yed,15"})
  void eachDialectOfGraphMlGivesTheRectangle(String name, double corner) {
    Network network = stored(name + ".graphml");
    assertThat(network.position(0)).containsExactly(corner, corner);
    assertThat(network.linkTable().get("length").toArray()).containsExactly(4, 3, 4, 3);
    assertThat(network.nodeCount()).isEqualTo(4);
  }

  @Test
  void aGroupIsNoNodeButItsMembersAre() throws IOException {
    String grouped =
        Files.readString(Fixtures.path("networks/yed.graphml"))
            .replace(
                "<node id=\"b\">",
                "<node id=\"g\"><data key=\"d6\"><y:Geometry x=\"9\" y=\"9\"/></data><graph><node id=\"b\">")
            .replace("<node id=\"d\">", "</graph></node><node id=\"d\">");
    assertSameNetwork(
        NetworkFiles.read(Files.writeString(folder.resolve("g.graphml"), grouped)),
        stored("yed.graphml"));
  }

  @ParameterizedTest
  @CsvSource({"mse_after_break.pdb,6,0", "ligand_noter.pdb,3,1", "ligand_otherchain.pdb,3,1"})
  void aModifiedResidueCountsAndALigandDoesNot(String name, int residues, int warned) {
    assertThat(stored(name).nodeCount()).isEqualTo(residues);
    assertThat(warnings).hasSize(warned);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.cif", "p.pdb.gz", "p.pdb1"})
  void eachFormOfAProteinGivesItsFirstLocations(String name) {
    Network network = stored(name);
    assertThat(network.coordinates()).containsExactly(0, 0, 0, 3, 0, 1, 6, 0, 0);
    assertThat(texts(network.nodeTable().get("id"))).containsExactly("1", "2", "3");
    assertThat(NetworkFiles.stem(Path.of(name))).isEqualTo("p");
  }

  @Test
  void anArchivesMmCifLosesItsLigandsAndFurtherModels() {
    Network network = stored("two-models.cif");
    assertThat(texts(network.nodeTable().get("id"))).containsExactly("A:1", "A:2", "B:7A");
    assertThat(network.position(2)).containsExactly(9, 1.5, -2);
    assertThat(warnings).anyMatch(w -> w.contains("first model")).anyMatch(w -> w.contains("SAH"));
  }

  @Test
  void aRollerIsNotTakenForAYes() throws IOException {
    Network truss = stored("roller.nodes.csv");
    assertThat(truss.fixedCount()).isEqualTo(1);
    assertThat(RollerSupports.entries(truss)).containsExactly(5);
    assertRefused(() -> read("id,x,y,fixed|a,0,0,1|b,1,0,z", "source,target|a,b"))
        .hasMessageContainingAll("line 3", "out of xy");
    String link = "source,target|a,b";
    assertThat(read("id,x,y,fixed|a,0,0,Y|b,1,0,N", link).fixedCount()).isEqualTo(1);
    assertThat(read("id,x,y,fixed|a,0,0,x|b,1,0,", link).fixedCount()).isEqualTo(1);
    assertThat(warnings).isEmpty();
    assertThat(read("id,x,y,fixed|a,0,0,y|b,1,0,", link).fixedCount()).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("roller");
  }

  @ParameterizedTest
  @CsvSource({
    "dup,nodes \"4\" and \"5\" are in one place",
    "col6,node \"2\" is straight within the digits given"
  })
  void doubtfulCoordinatesBringAWarning(String name, String warning) {
    stored(name + ".nodes.csv");
    assertThat(warnings).singleElement().asString().contains(name, warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2,4,1|3,8,0", "2,4,0|3,8,0", "2,0.1,0.2|3,0.3,0.6", "2,1.000001,0.001|3,2,0"})
  void aLineThatIsExactOrClearlyBentBringsNone(String nodes) throws IOException {
    read("id,x,y|1,0,0|" + nodes, "source,target|1,2|2,3");
    assertThat(warnings).isEmpty();
  }
}
