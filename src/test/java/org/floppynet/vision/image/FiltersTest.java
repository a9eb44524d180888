package org.floppynet.vision.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.FloatProcessor;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiltersTest {
  private static final int WIDTH = 23;
  private static final int HEIGHT = 71;

  private final GreyImage plane = new GreyImage(WIDTH, HEIGHT);

  FiltersTest() {
    SplittableRandom random = new SplittableRandom(5);
    IntStream.range(0, WIDTH * HEIGHT)
        .forEach(i -> plane.values[i] = (float) random.nextGaussian() - 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 30})
  void maximumIsThatOfTheSquare(int reach) {
    GreyImage found = Filters.maximum(plane, reach);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      float most = Float.NEGATIVE_INFINITY;
      for (int k = 0; k < WIDTH * HEIGHT; k++) {
        boolean near =
            Math.abs(k % WIDTH - i % WIDTH) <= reach && Math.abs(k / WIDTH - i / WIDTH) <= reach;
        most = near ? Math.max(most, plane.values[k]) : most;
      }
      assertThat(found.values[i]).isEqualTo(most);
    }
  }

  @Test
  void gaussianAgreesWithThatOfImageJ() {
    FloatProcessor expected = new FloatProcessor(WIDTH, HEIGHT, plane.values.clone());
    expected.blurGaussian(1.5);
    assertThat(Filters.gaussian(plane, 1.5).values)
        .containsExactly((float[]) expected.getPixels(), within(0.02f));
  }

  @Test
  void shrinkingKeepsTheMean() {
    assertThat(mean(plane.resized(7, 30))).isCloseTo(mean(plane), within(1e-5));
  }

  private static double mean(GreyImage of) {
    return IntStream.range(0, of.values.length)
        .mapToDouble(i -> of.values[i])
        .average()
        .orElseThrow();
  }
}
