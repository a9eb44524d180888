package org.floppynet.operation.stretch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.machine.MachineRecord;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.MeasuredLoad;
import org.floppynet.network.Network;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.mechanics.ForceCurve;
import org.floppynet.operation.mechanics.LoadOptions;
import org.floppynet.operation.mechanics.MachineFit;
import org.floppynet.operation.modes.LoadPrediction;

/** Makes a comparison's prediction, under the motion that was measured unless a load is given. */
final class DrivenPrediction {
  /** Grips that moved by less than this strain have not loaded the specimen. */
  private static final double STILL = 1e-6;

  private final Result result;
  private final StretchOrigin origin;
  private final Optional<MachineRecord> record;
  private final Optional<FrameForces> forces;

  /** Takes a result that has its stretching, and the frames if these have just been measured. */
  DrivenPrediction(
      Result result,
      StretchOrigin origin,
      Optional<MachineRecord> record,
      List<MeasuredFrame> frames) {
    this.result = result;
    this.origin = origin;
    this.record = record;
    forces =
        record
            .filter(found -> !frames.isEmpty())
            .map(found -> new FrameForces(found, frames, result::warn));
    forces.ifPresent(found -> found.addTo(result, frames));
  }

  LoadPrediction predict(Specimen specimen, Request request) {
    LoadPrediction.Method method = request.get(LoadPrediction.METHOD);
    if (method == LoadPrediction.Method.GLOBALITY) {
      record.ifPresent(
          found ->
              result.warn(
                  "Globality predicts no force, so there is no young_fitted. Give method=solid."));
      return LoadPrediction.of(specimen, request, result::warn);
    }
    boolean solid = method == LoadPrediction.Method.SOLID;
    if (solid && !origin.isMeasured()) {
      result.warn(
          "The solid is held against a simulation, and not against a measurement. Give an after picture.");
    }
    Network network = specimen.network();
    Optional<Load> measured =
        origin.isMeasured() && !LoadOptions.isGiven(request) ? measuredLoad() : Optional.empty();
    Load load = measured.orElseGet(() -> LoadOptions.load(network, solid, request, result::warn));
    result.summary("driven_by", measured.isPresent() ? "measured" : "given");
    if (measured.isPresent()) {
      result
          .summary("load", load.kind().name().toLowerCase(Locale.ROOT))
          .summary("strain", load.strain());
    }
    Optional<ForceCurve> machine =
        record.map(
            found ->
                forces
                    .flatMap(FrameForces::byTime)
                    .orElseGet(() -> MachineFit.byDisplacement(found, network, load)));
    return LoadPrediction.under(load, machine, specimen, request, result::warn);
  }

  private Optional<Load> measuredLoad() {
    Network network = result.network();
    Table data = network.nodeData();
    Optional<Load> load = Optional.empty();
    if (network.dimension() == 2 && data.find("dx").isPresent() && data.find("dy").isPresent()) {
      Vec2[] places = new Vec2[network.nodeCount()];
      Arrays.setAll(
          places,
          n -> network.point(n).plus(new Vec2(data.get("dx").number(n), data.get("dy").number(n))));
      load = MeasuredLoad.of(network, places).filter(found -> Math.abs(found.strain()) > STILL);
    }
    if (!load.isPresent()) {
      result.warn(
          "No motion of the fixed nodes was measured, so the prediction assumes a load. Give load and strain.");
    }
    return load;
  }
}
