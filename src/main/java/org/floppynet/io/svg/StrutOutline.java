package org.floppynet.io.svg;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * The edge of a 2D network's material: the union of a strip along each link and a disc for each
 * node, as wide as its widest strip. Neighbours are merged first, so n links take about n^1.5
 * steps.
 */
@Internal
public final class StrutOutline {
  /** The polygon then stays within 0.5% of the disc's radius. */
  private static final int DISC_SIDES = 36;

  /** Keeps the strips' corners inside the disc, where they cannot leave slivers. */
  private static final double DISC_GROWTH = 1.0005 / Math.cos(Math.PI / DISC_SIDES);

  /** Loops below this share of a strut's width squared are rounding errors. */
  private static final double SLIVER = 1e-6;

  /** In radians. A strip keeps 97% of its width through a lesser turn. */
  private static final double SHARP_TURN = 0.5;

  private StrutOutline() {}

  /** Closed loops, the smallest first: a cutter then frees a piece only after cutting its holes. */
  public static List<List<Point2D>> loops(
      Network network, IntToDoubleFunction width, Progress progress) {
    List<Area> parts = new ArrayList<>();
    double[] widths = new double[network.linkCount()];
    double[] widest = new double[network.nodeCount()];
    for (int link = 0; link < widths.length; link++) {
      double[] along = widths(network, link, width);
      widths[link] = Numbers.median(along);
      addStrip(network.course(link), along, parts);
      int source = network.source(link);
      int target = network.target(link);
      widest[source] = Math.max(widest[source], along[0]);
      widest[target] = Math.max(widest[target], along[along.length - 1]);
    }
    for (int node = 0; node < widest.length; node++) {
      if (widest[node] > 0) {
        parts.add(disc(network.x(node), network.y(node), widest[node] / 2));
      }
    }
    double leastArea = SLIVER * Math.pow(Numbers.median(widths), 2);
    List<List<Point2D>> loops = split(union(parts, true, progress));
    loops.removeIf(loop -> area(loop) < leastArea);
    loops.sort(Comparator.comparingDouble(StrutOutline::area));
    return loops;
  }

  /** A link's width at each point of its course. */
  public static double[] widths(Network network, int link, IntToDoubleFunction width) {
    double given = width.applyAsDouble(link);
    double[] along = new double[network.course(link).size()];
    Arrays.fill(along, given);
    network
        .centreLine(link)
        .filter(line -> Double.isNaN(given))
        .ifPresent(line -> Arrays.setAll(along, line::width));
    return along;
  }

  private static void addStrip(Polyline course, double[] widths, List<Area> parts) {
    int last = course.size() - 1;
    Vec2[] edge = new Vec2[2 * course.size()];
    for (int k = 0; k <= last; k++) {
      Vec2 point = course.point(k);
      Vec2 in = point.minus(course.point(Math.max(0, k - 1)));
      Vec2 out = course.point(Math.min(last, k + 1)).minus(point);
      Vec2 across = in.plus(out).unit().normal().times(widths[k] / 2);
      edge[k] = point.plus(across);
      edge[edge.length - 1 - k] = point.minus(across);
      double turn = k == 0 || k == last ? 0 : in.angleTo(out);
      // Around a tight bend the strip would be pinched, or its inner edge would cross itself.
      if (turn > SHARP_TURN || turn * widths[k] / 2 > Math.min(in.length(), out.length())) {
        parts.add(disc(point.x, point.y, widths[k] / 2));
      }
    }
    Path2D strip = new Path2D.Double();
    strip.moveTo(edge[0].x, edge[0].y);
    Arrays.stream(edge).skip(1).forEach(point -> strip.lineTo(point.x, point.y));
    parts.add(new Area(strip));
  }

  private static Area disc(double x, double y, double radius) {
    double corner = DISC_GROWTH * radius;
    Path2D disc = new Path2D.Double();
    disc.moveTo(x + corner, y);
    for (int side = 1; side < DISC_SIDES; side++) {
      double angle = 2 * Math.PI * side / DISC_SIDES;
      disc.lineTo(x + corner * Math.cos(angle), y + corner * Math.sin(angle));
    }
    return new Area(disc);
  }

  private static Area union(List<Area> parts, boolean alongX, Progress progress) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    parts.sort(
        Comparator.comparingDouble(
            part -> alongX ? part.getBounds2D().getCenterX() : part.getBounds2D().getCenterY()));
    int half = parts.size() / 2;
    Area union = union(parts.subList(0, half), !alongX, progress.part(0, 0.45));
    union.add(union(parts.subList(half, parts.size()), !alongX, progress.part(0.45, 0.9)));
    progress.report(1);
    return union;
  }

  private static List<List<Point2D>> split(Area area) {
    List<List<Point2D>> loops = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
      int step = path.currentSegment(point);
      if (step == PathIterator.SEG_MOVETO) {
        loops.add(new ArrayList<>());
      }
      if (step != PathIterator.SEG_CLOSE) {
        loops.get(loops.size() - 1).add(new Point2D.Double(point[0], point[1]));
      }
    }
    return loops;
  }

  private static double area(List<Point2D> loop) {
    Point2D origin = loop.get(0);
    double twice = 0;
    for (int i = 2; i < loop.size(); i++) {
      Point2D a = loop.get(i - 1);
      Point2D b = loop.get(i);
      twice +=
          (a.getX() - origin.getX()) * (b.getY() - origin.getY())
              - (a.getY() - origin.getY()) * (b.getX() - origin.getX());
    }
    return Math.abs(twice) / 2;
  }
}
