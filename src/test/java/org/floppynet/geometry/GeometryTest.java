package org.floppynet.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static final Polyline BEND = new Polyline(Vec2.ZERO, new Vec2(3, 0), new Vec2(3, 1));

  @Test
  void aPolylineIsReadByItsLength() {
    assertThat(BEND.at(0.875).distance(new Vec2(3, 0.5))).isZero();
    assertThat(BEND.divided(4).point(3).distance(new Vec2(3, 0))).isZero();
    assertThat(BEND.nearestPiece(new Vec2(5, 0.5))).isEqualTo(1);
    assertThat(BEND.distanceTo(new Vec2(6, 5))).isEqualTo(5);
  }

  @Property(tries = 50, seed = "1")
  void anAffineFitRecoversItsMap(
      @ForAll @DoubleRange(min = -3, max = 3) double turn,
      @ForAll @DoubleRange(min = 0.5, max = 2) double stretch) {
    Affine2.Fit fit = new Affine2.Fit();
    for (int k = 0; k < BEND.size(); k++) {
      Vec2 from = BEND.point(k);
      fit.add(from, new Vec2(stretch * from.x, from.y).fromFrame(Vec2.polar(turn)).plus(Vec2.Y), 1);
    }

    Affine2 map = fit.solve(1e-7);

    assertThat(map.turn()).isCloseTo(turn, within(1e-9));
    assertThat(map.principalStretches())
        .containsExactly(new double[] {Math.min(1, stretch), Math.max(1, stretch)}, within(1e-9));
    assertThat(map.ex.inFrame(Vec2.polar(turn)).x).isCloseTo(stretch, within(1e-9));
  }
}
