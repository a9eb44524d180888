package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** Where two blocks hang together: a hinge, or a strut if it is long. Sizes are in cells. */
final class BlockNeck {
  /** A neck ends where the material is this many times as wide. */
  private static final double WIDENING = 1.5;

  /** A strut is longer than this many of its widths, and than this many radii of its blocks. */
  private static final double STRUT_WIDTHS = 3;

  private static final double STRUT_RADII = 2;

  /** A neck that is longer than this many widths may be of even width. */
  private static final double EVEN_WIDTHS = 4;

  /** The walk along a neck heads for the deepest place this many cells ahead. */
  private static final double LOOK_AHEAD = 2;

  final SolidBlock one;
  final SolidBlock other;

  /** The middle of its narrowest part. */
  final Vec2 middle;

  final double width;
  private final Vec2 intoOne;
  private final Vec2 intoOther;

  /** Measures the neck around the deepest cell that the two blocks' border passes. */
  BlockNeck(SolidBlock one, SolidBlock other, Vec2 saddle, SheetMask mask, GreyImage depth) {
    this.one = one;
    this.other = other;
    // The saddle may lie at one end of a neck of even width, so the neck is looked at twice.
    Polyline waist = waist(waist(saddle, mask, depth).at(0.5), mask, depth);
    width = waist.length();
    Vec2 narrowest = waist.at(0.5);
    Vec2 along = waist.chord().unit().normal();
    along = along.times(Math.signum(along.dot(one.centre.minus(other.centre)) + 1e-9));
    intoOne = end(narrowest, along, one, depth);
    intoOther = end(narrowest, along.times(-1), other, depth);
    // Along a neck of even width, only its ends tell the middle.
    double aside = intoOne.towards(intoOther, 0.5).minus(narrowest).dot(along);
    boolean even =
        intoOne.distance(intoOther) > EVEN_WIDTHS * width
            && Math.abs(depth.at(narrowest, aside, along) - depth.at(narrowest)) < 0.3;
    middle = narrowest.plus(even ? aside : 0, along);
  }

  /** The shortest way across. Chords that are nearly as short share in it, or noise would pick. */
  private static Polyline waist(Vec2 saddle, SheetMask mask, GreyImage depth) {
    List<Vec2> edge = mask.edgePoints(saddle, 1.5 * depth.at(saddle) + 4);
    Vec2 across =
        edge.stream()
            .min(Comparator.comparingDouble(saddle::distance))
            .map(saddle::directionTo)
            .orElse(Vec2.X);
    Map<Boolean, List<Vec2>> sides =
        edge.stream().collect(Collectors.partitioningBy(p -> p.minus(saddle).dot(across) > 0));
    List<Polyline> chords =
        shortChords(sides.getOrDefault(true, edge), sides.getOrDefault(false, edge), saddle);
    // A chord along one edge, or across a notch in it, does not cross the neck.
    chords.removeIf(chord -> depth.at(chord.at(0.5)) < 0.6 * depth.at(saddle) - 0.3);
    double width = chords.stream().mapToDouble(Polyline::length).min().orElse(2 * depth.at(saddle));
    Vec2 sum = saddle.times(1e-9);
    Vec2 span = across.times(-1e-9);
    double total = 1e-9;
    for (Polyline chord : chords) {
      double weight = Math.exp(-Math.pow((chord.length() - width) / (0.1 * width + 0.5), 2));
      sum = sum.plus(weight, chord.at(0.5));
      span = span.plus(weight, chord.chord());
      total += weight;
    }
    Vec2 centre = sum.times(1 / total);
    return new Polyline(centre.plus(-width / 2, span.unit()), centre.plus(width / 2, span.unit()));
  }

  /** From each point of one side to the nearest of the other, unless both lie along one edge. */
  private static List<Polyline> shortChords(List<Vec2> near, List<Vec2> far, Vec2 saddle) {
    List<Polyline> chords = new ArrayList<>();
    for (Vec2 from : near) {
      Vec2 out = saddle.directionTo(from);
      far.stream()
          .filter(to -> saddle.directionTo(to).dot(out) < 0.5)
          .min(Comparator.comparingDouble(from::distance))
          .ifPresent(to -> chords.add(new Polyline(from, to)));
    }
    return chords;
  }

  /** Walks along the middle of the neck until it widens. */
  private Vec2 end(Vec2 from, Vec2 along, SolidBlock block, GreyImage depth) {
    double wide = Math.min(WIDENING * width / 2 + 0.5, 0.9 * block.radius);
    Vec2 at = from;
    Vec2 heading = along;
    for (int step = 1;
        step < 2 * block.cells.length / (width + 1) && depth.at(at) < wide && depth.at(at) > 0;
        step++) {
      Vec2 best = heading;
      for (int turn = -4; turn <= 4; turn++) {
        Vec2 way = Vec2.polar(turn * Math.PI / 12).fromFrame(heading);
        best = depth.at(at, LOOK_AHEAD, way) > depth.at(at, LOOK_AHEAD, best) ? way : best;
      }
      at = at.plus(0.5, best);
      heading = heading.plus(0.3, best).unit();
    }
    return at;
  }

  double length() {
    return intoOne.distance(intoOther);
  }

  /** The radius of the smaller block. */
  double radius() {
    return Math.min(one.radius, other.radius);
  }

  boolean isStrut() {
    return length() > Math.max(STRUT_WIDTHS * width, STRUT_RADII * radius());
  }

  /** Where it enters a block. */
  Vec2 endAt(SolidBlock block) {
    return block.equals(one) ? intoOne : intoOther;
  }

  SolidBlock beyond(SolidBlock block) {
    return block.equals(one) ? other : one;
  }
}
