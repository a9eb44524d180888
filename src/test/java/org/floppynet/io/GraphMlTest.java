package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.texts;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlTest {
  private static final String PAIR =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="x" for="node" attr.name="X"/><key id="i" for="node" attr.name="id"/>
      <key id="y" for="node" attr.name="Y"><default>7</default></key>
      <graph edgedefault="directed">
      <node id="a"><data key="x">0</data><data key="i">first</data></node>
      <node id="b"><data key="x"> 2.5 </data></node>
      <edge source="a" target="b"/>
      </graph></graphml>
      """;

  @TempDir Path folder;

  private Network read(String text) throws IOException {
    return NetworkFiles.read(Files.writeString(folder.resolve("g.GraphML"), text));
  }

  @Test
  void readsWhatNetworkxWrote() {
    Network network = NetworkFiles.read(Fixtures.path("formats/networkx.graphml"));
    assertThat(texts(network.nodeTable().get("id")))
        .containsExactly("(0, 0)", "(0, 1)", "(1, 0)", "(1, 1)");
    assertThat(network.coordinates()).containsExactly(0.5, 0, 0, 2, 1.5, 0, 1, 2);
    assertThat(texts(network.nodeTable().get("fixed"))).containsExactly("1", "0", "1", "0");
    assertThat(network.linkData().get("weight").toArray()).containsExactly(0.5, 1.5, 2.5, 3.5);
    assertThat(network.stiffness(network.linkBetween(0, 2))).isEqualTo(3);
    assertThat(network.stiffness(network.linkBetween(0, 1))).isEqualTo(1);
  }

  @Test
  void networkxReadsOursAndWritesItBack() throws Exception {
    Optional<String> python =
        List.of("python3", "/usr/bin/python3").stream()
            .filter(p -> runs(p, "-c", "import networkx"))
            .findFirst();
    assumeTrue(python.isPresent(), "networkx is absent");
    Network ours = Packing.generate(3);
    Path file = folder.resolve("ours.graphml");
    NetworkFiles.writeGraphMl(ours, file);
    String script =
        """
        import math, sys, networkx
        g = networkx.read_graphml(sys.argv[1])
        at = lambda n: (g.nodes[n]['x'], g.nodes[n]['y'])
        for a, b, data in g.edges(data=True):
            data['check'] = math.dist(at(a), at(b)) / data['length']
        networkx.write_graphml(g, sys.argv[1])
        """;
    assertThat(runs(python.get(), "-c", script, file.toString())).isTrue();
    Network back = NetworkFiles.read(file);
    assertThat(back.coordinates()).isEqualTo(ours.coordinates());
    assertThat(back.fixedCount()).isEqualTo(ours.fixedCount());
    assertThat(back.linkCount()).isEqualTo(ours.linkCount());
    for (int link = 0; link < ours.linkCount(); link++) {
      int same = back.linkBetween(ours.source(link), ours.target(link));
      assertThat(back.linkData().get("check").number(same)).isBetween(1 - 1e-12, 1 + 1e-12);
    }
  }

  private static boolean runs(String... command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  @Test
  void takesDefaultsAndKeepsAnAttributeCalledId() throws IOException {
    Network network = read(PAIR);
    assertThat(network.coordinates()).containsExactly(0, 7, 2.5, 7);
    assertThat(texts(network.nodeData().get("id_attribute"))).containsExactly("first", "");
  }

  @Test
  void followsTheDeclaredEncoding() throws IOException {
    String text =
        "<?xml version='1.0' encoding='windows-1251'?>" + PAIR.replace("\"a\"", "\"узел\"");
    Path file = Files.writeString(folder.resolve("g.graphml"), text, Charset.forName("Cp1251"));
    assertThat(NetworkFiles.read(file).id(0)).isEqualTo("узел");
  }

  @Test
  void resolvesNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "12345");
    String declaration = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertRefused(() -> read(declaration + PAIR.replace("2.5", "&e;")))
        .hasMessageContaining("DOCTYPE");
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.5                | NaN                  | line 6: x is "NaN"
          2.5                | 0                    | line 7: the link has zero length
          target="b"         | target="c"           | line 7: target "c" is no node
          id="b"             | id="a"               | the id "a" is on line 5 too
          attr.name="Y"      | attr.name="height"   | no nodes with positions
          </graph></graphml> | ''                   | cannot be read as GraphML
          </graph>           | <hyperedge/></graph> | hyperedge
          </graph>           | </graph><graph/>     | one graph
          """)
  void refusesWhatItWouldMisread(String from, String to, String message) {
    assertRefused(() -> read(PAIR.replace(from, to)))
        .hasMessageContaining("g.GraphML")
        .hasMessageContaining(message);
  }
}
