package org.floppynet.operation.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.BodyBracing;
import org.floppynet.network.Edits;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.PixelScale;
import org.floppynet.network.RigidBody;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bodies last through files and edits. */
class RigidBodiesTest {
  private final Network pair = pair();

  /** Two squares on one hinge, node 2, and a strut that hangs from the second. */
  private static Network pair() {
    NetworkBuilder builder = Network.builder(2).unit("mm");
    double[] xy = {0, 0, 10, 0, 10, 10, 0, 10, 20, 11, 19, 21, 9, 20, 30, 30};
    IntStream.range(0, 8).forEach(n -> builder.addNode(false, xy[2 * n], xy[2 * n + 1]));
    builder.addLink(5, 7);
    Network bare = builder.build();
    BodyBracing bracing = new BodyBracing(bare);
    int[][] bodies = {{0, 1, 2, 3}, {2, 4, 5, 6}};
    for (int k = 0; k < 2; k++) {
      bracing.add(
          k + 1,
          bodies[k],
          List.of(new Polyline(IntStream.of(bodies[k]).mapToObj(bare::point).toList())),
          1);
    }
    return bracing.build();
  }

  private static int modes(Network network) {
    return FloppyModes.find(network, ModeSettings.DEFAULT.withTolerance(0), Progress.NONE).count();
  }

  private static List<String> described(Network network) {
    return network.bodies().stream()
        .map(
            body ->
                body.number()
                    + Arrays.toString(body.nodes())
                    + Arrays.toString(body.links())
                    + body.centre()
                    + Polygons.area(body.outline().get(0)))
        .toList();
  }

  @Test
  void everyFormatKeepsThem(@TempDir Path folder) {
    NetworkFiles.writeCsv(pair, folder.resolve("pair"));
    NetworkFiles.writeGraphMl(pair, folder.resolve("pair.graphml"));
    ImagePlus picture = Runs.drawing(pair).picture();
    new FileSaver(picture).saveAsTiff(folder.resolve("pair.tif").toString());
    assertThat(modes(pair)).isEqualTo(5);
    assertThat(
            List.of(
                NetworkFiles.read(folder.resolve("pair.nodes.csv")),
                NetworkFiles.read(folder.resolve("pair.graphml")),
                StoredNetwork.in(new Opener().openImage(folder.resolve("pair.tif").toString()))
                    .orElseThrow()
                    .network()))
        .allSatisfy(read -> assertThat(described(read)).hasSize(2).isEqualTo(described(pair)));
  }

  @Test
  void aTableThatLostABraceSaysSoAndAGarbledOneIsRefused(@TempDir Path folder) throws IOException {
    NetworkFiles.writeCsv(pair, folder.resolve("pair"));
    Path links = folder.resolve("pair.links.csv");
    List<String> rows = Files.readAllLines(links);
    Files.write(links, rows.subList(0, rows.size() - 1));
    List<String> warnings = new ArrayList<>();
    assertThat(NetworkFiles.read(links, 7, warnings::add).bodies()).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("plain links");
    Files.write(links, rows.stream().map(row -> row.replace("body 2:", "body 2: x")).toList());
    assertThatThrownBy(() -> NetworkFiles.read(links))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("floppynet_body");
  }

  @Property(tries = 60, seed = "1")
  void editsLeaveEveryBodyRigidAndInPlace(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = pair;
    for (int step = 0; step < 4 && network.linkCount() > 0; step++) {
      Edits edits = new Edits(network, 1);
      int link = random.nextInt(network.linkCount());
      int node = network.source(link);
      int other = (node + 1 + random.nextInt(network.nodeCount() - 1)) % network.nodeCount();
      double[] place = {30 * random.nextDouble(), 30 * random.nextDouble()};
      network =
          switch (random.nextInt(5)) {
            case 0 -> edits.moveNode(node, place);
            case 1 -> edits.deleteNode(node);
            case 2 -> edits.mergeNodes(node, other);
            case 3 -> edits.splitLink(node, network.target(link), place);
            default -> edits.deleteLink(node, network.target(link));
          };
      Network edited = network;
      for (RigidBody body : edited.bodies()) {
        Network alone =
            edited.subnetwork(
                n -> Arrays.binarySearch(body.nodes(), n) >= 0,
                l -> edited.bodyOf(l) == body.number());
        assertThat(modes(alone)).isEqualTo(3);
        assertThat(body.links()).hasSize(2 * body.nodes().length - 3);
        assertThat(body.centre().distance(pair.bodies().get(body.number() - 1).centre())).isZero();
      }
    }
  }

  @Test
  void aNodeInABraceJoinsTheBodyAndALostBraceEndsIt() {
    assertThat(new Edits(pair, 1).splitLink(0, 1, new double[] {5, 0}).bodies().get(0).nodes())
        .hasSize(5);
    assertThat(modes(new Edits(pair, 1).splitLink(0, 1, new double[] {5, 0}))).isEqualTo(5);
    assertThat(new Edits(pair, 1).deleteLink(0, 1).bodies())
        .singleElement()
        .matches(body -> body.number() == 2);
  }

  @Test
  void theOutlineFollowsAScaleThatIsNotSquare() {
    RigidBody body = new PixelScale(2, 3, "um").toUnits(pair).bodies().get(0);
    assertThat(Polygons.area(body.outline().get(0))).isEqualTo(600);
    assertThat(body.centre().distance(new Vec2(10, 15))).isLessThan(1e-12);
  }
}
