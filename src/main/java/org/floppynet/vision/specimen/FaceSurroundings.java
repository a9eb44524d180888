package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.PixelGrid;

/**
 * The colours before and behind a line that may be a grip's face. Each is compared with the ground
 * nearest to it, so uneven light does not count. Depths are in strut widths, and differences of
 * colour are shares of the specimen's contrast.
 */
final class FaceSurroundings {
  /** How far behind the face is looked, and in what steps. */
  private static final double DEEPEST = 12;

  private static final double STEP = 0.125;

  /** A thin tab shows in the first layer; these reach beyond the face's blur and side wall. */
  private static final int FIRST_LAYERS = 7;

  /** A tab has the struts' colour within this, and its own within a third of it. */
  private static final double SAME_MATERIAL = 0.3;

  /** What stands behind a tab is judged over this depth, beyond a shadow's reach of one width. */
  private static final double BACKING_DEPTH = 2.5;

  /** Bolts, lettering and reflections may cover this share of a grip. */
  private static final double FLAWS = 0.4;

  /** A band is solid if this share of it is; a lattice seldom covers as much. */
  private static final double MOSTLY = 0.7;

  private static final double FAINTEST_EDGE = 0.05;

  /** The ground near a place is the median of this many clearings. */
  private static final int CLEARINGS = 7;

  private static final Vec2[] AROUND =
      IntStream.range(0, 8).mapToObj(k -> Vec2.polar(k * Math.PI / 4)).toArray(Vec2[]::new);

  private final MaterialMap material;
  private final SpecimenColours colours;
  private final GripFace face;
  private final List<Vec2> stations;

  /** Places in the middle of the cells along the face, where no shadow falls. */
  private final List<Vec2> clearings = new ArrayList<>();

  private final List<Colour> clearingColours = new ArrayList<>();
  private final List<Colour> grounds = new ArrayList<>();

  /** By depth: the median colour, and the difference from the ground that all but flaws reach. */
  private final List<Colour> layers = new ArrayList<>();

  private final List<Double> solidities = new ArrayList<>();

  FaceSurroundings(
      MaterialMap material, SpecimenColours colours, GripFace face, List<Vec2> stations) {
    this.material = material;
    this.colours = colours;
    this.face = face;
    this.stations = stations;
  }

  private Vec2 behind(Vec2 station, double depth) {
    return station.plus(depth * material.boldWidth, face.outwards);
  }

  /** The share of the face that has the ground just before it. */
  double openShare() {
    return stations.stream()
            .filter(station -> colours.isGround(material.grid.colourAt(behind(station, -0.45))))
            .count()
        / (double) stations.size();
  }

  /** How many struts touch the face. */
  long contacts() {
    List<Vec2> line = PixelGrid.line(behind(face.from, -0.6), behind(face.to, -0.6));
    return IntStream.range(0, line.size())
        .filter(
            k -> material.isSolid(line.get(k)) && (k == 0 || !material.isSolid(line.get(k - 1))))
        .count();
  }

  /** The share of the face that has something solid just behind it. */
  double solidShare() {
    findGrounds();
    return IntStream.range(0, stations.size())
            .filter(
                k -> {
                  return IntStream.of(1, 3)
                      .mapToObj(layer -> behind(stations.get(k), layer * STEP))
                      .anyMatch(
                          point ->
                              material.grid.contains(point)
                                  && material.grid.colourAt(point).distance(grounds.get(k))
                                      > colours.leastSolid());
                })
            .count()
        / (double) stations.size();
  }

  private void findGrounds() {
    if (!grounds.isEmpty()) {
      return;
    }
    for (Vec2 station : stations) {
      for (int depth = 1; depth <= 3; depth++) {
        Vec2 point = behind(station, -depth - 0.3);
        if (isClear(point)) {
          Colour colour = material.grid.colourAt(point);
          if (colours.isGround(colour)) {
            clearings.add(point);
            clearingColours.add(colour);
          }
        }
      }
    }
    stations.forEach(station -> grounds.add(groundNear(station)));
  }

  private boolean isClear(Vec2 point) {
    for (Vec2 offset : AROUND) {
      if (material.isSolid(point.plus(material.boldWidth, offset))
          || material.isSolid(point.plus(0.4 * material.boldWidth, offset))) {
        return false;
      }
    }
    return material.grid.contains(point);
  }

  Colour groundNear(Vec2 point) {
    if (clearings.size() < CLEARINGS) {
      return colours.ground;
    }
    // The clearings are in their order along the face.
    int nearest = 0;
    for (int k = 0; k < clearings.size(); k++) {
      nearest =
          clearings.get(k).distance(point) < clearings.get(nearest).distance(point) ? k : nearest;
    }
    int first = (int) Numbers.clamp(nearest - CLEARINGS / 2, 0, clearings.size() - CLEARINGS);
    return Colour.median(clearingColours.subList(first, first + CLEARINGS));
  }

  /** Whether the picture shows this layer. Layers are read as they are needed. */
  private boolean has(int layer) {
    findGrounds();
    while (layers.size() <= layer && layers.size() * STEP < DEEPEST) {
      List<Colour> seen = new ArrayList<>();
      List<Colour> changes = new ArrayList<>();
      for (int k = 0; k < stations.size(); k++) {
        Vec2 point = behind(stations.get(k), layers.size() * STEP);
        if (material.grid.contains(point)) {
          Colour colour = material.grid.colourAt(point);
          seen.add(colour);
          changes.add(colour.minus(grounds.get(k)));
        }
      }
      if (2 * seen.size() < stations.size()) {
        break;
      }
      layers.add(Colour.median(seen));
      Colour usual = Colour.median(changes);
      solidities.add(
          Numbers.quantile(changes.stream().mapToDouble(c -> c.along(usual)).toArray(), FLAWS)
              / colours.contrast);
    }
    return layer < layers.size();
  }

  /** How deep the colour differs by this much from the ground. */
  double solidDepth(double least) {
    return depthWhile(firstLayer(), layer -> solidities.get(layer) > least);
  }

  /** How deep the specimen's own material goes; 0 if the struts run straight into the grip. */
  double tabDepth() {
    if (!has(FIRST_LAYERS)) {
      return 0;
    }
    int first = firstLayer();
    Colour tab = layers.get(first);
    double same = SAME_MATERIAL * colours.contrast;
    return tab.distance(colours.face) > same
        ? 0
        : depthWhile(first, layer -> layers.get(layer).distance(tab) < same / 3);
  }

  /** Of the first layers, that which is most like the struts. */
  private int firstLayer() {
    int best = 1;
    for (int layer = 2; layer <= FIRST_LAYERS && has(layer); layer++) {
      best =
          layers.get(layer).distance(colours.face) < layers.get(best).distance(colours.face)
              ? layer
              : best;
    }
    return best;
  }

  private double depthWhile(int first, IntPredicate test) {
    int layer = first;
    while (has(layer) && test.test(layer)) {
      layer++;
    }
    return layer == first ? 0 : (layer - 0.5) * STEP;
  }

  /**
   * The depth at which a deep, band that mostly differs by {@code least} from the ground begins;
   * NaN if none does before {@code furthest}.
   */
  double firstSolid(double furthest, double least) {
    findGrounds();
    int run = 0;
    for (int layer = 0; (layer - run) * STEP < furthest; layer++) {
      int solid = 0;
      for (int k = 0; k < stations.size(); k++) {
        Vec2 point = behind(stations.get(k), layer * STEP);
        solid +=
            material.grid.contains(point)
                    && material.grid.colourAt(point).distance(grounds.get(k))
                        > Math.max(colours.leastSolid(), least * colours.contrast)
                ? 1
                : 0;
      }
      run = solid > MOSTLY * stations.size() ? run + 1 : 0;
      if (run * STEP > BACKING_DEPTH) {
        return (layer - run + 1) * STEP;
      }
    }
    return Double.NaN;
  }

  /**
   * Whether an edge runs along the face some way behind a tab, as the back of a pale grip does.
   * Unlike a line on the ground, it changes the colour for good.
   */
  boolean hasFarEdge(double tab) {
    int span = 4;
    double[] steps =
        IntStream.range((int) ((tab + 1.3) / STEP), (int) (DEEPEST / STEP))
            .filter(layer -> has(layer + 2 * span))
            .mapToDouble(
                layer ->
                    Math.min(change(layer, layer + span), change(layer - span, layer + 2 * span)))
            .toArray();
    return Numbers.quantile(steps, 1)
        > Math.max(
            Math.max(colours.beyondGround(FAINTEST_EDGE) * colours.contrast, colours.grain),
            4 * Numbers.median(steps));
  }

  private double change(int layer, int deeper) {
    return layers.get(layer).distance(layers.get(deeper));
  }

  /** Whether something that differs by this much from the ground follows a tab of this depth. */
  boolean isBacked(double tab, double least) {
    int first = (int) ((tab + 1) / STEP);
    int seen = 0;
    int solid = 0;
    for (; seen * STEP < BACKING_DEPTH && has(first + seen); seen++) {
      solid += solidities.get(first + seen) > least ? 1 : 0;
    }
    return seen * STEP >= 1 && solid > 0.7 * seen;
  }
}
