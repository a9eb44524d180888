package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;

import ij.Prefs;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.junit.jupiter.api.Test;

/** How a picture is stored must not matter. */
class InvarianceTest {
  private static final Scene SCENE = Scene.random(Style.ACRYLIC, 5, 3);
  private static final ByteProcessor PICTURE = SCENE.photograph().convertToByteProcessor();
  private static final Network PLAIN = extract(PICTURE);

  private static Network extract(ImageProcessor picture) {
    return Extractor.extract(picture, ExtractionSettings.DEFAULT, Progress.NONE).network();
  }

  private static Network moved(Network network, BiFunction<Double, Double, double[]> move) {
    return network.withCoordinates(
        IntStream.range(0, 2 * network.nodeCount())
            .mapToDouble(i -> move.apply(network.x(i / 2), network.y(i / 2))[i % 2])
            .toArray());
  }

  private static void assertSame(Network expected, Network found, double tolerance) {
    Score score = Score.of(expected, found);
    assertThat(found.linkCount()).isEqualTo(expected.linkCount());
    assertThat(score.linkF1()).isEqualTo(1);
    assertThat(score.nodeError()).isLessThan(tolerance);
  }

  @Test
  void bitDepth() {
    ImageProcessor deep = PICTURE.convertToShortProcessor(false);
    deep.multiply(200);
    assertSame(PLAIN, extract(deep), 1e-3);
    ImageProcessor tiny = PICTURE.convertToFloatProcessor();
    tiny.multiply(1e-6);
    assertSame(PLAIN, extract(tiny), 1e-3);
    assertSame(PLAIN, extract(PICTURE.convertToColorProcessor()), 1e-3);
  }

  @Test
  void pixelsThatAreNoNumber() {
    ImageProcessor holed = PICTURE.convertToFloatProcessor();
    holed.setf(3, 3, Float.NaN);
    holed.setf(9, 3, Float.POSITIVE_INFINITY);
    assertSame(PLAIN, extract(holed), 0.05);
  }

  @Test
  void invertedPixelsLookupTableAndBlackBackground() {
    ImageProcessor inverted = PICTURE.duplicate();
    inverted.invert();
    assertSame(PLAIN, extract(inverted), 1e-3);
    inverted.invertLut();
    boolean before = Prefs.blackBackground;
    Prefs.blackBackground = !before;
    try {
      Extraction found = Extractor.extract(inverted, ExtractionSettings.DEFAULT, Progress.NONE);
      assertSame(PLAIN, found.network(), 1e-3);
      assertThat(found.polarity()).isEqualTo(Polarity.DARK);
    } finally {
      Prefs.blackBackground = before;
    }
  }

  @Test
  void quarterTurnAndMirror() {
    assertSame(
        moved(PLAIN, (x, y) -> new double[] {SCENE.height() - y, x}),
        extract(PICTURE.rotateRight()),
        1e-3);
    ImageProcessor mirrored = PICTURE.duplicate();
    mirrored.flipHorizontal();
    assertSame(
        moved(PLAIN, (x, y) -> new double[] {SCENE.width() - x, y}), extract(mirrored), 1e-3);
  }

  @Test
  void anyTurn() {
    double cos = Math.cos(0.3);
    double sin = Math.sin(0.3);
    double cx = SCENE.width() / 2.0;
    double cy = SCENE.height() / 2.0;
    Network turned =
        moved(
            SCENE.network(),
            (x, y) ->
                new double[] {
                  cx + cos * (x - cx) - sin * (y - cy), cy + sin * (x - cx) + cos * (y - cy)
                });
    assertSame(turned, extract(SCENE.photograph(turned, 1)), 0.6);
  }

  @Test
  void pixelsThatAreNotSquare() {
    ImageProcessor squeezed = new ByteProcessor(SCENE.width(), SCENE.height() / 3);
    for (int i = 0; i < squeezed.getPixelCount(); i++) {
      int x = i % SCENE.width();
      int y = 3 * (i / SCENE.width());
      squeezed.set(i, (PICTURE.get(x, y) + PICTURE.get(x, y + 1) + PICTURE.get(x, y + 2)) / 3);
    }
    Network found =
        Extractor.extract(squeezed, ExtractionSettings.DEFAULT.withPixelAspect(3), Progress.NONE)
            .network();
    assertSame(PLAIN, moved(found, (x, y) -> new double[] {x, 3 * y}), 0.3);
  }

  @Test
  void pixelsAreOnlyRead() {
    ImageProcessor copy = PICTURE.duplicate();
    assertThat(extract(copy).coordinates()).isEqualTo(PLAIN.coordinates());
    assertThat(copy.getPixels()).isEqualTo(PICTURE.getPixels());
  }
}
