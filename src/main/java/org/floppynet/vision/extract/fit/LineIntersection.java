package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.StrutLine;

/** The point where the fitted lines of some struts meet best, with their far ends held. */
@Internal
public final class LineIntersection {
  private final Vec2 guess;
  private final List<Line> lines = new ArrayList<>(6);
  private Symmetric2 information;
  private Vec2 pull = Vec2.ZERO;

  /** Where the lines leave it open, the point stays within about {@code slack} of the guess. */
  LineIntersection(Vec2 guess, double slack) {
    this.guess = guess;
    information = Symmetric2.diagonal(1 / (slack * slack));
  }

  public static LineIntersection at(DraftJoint joint, double slack) {
    LineIntersection meeting = new LineIntersection(joint.at, slack);
    joint.struts.forEach(strut -> meeting.add(strut, joint));
    return meeting;
  }

  public void add(DraftStrut strut, DraftJoint end) {
    StrutLine fit = strut.fit;
    if (fit == StrutLine.NONE) {
      return;
    }
    boolean atStart = end == strut.from;
    double weight = atStart ? fit.information.xx : fit.information.yy;
    double lever = fit.information.xy / weight;
    double miss = fit.offset(atStart, guess) + lever * fit.offset(!atStart, strut.other(end).at);
    information = information.plus(weight, fit.normal(atStart));
    pull = pull.plus(-weight * miss, fit.normal(atStart));
    lines.add(new Line(fit.normal(atStart), miss, weight));
  }

  /** Also draws the point towards a place that is known to within {@code slack}. */
  LineIntersection tiedTo(Vec2 place, double slack) {
    double weight = 1 / (slack * slack);
    information = information.plus(weight, new Vec2(1, 0)).plus(weight, new Vec2(0, 1));
    pull = pull.plus(weight, place.minus(guess));
    return this;
  }

  public Vec2 point() {
    return guess.plus(1, information.inverse().times(pull));
  }

  /** The furthest that a line passes from the point, beyond twice its own standard error. */
  public double worstMiss() {
    Vec2 move = point().minus(guess);
    return lines.stream()
        .mapToDouble(line -> Math.abs(line.miss(move)) - 2 / Math.sqrt(line.weight))
        .max()
        .orElse(0);
  }

  /**
   * The standard error of each coordinate, enlarged if the lines disagree more than they should.
   */
  public double standardError() {
    Vec2 move = point().minus(guess);
    double chiSquare =
        lines.stream().mapToDouble(line -> line.weight * Math.pow(line.miss(move), 2)).sum();
    double excess = Math.max(1, chiSquare / Math.max(1, lines.size() - 2));
    return Math.sqrt(excess * information.inverse().meanEigenvalue());
  }

  private static final class Line {
    final Vec2 normal;
    final double missAtGuess;
    final double weight;

    Line(Vec2 normal, double missAtGuess, double weight) {
      this.normal = normal;
      this.missAtGuess = missAtGuess;
      this.weight = weight;
    }

    double miss(Vec2 move) {
      return missAtGuess + move.dot(normal);
    }
  }
}
