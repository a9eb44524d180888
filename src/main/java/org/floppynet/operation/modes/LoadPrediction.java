package org.floppynet.operation.modes;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.mechanics.ForceCurve;
import org.floppynet.operation.mechanics.LoadOptions;
import org.floppynet.operation.mechanics.Simulation;
import org.floppynet.rigidity.Globality;
import org.floppynet.rigidity.LoadPaths;
import org.jspecify.annotations.Nullable;

/** Which links bear load, by either method, for every command that needs to know. */
public final class LoadPrediction {
  /** The ways to predict. */
  public enum Method {
    GLOBALITY,
    SPRINGS,
    SOLID
  }

  public static final Option<Method> METHOD =
      Option.choice(
          "method",
          "Predict by",
          Method.GLOBALITY,
          "globality is the paper's: shortest paths between fixed nodes through global nodes."
              + " springs simulates the load and marks the links that stretch more than the median."
              + " solid does so with the material's outline, by force.");

  private static final Option<Double> THRESHOLD =
      Option.number(
          "threshold",
          "Globality threshold",
          LoadPaths.DEFAULT_THRESHOLD,
          0,
          Double.POSITIVE_INFINITY,
          "Load passes through fixed nodes, rigid nodes, and nodes whose globality is above this.");

  public static final Option<LoadPaths.Ends> PATHS =
      Option.choice(
              "paths",
              "Paths to",
              LoadPaths.Ends.ALL,
              "From each fixed node, a path is marked to all fixed nodes that it reaches, or to the"
                  + " nearest alone.")
          .showing(LoadPaths.Ends.ALL, "all fixed nodes")
          .showing(LoadPaths.Ends.NEAREST, "the nearest one");

  private static final double NEARLY_ALL = 0.95;

  private final Network network;
  private final IntPredicate loaded;
  private final IntToDoubleFunction score;
  private final @Nullable Globality globality;
  private final @Nullable Simulation simulation;
  private final String scoreMeaning;

  private LoadPrediction(
      Network network,
      IntPredicate loaded,
      IntToDoubleFunction score,
      @Nullable Globality globality,
      @Nullable Simulation simulation,
      String scoreMeaning) {
    this.simulation = simulation;
    this.scoreMeaning = scoreMeaning;
    this.network = network;
    this.loaded = loaded;
    this.score = score;
    this.globality = globality;
  }

  /** Declares the options that {@link #of} reads, and the results that {@link #addTo} writes. */
  public static Description describe(Description description) {
    return describe(description, options -> false);
  }

  /** The same for a command that, under a condition, simulates springs whatever the method. */
  @Internal
  public static Description describe(Description description, Predicate<Options> simulates) {
    LoadOptions.limit(description, simulates.or(METHOD.is(Method.SPRINGS)), METHOD.is(Method.SOLID))
        .onlyIf(
            METHOD.is(Method.GLOBALITY),
            THRESHOLD,
            PATHS,
            ModeOptions.TOLERANCE,
            ModeOptions.REPEATS,
            Option.SEED);
    return Simulation.describe(
        ModeOptions.describeCounts(
            description
                .options(METHOD, THRESHOLD, ModeOptions.REPEATS, Option.SEED)
                .options(LoadOptions.usual())
                .moreOptions(PATHS, ModeOptions.TOLERANCE)
                .moreOptions(LoadOptions.OPTIONS)
                .output("links: loaded", "1 if the link is predicted to bear load")
                .output(
                    "links: load_score",
                    "from 0 to 1: the paths through the link on a log scale, or the size of its"
                        + " springs' extension or the solid's force, beside the largest")
                .output("nodes: globality", "as in the Globality Map")
                .output("summary: loaded_links", "how many links are predicted to bear load")
                .output(
                    "links: predicted_strain",
                    "with springs or the solid: that of the link's chord")
                .output("STEM.stress.png", "the solid's stress on the picture")));
  }

  /** Predicts with the request's options. */
  public static LoadPrediction of(Network network, Request request, Consumer<String> warnings) {
    return of(Specimen.drawn("network", network), request, warnings);
  }

  /** The same for a network with its picture, which the solid's results are drawn on. */
  @Internal
  public static LoadPrediction of(Specimen specimen, Request request, Consumer<String> warnings) {
    Network network = specimen.network().withoutResults();
    if (request.get(METHOD) == Method.GLOBALITY) {
      return byGlobality(network, request);
    }
    Load load = LoadOptions.load(network, request.get(METHOD) == Method.SOLID, request, warnings);
    return under(load, Optional.empty(), specimen, request, warnings);
  }

  private static LoadPrediction byGlobality(Network network, Request request) {
    LoadPaths.requireBoundary(network);
    Globality globality = ModeOptions.globality(network, request.part(0, 0.9));
    LoadPaths paths =
        LoadPaths.predict(
            globality, request.get(THRESHOLD), request.get(PATHS), request.progress().part(0.9, 1));
    return new LoadPrediction(
        network, paths::isLoaded, paths::score, globality, null, "load score (paths, log scale)");
  }

  /** Predicts by the request's simulation under a load, whose force a machine may have recorded. */
  @Internal
  public static LoadPrediction under(
      Load load,
      Optional<ForceCurve> machine,
      Specimen specimen,
      Request request,
      Consumer<String> warnings) {
    Network network = specimen.network();
    boolean solid = request.get(METHOD) == Method.SOLID;
    Simulation simulation = Simulation.of(specimen, solid, load, machine, request, warnings);
    double[] sizes = new double[network.linkCount()];
    Arrays.setAll(sizes, simulation::burden);
    double median =
        Numbers.median(
            IntStream.range(0, sizes.length)
                .filter(link -> !joinsFixedNodes(network, link))
                .mapToDouble(link -> sizes[link])
                .toArray());
    double split = Double.isNaN(median) ? 0 : median;
    double largest = Numbers.quantile(sizes, 1);
    return new LoadPrediction(
        network,
        link -> sizes[link] > split,
        link -> largest > 0 ? sizes[link] / largest : 0,
        null,
        simulation,
        (solid ? "force" : "extension") + " (share of largest)");
  }

  private static boolean joinsFixedNodes(Network network, int link) {
    return network.isFixed(network.source(link)) && network.isFixed(network.target(link));
  }

  /** Whether a link is predicted to bear load. */
  public boolean isLoaded(int link) {
    return loaded.test(link);
  }

  /** Ranks the links by load, from 0 to 1. */
  public double score(int link) {
    return score.applyAsDouble(link);
  }

  /** The globality, if the prediction was made from it. */
  public Optional<Globality> globality() {
    return Optional.ofNullable(globality);
  }

  /** The simulation, if the prediction was made by one. */
  @Internal
  public Optional<Simulation> simulation() {
    return Optional.ofNullable(simulation);
  }

  long loadedCount() {
    return IntStream.range(0, network.linkCount()).filter(loaded).count();
  }

  String scoreMeaning() {
    return scoreMeaning;
  }

  /** Adds the columns, the summary and any warnings to a result on the same network. */
  public void addTo(Result result) {
    result
        .links(
            Column.flags("loaded", network.linkCount(), loaded),
            Column.numbers("load_score", network.linkCount(), score))
        .summary("loaded_links", (double) loadedCount());
    if (simulation != null) {
      result.links(Column.numbers("predicted_strain", network.linkCount(), simulation::strain));
      simulation.addForces(result);
      simulation.addPictures(result);
    }
    if (globality != null) {
      result.nodes(ModeOptions.globalityColumn(globality));
      ModeOptions.addCounts(result, globality.basis());
    }
    if (IntStream.range(0, network.linkCount())
        .filter(loaded)
        .allMatch(l -> joinsFixedNodes(network, l))) {
      result.warn(
          globality == null
              ? "The network follows this load without stretching any inner link."
              : "No load path crosses the network: its nodes give way locally. Try a lower"
                  + " threshold, or method=springs.");
    } else if (globality != null && loadedCount() > NEARLY_ALL * network.linkCount()) {
      result.warn(
          "Nearly every link is on a load path, as in any uniform network, so only load_score tells them apart. Try method=springs.");
    }
  }
}
