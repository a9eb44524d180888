package org.floppynet.vision.extract.graph;

import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * The centre line and width that a strut's edges give, by least squares with Tukey's weights. The
 * line is known through two points beside the strut's ends.
 */
@Internal
public final class StrutLine {
  /** Says nothing about any position. */
  public static final StrutLine NONE = new StrutLine();

  private static final int ITERATIONS = 6;

  /** Blur makes the errors of edge points alike over this many cells. */
  private static final double CORRELATION_LENGTH = 4;

  /** The error in strut widths that no number of points removes: shadows, gloss, the lens. */
  private static final double SYSTEMATIC_ERROR = 0.012;

  private Vec2 start = Vec2.ZERO;
  private Vec2 end = start;
  private Vec2 startNormal = start;
  private Vec2 endNormal = start;

  /** The inverse covariance of the line's sideways position at the start (x) and the end (y). */
  public Symmetric2 information = Symmetric2.diagonal(0);

  public double halfWidth;

  /** The length over which both edges, in effect, follow the line. */
  public double support;

  private Vec2 shift = start;
  private Symmetric2 normalMatrix = information;

  private StrutLine() {}

  /** The tangents at the ends of a course that is known by other means. */
  public static StrutLine along(
      Polyline course, Symmetric2 information, double halfWidth, double support) {
    StrutLine line = new StrutLine();
    line.start = course.point(0);
    line.end = course.point(course.size() - 1);
    line.startNormal = line.start.directionTo(course.point(1)).normal();
    line.endNormal = course.point(course.size() - 2).directionTo(line.end).normal();
    line.information = information;
    line.halfWidth = halfWidth;
    line.support = support;
    return line;
  }

  /** The same straight line, for a strut that now runs between these points. */
  StrutLine runningAs(Vec2 from, Vec2 to) {
    boolean reversed = to.minus(from).dot(end.minus(start)) < 0;
    return along(
        reversed ? new Polyline(end, start) : new Polyline(start, end),
        information,
        halfWidth,
        support);
  }

  public static StrutLine of(DraftStrut strut, GreyImage image) {
    List<StrutEdges.Edge> edges = StrutEdges.find(strut, image);
    if (edges.size() < 3) {
      return NONE;
    }
    StrutLine fit = new StrutLine();
    fit.halfWidth = strut.halfWidth;
    double[] weights = new double[edges.size()];
    double cutoff = 0.8 * strut.halfWidth + 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] misses = new double[weights.length];
      for (int k = 0; k < weights.length; k++) {
        misses[k] = Math.abs(fit.miss(edges.get(k)));
      }
      if (iteration > 0) {
        cutoff = Math.max(0.6 * cutoff, Math.min(cutoff, 5 * Numbers.median(misses)));
        cutoff = Math.max(cutoff, 0.3);
      }
      for (int k = 0; k < weights.length; k++) {
        double inside = Math.max(0, 1 - misses[k] * misses[k] / (cutoff * cutoff));
        weights[k] = inside * inside;
      }
      fit.solve(edges, weights, strut.halfWidth);
    }
    fit.conclude(strut, edges, weights);
    // Inside a joint, bits of other struts' edges pass for this one's.
    return fit.support < 0.8 * strut.halfWidth ? NONE : fit;
  }

  private double miss(StrutEdges.Edge edge) {
    return edge.offset - edge.side * halfWidth - shift.x * (1 - edge.along) - shift.y * edge.along;
  }

  /** The width is eliminated first. Its former value counts a little, for a one-sided strut. */
  private void solve(List<StrutEdges.Edge> edges, double[] weights, double formerHalfWidth) {
    Symmetric2 matrix = Symmetric2.diagonal(0.02);
    Vec2 coupling = Vec2.ZERO;
    Vec2 target = coupling;
    double widthWeight = 1;
    double widthTarget = formerHalfWidth;
    for (int k = 0; k < weights.length; k++) {
      StrutEdges.Edge edge = edges.get(k);
      Vec2 shares = new Vec2(1 - edge.along, edge.along);
      matrix = matrix.plus(weights[k], shares);
      coupling = coupling.plus(weights[k] * edge.side, shares);
      target = target.plus(weights[k] * edge.offset, shares);
      widthWeight += weights[k];
      widthTarget += weights[k] * edge.side * edge.offset;
    }
    normalMatrix = matrix.plus(-1 / widthWeight, coupling);
    shift = normalMatrix.inverse().times(target.plus(-widthTarget / widthWeight, coupling));
    halfWidth = Math.max(0.5, (widthTarget - coupling.dot(shift)) / widthWeight);
  }

  private void conclude(DraftStrut strut, List<StrutEdges.Edge> edges, double[] weights) {
    Vec2 normal = strut.from.at.directionTo(strut.to.at).normal();
    startNormal = normal;
    endNormal = normal;
    start = strut.from.at.plus(shift.x, normal);
    end = strut.to.at.plus(shift.y, normal);

    double count = 0;
    // Two imagined misses of a tenth of the width keep a few lucky points from seeming exact.
    double squares = 2 * Math.pow(0.2 * halfWidth, 2);
    for (int k = 0; k < weights.length; k++) {
      StrutEdges.Edge edge = edges.get(k);
      count += weights[k];
      squares += weights[k] * miss(edge) * miss(edge);
    }
    double spacing = strut.length() / StrutEdges.stations(strut);
    support = count * spacing / 2;
    double variance =
        squares / Math.max(1, count - 1) * Math.max(1, CORRELATION_LENGTH / Math.max(spacing, 0.5));
    double systematic = Math.pow(2 * SYSTEMATIC_ERROR * halfWidth, 2);
    Symmetric2 spread = normalMatrix.inverse();
    information =
        new Symmetric2(
                variance * spread.xx + systematic,
                variance * spread.xy,
                variance * spread.yy + systematic)
            .inverse();
  }

  /** Whether the strut still lies on this line as it did, so that a new fit would be the same. */
  public boolean isCurrent(DraftStrut strut) {
    return this != NONE
        && start.distance(strut.from.at) < 0.25
        && end.distance(strut.to.at) < 0.25
        && Math.abs(shift.x) + Math.abs(shift.y) < 0.4;
  }

  /** How far a point lies to the side of the line at the strut's start, or else at its end. */
  public double offset(boolean atStart, Vec2 point) {
    return point.minus(atStart ? start : end).dot(normal(atStart));
  }

  public Vec2 normal(boolean atStart) {
    return atStart ? startNormal : endNormal;
  }
}
