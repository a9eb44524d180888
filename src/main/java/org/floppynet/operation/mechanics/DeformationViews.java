package org.floppynet.operation.mechanics;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Mechanism;
import org.floppynet.mechanics.RollerSupports;
import org.floppynet.network.Network;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Specimen;

/** The pictures of an equilibrium. Links are coloured by force under forces, or else by strain. */
final class DeformationViews {
  /** Motions under this share of the network's extent are magnified. */
  private static final double VISIBLE = 0.01;

  /** Motions are then drawn at about this share of the extent. */
  private static final double MAGNIFIED = 0.05;

  /** The longest arrow, as a share of the extent; the sheet's margin has room for it. */
  private static final double ARROW = 0.11;

  private final Specimen specimen;
  private final Equilibrium state;
  private final Network network;
  private final boolean byForce;
  private final double extent;
  private final String forceUnit;

  DeformationViews(Specimen specimen, Equilibrium state, String forceUnit) {
    this.forceUnit = forceUnit;
    this.specimen = specimen;
    this.state = state;
    network = state.network();
    byForce = state.load().kind() == Load.Kind.FORCES;
    extent =
        IntStream.range(0, network.dimension())
            .mapToDouble(axis -> network.max(axis) - network.min(axis))
            .max()
            .orElse(0);
  }

  /** The links at rest, so that they lie on the picture. */
  Figure overlay() {
    Figure figure = paint(specimen.figure("Simulated " + quantity()), network);
    state.mechanism().ifPresent(mechanism -> addMode(figure, mechanism));
    return figure;
  }

  /** The deformed network on a sheet of its own, since it may not fit on the picture. */
  PlacedFigure shape() {
    double factor = magnification(state.largestDisplacement() / extent);
    double[] moved = network.coordinates();
    int dimension = network.dimension();
    Arrays.setAll(moved, i -> moved[i] + factor * state.displacement(i / dimension, i % dimension));
    Network after = network.withCoordinates(moved);
    Specimen sheet = Specimen.drawn(specimen.name() + " deformed", after);
    Figure figure = sheet.figure("Deformed shape");
    figure.nodes(
        network, node -> network.isFixed(node) && !byForce ? Palette.GREY : null, Symbol.RING, 0.8);
    paint(figure, after);
    if (!byForce) {
      figure.legend().key(Symbol.RING, Palette.GREY, "fixed node at rest");
    }
    if (factor != 1) {
      figure.legend().note("Displacements are drawn \u00D7 " + Numbers.brief(factor) + ".");
    }
    return PlacedFigure.on(sheet, figure);
  }

  private Figure paint(Figure figure, Network shown) {
    double[] values = values(byForce);
    ColorScale scale = ColorScale.centredOnZero(values);
    figure
        .legend()
        .bar(
            scale,
            quantity() + (byForce ? ", tension positive (unit: " + forceUnit + ")" : " (%)"));
    figure.links(shown, link -> scale.color(values[link])).fixedNodes(shown);
    if (RollerSupports.entries(network).length > 0) {
      figure.nodes(
          shown,
          n -> RollerSupports.isRoller(network, n) ? Color.WHITE : null,
          Symbol.DIAMOND,
          1.2);
      figure.legend().key(Symbol.DIAMOND, Color.WHITE, "roller");
    }
    if (byForce) {
      figure.arrows(shown, asArrows(state.load().forcesOn(network), ARROW), Palette.GREEN);
      figure.legend().key(Symbol.ARROW, Palette.GREEN, "applied force");
    }
    figure.legend().note("Load: " + LoadOptions.describe(state.load()));
    if (!byForce) {
      figure
          .legend()
          .note(
              "Grips: "
                  + Numbers.brief(state.gripForce())
                  + (forceUnit.equals("N") ? " N" : " (" + forceUnit + ")"));
    }
    if (!Double.isNaN(state.modulus())) {
      String symbol = ModulusName.under(state.load()).symbol;
      figure
          .legend()
          .note(symbol + " = " + Numbers.brief(state.modulus()) + " " + ModulusName.unit(network));
    }
    return figure;
  }

  private void addMode(Figure figure, Mechanism mechanism) {
    figure.arrows(network, asArrows(mechanism.motion(), ARROW / 2), Palette.ORANGE);
    figure.legend().key(Symbol.ARROW, Palette.ORANGE, "floppy mode that it drives");
  }

  private double[] asArrows(double[] vectors, double longest) {
    double largest = Vectors.largest(vectors);
    return Arrays.stream(vectors).map(value -> value / largest * longest * extent).toArray();
  }

  /** 1, or a round factor for motions whose share of the extent is too small or too large. */
  static double magnification(double share) {
    if (share == 0 || (share >= VISIBLE && share <= 2)) {
      return 1;
    }
    double decade = Math.pow(10, Math.floor(Math.log10(MAGNIFIED / share)));
    return decade * Math.rint(MAGNIFIED / share / decade);
  }

  private String quantity() {
    return byForce ? "link force" : "link strain";
  }

  /** Zeros where the network gives way freely, so that the solver's noise gets no colours. */
  private double[] values(boolean forces) {
    return IntStream.range(0, network.linkCount())
        .mapToDouble(l -> state.energy() == 0 ? 0 : forces ? state.force(l) : 100 * state.strain(l))
        .toArray();
  }
}
