package org.floppynet.operation.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.io.LengthUnits;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;

/** The modulus and thickness that the user gave, and with them the units of the results. */
@Internal
public final class SheetMaterial {
  private static final double LEAST = 1e-12;

  static final Option<Double> YOUNG =
      Option.autoNumber(
              "young",
              "Young's modulus (MPa)",
              LEAST,
              Double.POSITIVE_INFINITY,
              "With thickness and a scale, forces are in newtons. auto leaves them relative.")
          .in(OptionGroup.MATERIAL);

  public static final Option<Double> THICKNESS =
      Option.autoNumber(
              "thickness",
              "Thickness (mm)",
              LEAST,
              Double.POSITIVE_INFINITY,
              "The sheet's depth, along the camera's view.")
          .in(OptionGroup.MATERIAL);

  public static final Option<Double> POISSON =
      Option.number(
              "poisson",
              "Poisson's ratio",
              0.5,
              0,
              0.5,
              "For the solid: 0.5 for rubber, and about 0.35 for plastics.")
          .in(OptionGroup.MATERIAL);

  /** Each is NaN if it is not known. */
  private final double young;

  private final double thickness;
  private final double millimetres;
  private final String unit;

  private SheetMaterial(double young, double thickness, String unit) {
    this.young = young;
    this.thickness = thickness;
    this.unit = unit;
    millimetres = LengthUnits.millimetres(unit).orElse(Double.NaN);
  }

  public static SheetMaterial of(Network network, Request request) {
    return new SheetMaterial(request.get(YOUNG), request.get(THICKNESS), network.unit());
  }

  /** The same with this modulus, if none was given. */
  SheetMaterial orYoung(double fitted) {
    return Double.isNaN(young) ? new SheetMaterial(fitted, thickness, unit) : this;
  }

  private static double orOne(double value) {
    return Double.isNaN(value) ? 1 : value;
  }

  public double young() {
    return orOne(young);
  }

  public double thickness() {
    return orOne(thickness);
  }

  /** In the network's unit of length; 1 without a scale. */
  public double millimetres() {
    return orOne(millimetres);
  }

  /** What turns a force at a modulus and thickness of 1 into the one that is reported. */
  double forceFactor() {
    return young() * thickness() * millimetres();
  }

  boolean isGiven() {
    return !Double.isNaN(young) || !Double.isNaN(thickness);
  }

  boolean hasScale() {
    return !Double.isNaN(millimetres);
  }

  /** Whether a measured force can tell the modulus. */
  boolean hasSize() {
    return hasScale() && !Double.isNaN(thickness);
  }

  public boolean isReal() {
    return hasSize() && !Double.isNaN(young);
  }

  /** What real units still need, in words. */
  public String lacking() {
    List<String> lacking = new ArrayList<>();
    if (Double.isNaN(young)) {
      lacking.add("young");
    }
    if (Double.isNaN(thickness)) {
      lacking.add("thickness");
    }
    if (!hasScale()) {
      lacking.add("a scale (pixels_per_mm, Analyze > Set Scale, or a unit in the node table)");
    }
    return String.join(" and ", lacking);
  }

  /** Tells a user who has given a part of what newtons need. */
  void review(Consumer<String> warn) {
    if (isGiven() && !isReal()) {
      warn.accept(
          "Forces are relative, with 1 for what is not known. For newtons, give "
              + lacking()
              + " too.");
    }
  }

  String forceUnit() {
    return isReal() ? "N" : "relative";
  }

  String stressUnit() {
    return Double.isNaN(young) ? "relative" : "MPa";
  }

  String moveUnit() {
    return hasScale() ? "mm" : unit.isEmpty() ? "length" : unit;
  }

  /** A force with its unit, for a sentence. */
  String inWords(double force) {
    return Numbers.brief(force) + (isReal() ? " N" : " (relative)");
  }

  /** The network with EA from its widths, on each link that has no stiffness of its own. */
  Network withStiffness(Network network, double[] widths) {
    Optional<Column> own = network.linkData().find(Network.STIFFNESS);
    IntToDoubleFunction stiffness =
        link ->
            own.map(c -> c.number(link))
                .filter(ea -> !ea.isNaN())
                .orElse(forceFactor() * widths[link]);
    return network.withLinkData(
        network.linkData().with(Column.numbers(Network.STIFFNESS, widths.length, stiffness)));
  }
}
