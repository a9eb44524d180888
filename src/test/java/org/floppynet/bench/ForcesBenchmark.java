package org.floppynet.bench;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.extract.ExtractNetwork;
import org.floppynet.operation.modes.PredictLoads;
import org.floppynet.operation.stretch.CompareLoads;
import org.floppynet.testing.FlawScore;
import org.floppynet.testing.Runs;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.SpecimenSet;
import org.floppynet.testing.specimen.SyntheticSpecimen;

/**
 * How well each method predicts from a picture: on the specimens in ../shared, whose link forces
 * are known, and on fresh ones from the tests' own solver, whose grip force is.
 */
public final class ForcesBenchmark {
  private static final Path SHARED = Path.of("..", "shared", "specimens");
  private static final List<String> METHODS =
      List.of("globality", "springs", "springs joints=cast", "solid");

  private ForcesBenchmark() {}

  public static void main(String[] args) {
    if (Files.isDirectory(SHARED) && args.length == 0) {
      System.out.println(
          "For each of "
              + METHODS
              + ": links in the right half, force error, grip force over the true one");
      TextTable list = TableFiles.read(SHARED.resolve("specimens.csv"), "name");
      IntStream.range(0, list.rowCount()).forEach(row -> shared(list, row));
    }
    System.out.println(
        "Fresh: grip force over the true one, strain_r2, soft links found, false alarms");
    for (int number = 0; number < 2 * LatticeKind.values().length; number++) {
      fresh(number, SpecimenSet.recipe(number, 12).cells(5).make());
    }
  }

  private static void shared(TextTable list, int row) {
    String name = list.text(row, "name");
    Network truth = NetworkFiles.read(SHARED.resolve(name + ".nodes.csv"));
    Path machine = SHARED.resolve(name.replace(".plain", "") + ".machine.csv");
    double trueForce = TableFiles.read(machine, "force_n").number(8, "force_n");
    double scale = list.number(row, "pixels_per_mm");
    Source before = Source.of(Source.of(SHARED.resolve(name + ".before.jpg")).picture());
    Runs.run(new ExtractNetwork(), "pixels_per_mm=" + scale, before).apply();
    PixelScale pixels = new PixelScale(1 / scale, 1 / scale, "mm");
    String load =
        " young=1 thickness=5 load="
            + list.text(row, "load")
            + " strain="
            + list.text(row, "strain");
    System.out.printf("%-16s", name);
    for (String method : METHODS) {
      Run run = Runs.run(new PredictLoads(), "method=" + method + load, before);
      Network found = pixels.toPixels(run.result().network());
      double[] forces = truth.linkData().get("force").toArray();
      System.out.printf(
          Locale.ROOT, " | %3.0f%%", 100 * rightHalf(forces, column(truth, found, "load_score")));
      if (found.linkData().find("force").isPresent()) {
        double[] predicted = column(truth, found, "force");
        System.out.printf(
            Locale.ROOT,
            " %.3f %.3f",
            error(forces, predicted),
            Runs.summary(run, "grip_force") / trueForce);
      }
    }
    Run run =
        Runs.run(
            new CompareLoads(),
            "method=solid thickness=5 machine=[" + machine + "]",
            before,
            Source.of(SHARED.resolve(name + ".after.jpg")));
    System.out.printf(
        Locale.ROOT,
        " | young_fitted %.3f strain_r2 %.3f %s%n",
        Runs.summary(run, "young_fitted"),
        Runs.summary(run, "strain_r2"),
        FlawScore.of(truth, pixels.toPixels(run.result().network())));
  }

  /** By the true links; NaN for one that was not found. */
  private static double[] column(Network truth, Network found, String name) {
    return IntStream.range(0, truth.linkCount())
        .map(link -> FlawScore.twin(truth, link, found))
        .mapToDouble(twin -> twin < 0 ? Double.NaN : found.linkData().get(name).number(twin))
        .toArray();
  }

  private static IntStream known(double[] values) {
    return IntStream.range(0, values.length).filter(link -> !Double.isNaN(values[link]));
  }

  private static double rightHalf(double[] forces, double[] scores) {
    double force =
        Numbers.median(known(scores).mapToDouble(link -> Math.abs(forces[link])).toArray());
    double score = Numbers.median(scores);
    return known(scores)
        .map(l -> (Math.abs(forces[l]) > force) == (scores[l] > score) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static double error(double[] forces, double[] predicted) {
    return Math.sqrt(
        known(predicted).mapToDouble(link -> Math.pow(predicted[link] - forces[link], 2)).sum()
            / known(predicted).mapToDouble(link -> forces[link] * forces[link]).sum());
  }

  private static void fresh(int number, SyntheticSpecimen specimen) {
    LatticeKind kind = LatticeKind.values()[number % LatticeKind.values().length];
    Run run =
        Runs.run(
            new CompareLoads(),
            "method=solid",
            Source.of(new ImagePlus("before", specimen.before())),
            Source.of(new ImagePlus("after", specimen.after())));
    double force = Runs.summary(run, "grip_force") / specimen.pixelsPerMm();
    System.out.printf(
        Locale.ROOT,
        "%-10s %-7s %5.2f, %2.0f px  %.3f +- %.2f  %.3f  %s%n",
        kind,
        specimen.load(),
        specimen.strain(),
        Numbers.median(specimen.truth().linkData().get(Network.WIDTH).toArray()),
        kind == LatticeKind.DISC ? Double.NaN : Math.abs(force / specimen.gripForce(1)),
        Runs.summary(run, "grip_force_uncertainty") / Math.abs(Runs.summary(run, "grip_force")),
        Runs.summary(run, "strain_r2"),
        FlawScore.of(specimen.truth(), run.result().network()));
  }
}
