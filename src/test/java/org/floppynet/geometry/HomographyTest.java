package org.floppynet.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HomographyTest {
  @Property(tries = 50, seed = "2")
  void meetsItsCornersAndIsUndoneByItsInverse(@ForAll long seed) {
    Random random = new Random(seed);
    Vec2[] square = {Vec2.ZERO, Vec2.X, new Vec2(1, 1), Vec2.Y};
    Vec2[] corners =
        Arrays.stream(square)
            .map(p -> p.times(100).plus(25, new Vec2(random.nextDouble(), random.nextDouble())))
            .toArray(Vec2[]::new);
    Homography map = Homography.fromUnitSquare(corners[0], corners[1], corners[2], corners[3]);
    Vec2 point = new Vec2(random.nextDouble(), random.nextDouble());
    Vec2 nudge = Vec2.polar(seed).times(1e-6);

    for (int k = 0; k < 4; k++) {
      assertThat(map.apply(square[k]).distance(corners[k])).isLessThan(1e-9);
    }
    assertThat(map.then(map.inverse()).apply(point).distance(point)).isLessThan(1e-12);
    assertThat(
            map.linear(point, nudge).distance(map.apply(point.plus(nudge)).minus(map.apply(point))))
        .isLessThan(1e-9);
  }
}
