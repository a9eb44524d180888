package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.floppynet.io.picture.PngWriter;

class PngWriterTest {
  @Property(tries = 25, seed = "4")
  void imageIoReadsBackEveryPixel(
      @ForAll @IntRange(min = 1, max = 2500) int width,
      @ForAll @IntRange(min = 1, max = 400) int height,
      @ForAll boolean noisy,
      @ForAll boolean packed)
      throws IOException {
    BufferedImage image =
        new BufferedImage(
            width, height, packed ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_3BYTE_BGR);
    Random random = new Random(width);
    int[] pixels =
        IntStream.range(0, width * height)
            .map(i -> 0xff000000 | (noisy || i % 97 == 0 ? random.nextInt() : 0xffffff))
            .toArray();
    image.setRGB(0, 0, width, height, pixels, 0, width);
    ByteArrayOutputStream png = new ByteArrayOutputStream();

    PngWriter.write(image, png);

    BufferedImage read = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    assertThat(Arrays.mismatch(read.getRGB(0, 0, width, height, null, 0, width), pixels))
        .isEqualTo(-1);
  }
}
