package org.floppynet.bench;

import ij.plugin.filter.BackgroundSubtracter;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.RandomNetworks;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.testing.specimen.SpecimenSet;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;

/**
 * Extraction of a synthetic 12-megapixel photograph against ImageJ's own way to a skeleton, and of
 * mosaics of it up to 120 megapixels. The largest needs a heap of 2 GB. Then the accuracy on fresh
 * scenes and specimens.
 */
public final class ExtractionBenchmark {
  private static final int WIDTH = 4000;
  private static final int HEIGHT = 3000;
  private static final int SCENES = 10;
  private static final int SPECIMENS = 26;
  private static final int ACROSS = 32;
  private static final double SPACING = 80;
  private static final double STRUT = 15;

  /** The default radius of Subtract Background. */
  private static final double BALL = 50;

  private ExtractionBenchmark() {}

  public static void main(String[] args) {
    speed();
    for (Style style : Style.values()) {
      accuracy(style);
    }
    specimens();
    // ImageJ's filters leave idle threads, which would keep Java running for minutes.
    System.exit(0);
  }

  private static void accuracy(Style style) {
    List<Score> scores =
        LongStream.range(1000, 1000 + SCENES)
            .mapToObj(seed -> Scene.random(style, seed))
            .map(scene -> Score.of(scene.network(), extract(scene.photograph())))
            .toList();
    print(
        "%d fresh %s scenes: lowest link F1 %.3f, highest node error %.2f px",
        SCENES,
        style,
        scores.stream().mapToDouble(Score::linkF1).min().orElseThrow(),
        scores.stream().mapToDouble(Score::nodeError).max().orElseThrow());
  }

  private static void specimens() {
    double[] f1 = new double[SPECIMENS];
    double[] errors = new double[SPECIMENS];
    int held = 0;
    for (int number = 0; number < SPECIMENS; number++) {
      SyntheticSpecimen specimen = SpecimenSet.recipe(number, 2000).make();
      Network found = extract(specimen.before());
      Score score = Score.of(specimen.truth(), found);
      f1[number] = score.linkF1();
      errors[number] = score.nodeError();
      held += found.fixedCount() == specimen.truth().fixedCount() ? 1 : 0;
    }
    print(
        "%d fresh specimens: lowest link F1 %.3f, node error %.2f px (highest %.2f), %d with the true number of fixed nodes",
        SPECIMENS,
        Numbers.quantile(f1, 0),
        Numbers.median(errors),
        Numbers.quantile(errors, 1),
        held);
  }

  private static void speed() {
    Scene scene = scene();
    ImageProcessor photo = scene.photograph();
    double first = Stopwatch.seconds(0, 1, () -> extract(photo));
    double firstBaseline = Stopwatch.seconds(0, 1, () -> skeleton(photo));
    double seconds = Stopwatch.seconds(1, 3, () -> extract(photo));
    double baseline = Stopwatch.seconds(1, 3, () -> skeleton(photo));
    print(
        "12 MP, %d links, link F1 %.3f, heap %d MB",
        scene.network().linkCount(),
        Score.of(scene.network(), extract(photo)).linkF1(),
        Runtime.getRuntime().maxMemory() >> 20);
    print(
        "first run: %.2f s, ImageJ %.2f s, ratio %.2f",
        first, firstBaseline, first / firstBaseline);
    print("later runs: %.2f s, ImageJ %.2f s, ratio %.2f", seconds, baseline, seconds / baseline);
    for (int columns : new int[] {1, 2, 5}) {
      int tiles = 2 * columns;
      ImageProcessor mosaic = photo.createProcessor(columns * WIDTH, 2 * HEIGHT);
      for (int tile = 0; tile < tiles; tile++) {
        mosaic.insert(photo, tile / 2 * WIDTH, tile % 2 * HEIGHT);
      }
      try {
        double large = Stopwatch.seconds(0, 1, () -> extract(mosaic));
        print(
            "%d MP: %.2f s, %.2f times the time per pixel of 12 MP",
            12 * tiles, large, large / tiles / seconds);
      } catch (InputException e) {
        print("%d MP: %s", 12 * tiles, e.getMessage());
      }
    }
  }

  private static Scene scene() {
    Network disc = RandomNetworks.disc(ACROSS, 1);
    double[] placed = disc.coordinates();
    for (int i = 0; i < placed.length; i++) {
      placed[i] = placed[i] * SPACING + (i % 2 == 0 ? WIDTH : HEIGHT) / 2.0;
    }
    return new Scene(disc.withCoordinates(placed), WIDTH, HEIGHT, STRUT, true, Style.SILICONE, 1);
  }

  private static Network extract(ImageProcessor picture) {
    return Extractor.extract(picture, ExtractionSettings.DEFAULT, Progress.NONE).network();
  }

  /** 8-bit, Subtract Background, the default threshold, and Skeletonize. */
  private static ByteProcessor skeleton(ImageProcessor picture) {
    ByteProcessor grey = picture.convertToByteProcessor();
    new BackgroundSubtracter().rollingBallBackground(grey, BALL, false, false, false, true, true);
    grey.autoThreshold();
    grey.skeletonize(255);
    return grey;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
