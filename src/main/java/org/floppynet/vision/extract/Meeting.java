package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.List;

/** The point where the fitted lines of some struts meet best, with their far ends held. */
final class Meeting {
  private final Vec guess;
  private final List<Line> lines = new ArrayList<>(6);
  private Symmetric2 information;
  private Vec pull = new Vec(0, 0);

  /** Where the lines leave it open, the point stays within about {@code slack} of the guess. */
  Meeting(Vec guess, double slack) {
    this.guess = guess;
    information = Symmetric2.diagonal(1 / (slack * slack));
  }

  static Meeting at(Joint joint, double slack) {
    Meeting meeting = new Meeting(joint.at, slack);
    joint.struts.forEach(strut -> meeting.add(strut, joint));
    return meeting;
  }

  void add(Strut strut, Joint end) {
    StrutFit fit = strut.fit;
    if (fit == StrutFit.NONE) {
      return;
    }
    boolean atStart = end == strut.from;
    double weight = atStart ? fit.information.xx : fit.information.yy;
    double lever = fit.information.xy / weight;
    double miss = fit.offset(atStart, guess) + lever * fit.offset(!atStart, strut.other(end).at);
    information = information.plus(weight, fit.normal);
    pull = pull.plus(-weight * miss, fit.normal);
    lines.add(new Line(fit.normal, miss, weight));
  }

  /** Also draws the point towards a place that is known to within {@code slack}. */
  Meeting tiedTo(Vec place, double slack) {
    double weight = 1 / (slack * slack);
    information = information.plus(weight, new Vec(1, 0)).plus(weight, new Vec(0, 1));
    pull = pull.plus(weight, place.minus(guess));
    return this;
  }

  Vec point() {
    return guess.plus(1, information.inverse().times(pull));
  }

  /** The furthest that a line passes from the point, beyond twice its own standard error. */
  double worstMiss() {
    Vec move = point().minus(guess);
    return lines.stream()
        .mapToDouble(line -> Math.abs(line.miss(move)) - 2 / Math.sqrt(line.weight))
        .max()
        .orElse(0);
  }

  /**
   * The standard error of each coordinate, enlarged if the lines disagree more than they should.
   */
  double standardError() {
    Vec move = point().minus(guess);
    double chiSquare =
        lines.stream().mapToDouble(line -> line.weight * Math.pow(line.miss(move), 2)).sum();
    double excess = Math.max(1, chiSquare / Math.max(1, lines.size() - 2));
    return Math.sqrt(excess * information.inverse().meanEigenvalue());
  }

  private static final class Line {
    final Vec normal;
    final double missAtGuess;
    final double weight;

    Line(Vec normal, double missAtGuess, double weight) {
      this.normal = normal;
      this.missAtGuess = missAtGuess;
      this.weight = weight;
    }

    double miss(Vec move) {
      return missAtGuess + move.dot(normal);
    }
  }
}
