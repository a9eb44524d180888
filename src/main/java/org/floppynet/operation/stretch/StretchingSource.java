package org.floppynet.operation.stretch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.mechanics.LoadOptions;
import org.floppynet.operation.modes.LoadPrediction;

/** Puts the stretching that a prediction is held against into a result's link data. */
final class StretchingSource {
  /** Where the stretching comes from. */
  enum Origin {
    AUTO,
    MEASURED,
    SIMULATED
  }

  static final Option<Origin> ORIGIN =
      Option.choice(
          "stretching",
          "Stretching",
          Origin.AUTO,
          "auto measures it in the after picture. With none, it takes what the last measurement or"
              + " simulation left with the network, or else the stack's last frame, or else"
              + " simulates the load.");

  static final String EXTENSION = "extension";
  private static final String STRAIN = "strain";

  private StretchingSource() {}

  /**
   * Adds the links' {@link #EXTENSION} and what goes with it, and says where it came from. The
   * frames of a new measurement go to {@code measured}.
   */
  static StretchOrigin addTo(
      Result result, Specimen specimen, Request request, Consumer<List<MeasuredFrame>> measured) {
    StretchOrigin origin = find(result, specimen, request, measured);
    origin.addTo(result);
    if (!origin.isMeasured()
        && request.get(LoadPrediction.METHOD) == LoadPrediction.Method.SPRINGS) {
      result.warn(
          "The simulation is held against itself, so its agreement says nothing. Give an after picture, or use method=globality.");
    }
    return origin;
  }

  private static StretchOrigin find(
      Result result, Specimen specimen, Request request, Consumer<List<MeasuredFrame>> measured) {
    Origin wanted = request.get(ORIGIN);
    Network network = specimen.network();
    if (wanted == Origin.SIMULATED) {
      if (!request.afters().isEmpty()) {
        result.warn("The after picture was not used, since the stretching is simulated.");
      }
      return simulate(result, request);
    }
    if (request.afters().size() == 1 && !request.afters().get(0).isPicture()) {
      Source file = request.afters().get(0);
      return copy(sameNetwork(file, network), result, wanted)
          .orElseThrow(
              () ->
                  new InputException(
                      file.name()
                          + " holds a simulation. Give a measurement, or stretching=auto."));
    }
    if (request.afters().isEmpty()) {
      Optional<StretchOrigin> stored = copy(network, result, wanted);
      if (!stored.isPresent() && wanted == Origin.MEASURED) {
        stored = keptMeasurement(specimen).flatMap(kept -> copy(kept, result, wanted));
      }
      if (stored.isPresent()) {
        return stored.get();
      }
      if (wanted == Origin.AUTO && !SeriesMeasurement.hasLaterFrames(specimen)) {
        return simulate(result, request);
      }
    }
    SeriesMeasurement measurement = new SeriesMeasurement(specimen, request, result::warn);
    measured.accept(measurement.frames);
    StrainViews views = new StrainViews(measurement.frames, StrainViews.Arrows.NONE);
    MeasuredViews.offer(result, specimen, views, measurement.frames, measurement.last());
    return measurement.addTo(result);
  }

  /** A measurement that later commands have taken the place of in the stored network. */
  private static Optional<Network> keptMeasurement(Specimen specimen) {
    return specimen.isPhotographed() && !specimen.isExtracted()
        ? KeptResults.in(specimen.picture())
            .current(ViewKind.STRAIN)
            .map(kept -> StretchOrigin.withoutPredictions(kept.network()))
            .filter(kept -> Arrays.equals(kept.coordinates(), specimen.network().coordinates()))
        : Optional.empty();
  }

  private static Network sameNetwork(Source file, Network network) {
    Optional<Network> other =
        file.stored().map(Specimen::network).filter(found -> StretchOrigin.of(found).isPresent());
    return other
        .filter(found -> found.linkCount() == network.linkCount())
        .filter(
            found ->
                IntStream.range(0, found.linkCount())
                    .allMatch(link -> isSameLink(found, network, link)))
        .orElseThrow(
            () ->
                new InputException(
                    file.name()
                        + " does not hold the stretching of this network's links. Give the"
                        + " after picture, or what stretch or simulate wrote for this network."));
  }

  private static boolean isSameLink(Network one, Network other, int link) {
    return one.id(one.source(link)).equals(other.id(other.source(link)))
        && one.id(one.target(link)).equals(other.id(other.target(link)))
        && Math.abs(one.length(link) - other.length(link)) <= 1e-3 * other.length(link);
  }

  /**
   * Takes over a network's stretching, unless it has none, or a simulated one where a measured one
   * is wanted.
   */
  private static Optional<StretchOrigin> copy(Network from, Result result, Origin wanted) {
    Optional<StretchOrigin> origin =
        StretchOrigin.of(from)
            // Release 0.1.0 gave its simulations x_after, which tells them from a user's own table.
            .map(
                found ->
                    wanted == Origin.MEASURED
                            && !found.isStated()
                            && !from.nodeData().find("x_after").isPresent()
                        ? found.takenAs(true)
                        : found)
            .filter(found -> wanted == Origin.AUTO || found.isMeasured());
    if (!origin.isPresent()) {
      return origin;
    }
    if (!origin.get().isStated()) {
      result.warn(
          "The stored stretching does not say where it came from, and was taken as "
              + origin.get().word()
              + ".");
    }
    result.nodes(
        from.nodeData().keep(name -> !name.equals("globality")).columns().toArray(new Column[0]));
    result.links(from.linkData().columns().toArray(new Column[0]));
    if (!from.linkData().find(EXTENSION).isPresent()) {
      Column strain = from.linkData().get(STRAIN);
      result.links(
          Column.numbers(
              EXTENSION, strain.size(), link -> strain.number(link) * from.length(link)));
    }
    return origin;
  }

  private static StretchOrigin simulate(Result result, Request request) {
    Network network = result.network();
    Equilibrium state = LoadOptions.simulate(network, request, result::warn);
    result.links(
        Column.numbers(STRAIN, network.linkCount(), state::strain),
        Column.numbers(EXTENSION, network.linkCount(), state::extension),
        Column.numbers("force", network.linkCount(), state::force));
    return LoadOptions.origin(state, request);
  }
}
