package org.floppynet.bench;

import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.RandomNetworks;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;
import org.floppynet.vision.track.Experiment;
import org.floppynet.vision.track.Photo;
import org.floppynet.vision.track.Tracker;
import org.floppynet.vision.track.Tracking;

/**
 * Tracking a 12-megapixel pair against one extraction, and its accuracy on fresh synthetic pairs.
 */
public final class TrackingBenchmark {
  private static final int SEEDS = 2;

  private record Trial(Score score, double coverage) {}

  private TrackingBenchmark() {}

  public static void main(String[] args) {
    speed();
    System.out.println("load, then mean (worst) of: measured, strain error, wrong, within 2 sigma");
    for (double strain : new double[] {0.1, 0.3}) {
      accuracy(Load.Kind.PULL, strain);
      accuracy(Load.Kind.SHEAR, strain);
    }
    accuracy(Load.Kind.PULL, -0.1);
    accuracy(Load.Kind.PULL, -0.3);
    // ImageJ's filters leave threads behind that would keep the program alive.
    System.exit(0);
  }

  private static void speed() {
    Network disc = RandomNetworks.disc(31, 1);
    double[] places = disc.coordinates();
    for (int i = 0; i < places.length; i++) {
      places[i] = 80 * places[i] + (i % 2 == 0 ? 2000 : 1500);
    }
    Scene scene = new Scene(disc.withCoordinates(places), 4000, 3000, 14, true, Style.SILICONE, 1);
    Experiment experiment = Experiment.of(scene, Load.stretch(0.1), 12);
    ImageProcessor before = experiment.before();
    ImageProcessor after = experiment.after();
    Network network = extract(before);
    double extraction = Stopwatch.seconds(1, 3, () -> extract(before));
    double tracking = Stopwatch.seconds(1, 3, () -> track(before, network, after));
    System.out.printf(
        Locale.ROOT,
        "12 megapixels, %d links, heap %d MB: extraction %.2f s, tracking %.2f s; both are %.2f extractions%n%s%n",
        network.linkCount(),
        Runtime.getRuntime().maxMemory() >> 20,
        extraction,
        tracking,
        1 + tracking / extraction,
        Score.of(experiment.truth(), track(before, network, after).annotated()));
  }

  private static Network extract(ImageProcessor picture) {
    return Extractor.extract(picture, ExtractionSettings.DEFAULT, Progress.NONE).network();
  }

  private static Tracking track(ImageProcessor before, Network network, ImageProcessor after) {
    return new Tracker(Photo.inPixels(before), network, Progress.NONE)
        .follow(Photo.inPixels(after), Progress.NONE);
  }

  private static void accuracy(Load.Kind kind, double strain) {
    List<Trial> trials = new ArrayList<>();
    for (Style style : Style.values()) {
      // A disc in a rim is stretched outwards, and has no rows to shear.
      if (style == Style.SILICONE && kind == Load.Kind.SHEAR) {
        continue;
      }
      for (int k = 0; k < SEEDS; k++) {
        int seed = 100 + trials.size();
        Load load = Experiment.load(style == Style.SILICONE ? Load.Kind.STRETCH : kind, strain);
        Experiment experiment =
            Experiment.of(Experiment.specimen(style, 10, seed), load, 67.0 * seed);
        Tracking tracking = experiment.track();
        trials.add(
            new Trial(
                Score.of(experiment.truth(), tracking.annotated()),
                Experiment.coverage(experiment.truth(), tracking)));
      }
    }
    // Fluorescence is the last style, and noisier than the photographs.
    int photos = trials.size() - SEEDS;
    print(kind + " " + strain + ", photo", trials.subList(0, photos));
    print(kind + " " + strain + ", fluorescence", trials.subList(photos, trials.size()));
  }

  private static void print(String title, List<Trial> trials) {
    System.out.printf(
        Locale.ROOT,
        "%s, %d pairs: %s %s %s %s%n",
        title,
        trials.size(),
        range(trials, trial -> trial.score.measured(), false),
        range(trials, trial -> trial.score.strainError(), true),
        range(trials, trial -> trial.score.strainWrong(), true),
        range(trials, Trial::coverage, false));
  }

  private static String range(
      List<Trial> trials, ToDoubleFunction<Trial> figure, boolean highIsBad) {
    DoubleSummaryStatistics all = trials.stream().mapToDouble(figure).summaryStatistics();
    return String.format(
        Locale.ROOT, "%.4f (%.4f)", all.getAverage(), highIsBad ? all.getMax() : all.getMin());
  }
}
