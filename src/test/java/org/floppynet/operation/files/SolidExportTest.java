package org.floppynet.operation.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.mechanics.Simulate;
import org.floppynet.testing.Beams;
import org.floppynet.testing.CalculiX;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolidExportTest {
  @TempDir Path folder;

  /** An H that leans, 2 cm wide and high, with struts of 2 mm. */
  private static Source frame() {
    NetworkBuilder frame = Network.builder(2).unit("cm");
    int left = frame.addNode(false, 0.6, 1);
    int right = frame.addNode(false, 1.6, 1.2);
    frame.addLink(left, right);
    for (int y = 0; y <= 2; y += 2) {
      frame.addLink(left, frame.addNode(true, 0, y));
      frame.addLink(right, frame.addNode(true, 2, y));
    }
    return Runs.drawing(
        frame.build().withLinkData(Table.of(Column.numbers(Network.WIDTH, 5, link -> 0.2))));
  }

  @ParameterizedTest
  @CsvSource({"load=pull strain=0.2, 1", "load=shear strain=0.2 poisson=0.3, 0"})
  void calculixAgreesOnTheGripForce(String load, int axis)
      throws IOException, InterruptedException {
    assumeTrue(CalculiX.isInstalled() || System.getenv("CI") != null, "CalculiX is not installed");
    String options = load + " young=2.5 thickness=5 ";
    Runs.run(new ExportNetwork(), options + "file=[" + folder.resolve("frame.inp") + "]", frame());
    Run ours = Runs.run(new Simulate(), options + "model=solid", frame());

    assertThat(Runs.summary(ours, "grip_force"))
        .isCloseTo(CalculiX.gripForce(folder.resolve("frame"))[axis], withinPercentage(1));
  }

  @Test
  void anStlIsClosedAndHasTheMaterialsVolume() throws IOException {
    Path file = folder.resolve("bar.stl");
    Source bar = Runs.drawing(Beams.chain(2, 30, 40, true));
    // The second export replaces the first, as it is our own.
    Runs.run(new ExportNetwork(), "file=[" + file + "]", bar);
    Runs.run(new ExportNetwork(), "strut=2 thickness=3 file=[" + file + "]", bar);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int facets = bytes.getInt(80);
    Set<List<List<Float>>> edges = new HashSet<>();
    double volume = 0;
    for (int facet = 0; facet < facets; facet++) {
      List<List<Float>> corners = new ArrayList<>();
      for (int at = 84 + 50 * facet + 12; corners.size() < 3; at += 12) {
        corners.add(List.of(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8)));
      }
      for (int k = 0; k < 3; k++) {
        List<Float> from = corners.get(k);
        List<Float> to = corners.get((k + 1) % 3);
        assertThat(edges.add(List.of(from, to))).isTrue();
        volume +=
            corners.get((k + 2) % 3).get(2)
                * (from.get(0) * to.get(1) - from.get(1) * to.get(0))
                / 6;
      }
    }

    assertThat(bytes.limit()).isEqualTo(84 + 50 * facets);
    assertThat(edges).allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
    assertThat(volume).isCloseTo(3 * (2 * 50 + Math.PI), withinPercentage(0.5));
  }
}
