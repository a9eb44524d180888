package org.floppynet.vision.track.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.Struts;
import org.junit.jupiter.api.Test;

class GreyProfileProbeTest {
  private static final Vec2 MIDDLE = new Vec2(20, 20);

  private static GreyImage strut(double x, double width, double gain) {
    GreyImage picture =
        Struts.draw(40, width, List.of(new Polyline(new Vec2(x, 0), new Vec2(x, 40))));
    for (int i = 0; i < picture.values.length; i++) {
      picture.values[i] = (float) (gain * picture.values[i] + 7);
    }
    return picture;
  }

  /** Looks a second time from where it was first found, as a fit does. */
  private static double shift(GreyProfileProbe probe, GreyImage picture) {
    Vec2 near =
        probe.rest.plus(
            probe.find(picture, probe.rest, Vec2.X, 0, 5, LightingChange.UNKNOWN).miss(probe.rest),
            Vec2.X);
    return probe.find(picture, near, Vec2.X, 0, 1, LightingChange.UNKNOWN).miss(probe.rest);
  }

  @Property(tries = 40, seed = "1")
  void findsASectionsMiddleAndAnEdgeInAnyLight(
      @ForAll @DoubleRange(min = -3, max = 3) double move,
      @ForAll @DoubleRange(min = 7.5, max = 9.5) double width,
      @ForAll @DoubleRange(min = 0.6, max = 2) double gain) {
    GreyImage before = strut(20, 9, 1);
    GreyImage after = strut(20 + move, width, gain);

    assertThat(shift(GreyProfileProbe.section(before, MIDDLE, Vec2.X, 0, 8, 4), after))
        .isCloseTo(move, within(0.1));
    assertThat(shift(GreyProfileProbe.edge(before, new Vec2(24.5, 20), Vec2.X, 0, 4, 2, 4), after))
        .isCloseTo(move + (width - 9) / 2, within(0.1));
  }

  @Test
  void findsNothingOnBareGround() {
    GreyProfileProbe probe = GreyProfileProbe.section(strut(20, 9, 1), MIDDLE, Vec2.X, 0, 8, 4);

    assertThat(probe.find(strut(20, 9, 0), MIDDLE, Vec2.X, 0, 3, LightingChange.UNKNOWN).likeness)
        .isLessThan(0.01);
  }
}
