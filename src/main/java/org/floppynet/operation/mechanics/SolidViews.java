package org.floppynet.operation.mechanics;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.solid.SolidState;
import org.floppynet.mechanics.solid.TriangleMesh;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Specimen;

/** The pictures of a solid under load. */
@Internal
public final class SolidViews {
  /** The peaks in a few notches must not wash out all other colours. */
  private static final double SHOWN_SHARE = 0.995;

  /**
   * A buckling mode is drawn at this share of the specimen's extent, or so that it turns by these
   * radians.
   */
  private static final double MODE_IN_EXTENT = 0.08;

  private static final double MODE_TURN = 0.8;

  private final SolidSimulation solid;
  private final TriangleMesh mesh;
  private final Network network;
  private final double extent;

  SolidViews(SolidSimulation solid) {
    this.solid = solid;
    mesh = solid.response.triangles();
    network = solid.network;
    extent = Math.max(network.max(0) - network.min(0), network.max(1) - network.min(1));
  }

  /** The stress on the material at rest, with the most stressed places numbered. */
  Figure stressMap() {
    Figure figure = solid.specimen.figure("Simulated stress");
    addStress(figure, mesh::point);
    List<Integer> spots = solid.hotSpots();
    double aside = extent / 30;
    for (int k = 0; k < spots.size(); k++) {
      Vec2 at = mesh.point(spots.get(k));
      figure.mark(new double[] {at.x, at.y}, Symbol.RING, Palette.VERMILION, 2);
      figure.label(new double[] {at.x + aside, at.y - aside}, Integer.toString(k + 1));
      String value = Numbers.brief(solid.stressAt(spots.get(k)));
      figure
          .legend()
          .key(Symbol.RING, Palette.VERMILION, (k + 1) + ": " + value + solid.linkAt(spots.get(k)));
    }
    solid
        .response
        .contact()
        .ifPresent(
            at -> {
              figure.mark(new double[] {at.x, at.y}, Symbol.CROSS, Palette.PURPLE, 2);
              figure.legend().key(Symbol.CROSS, Palette.PURPLE, "struts meet here next");
            });
    return noted(figure);
  }

  Figure forceMap() {
    double[] forces = IntStream.range(0, network.linkCount()).mapToDouble(solid::force).toArray();
    ColorScale scale = ColorScale.centredOnZero(forces);
    Figure figure = solid.specimen.figure("Simulated link force");
    figure.legend().bar(scale, "force (" + solid.material.forceUnit() + "; tension is positive)");
    return noted(figure.links(network, link -> scale.color(forces[link])).fixedNodes(network));
  }

  PlacedFigure deformed() {
    SolidState state = solid.response.state();
    double furthest =
        IntStream.range(0, mesh.pointCount())
            .mapToDouble(k -> state.moveOfMeshNode(k).length())
            .max()
            .orElse(0);
    double factor = DeformationViews.magnification(furthest / extent);
    IntFunction<Vec2> place = k -> mesh.point(k).plus(factor, state.moveOfMeshNode(k));
    Specimen sheet = sheet(place);
    Figure figure = atRest(sheet.figure("Deformed shape"));
    addStress(figure, place);
    if (factor != 1) {
      figure.legend().note("Displacements are drawn \u00D7 " + Numbers.brief(factor) + ".");
    }
    return PlacedFigure.on(sheet, noted(figure));
  }

  PlacedFigure bucklingMode() {
    Vec2[] mode = solid.response.bucklingMode();
    double[] slopes = new double[3 * mesh.count()];
    for (int i = 0; i < slopes.length; i++) {
      int from = mesh.corner(i / 3, i);
      int to = mesh.corner(i / 3, i + 1);
      slopes[i] = mode[from].distance(mode[to]) / mesh.point(from).distance(mesh.point(to));
    }
    double steepest = Numbers.quantile(slopes, SHOWN_SHARE);
    double size = Math.min(MODE_IN_EXTENT * extent, MODE_TURN / steepest);
    IntFunction<Vec2> place = k -> mesh.point(k).plus(size, mode[k]);
    Specimen sheet = sheet(place);
    Figure figure = atRest(sheet.figure("Buckling mode"));
    ColorScale scale = ColorScale.sequential(0, 1);
    shade(figure, place, k -> mode[k].length(), scale::color);
    figure
        .legend()
        .bar(scale, "motion (share of largest)")
        .note(
            "It buckles at "
                + solid.inWords(solid.response.bucklingShare())
                + ". The size is arbitrary, and it may as well go the other way.");
    return PlacedFigure.on(sheet, figure);
  }

  /** An empty sheet with room for the mesh, both at rest and moved. */
  private Specimen sheet(IntFunction<Vec2> place) {
    NetworkBuilder corners = Network.builder(2);
    for (int k = 0; k < mesh.pointCount(); k++) {
      corners.addNode(false, mesh.point(k).x, mesh.point(k).y);
      corners.addNode(false, place.apply(k).x, place.apply(k).y);
    }
    return Specimen.drawn(solid.specimen.name(), corners.build());
  }

  private Figure atRest(Figure figure) {
    shade(figure, mesh::point, k -> 0, value -> Color.LIGHT_GRAY);
    figure.legend().key(Symbol.SQUARE, Color.LIGHT_GRAY, "at rest");
    return figure;
  }

  private void addStress(Figure figure, IntFunction<Vec2> place) {
    double[] values = IntStream.range(0, mesh.pointCount()).mapToDouble(solid::stressAt).toArray();
    ColorScale scale = ColorScale.sequential(0, Numbers.quantile(values, SHOWN_SHARE));
    shade(figure, place, k -> values[k], scale::color);
    figure.legend().bar(scale, "von Mises stress (" + solid.material.stressUnit() + ")");
  }

  private void shade(
      Figure figure,
      IntFunction<Vec2> place,
      IntToDoubleFunction value,
      DoubleFunction<Color> color) {
    figure.triangles(
        mesh.count(),
        i -> place.apply(mesh.corner(i / 3, i)),
        i -> value.applyAsDouble(mesh.corner(i / 3, i)),
        color);
  }

  private Figure noted(Figure figure) {
    figure
        .legend()
        .note(
            "Load: " + solid.reached() + (solid.response.share() < 1 ? ", where it stopped" : ""));
    if (!Double.isNaN(solid.gripForce())) {
      String error =
          Double.isNaN(solid.looseness())
              ? ""
              : " \u00B1 " + Math.round(100 * solid.looseness()) + "% for half a pixel";
      figure.legend().note("Grips: " + solid.material.inWords(solid.gripForce()) + error);
    }
    return figure;
  }
}
