package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.MaterialMap;

/**
 * Parts struts that meet at a very acute angle. They are one piece of material for several widths,
 * so the skeleton forks far from their joint. Such forks give way to the straight struts of the
 * usual width that fit the material between the corners around them, if these explain all of it.
 * Lengths are in strut widths.
 */
@Internal
public final class FusedStruts {
  private static final double ACUTE = Math.toRadians(26);

  /**
   * An arm's direction is taken between these distances from its fork, beyond the skeleton's bow.
   */
  private static final double NEAR = 1.5;

  private static final double FAR = 4;

  /** A strut's line passes within this of a corner of the skeleton, and is tried in such steps. */
  private static final double SLACK = 0.6;

  private static final int STEPS = 6;

  /** The material must reach this far to both sides of the line, along this share of it. */
  private static final double HALF = 0.36;

  private static final double SOLID = 0.97;

  /** The skeleton of fused struts keeps this near to one of them. */
  private static final double EXPLAINED = 0.85;

  /** More corners around one tangle are a mat of fibres, not a design. */
  private static final int MOST_CORNERS = 6;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final double width;

  private FusedStruts(DraftNetwork draft, MaterialMap material) {
    this.draft = draft;
    this.material = material;
    width =
        Numbers.clamp(
            2
                * Numbers.quantile(
                    draft.struts().stream().mapToDouble(s -> s.halfWidth).toArray(), 0.4),
            0.75 * material.width,
            material.width);
  }

  /** The draft's struts must be straight. */
  public static void part(DraftNetwork draft, MaterialMap material) {
    FusedStruts fused = new FusedStruts(draft, material);
    Set<DraftJoint> forks = new LinkedHashSet<>();
    draft.joints().stream().filter(fused::isAcuteFork).forEach(forks::add);
    Set<DraftJoint> done = new HashSet<>();
    for (DraftJoint fork : forks) {
      if (!done.contains(fork)) {
        done.addAll(fused.resolve(fork, forks));
      }
    }
  }

  private boolean isAcuteFork(DraftJoint joint) {
    if (joint.degree() < 3 || material.isOnGrip(joint.at, width)) {
      return false;
    }
    List<Vec2> arms = new ArrayList<>();
    for (DraftStrut strut : joint.struts) {
      Polyline arm = arm(joint, strut);
      if (arm.length() > 0.8 * FAR * width) {
        Vec2 direction =
            arm.at(NEAR * width / arm.length()).directionTo(arm.at(FAR * width / arm.length()));
        if (arms.stream().anyMatch(other -> other.dot(direction) > Math.cos(ACUTE))) {
          return true;
        }
        arms.add(direction);
      }
    }
    return false;
  }

  private Polyline arm(DraftJoint start, DraftStrut first) {
    List<Vec2> points = new ArrayList<>(Collections.singleton(start.at));
    DraftStrut strut = first;
    DraftJoint joint = first.other(start);
    points.add(joint.at);
    while (joint.degree() == 2 && joint != start && joint.at.distance(start.at) < FAR * width) {
      strut = joint.struts.get(joint.struts.get(0) == strut ? 1 : 0);
      joint = strut.other(joint);
      points.add(joint.at);
    }
    return new Polyline(points);
  }

  /** Returns the joints of the tangle around a fork. */
  private List<DraftJoint> resolve(DraftJoint fork, Set<DraftJoint> forks) {
    List<DraftJoint> inner = new ArrayList<>(Collections.singleton(fork));
    List<DraftJoint> corners = new ArrayList<>();
    Set<DraftStrut> tangle = new LinkedHashSet<>();
    for (int k = 0; k < inner.size() && corners.size() <= MOST_CORNERS; k++) {
      for (DraftStrut strut : inner.get(k).struts) {
        DraftJoint next = strut.other(inner.get(k));
        if (tangle.add(strut) && !inner.contains(next) && !corners.contains(next)) {
          boolean beside =
              inner.stream().anyMatch(j -> j.degree() > 2 && j.at.distance(next.at) < NEAR * width);
          boolean passing = next.degree() == 2 && next.turn() < ACUTE;
          (next.degree() > 1
                      && (beside
                          || passing
                          || (forks.contains(next) && strut.length() < FAR * width))
                  ? inner
                  : corners)
              .add(next);
        }
      }
    }
    if (corners.size() <= MOST_CORNERS) {
      replace(tangle, corners);
    }
    return inner;
  }

  private void replace(Set<DraftStrut> tangle, List<DraftJoint> corners) {
    Map<List<DraftJoint>, Polyline> lines = new LinkedHashMap<>();
    for (int k = 0; k < corners.size(); k++) {
      DraftJoint from = corners.get(k);
      for (DraftJoint to : corners.subList(0, k)) {
        boolean direct =
            corners.stream()
                .allMatch(
                    c ->
                        c == from
                            || c == to
                            || c.at.distanceToSegment(from.at, to.at) > SLACK * width);
        if (direct && !from.isLinkedTo(to) && from.at.distance(to.at) > FAR * width) {
          strutBetween(from.at, to.at).ifPresent(line -> lines.put(Arrays.asList(from, to), line));
        }
      }
    }
    boolean explained =
        corners.stream()
                .allMatch(corner -> lines.keySet().stream().anyMatch(ends -> ends.contains(corner)))
            && tangle.stream()
                .flatMap(strut -> strut.path.stream())
                .allMatch(
                    cell ->
                        lines.values().stream()
                            .anyMatch(line -> line.distanceTo(cell) < EXPLAINED * width));
    if (explained && lines.size() > 1) {
      tangle.forEach(draft::remove);
      lines.forEach(
          (ends, line) -> {
            DraftStrut strut =
                draft.add(
                    ends.get(0),
                    ends.get(1),
                    PixelGrid.line(line.point(0), line.point(1)),
                    width / 2);
            strut.fit =
                StrutLine.along(
                    line,
                    Symmetric2.diagonal(Math.pow(STEPS / (SLACK * width), 2)),
                    width / 2,
                    line.length());
            strut.isFused = true;
          });
    }
  }

  /** The line near two points that has the most material to both sides, if that is enough. */
  private Optional<Polyline> strutBetween(Vec2 from, Vec2 to) {
    Vec2 step = from.directionTo(to).normal().times(SLACK * width / STEPS);
    Polyline best = new Polyline(from, to);
    double most = Double.NEGATIVE_INFINITY;
    for (int start = -STEPS; start <= STEPS; start++) {
      for (int end = -STEPS; end <= STEPS; end++) {
        Polyline line = new Polyline(from.plus(start, step), to.plus(end, step));
        double height = mean(line, 0.5, material.relief::at);
        if (height > most) {
          most = height;
          best = line;
        }
      }
    }
    return mean(best, HALF, point -> material.isSolid(point) ? 1 : 0) > SOLID
        ? Optional.of(best)
        : Optional.empty();
  }

  /** Of the lower of the values at this distance to either side of a line. */
  private double mean(Polyline line, double aside, ToDoubleFunction<Vec2> value) {
    Vec2 across = line.chord().unit().normal().times(aside * width);
    double margin = width / line.length();
    int count = (int) Math.min(40, line.length() / 2);
    double sum = 0;
    for (int k = 0; k <= count; k++) {
      Vec2 point = line.point(0).towards(line.point(1), margin + (1 - 2 * margin) * k / count);
      sum +=
          Math.min(
              value.applyAsDouble(point.plus(across)), value.applyAsDouble(point.minus(across)));
    }
    return sum / (count + 1);
  }
}
