package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.LinearFit;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;

/**
 * Decides which joints of two struts are hinges, and which only follow a curve. At a hinge the
 * centre line changes its direction at once; along a curve, however tight, it does so bit by bit.
 */
final class CornerClassifier {
  /** A corner makes at least this share of the turn from one chord to the next. */
  private static final double ABRUPT = 0.6;

  /** A kink of this angle is a corner, however its arms bend. */
  private static final double PLAIN_KINK = Math.toRadians(50);

  /** A curve is cut into chords that turn by less than this. */
  private static final double HAIRPIN = Math.toRadians(115);

  /** Each arm is looked at over half its length, but at least this many strut widths. */
  private static final double LEAST_ARM = 2.2;

  /** Where the point of an acute hinge does not show, its arms end up to this many widths apart. */
  private static final double BLUNT_TIP = 2.5;

  private static final int LEAST_SECTIONS = 3;

  /** Flaws in a strut's edges move its middle by this share of its width. */
  private static final double ROUGHNESS = 0.02;

  /**
   * A bend without clear edges is a corner if it stands this many strut widths off the straight.
   */
  private static final double LEAST_UNSEEN_CORNER = 0.6;

  /** A network is wavy if this many of its clear bends are curves, and this share of them. */
  private static final int LEAST_CRESTS = 20;

  private static final double WAVY = 0.85;

  private enum Shape {
    CORNER,
    DOUBTFUL_CORNER,
    SLIGHT_KINK,
    CURVE
  }

  private final SectionReader reader;
  private final double width;
  private final double leastTurn;
  private final boolean blocks;

  /** {@code leastTurn} is in radians. Among {@code blocks}, every clear bend is a block. */
  CornerClassifier(SectionReader reader, double strutWidth, double leastTurn, boolean blocks) {
    this.blocks = blocks;
    this.reader = reader;
    width = strutWidth;
    this.leastTurn = leastTurn;
  }

  /** Removes the joints that are no nodes; with {@code keepCurves}, not those along a curve. */
  void apply(DraftNetwork draft, boolean keepCurves) {
    List<DraftJoint> bends = draft.joints();
    bends.removeIf(
        joint ->
            joint.degree() != 2
                || joint.struts.stream().anyMatch(strut -> strut.onHolder)
                || joint.atEdge);
    List<Shape> shapes = Parallel.map(bends.size(), Progress.NONE, k -> shapeOf(bends.get(k)));
    Map<DraftJoint, Shape> byJoint = new HashMap<>();
    IntStream.range(0, bends.size()).forEach(k -> byJoint.put(bends.get(k), shapes.get(k)));
    double widestCrest = widestCrest(byJoint);
    List<DraftJoint> passing = new ArrayList<>();
    for (DraftJoint bend : bends) {
      Shape shape = byJoint.get(bend);
      // Beside a curve that turns as much, a doubtful corner is one more crest of a wave.
      boolean crest =
          shape == Shape.DOUBTFUL_CORNER
              && (bend.turn() < widestCrest
                  || IntStream.of(0, 1)
                      .mapToObj(bend::neighbour)
                      .anyMatch(
                          next ->
                              byJoint.get(next) == Shape.CURVE
                                  && next.turn() > ABRUPT * bend.turn()));
      if (shape == Shape.SLIGHT_KINK || ((shape == Shape.CURVE || crest) && !keepCurves)) {
        passing.add(bend);
      }
    }
    passing.forEach(bend -> sharpen(draft, bend));
    passing.removeIf(bend -> bend.degree() != 2);
    // A ring must keep some nodes. The shortest struts go first, so that those are evenly spread.
    for (double longest = 4 * width; !passing.isEmpty(); longest *= 1.5) {
      List<DraftJoint> later = new ArrayList<>();
      for (DraftJoint joint : passing) {
        if (joint.struts.get(0).pathLength() + joint.struts.get(1).pathLength() < longest) {
          draft.dissolveIfSimple(joint);
        } else {
          later.add(joint);
        }
      }
      passing = later;
    }
  }

  /**
   * Two bends at the blunt tip of a triangle become the one node that it needs, where its straight
   * arms meet.
   */
  private void sharpen(DraftNetwork draft, DraftJoint bend) {
    for (int k = 0; k < 2 && bend.degree() == 2; k++) {
      DraftStrut tip = bend.struts.get(k);
      DraftJoint twin = tip.other(bend);
      if (twin.degree() == 2 && tip.fit.support == 0 && tip.length() < BLUNT_TIP * width) {
        DraftStrut own = bend.struts.get(1 - k);
        DraftStrut other = twin.struts.get(twin.struts.get(0) == tip ? 1 : 0);
        LineIntersection meeting = new LineIntersection(tip.middle(), BLUNT_TIP * width);
        meeting.add(own, bend);
        meeting.add(other, twin);
        if (own.other(bend).isLinkedTo(other.other(twin))
            && Math.min(own.fit.support, other.fit.support) > LEAST_ARM * width
            && meeting.point().distance(tip.middle()) < BLUNT_TIP * width) {
          draft.contract(tip, meeting.point());
          return;
        }
      }
    }
  }

  /** The greatest turn that a doubtful corner may have and be a curve like most bends; else 0. */
  private double widestCrest(Map<DraftJoint, Shape> shapes) {
    if (curveTurns(shapes, 2 * leastTurn).length > 0) {
      return Math.PI;
    }
    double[] gentle = curveTurns(shapes, leastTurn);
    return gentle.length == 0 ? 0 : Numbers.quantile(gentle, 0.9) / ABRUPT;
  }

  /** The turns of the curves beyond some angle, if nearly all such bends are curves; else none. */
  private static double[] curveTurns(Map<DraftJoint, Shape> shapes, double least) {
    List<DraftJoint> turning = new ArrayList<>(shapes.keySet());
    turning.removeIf(bend -> bend.turn() <= least);
    double[] turns =
        turning.stream()
            .filter(bend -> shapes.get(bend) == Shape.CURVE)
            .mapToDouble(DraftJoint::turn)
            .toArray();
    return turns.length >= LEAST_CRESTS && turns.length > WAVY * turning.size()
        ? turns
        : new double[0];
  }

  private Shape shapeOf(DraftJoint joint) {
    double turn = joint.turn();
    List<Vec2> before = middles(joint, 0);
    List<Vec2> after = middles(joint, 1);
    if (blocks || turn > HAIRPIN || Math.min(before.size(), after.size()) < LEAST_SECTIONS) {
      double standOff = joint.at.distanceToSegment(joint.neighbour(0).at, joint.neighbour(1).at);
      boolean inJoint =
          joint.struts.stream()
              .anyMatch(
                  arm ->
                      arm.other(joint).degree() > 2
                          && arm.length() < arm.other(joint).radius + width);
      return turn >= leastTurn
              && (blocks || !inJoint)
              && standOff > (blocks ? 0.5 : 1) * LEAST_UNSEEN_CORNER * width
          ? (turn > HAIRPIN ? Shape.CORNER : Shape.DOUBTFUL_CORNER)
          : Shape.CURVE;
    }
    Vec2 along =
        joint
            .neighbour(0)
            .at
            .directionTo(joint.at)
            .plus(joint.at.directionTo(joint.neighbour(1).at))
            .unit()
            .times(width);
    double apex = apex(joint.at, along, before, after);
    LinearFit lines = new LinearFit(3);
    LinearFit curve = new LinearFit(4);
    LinearFit both = new LinearFit(5);
    before.addAll(after);
    for (Vec2 middle : before) {
      Vec2 local = middle.minus(joint.at).inFrame(along);
      double u = local.x - apex;
      lines.add(local.y, 1, u, Math.abs(u));
      curve.add(local.y, 1, u, u * u, u * u * u);
      both.add(local.y, 1, u, Math.abs(u), u * u, u * u * u);
    }
    double rough = ROUGHNESS * Math.sqrt(before.size());
    boolean straightArms =
        lines.misfit() < Math.hypot(1.5 * both.misfit(), rough) && lines.misfit() < curve.misfit();
    double inwards = Math.signum(lines.coefficients()[2]);
    double kink = 2 * Math.atan(inwards * (straightArms ? lines : both).coefficients()[2]);
    if (kink < Math.min(ABRUPT * turn, PLAIN_KINK)
        || (!straightArms && curve.misfit() < 1.3 * both.misfit())) {
      return Shape.CURVE;
    }
    if ((straightArms ? turn : kink) < leastTurn) {
      return Shape.SLIGHT_KINK;
    }
    return curve.misfit() > 3 * rough ? Shape.CORNER : Shape.DOUBTFUL_CORNER;
  }

  /**
   * Where the lines through the two arms meet, along an axis; the draft's joint may lie beside
   * that.
   */
  private static double apex(Vec2 origin, Vec2 axis, List<Vec2> before, List<Vec2> after) {
    LinearFit arms = new LinearFit(4);
    for (int side = -1; side <= 1; side += 2) {
      for (Vec2 middle : side < 0 ? before : after) {
        Vec2 local = middle.minus(origin).inFrame(axis);
        arms.add(local.y, 1, local.x, side, side * local.x);
      }
    }
    double[] terms = arms.coefficients();
    double apex = -terms[2] / terms[3];
    return Math.abs(apex) < 0.6 ? apex : 0;
  }

  /** The middles of one arm near a joint. */
  private List<Vec2> middles(DraftJoint joint, int arm) {
    DraftStrut strut = joint.struts.get(arm);
    DraftJoint far = strut.other(joint);
    double reach = Math.max((far.degree() == 2 ? 0.5 : 0.7) * strut.length(), LEAST_ARM * width);
    return reader.read(new Polyline(joint.at, far.at), strut.halfWidth).stream()
        .filter(section -> section.share * strut.length() < reach)
        .map(section -> section.centre)
        .collect(Collectors.toList());
  }
}
