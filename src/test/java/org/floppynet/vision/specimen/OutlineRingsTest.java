package org.floppynet.vision.specimen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.junit.jupiter.api.Test;

class OutlineRingsTest {
  private static double area(List<Vec2> ring) {
    return IntStream.range(0, ring.size())
            .mapToDouble(k -> ring.get(k).cross(ring.get((k + 1) % ring.size())))
            .sum()
        / 2;
  }

  @Test
  void holeRunsTheOtherWayRound() {
    ByteProcessor mask = new ByteProcessor(12, 10);
    mask.setValue(255);
    mask.fillRect(0, 1, 10, 8);
    mask.setValue(0);
    mask.fillRect(3, 3, 4, 3);
    // Each corner loses an eighth of a cell.
    assertThat(MaskContours.of(mask).stream().map(OutlineRingsTest::area))
        .containsExactly(79.5, -11.5);
  }

  @Test
  void fewPointsKeepTheAreaOfCircle() {
    List<Vec2> circle =
        IntStream.range(0, 400).mapToObj(k -> Vec2.polar(k * Math.PI / 200).times(20)).toList();
    List<Vec2> simple = RingSimplifier.simplified(circle, 0.5);
    assertThat(simple).hasSizeLessThan(20);
    assertThat(area(simple)).isCloseTo(400 * Math.PI, within(4.0));
  }

  /** The edge of a square 60 wide, whose corners have a radius. */
  private static List<Vec2> roundedSquare(double radius) {
    double straight = 30 - radius;
    List<Vec2> corners = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      Vec2 centre = new Vec2(straight, straight).fromFrame(Vec2.polar(corner * Math.PI / 2));
      for (int k = 0; k <= 20; k++) {
        corners.add(centre.plus(radius, Vec2.polar((corner + k / 20.0) * Math.PI / 2)));
      }
    }
    corners.add(corners.get(0));
    Polyline even = new Polyline(corners).divided(240);
    return IntStream.range(0, 240).mapToObj(even::point).toList();
  }

  @Test
  void cornersThatBlurExplainsBecomeSharpAndFilletsStay() {
    List<Vec2> sharp = RingSimplifier.simplified(roundedSquare(2.5), 0.25, 1.2);
    assertThat(sharp).hasSize(4).allMatch(at -> Math.abs(at.length() - 30 * Math.sqrt(2)) < 0.1);
    assertThat(area(RingSimplifier.simplified(roundedSquare(9), 0.25, 1.2)))
        .isCloseTo(3600 - (4 - Math.PI) * 81, within(8.0));
  }

  @Test
  void loopInCornerIsCutOff() {
    List<Vec2> looped =
        List.of(
            new Vec2(0, 0),
            new Vec2(5, 0),
            new Vec2(11, 0),
            new Vec2(10, -1),
            new Vec2(10, 5),
            new Vec2(10, 10),
            new Vec2(5, 10),
            new Vec2(0, 10));
    assertThat(area(RingSimplifier.simplified(looped, 0.01))).isCloseTo(100, within(1e-9));
  }
}
