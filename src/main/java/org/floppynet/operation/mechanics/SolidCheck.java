package org.floppynet.operation.mechanics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.floppynet.common.Numbers;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;

/** Holds a network with proposed links against the one without them, both as solids. */
final class SolidCheck {
  private SolidCheck() {}

  static Description describe(Description description) {
    return description
        .output(
            "summary: solid_force_before, solid_force_after, solid_gain",
            "with model=solid: the grip force without and with the links, at the strain that both reach, and their ratio")
        .output(
            "STEM.solid.png, STEM.stress.png",
            "with model=solid: both curves of force, and the stress with the links");
  }

  /** Returns the outcome as a sentence. */
  static String addTo(Result result, Specimen specimen, Network grown, Load load, Request request) {
    // That the new links were added to the outline is no news here.
    Consumer<String> warn =
        doubt -> {
          if (!doubt.startsWith(SolidSimulation.ADDED)) {
            result.warn(doubt);
          }
        };
    SolidSimulation before =
        new SolidSimulation(
            specimen, load, Optional.empty(), 0, request.part(0, 0.5), result::warn);
    SolidSimulation after =
        new SolidSimulation(
            specimen.withNetwork(grown), load, Optional.empty(), 0, request.part(0.5, 1), warn);
    SheetMaterial material = before.material;
    double strain = Math.min(before.response.share(), after.response.share()) * load.strain();
    double without = material.forceFactor() * before.curve.forces().at(strain);
    double with = material.forceFactor() * after.curve.forces().at(strain);
    Chart chart =
        new Chart("Check on the solid", "strain (%)", "grip force (" + material.forceUnit() + ")");
    for (SolidSimulation solid : Arrays.asList(before, after)) {
      ForceCurve curve = solid.curve.forces();
      boolean isNew = solid.equals(after);
      chart.line(
          isNew ? "with the new links" : "without",
          Chart.percent(curve.strains),
          Arrays.stream(curve.forces).map(force -> material.forceFactor() * force).toArray(),
          isNew ? Palette.ORANGE : Palette.BLUE);
    }
    after.addPictures(result);
    result
        .summary("solid_force_before", without)
        .summary("solid_force_after", with)
        .summary("solid_gain", with / without)
        .plot("solid", chart);
    return " As a solid, the grip force goes from "
        + Numbers.brief(without)
        + " to "
        + material.inWords(with)
        + ".";
  }
}
