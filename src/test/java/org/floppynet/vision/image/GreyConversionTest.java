package org.floppynet.vision.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GreyConversionTest {
  @Test
  void weightsMixColoursAndLeaveGreysAlone() {
    float[] row = new float[1];
    GreyConversion.weighted(new ColorProcessor(1, 1, new int[] {0x0a141e}), 1, 2, -1)
        .read(0, 0, row);
    assertThat(row[0]).isEqualTo(10 + 40 - 30);
    GreyConversion.weighted(new ByteProcessor(1, 1, new byte[] {77}), 1, 2, -1).read(0, 0, row);
    assertThat(row[0]).isEqualTo(77);
  }

  @Test
  void principalColourIsThatOfTheStripesWithBrightAsBright() {
    int[] pixels =
        IntStream.range(0, 1600).map(i -> i / 4 % 2 == 0 ? 0x285064 : 0x643c64).toArray();
    double[] weights =
        GreyConversion.principalColour(new ColorProcessor(40, 40, pixels), new Rectangle(40, 40));
    assertThat(weights)
        .containsExactly(new double[] {3 / Math.sqrt(10), -1 / Math.sqrt(10), 0}, within(1e-6));
  }
}
