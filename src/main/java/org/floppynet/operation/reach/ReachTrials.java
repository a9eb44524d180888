package org.floppynet.operation.reach;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.control.Reach;
import org.floppynet.control.ReachSettings;
import org.floppynet.control.Reaching;
import org.floppynet.control.Step;
import org.floppynet.control.Task;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.floppynet.rigidity.ModeSettings.Method;

/** Many random tasks, each tried with sparse modes and with the SVD's, as in the paper's figure. */
final class ReachTrials {
  private static final int MOMENTS = 10;
  private static final int MOST_CURVES = 7;

  private final String sparseLabel;
  private final long firstSeed;
  private final List<Trial> all;

  /** The trials that both methods finished. Only their energies can be compared. */
  private final List<Trial> finished;

  /** Runs the tasks of the seeds from the settings' own up, on all cores. */
  ReachTrials(
      Network network, int[] fingers, ReachSettings settings, int count, Progress progress) {
    sparseLabel = NamedReach.label(settings.modes().method());
    firstSeed = settings.modes().seed();
    AtomicInteger done = new AtomicInteger();
    Progress heartbeat = fraction -> progress.report(done.get() / (double) count);
    all =
        Parallel.map(
            count,
            fraction -> done.incrementAndGet(),
            i ->
                new Trial(
                    Task.random(network, fingers, firstSeed + i, heartbeat),
                    settings.withModes(settings.modes().withSeed(firstSeed + i)),
                    heartbeat));
    finished =
        all.stream()
            .filter(t -> t.sparse.isReached() && t.svd.isReached())
            .collect(Collectors.toList());
  }

  /** Adds the table, the plots and the summary, and returns the finding as a sentence. */
  String addTo(Result result) {
    long cheaper =
        finished.stream().filter(t -> t.sparse.energy < t.svd.energy * (1 - 1e-9)).count();
    double share = cheaper / (double) finished.size();
    result
        .table("trials", table())
        .summary("both_reached", finished.size())
        .summary("cheaper_share", share);
    if (finished.isEmpty()) {
      return "In no trial did both methods reach the target.";
    }
    result
        .plot("trials", energyPlot())
        .plot("mean_activation", activationPlot(sparseLabel, trial -> trial.sparse))
        .plot("mean_activation_svd", activationPlot("SVD", trial -> trial.svd));
    return "Of "
        + all.size()
        + " trials both finished "
        + finished.size()
        + ", and "
        + sparseLabel
        + " was cheaper in "
        + Numbers.brief(100 * share)
        + "% of those.";
  }

  private Table table() {
    int rows = all.size();
    return Table.of(
        Column.texts("seed", rows, row -> Long.toString(firstSeed + row)),
        Column.texts("fingers", rows, row -> ReachTarget.fingerIds(all.get(row).task)),
        Column.texts("target", rows, row -> ReachTarget.targetText(all.get(row).task)),
        Column.texts("outcome", rows, row -> NamedReach.word(all.get(row).sparse.outcome)),
        Column.numbers("energy", rows, row -> all.get(row).sparse.energy),
        Column.texts("svd_outcome", rows, row -> NamedReach.word(all.get(row).svd.outcome)),
        Column.numbers("svd_energy", rows, row -> all.get(row).svd.energy));
  }

  private Chart energyPlot() {
    double[] svd = finished.stream().mapToDouble(trial -> trial.svd.energy).toArray();
    double[] sparse = finished.stream().mapToDouble(trial -> trial.sparse.energy).toArray();
    double[] diagonal = {0, Arrays.stream(svd).max().orElse(0)};
    return new Chart("Energy of each trial", "energy with SVD", "energy with " + sparseLabel)
        .thinLine("equal energy", diagonal, diagonal, Palette.GREY)
        .points("trial", svd, sparse, Palette.ORANGE);
  }

  /** The mean over the trials, for the modes that were most active. */
  private Chart activationPlot(String label, Function<Trial, Digest> method) {
    Map<Integer, double[]> curves = new TreeMap<>();
    for (Trial trial : finished) {
      method
          .apply(trial)
          .activation
          .forEach(
              (mode, shares) -> {
                double[] sum = curves.computeIfAbsent(mode, key -> new double[MOMENTS]);
                Arrays.setAll(sum, k -> sum[k] + shares[k] / finished.size());
              });
    }
    List<Map.Entry<Integer, double[]>> shown =
        curves.entrySet().stream()
            .sorted(Comparator.comparingDouble(curve -> -Arrays.stream(curve.getValue()).sum()))
            .limit(MOST_CURVES)
            .sorted(Map.Entry.comparingByKey())
            .collect(Collectors.toList());
    Chart chart =
        new Chart(
            "Mean activation, " + label, "share of the reach's time", "activation with " + label);
    double[] moments = IntStream.range(0, MOMENTS).mapToDouble(k -> (k + 0.5) / MOMENTS).toArray();
    for (int i = 0; i < shown.size(); i++) {
      chart.line(
          "mode " + (shown.get(i).getKey() + 1),
          moments,
          shown.get(i).getValue(),
          Palette.category(i));
    }
    return chart;
  }

  private static final class Trial {
    final Task task;
    final Digest sparse;
    final Digest svd;

    Trial(Task task, ReachSettings settings, Progress progress) {
      this.task = task;
      sparse = new Digest(Reaching.run(task, settings, progress));
      svd = new Digest(Reaching.run(task, settings.withMethod(Method.SVD), progress));
    }
  }

  /** What is kept of a reach, whose poses would fill the memory. */
  private static final class Digest {
    final Reach.Outcome outcome;
    final double energy;

    /** For each mode that was used, the share of each part of the time in which it was active. */
    final Map<Integer, double[]> activation = new HashMap<>();

    Digest(Reach reach) {
      outcome = reach.outcome();
      energy = reach.energy();
      for (Step step : reach.steps()) {
        activation.computeIfAbsent(
            step.mode(),
            mode ->
                IntStream.range(0, MOMENTS)
                    .mapToDouble(
                        k ->
                            MOMENTS
                                * reach.activeShare(
                                    mode, k / (double) MOMENTS, (k + 1.0) / MOMENTS))
                    .toArray());
      }
    }

    boolean isReached() {
      return outcome == Reach.Outcome.REACHED;
    }
  }
}
