package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.assertSameNetwork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.CentreLine;
import org.floppynet.network.HeldBy;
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

  private static Network version2() {
    CentreLine bowed =
        CentreLine.ofShape(new Polyline(Vec2.ZERO, new Vec2(0.25, 0.125), Vec2.X), 0.5, 0.25, 0.75);
    return version1()
        .withHeldBy(HeldBy.GRIPS)
        .withCentreLines(link -> link == 1 ? bowed : null)
        .withMaterialOutline(
            List.of(
                new Polyline(new Vec2(-1, -0.5), new Vec2(4.5, -0.5), new Vec2(4.5, 4)),
                new Polyline(new Vec2(1, 0.25), new Vec2(3.5, 0.25), new Vec2(3.5, 2.125))));
  }

  private static Network withLongOutline(Network network) {
    Random random = new Random(1);
    return network.withMaterialOutline(
        Stream.generate(
                () ->
                    new Polyline(
                        Stream.generate(
                                () -> new Vec2(random.nextGaussian(), random.nextGaussian()))
                            .limit(70)
                            .toList()))
            .limit(9)
            .toList());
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
  @ValueSource(
      strings = {
        "version1.nodes.csv",
        "version1.graphml",
        "version2.nodes.csv",
        "version2.graphml"
      })
  void readsTheStoredFilesOfEachVersion(String name) {
    assertSameNetwork(
        NetworkFiles.read(Fixtures.path("formats/" + name)),
        name.startsWith("version1") ? version1() : version2());
  }

  @Test
  void writesTheCurrentVersionAsItIsStored() {
    NetworkFiles.writeCsv(version2(), folder.resolve("version2"));
    for (String name : List.of("version2.nodes.csv", "version2.links.csv")) {
      assertThat(folder.resolve(name)).hasSameTextualContentAs(Fixtures.path("formats/" + name));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void everyDigitAndTextSurvives(int dimension) {
    Network plain = awkward(dimension);
    Polyline shape = new Polyline(Vec2.ZERO, new Vec2(1 / 3.0, -1e-7), Vec2.X);
    Network network =
        dimension == 3
            ? plain
            : withLongOutline(plain)
                .withHeldBy(HeldBy.RIM)
                .withCentreLines(link -> CentreLine.ofShape(shape, link / 7.0, Double.NaN, 1));
    NetworkFiles.writeCsv(network, folder.resolve("a [1]"));
    NetworkFiles.writeGraphMl(network, folder.resolve("a.graphml"));
    assertSameNetwork(NetworkFiles.read(folder.resolve("a [1].nodes.csv")), network);
    assertSameNetwork(NetworkFiles.read(folder.resolve("a.graphml")), network);
  }

  /** Writes the network, changes the rows of one table below its header, and reads it again. */
  private Network edited(
      Network network, String table, UnaryOperator<List<String>> edit, List<String> warnings)
      throws IOException {
    NetworkFiles.writeCsv(network, folder.resolve("a"));
    Path file = folder.resolve("a." + table + ".csv");
    List<String> lines = Files.readAllLines(file);
    Files.write(
        file,
        Stream.concat(Stream.of(lines.get(0)), edit.apply(lines.subList(1, lines.size())).stream())
            .toList());
    return NetworkFiles.read(file, 7, warnings::add);
  }

  @Test
  void theShapeLastsWhenRowsAreSortedOrALinkIsTurnedRound() throws IOException {
    Network network = withLongOutline(version2());
    Network back =
        edited(
            network,
            "links",
            rows -> List.of(rows.get(2), rows.get(1).replace("b,'=c", "'=c,b"), rows.get(0)),
            List.of());
    assertThat(back.course(1).point(1).distance(network.course(1).point(1))).isLessThan(1e-12);
    assertThat(back.centreLine(1).orElseThrow().width(0)).isEqualTo(0.75);
    assertThat(back.materialOutline().stream().map(Polyline::length))
        .containsExactlyElementsOf(
            network.materialOutline().stream().map(Polyline::length).toList());
  }

  @Test
  void whatAnEditHasOutdatedIsNotReadAsWhole() throws IOException {
    List<String> warnings = new ArrayList<>();
    assertThat(
            edited(withLongOutline(version2()), "links", rows -> rows.subList(1, 3), warnings)
                .materialOutline())
        .isEmpty();
    assertThat(warnings).singleElement().asString().contains("outline is left out");
    UnaryOperator<List<String>> fixAll =
        rows -> rows.stream().map(row -> row.replace("4,3,0", "4,3,1")).toList();
    assertThat(edited(version2(), "nodes", fixAll, warnings).heldBy()).isEqualTo(HeldBy.GIVEN);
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
