package org.floppynet.vision.extract.graph;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ByteProcessor;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floppynet.vision.image.MaskRegions;
import org.junit.jupiter.api.Test;

class MaskThinningTest {
  private static final int SIDE = 30;

  private static int holes(ByteProcessor mask) {
    int[] count = {-1};
    MaskRegions.forEach(mask, (byte) 0, (cells, size) -> count[0]++);
    return count[0];
  }

  @Property(tries = 60, seed = "1")
  void keepsEveryHoleAndAddsNothing(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ByteProcessor mask = new ByteProcessor(SIDE, SIDE);
    for (int i = 0; i < (SIDE - 2) * (SIDE - 2); i++) {
      mask.set(1 + i % (SIDE - 2), 1 + i / (SIDE - 2), random.nextDouble() < 0.8 ? 255 : 0);
    }
    ByteProcessor thin = (ByteProcessor) mask.duplicate();
    MaskThinning.apply((byte[]) thin.getPixels(), SIDE);
    assertThat(holes(thin)).isEqualTo(holes(mask));
    assertThat(IntStream.range(0, SIDE * SIDE))
        .allMatch(i -> thin.get(i) == 0 || thin.get(i) == mask.get(i));
  }

  @Test
  void barBecomesItsMiddleRow() {
    ByteProcessor mask = new ByteProcessor(SIDE, SIDE);
    mask.setValue(255);
    mask.fillRect(2, 10, 26, 7);
    MaskThinning.apply((byte[]) mask.getPixels(), SIDE);
    assertThat(IntStream.range(0, SIDE).filter(y -> mask.get(15, y) != 0)).containsExactly(13);
  }
}
