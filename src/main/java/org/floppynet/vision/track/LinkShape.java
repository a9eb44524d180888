package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.CentreLine;

/** How a link's centre line changed, kept small since a film holds one for each link and frame. */
final class LinkShape {
  /** For a link of which only the ends are known. */
  static final LinkShape UNSEEN = new LinkShape();

  /** The strain along the centre line. */
  final float arcStrain;

  /** The greatest sideways move against the chord, as a share of the link's first length. */
  final float bend;

  /** The inner points on a chord from (0, 0) to (1, 0), as x0, y0, x1, y1 and so on. */
  private final float[] points;

  /** From the same material points in two pictures. */
  LinkShape(Polyline rest, Polyline later) {
    arcStrain = (float) (curvedLength(later) / curvedLength(rest) - 1);
    points = new float[2 * (later.size() - 2)];
    double scale = later.chord().length() / rest.chord().length();
    double most = 0;
    for (int k = 1; k < later.size() - 1; k++) {
      Vec2 was = rest.point(k).minus(rest.point(0)).inFrame(rest.chord());
      Vec2 is = later.point(k).minus(later.point(0)).inFrame(later.chord());
      most = Math.max(most, Math.abs(scale * is.y - was.y));
      points[2 * k - 2] = (float) is.x;
      points[2 * k - 1] = (float) is.y;
    }
    bend = (float) most;
  }

  private LinkShape() {
    arcStrain = Float.NaN;
    bend = Float.NaN;
    points = new float[0];
  }

  private LinkShape(LinkShape same, double arcStrain) {
    this.arcStrain = (float) arcStrain;
    bend = same.bend;
    points = same.points;
  }

  /** The same link between two places, in a view that is so alike that only its length changes. */
  LinkShape through(UnaryOperator<Vec2> view, Vec2 from, Vec2 to) {
    Polyline course = centreLine().between(from, to);
    return longerBy(course.mapped(view).length() / course.length());
  }

  LinkShape longerBy(double factor) {
    return new LinkShape(this, (1 + arcStrain) * factor - 1);
  }

  /** The length of the smooth curve through the points: each piece is the chord of an arc. */
  private static double curvedLength(Polyline line) {
    int last = line.size() - 2;
    double length = 0;
    for (int k = 0; k <= last; k++) {
      int from = Math.max(0, k - 1);
      int to = Math.min(last, k + 1);
      double turn = line.piece(from).turnTo(line.piece(to)) / (to - from);
      length += line.piece(k).length() * (1 + turn * turn / 24);
    }
    return length;
  }

  /** The later course, whose widths are not measured. */
  CentreLine centreLine() {
    Vec2[] shape = new Vec2[points.length / 2 + 2];
    Arrays.setAll(
        shape,
        k ->
            k == 0
                ? Vec2.ZERO
                : k == shape.length - 1 ? Vec2.X : new Vec2(points[2 * k - 2], points[2 * k - 1]));
    double[] widths = new double[shape.length];
    Arrays.fill(widths, Double.NaN);
    return CentreLine.ofShape(new Polyline(shape), widths);
  }
}
