package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.vision.extract.Drawing.degreesAt;

import java.awt.geom.Path2D;
import java.awt.geom.QuadCurve2D;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.CentreLine;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Centre lines, widths and the outline. */
class StrutShapeTest {
  private static int linkAcross(Network network) {
    return IntStream.range(0, network.linkCount())
        .filter(
            link ->
                network.degree(network.source(link)) == 3
                    && network.degree(network.target(link)) == 3)
        .findFirst()
        .orElseThrow();
  }

  private static Vec2 wave(double share, double height) {
    return new Vec2(50 + 300 * share, 150 + height * Math.sin(4 * Math.PI * share));
  }

  @Test
  void straightStrutIsExactlyStraight() {
    Network found = Drawing.frame().line(50, 90, 350, 200).network();
    for (int link = 0; link < found.linkCount(); link++) {
      CentreLine line = found.centreLine(link).orElseThrow();
      assertThat(IntStream.range(0, line.shape().size()))
          .hasSizeLessThan(8)
          .allMatch(k -> line.shape().point(k).y == 0);
      assertThat(line.width(2)).isCloseTo(Drawing.STRUT, within(0.3));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12, 25})
  void waveIsOneLinkThatFollowsIt(int height) {
    double[] points =
        IntStream.range(0, 402)
            .mapToDouble(
                k -> k % 2 == 0 ? wave(k / 2 / 200.0, height).x : wave(k / 2 / 200.0, height).y)
            .toArray();
    Network found = Drawing.frame().line(points).network();
    assertThat(found.nodeCount()).isEqualTo(6);
    Polyline course = found.course(linkAcross(found));
    assertThat(IntStream.range(1, 20).mapToDouble(k -> course.distanceTo(wave(k / 20.0, height))))
        .allMatch(miss -> miss < 0.4);
  }

  @Test
  void cornerBetweenTwoArcsIsHinge() {
    Network found =
        Drawing.frame()
            .outline(new QuadCurve2D.Double(50, 170, 140, 190, 200, 110))
            .outline(new QuadCurve2D.Double(200, 110, 260, 190, 350, 170))
            .network();
    assertThat(found.nodeCount()).isEqualTo(7);
    assertThat(degreesAt(found, 200, 110)).containsExactly(2);
  }

  @Test
  void taperKeepsItsWidthsAndGetsNoHinge() {
    Path2D spindle = new Path2D.Double();
    spindle.moveTo(50, 147.5);
    double[] corners = {200, 143, 350, 147.5, 350, 152.5, 200, 157, 50, 152.5};
    IntStream.range(0, 5).forEach(k -> spindle.lineTo(corners[2 * k], corners[2 * k + 1]));
    Network found = Drawing.frame().fill(spindle).network();
    assertThat(found.nodeCount()).isEqualTo(6);
    CentreLine line = found.centreLine(linkAcross(found)).orElseThrow();
    for (int k = 1; k < line.shape().size() - 1; k++) {
      assertThat(line.width(k))
          .isCloseTo(14 - 18 * Math.abs(line.shape().point(k).x - 0.5), within(0.8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void nodesWidthsAndOutlineAreThoseOfTheFrontFace(int wall) {
    Drawing drawing = new Drawing();
    for (int depth = wall; depth >= 0; depth--) {
      drawing.pen(12, depth == 0 ? 1 : 0.55);
      for (int k = 0; k < 4; k++) {
        drawing.line(50 + 100 * k + depth, 30 + depth, 50 + 100 * k + depth, 270 + depth);
        drawing.line(50 + depth, 30 + 80 * k + depth, 350 + depth, 30 + 80 * k + depth);
      }
    }
    Network found = drawing.network();
    assertThat(
            IntStream.range(0, found.nodeCount())
                .mapToDouble(node -> found.point(node).distance(new Vec2(150, 110)))
                .min()
                .orElseThrow())
        .isLessThan(0.3);
    assertThat(Numbers.median(found.linkData().get(Network.WIDTH).toArray()))
        .isCloseTo(12, within(0.3));
    double[] areas =
        found.materialOutline().stream().mapToDouble(StrutShapeTest::area).sorted().toArray();
    assertThat(areas).hasSize(10);
    assertThat(areas[4]).isCloseTo(88 * 68, within(60.0));
    assertThat(found.materialOutline()).allMatch(ring -> ring.size() < 50);
  }

  private static double area(Polyline ring) {
    return Math.abs(
            IntStream.range(0, ring.size())
                .mapToDouble(k -> ring.point(k).cross(ring.point((k + 1) % ring.size())))
                .sum())
        / 2;
  }
}
