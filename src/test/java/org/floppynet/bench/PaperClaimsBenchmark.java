package org.floppynet.bench;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.control.Pace;
import org.floppynet.control.Reach;
import org.floppynet.control.ReachSettings;
import org.floppynet.control.Reaching;
import org.floppynet.control.Task;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.generate.Packing;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.mechanics.agreement.Agreement;
import org.floppynet.mechanics.agreement.Observation;
import org.floppynet.mechanics.rigidify.Protocol;
import org.floppynet.mechanics.rigidify.Rigidifier;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.Globality;
import org.floppynet.rigidity.LoadPaths;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.rigidity.ModeSettings.Method;

/** Prints our figure for each claim of the paper, for docs/paper.md. Seeds always run from 1 up. */
public final class PaperClaimsBenchmark {
  private static final int[] FINGERS = {3, 4};

  /** Two moduli or energies that differ by less than this share are equal. */
  private static final double EQUAL = 1e-6;

  private PaperClaimsBenchmark() {}

  public static void main(String[] args) {
    System.out.println("Each figure is median (least to most) over the seeds.");
    modelModes();
    participation();
    involvement();
    activation();
    reachEnergy("5 x 5 lattices", seed -> standing(5).withShare(0.6).generate(seed));
    reachEnergy("packings", Packing::generate);
    singleLink();
    sequences();
    loads();
  }

  private static Lattice standing(int side) {
    return Lattice.of(side, side).withFixed(Lattice.Fixed.BOTTOM);
  }

  private static ModeBasis modes(Network network, Method method, long seed) {
    return FloppyModes.find(
        network, ModeSettings.DEFAULT.withMethod(method).withSeed(seed), Progress.NONE);
  }

  private static void modelModes() {
    print("%nFigure 1: nodes moved by each mode, and how many of 100 row orders give that");
    for (Network model : List.of(Models.robotArm(), Models.molecule())) {
      for (Method method : Method.values()) {
        print(
            "  %dD %-10s %s",
            model.dimension(),
            method,
            bySeed(
                    100,
                    seed ->
                        modes(model, method, seed).modes().stream()
                            .map(Mode::nodeCount)
                            .toList()
                            .toString())
                .stream()
                .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting())));
      }
    }
  }

  private static void participation() {
    print("%nFigure 2c: P, mean of 100 row orders, on the first 30 4 x 4 lattices with 4 modes");
    List<Network> lattices =
        IntStream.iterate(1, seed -> seed + 1)
            .mapToObj(seed -> standing(4).withShare(0.7).generate(seed))
            .filter(lattice -> modes(lattice, Method.SND, 1).count() == 4)
            .limit(30)
            .toList();
    compareWithSvd(lattices, 100, ModeBasis::participation);
  }

  private static void involvement() {
    print("%nFigure 2f: Q, mean over moving nodes and 10 row orders, on 30 packings");
    compareWithSvd(
        bySeed(30, Packing::generate),
        10,
        basis ->
            Arrays.stream(basis.modesByNode())
                .mapToInt(modes -> modes.length)
                .filter(q -> q > 0)
                .average()
                .orElse(0));
  }

  private static void compareWithSvd(
      List<Network> networks, int orders, ToDoubleFunction<ModeBasis> measure) {
    double[] svd = {};
    for (Method method : List.of(Method.SVD, Method.SND, Method.MULTISCALE)) {
      double[] means =
          each(
              networks,
              network -> mean(orders, seed -> measure.applyAsDouble(modes(network, method, seed))));
      svd = method == Method.SVD ? means : svd;
      double[] reference = svd;
      long lower = IntStream.range(0, means.length).filter(i -> means[i] < reference[i]).count();
      print("  %-10s %s, below the SVD's on %d", method, spread(means), lower);
    }
  }

  private static void activation() {
    print("%nFigure 3b, c: mean moment of each of the arm's modes, over 10 sets of 100 reaches");
    for (Pace pace : Pace.values()) {
      for (Method method : List.of(Method.MULTISCALE, Method.SVD)) {
        ReachSettings settings = ReachSettings.DEFAULT.withPace(pace).withMethod(method);
        List<List<Reach>> sets =
            bySeed(
                10,
                set ->
                    IntStream.rangeClosed(100 * set - 99, 100 * set)
                        .mapToObj(seed -> Reaching.run(grasp(seed), settings, Progress.NONE))
                        .filter(reach -> reach.outcome() == Reach.Outcome.REACHED)
                        .toList());
        List<Reach> all = sets.stream().flatMap(List::stream).toList();
        print(
            "  pace %s, %s: %d reached, %d of them in order",
            pace, method, all.size(), all.stream().filter(PaperClaimsBenchmark::cascades).count());
        for (int index = 0; index < 4; index++) {
          int mode = index;
          print(
              "    mode %d: %s",
              mode + 1,
              spread(
                  each(
                      sets,
                      set ->
                          set.stream()
                              .mapToDouble(r -> r.meanMoment(mode))
                              .filter(Double::isFinite)
                              .average()
                              .orElseThrow())));
        }
      }
    }
  }

  /** Whether mode 1 came before mode 2, and that before modes 3 and 4, of those that were used. */
  private static boolean cascades(Reach reach) {
    for (int early = 0; early < 2; early++) {
      for (int late = early + 1; late < 4; late++) {
        if (reach.meanMoment(early) > reach.meanMoment(late)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The arm with every joint at a random angle, and a target uniform in the ring of its wrist. */
  private static Task grasp(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Network arm = Models.robotArm();
    double[] pose = arm.coordinates();
    for (int link = 0; link < arm.linkCount(); link++) {
      double angle = random.nextDouble(2 * Math.PI);
      pose[2 * arm.target(link)] = pose[2 * arm.source(link)] + arm.length(link) * Math.cos(angle);
      pose[2 * arm.target(link) + 1] =
          pose[2 * arm.source(link) + 1] + arm.length(link) * Math.sin(angle);
    }
    double inner = arm.length(0) - arm.length(1);
    double outer = arm.length(0) + arm.length(1);
    double radius = Math.sqrt(random.nextDouble(inner * inner, outer * outer));
    double angle = random.nextDouble(2 * Math.PI);
    return Task.of(
        arm.withCoordinates(pose),
        FINGERS,
        arm.x(0) + radius * Math.cos(angle),
        arm.y(0) + radius * Math.sin(angle));
  }

  private static void reachEnergy(String name, IntFunction<Network> network) {
    print(
        "%nFigure 3e: reaches that cost less than with the SVD, on 10 %s with 40 tasks each", name);
    List<List<Task>> tasks =
        bySeed(10, network).stream()
            .map(n -> bySeed(40, seed -> Task.random(n, new int[0], seed, Progress.NONE)))
            .toList();
    for (Pace pace : Pace.values()) {
      List<double[]> svd = energies(tasks, pace, Method.SVD);
      for (Method method : List.of(Method.MULTISCALE, Method.SND)) {
        List<double[]> own = energies(tasks, pace, method);
        List<double[]> ratios =
            bySeed(
                10,
                seed ->
                    IntStream.range(0, 40)
                        .mapToDouble(i -> own.get(seed - 1)[i] / svd.get(seed - 1)[i])
                        .filter(Double::isFinite)
                        .toArray());
        double[] all = ratios.stream().flatMapToDouble(Arrays::stream).toArray();
        print(
            "  pace %-6s %-10s %.1f%% of %d that both reached; by network %s; energy ratio %.2f",
            pace,
            method,
            percentCheaper(all),
            all.length,
            spread(each(ratios, PaperClaimsBenchmark::percentCheaper)),
            Numbers.median(all));
      }
    }
  }

  /** NaN where the target was not reached. */
  private static List<double[]> energies(List<List<Task>> tasks, Pace pace, Method method) {
    IntFunction<ReachSettings> settings =
        seed ->
            ReachSettings.DEFAULT
                .withPace(pace)
                .withModes(ModeSettings.DEFAULT.withMethod(method).withSeed(seed));
    return tasks.stream()
        .map(
            set ->
                each(
                    bySeed(
                        set.size(),
                        seed ->
                            Reaching.run(set.get(seed - 1), settings.apply(seed), Progress.NONE)),
                    reach ->
                        reach.outcome() == Reach.Outcome.REACHED ? reach.energy() : Double.NaN))
        .toList();
  }

  private static double percentCheaper(double[] ratios) {
    return 100.0 * Arrays.stream(ratios).filter(ratio -> ratio < 1 - EQUAL).count() / ratios.length;
  }

  /** How links are chosen. The paper does not say which rows are held while MS finds the modes. */
  private enum Choice {
    MS,
    MS_BOTH_HELD,
    RANDOM;

    /** The lattice with more links, which come last and in order. */
    Network grow(Network lattice, int count, long seed) {
      // Under shear MS lets one row go, and under stretch none. The load has no other say.
      Load load = this == MS_BOTH_HELD ? Load.stretch(0.1) : Load.shear(Rigidifier.PAPER_SHEAR);
      return Rigidifier.of(this == RANDOM ? Protocol.RANDOM : Protocol.MS)
          .withCount(count)
          .withSimulation(Springs.PINNED.withLinear(true), load)
          .run(lattice, seed, Progress.NONE)
          .network();
    }
  }

  private static double shearModulus(Network network) {
    return Springs.PINNED
        .solve(network, Load.shear(Rigidifier.PAPER_SHEAR), Progress.NONE)
        .modulus();
  }

  private static void singleLink() {
    print(
        "%nFigure 4e: the gain in G by the MS link and by five random ones, on 200 5 x 5 lattices");
    for (double share : new double[] {0.5, 0.6, 0.7}) {
      List<Network> lattices = bySeed(200, Lattice.of(5, 5).withShare(share)::generate);
      List<double[]> random =
          bySeed(
              200,
              seed ->
                  IntStream.range(0, 5)
                      .mapToDouble(k -> gain(lattices.get(seed - 1), Choice.RANDOM, 5L * seed + k))
                      .toArray());
      double[] usual = each(random, gains -> Arrays.stream(gains).average().orElseThrow());
      double[] best = each(random, gains -> Arrays.stream(gains).max().orElseThrow());
      print(
          "  share %.1f: random gains %.4f on average", share, mean(200, seed -> usual[seed - 1]));
      for (Choice choice : List.of(Choice.MS, Choice.MS_BOTH_HELD)) {
        double[] gains =
            each(bySeed(200, seed -> gain(lattices.get(seed - 1), choice, seed)), gain -> gain);
        print(
            "    %-12s %.4f; above their mean on %d, below on %d; above all five on %d",
            choice,
            mean(200, seed -> gains[seed - 1]),
            countAbove(gains, usual),
            countAbove(usual, gains),
            countAbove(gains, best));
      }
    }
  }

  private static double gain(Network lattice, Choice choice, long seed) {
    return shearModulus(choice.grow(lattice, 1, seed)) - shearModulus(lattice);
  }

  /** In how many places one modulus is above the other, for springs whose stiffness is 1. */
  private static long countAbove(double[] a, double[] b) {
    return IntStream.range(0, a.length).filter(i -> a[i] > b[i] + EQUAL).count();
  }

  private static void sequences() {
    print("%nFigure 4g: the median G of ten 7 x 7 lattices, over 10 such sets");
    Map<Choice, List<Network>> grown = new EnumMap<>(Choice.class);
    for (Choice choice : Choice.values()) {
      grown.put(
          choice,
          bySeed(
              100,
              seed ->
                  choice.grow(
                      Lattice.of(7, 7).withShare(0.2).generate(seed), Rigidifier.ALL, seed)));
    }
    for (int links = 50; links <= 110; links += 10) {
      double[] random = setMedians(grown.get(Choice.RANDOM), links);
      print("  %d links: random %s", links, spread(random));
      for (Choice choice : List.of(Choice.MS, Choice.MS_BOTH_HELD)) {
        double[] ms = setMedians(grown.get(choice), links);
        print(
            "    %-12s %s; ahead in %d sets, behind in %d",
            choice, spread(ms), countAbove(ms, random), countAbove(random, ms));
      }
    }
  }

  private static double[] setMedians(List<Network> grown, int links) {
    double[] moduli =
        each(
            grown, network -> shearModulus(network.subnetwork(node -> true, link -> link < links)));
    return IntStream.range(0, 10)
        .mapToDouble(set -> Numbers.median(Arrays.copyOfRange(moduli, 10 * set, 10 * set + 10)))
        .toArray();
  }

  private static void loads() {
    print("%nFigure 5: the prediction at t = 12 against a 10%% stretch, on 100 packings");
    List<Network> packings = bySeed(100, Packing::generate);
    print("  modes %s", spread(each(packings, packing -> modes(packing, Method.SND, 1).count())));
    List<LoadPaths> paths =
        packings.stream()
            .map(
                packing ->
                    Globality.of(
                        packing, ModeSettings.DEFAULT, Globality.DEFAULT_REPEATS, Progress.NONE))
            .map(globality -> LoadPaths.predict(globality, 12, LoadPaths.Ends.ALL, Progress.NONE))
            .toList();
    for (Springs springs : List.of(Springs.PINNED, Springs.PINNED.withCastJoints(0))) {
      List<Observation> seen =
          bySeed(
              100,
              seed ->
                  Observation.of(
                      packings.get(seed - 1),
                      springs.solve(packings.get(seed - 1), Load.stretch(0.1), Progress.NONE)
                          ::extension));
      String joints = springs.equals(Springs.PINNED) ? "pinned" : "cast";
      printAgreement(
          joints + ", best threshold",
          bySeed(100, seed -> seen.get(seed - 1).best(paths.get(seed - 1)::isLoaded)));
      printAgreement(
          joints + ", median threshold",
          bySeed(
              100,
              seed ->
                  seen.get(seed - 1)
                      .at(paths.get(seed - 1)::isLoaded, seen.get(seed - 1).median())));
    }
  }

  private static void printAgreement(String name, List<Agreement> agreements) {
    print(
        "  %s: matching %s%%, 93.2%% or more on %d; larger class %s%%; MCC %s",
        name,
        spread(each(agreements, agreement -> 100 * agreement.matchingRatio())),
        agreements.stream().filter(agreement -> agreement.matchingRatio() >= 0.932).count(),
        spread(each(agreements, agreement -> 100 * agreement.baseline())),
        spread(each(agreements, Agreement::matthews)));
  }

  private static <T> List<T> bySeed(int seeds, IntFunction<T> result) {
    return Parallel.map(seeds, Progress.NONE, index -> result.apply(index + 1));
  }

  private static double mean(int seeds, IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, seeds).mapToDouble(value).average().orElseThrow();
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  private static String spread(double[] values) {
    return Numbers.brief(Numbers.median(values))
        + " ("
        + Numbers.brief(Numbers.quantile(values, 0))
        + " to "
        + Numbers.brief(Numbers.quantile(values, 1))
        + ")";
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
