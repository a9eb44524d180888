package org.floppynet.bench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.floppynet.mechanics.Load;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.SpecimenSet;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.floppynet.vision.track.Experiment;
import org.floppynet.vision.track.Tracking;

/** The accuracy of tracking on fresh synthetic pairs, with cast joints and with pinned ones. */
public final class TrackingBenchmark {
  private static final int SEEDS = 2;

  private record Trial(Score score, double coverage) {}

  private TrackingBenchmark() {}

  public static void main(String[] args) {
    System.out.println("load, then mean (worst) of: measured, strain error, wrong, within 2 sigma");
    castSpecimens();
    for (double strain : new double[] {0.1, 0.3}) {
      accuracy(Load.Kind.PULL, strain);
      accuracy(Load.Kind.SHEAR, strain);
    }
    accuracy(Load.Kind.PULL, -0.1);
    accuracy(Load.Kind.PULL, -0.3);
    // ImageJ's filters leave threads behind that would keep the program alive.
    System.exit(0);
  }

  /** Every kind of lattice four times over, on a bench or plain, deformed by finite elements. */
  private static void castSpecimens() {
    List<Trial> trials = new ArrayList<>();
    for (int number = 1; number <= 4 * LatticeKind.values().length; number++) {
      SyntheticSpecimen specimen = SpecimenSet.recipe(number, 77).make();
      Tracking tracking = Experiment.track(specimen.before(), specimen.after());
      trials.add(
          new Trial(
              Score.of(specimen.truth(), tracking.annotated()),
              Experiment.coverage(specimen.truth(), tracking)));
    }
    print("cast specimens", trials);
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
