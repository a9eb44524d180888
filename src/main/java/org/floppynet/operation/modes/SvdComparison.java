package org.floppynet.operation.modes;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;

/**
 * Sets sparse bases against the SVD's over repeated shuffles, as the paper's second figure does.
 */
final class SvdComparison {
  /** How far a bar stands beside its Q. */
  private static final double BESIDE = 0.18;

  /** P in each shuffle. */
  private final double[] participation;

  /** For each Q, the share of the moving nodes that have it, over all shuffles. */
  private final double[] shares;

  private SvdComparison(Network network, ModeSettings settings, int shuffles, Progress progress) {
    participation = new double[shuffles];
    List<int[]> counts =
        Parallel.map(
            shuffles,
            progress,
            i -> {
              ModeBasis basis =
                  FloppyModes.find(
                      network, settings.withSeed(settings.seed() + i), progress.part(0, 0));
              participation[i] = (double) basis.participation();
              return nodesByQ(basis);
            });
    shares = new double[counts.get(0).length];
    double total = Math.max(1, counts.stream().flatMapToInt(Arrays::stream).asDoubleStream().sum());
    Arrays.setAll(shares, q -> counts.stream().mapToDouble(nodes -> nodes[q]).sum() / total);
  }

  private static int[] nodesByQ(ModeBasis basis) {
    int[] nodes = new int[basis.count() + 1];
    int[][] byNode = basis.modesByNode();
    for (int node = 0; node < byNode.length; node++) {
      nodes[byNode[node].length] += byNode[node].length == 0 ? 0 : 1;
    }
    return nodes;
  }

  /** Adds the two plots, their table and their means. The network is taken as exact. */
  static void addTo(
      Result result, Network network, ModeSettings chosen, int shuffles, Progress progress) {
    ModeSettings exact = chosen.withTolerance(0);
    boolean multiscale = chosen.method() == ModeSettings.Method.MULTISCALE;
    SvdComparison svd =
        new SvdComparison(
            network, exact.withMethod(ModeSettings.Method.SVD), shuffles, progress.part(0, 0.9));
    SvdComparison sparse =
        new SvdComparison(
            network,
            multiscale ? exact : exact.withMethod(ModeSettings.Method.SND),
            shuffles,
            progress.part(0.9, 1));
    String name = (multiscale ? "multiscale SND" : "SND") + (chosen.refine() ? ", refined" : "");
    double[] numbers = IntStream.rangeClosed(1, shuffles).asDoubleStream().toArray();
    Chart participation =
        new Chart("Participation", "shuffle", "participation P (coordinates)")
            .points(name, numbers, sparse.participation, Palette.BLUE)
            .points("SVD", numbers, svd.participation, Palette.VERMILION);
    Chart involvement = new Chart("Q", "modes that move a node, Q", "share of the nodes that move");
    sparse.addBars(involvement, name, -BESIDE, Palette.BLUE);
    svd.addBars(involvement, "SVD", BESIDE, Palette.VERMILION);
    result
        .plot("participation", participation)
        .plot("q", involvement)
        .table(
            "shuffles",
            Table.of(
                Column.numbers("shuffle", numbers),
                Column.numbers("participation_snd", sparse.participation),
                Column.numbers("participation_svd", svd.participation)));
    sparse.addMeans(result, "snd");
    svd.addMeans(result, "svd");
  }

  /**
   * Bars are as wide as their spacing, so empty ones in between leave room for the other series.
   */
  private void addBars(Chart chart, String label, double shift, Color color) {
    int bars = 2 * shares.length - 1;
    chart.bars(
        label,
        IntStream.range(0, bars).mapToDouble(i -> i / 2.0 + shift).toArray(),
        IntStream.range(0, bars).mapToDouble(i -> i % 2 == 0 ? shares[i / 2] : 0).toArray(),
        color);
  }

  private void addMeans(Result result, String method) {
    result
        .summary("mean_participation_" + method, Arrays.stream(participation).average().orElse(0))
        .summary(
            "mean_q_" + method,
            IntStream.range(0, shares.length).mapToDouble(q -> q * shares[q]).sum());
  }
}
