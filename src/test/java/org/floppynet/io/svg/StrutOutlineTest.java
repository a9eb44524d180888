package org.floppynet.io.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrutOutlineTest {
  /** Without jitter, edges are collinear and corners coincide. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void enclosesJustThePointsWithinHalfAWidthOfALink(double jitter) {
    Network network = Lattice.of(7, 7).withShare(0.6).withJitter(jitter).generate(5);
    IntToDoubleFunction width = link -> network.medianLength() * (0.1 + 0.1 * (link % 3));
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point2D> loop : StrutOutline.loops(network, width, Progress.NONE)) {
      shape.moveTo(loop.get(0).getX(), loop.get(0).getY());
      loop.forEach(point -> shape.lineTo(point.getX(), point.getY()));
      shape.closePath();
    }
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double x = random.nextDouble(network.min(0) - 1, network.max(0) + 1);
      double y = random.nextDouble(network.min(1) - 1, network.max(1) + 1);
      double halfWidths =
          IntStream.range(0, network.linkCount())
              .mapToDouble(
                  link -> 2 * line(network, link).ptSegDist(x, y) / width.applyAsDouble(link))
              .min()
              .orElseThrow();
      if (halfWidths < 1 || halfWidths > 1.005) {
        assertThat(shape.contains(x, y)).as("%s, %s", x, y).isEqualTo(halfWidths < 1);
      }
    }
  }

  @Test
  void aFullLatticeHasOneHoleForEachCellAndItsRimLast() {
    Network network = Lattice.of(12, 12).withShare(1).withJitter(0).generate(1);
    List<List<Point2D>> loops =
        StrutOutline.loops(network, link -> network.medianLength() / 10, Progress.NONE);
    int cells = network.linkCount() - network.nodeCount() + 1;
    assertThat(loops).hasSize(cells + 1);
    assertThat(loops.get(cells)).anyMatch(point -> point.getX() < network.min(0));
  }

  private static Line2D line(Network network, int link) {
    int a = network.source(link);
    int b = network.target(link);
    return new Line2D.Double(network.x(a), network.y(a), network.x(b), network.y(b));
  }
}
