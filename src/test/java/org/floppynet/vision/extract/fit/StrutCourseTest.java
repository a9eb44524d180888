package org.floppynet.vision.extract.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floppynet.geometry.Vec2;

class StrutCourseTest {
  private static final double LENGTH = 60;
  private static final double WIDTH = 6;

  /** Sections that stop one width short of each joint. */
  private static StrutCourse course(DoubleUnaryOperator offset, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<CrossSection> sections = new ArrayList<>();
    for (int k = 3; k <= 27; k++) {
      double share = k / 30.0;
      sections.add(
          new CrossSection(
              share,
              new Vec2(LENGTH * share, offset.applyAsDouble(share) + noise * random.nextGaussian()),
              WIDTH,
              0));
    }
    return new StrutCourse(sections, LENGTH, LENGTH / 30, StrutCourse.Bending.POSSIBLE);
  }

  @Property(tries = 50, seed = "1")
  void noiseAndOneFlawAreNoBend(@ForAll long seed) {
    StrutCourse course = course(share -> share == 0.5 ? 2 : 0, 0.06, seed);
    assertThat(course.isStraight()).isTrue();
    assertThat(Math.abs(course.free().point(0).y)).isLessThan(0.12);
  }

  @Property(tries = 30, seed = "1")
  void waveIsCarriedOnIntoItsJoint(@ForAll long seed) {
    StrutCourse course = course(share -> 6 * Math.sin(2 * Math.PI * share), 0.03, seed);
    assertThat(course.isStraight()).isFalse();
    assertThat(Math.abs(course.ends().offset(true, Vec2.ZERO))).isLessThan(0.12 * WIDTH);
  }
}
