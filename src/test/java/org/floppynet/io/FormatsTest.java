package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.assertSameNetwork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format that is both written and read. */
class FormatsTest {
  private static final List<String> AWKWARD_IDS =
      List.of("=1+1", "@A", "-x", "+y", "'=z", "a,b", "\"q\"", "<&>", "x;y z", "节点", "007", "-3");

  @TempDir Path folder;

  private static Network version1() {
    NetworkBuilder builder = Network.builder(2).unit("mm");
    builder.addNode("a", true, 0, 0);
    builder.addNode("b", true, 4, 0);
    builder.addNode("=c", false, 4, 3);
    for (int node = 0; node < 3; node++) {
      builder.addLink(node, (node + 1) % 3);
    }
    return builder
        .build()
        .withNodeData(Table.of(Column.numbers("precision", 0.05, Double.NaN, 0.125)))
        .withLinkData(
            Table.of(
                Column.numbers("stiffness", 2.5, Double.NaN, 1),
                Column.texts("status", 3, link -> link == 1 ? "lost" : "found")));
  }

  private static Network awkward(int dimension) {
    Random random = new Random(dimension);
    NetworkBuilder builder = Network.builder(dimension).unit("µm");
    for (String id : AWKWARD_IDS) {
      double scale = Math.pow(10, random.nextInt(40) - 20);
      builder.addNode(id, random.nextBoolean(), random.doubles(dimension, -scale, scale).toArray());
    }
    int nodes = AWKWARD_IDS.size();
    // The last link doubles the first.
    for (int link = 0; link <= nodes; link++) {
      builder.addLink(link % nodes, (link + 5) % nodes);
    }
    return builder
        .build()
        .withNodeData(Table.of(Column.texts("note", nodes, node -> "=SUM(A" + node + ")")))
        .withLinkData(
            Table.of(
                Column.numbers("note", nodes + 1, link -> link / 7.0),
                Column.numbers("weight", nodes + 1, link -> link == 2 ? Double.NaN : 1.0 / link)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"version1.nodes.csv", "version1.graphml"})
  void readsTheStoredFilesOfEachVersion(String name) {
    assertSameNetwork(NetworkFiles.read(Fixtures.path("formats/" + name)), version1());
  }

  @Test
  void writesTheCurrentVersionAsItIsStored() {
    NetworkFiles.writeCsv(version1(), folder.resolve("version1"));
    for (String name : List.of("version1.nodes.csv", "version1.links.csv")) {
      assertThat(folder.resolve(name)).hasSameTextualContentAs(Fixtures.path("formats/" + name));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void everyDigitAndTextSurvives(int dimension) {
    Network network = awkward(dimension);
    NetworkFiles.writeCsv(network, folder.resolve("a [1]"));
    NetworkFiles.writeGraphMl(network, folder.resolve("a.graphml"));
    assertSameNetwork(NetworkFiles.read(folder.resolve("a [1].nodes.csv")), network);
    assertSameNetwork(NetworkFiles.read(folder.resolve("a.graphml")), network);
  }

  @Test
  void noTextBecomesAFormula() throws IOException {
    Path file = folder.resolve("t.csv");
    TableFiles.write(Table.of(Column.texts("=name", 5, AWKWARD_IDS::get)), file);
    assertThat(Files.readAllLines(file))
        .map(line -> line.replace("\"", ""))
        .containsExactly("'=name", "'=1+1", "'@A", "'-x", "'+y", "''=z");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "old");
    assertRefused(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("t.csv: No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("t.csv");
  }
}
