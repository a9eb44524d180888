package org.floppynet.vision.extract.remedy;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.SourcePicture;

/**
 * For what lies on the specimen in a colour of its own. Dots and pins at the joints become
 * material, and lettering across the network gives way to what passes beneath it.
 */
final class PaintRemedy implements Remedy {
  private static final int MOST_PROBES = 60;

  /** Joints are marked if this share of the nodes lies on a dot. */
  private static final double MARKED = 0.25;

  /** They hold screws if this share has several colours; lettering crosses fewer. */
  private static final double SCREWED = 0.55;

  private static final double AS_BOLD = 0.7;
  private static final int LEAST_DOTS = 4;

  /** A whole network has nodes for this share of the dots. */
  private static final double MOST_DOTS = 0.8;

  /** Lettering covers at most this share of the network's box. */
  private static final double MOST_LETTERED = 0.3;

  /** Holes in a screw's head or washer are up to this many strut widths across. */
  private static final double WIDEST_SCREW = 2;

  @Override
  public String name() {
    return "paint";
  }

  @Override
  public Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer) {
    Network network = present.network;
    double usual = network.medianLength();
    List<Colour> colours = new ArrayList<>();
    for (int link = 0;
        link < network.linkCount();
        link += network.linkCount() / (2 * MOST_PROBES) + 1) {
      if (network.length(link) >= 0.9 * usual) {
        colours.add(present.colourAt(network.course(link).at(0.5)));
      }
    }
    if (colours.isEmpty()) {
      return Optional.empty();
    }
    Colour face = Colour.median(colours);
    Colour ground = present.light().ground;
    Colour change = face.minus(ground);
    // Only on a specimen of one colour does another stand out.
    double scatter = Numbers.median(colours.stream().mapToDouble(face::distance).toArray());
    List<Vec2> nodes = joints(present);
    List<Colour> painted =
        nodes.stream()
            .map(present::colourAt)
            .filter(colour -> PaintMap.isPaint(colour.minus(ground), change))
            .collect(Collectors.toList());
    long marred = nodes.stream().filter(at -> isMarred(present, at, face, change.length())).count();
    boolean even = scatter < 0.08 * change.length();
    boolean crowded = even && present.shortLinks() > 0 && !present.fillsPicture();
    boolean isMarked = painted.size() >= MARKED * nodes.size();
    if (!isMarked && !crowded && !(even && present.doubts > 0)) {
      return Optional.empty();
    }
    Colour dot = painted.isEmpty() ? face : Colour.commonest(painted, 0.15 * change.length());
    PaintMap paint = new PaintMap(present, face, dot, isMarked);

    List<Vec2> dots = paint.dots.isEmpty() ? paint.dots : paint.likeDots();
    double reach = paint.dotRadius() + present.width(0.5);
    if (dots.size() >= LEAST_DOTS
        && nodes.stream()
                .filter(at -> dots.stream().anyMatch(centre -> centre.distance(at) < reach))
                .count()
            > MARKED * nodes.size()) {
      // Dots that the grey shows as boldly as the struts are material already.
      boolean shown =
          present.picture().greyOf(dot.minus(ground)) / present.picture().greyOf(change) > AS_BOLD;
      Function<PictureReading, Optional<TracedPicture>> marking =
          reading ->
              tracer
                  .apply(reading.withMarkers(dots, paint.dotRadius()))
                  .filter(traced -> traced.isConvincing || !present.isConvincing);
      Optional<TracedPicture> asItIs = shown ? marking.apply(present.reading) : Optional.empty();
      if (asItIs
          .filter(traced -> traced.network.nodeCount() > MOST_DOTS * dots.size())
          .isPresent()) {
        return asItIs;
      }
      // A row of dots can pass for the face of a grip, which cuts off all beyond it.
      Optional<TracedPicture> repainted = marking.apply(read(paint.withoutDots(), present, face));
      return repainted.isPresent() ? repainted : asItIs;
    }
    if (marred > SCREWED * nodes.size()) {
      return tracer
          .apply(present.reading.withFlawsUpTo(WIDEST_SCREW))
          .filter(traced -> isCleaner(traced, present));
    }
    return paint.strokes.isEmpty()
            || area(paint.strokes)
                > MOST_LETTERED * present.bounds.getWidth() * present.bounds.getHeight()
        ? Optional.empty()
        : tracer
            .apply(
                read(paint.withoutStrokes(), present, face)
                    .withCovered(paint.strokes, paint::hides))
            .filter(traced -> isCleaner(traced, present));
  }

  /**
   * A sample of the joints. Nodes that crowd around a dot, as if it were a hole, stand for its
   * middle.
   */
  private static List<Vec2> joints(TracedPicture traced) {
    Network network = traced.network;
    double reach = WIDEST_SCREW * traced.reading.width;
    PointGrid grid =
        PointGrid.of(
            IntStream.range(0, network.nodeCount()).mapToObj(network::point).toArray(Vec2[]::new),
            reach);
    List<Vec2> joints = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node += network.nodeCount() / MOST_PROBES + 1) {
      List<Integer> near = grid.near(network.point(node), reach);
      joints.add(
          near.stream().map(grid::get).reduce(Vec2.ZERO, Vec2::plus).times(1.0 / near.size()));
    }
    return joints;
  }

  /** Whether something of another colour lies within a joint. */
  private static boolean isMarred(TracedPicture traced, Vec2 joint, Colour face, double contrast) {
    return IntStream.range(0, 6)
        .mapToObj(k -> joint.plus(k / 15.0 * traced.reading.width, Vec2.polar(2.4 * k)))
        .anyMatch(at -> traced.colourAt(at).distance(face) > 0.35 * contrast);
  }

  private static PictureReading read(SourcePicture picture, TracedPicture present, Colour face) {
    int sign = picture.greyOf(face.minus(present.light().ground)) > 0 ? 1 : -1;
    return new PictureReading(
        picture, sign, Math.min(present.reading.width, 1.1 * present.width(0.5)));
  }

  /** Links of a second material, which are of the usual length, must not be what went. */
  private static boolean isCleaner(TracedPicture traced, TracedPicture present) {
    int gone = present.network.linkCount() - traced.network.linkCount();
    double gain = present.flaws() + present.shortLinks() - traced.flaws() - traced.shortLinks();
    return traced.isConvincing && gain > Math.max(0, 0.25 * gone);
  }

  private static double area(List<Vec2> points) {
    Rectangle2D box = new Rectangle2D.Double(points.get(0).x, points.get(0).y, 0, 0);
    points.forEach(point -> box.add(point.x, point.y));
    return box.getWidth() * box.getHeight();
  }
}
