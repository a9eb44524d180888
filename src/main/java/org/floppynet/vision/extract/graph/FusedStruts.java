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
import java.util.stream.Collectors;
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

  /** A bend this near a fork is part of that bow. */
  private static final double BOW = 3;

  /** A strut's line passes within this of a corner of the skeleton, and is tried in such steps. */
  private static final double SLACK = 0.6;

  private static final int STEPS = 6;

  /** The material must reach this far to both sides of the line, along this share of it. */
  private static final double HALF = 0.3;

  private static final double SOLID = 0.88;

  /** Unless this share of the way between two corners is material, no line is tried. */
  private static final double ON_MATERIAL = 0.75;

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
        done.addAll(fused.resolve(Collections.singletonList(fork), forks));
      }
    }
  }

  private boolean isAcuteFork(DraftJoint joint) {
    if (joint.degree() < 3 || material.isOnGrip(joint.at, width)) {
      return false;
    }
    List<Vec2> arms = new ArrayList<>();
    // The skeleton splits a fork of four arms in two.
    List<Polyline> all = new ArrayList<>();
    for (DraftStrut strut : joint.struts) {
      List<DraftJoint> way = walk(joint, strut);
      DraftJoint next = way.get(way.size() - 1);
      if (next.degree() > 2 && next.at.distance(joint.at) < BOW * width) {
        next.struts.stream()
            .filter(other -> other.other(next) != way.get(way.size() - 2))
            .forEach(other -> all.add(lineOf(walk(next, other))));
      } else {
        all.add(lineOf(way));
      }
    }
    for (Polyline arm : all) {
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

  private static Polyline lineOf(List<DraftJoint> way) {
    return new Polyline(way.stream().map(joint -> joint.at).collect(Collectors.toList()));
  }

  /** The joints along an arm, up to the next junction or as far as its direction is taken. */
  private List<DraftJoint> walk(DraftJoint start, DraftStrut first) {
    DraftStrut strut = first;
    DraftJoint joint = first.other(start);
    List<DraftJoint> way = new ArrayList<>(Arrays.asList(start, joint));
    while (joint.degree() == 2 && joint != start && joint.at.distance(start.at) < FAR * width) {
      strut = joint.struts.get(joint.struts.get(0) == strut ? 1 : 0);
      joint = strut.other(joint);
      way.add(joint);
    }
    return way;
  }

  /** Returns the joints of the tangle around some of its own. */
  private List<DraftJoint> resolve(List<DraftJoint> seeds, Set<DraftJoint> forks) {
    List<DraftJoint> inner = new ArrayList<>(seeds);
    List<DraftJoint> corners = new ArrayList<>();
    Set<DraftStrut> tangle = new LinkedHashSet<>();
    for (int k = 0; k < inner.size() && corners.size() <= MOST_CORNERS; k++) {
      for (DraftStrut strut : inner.get(k).struts) {
        DraftJoint next = strut.other(inner.get(k));
        if (tangle.add(strut) && !inner.contains(next) && !corners.contains(next)) {
          boolean beside =
              inner.stream()
                  .anyMatch(
                      j ->
                          j.degree() > 2
                              && j.at.distance(next.at)
                                  < (next.degree() == 2 ? BOW : NEAR) * width);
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
    if (corners.size() > MOST_CORNERS) {
      return inner;
    }
    Map<List<DraftJoint>, Polyline> lines = linesBetween(corners);
    List<DraftJoint> unreached = new ArrayList<>(corners);
    lines.keySet().forEach(unreached::removeAll);
    if (unreached.isEmpty()) {
      replace(tangle, lines);
    }
    // The diagonal of a narrow gap is fused at its other end too, so that is no corner yet.
    return unreached.size() == 1
            && seeds.size() == 1
            && !lines.isEmpty()
            && unreached.get(0).degree() > 1
        ? resolve(Arrays.asList(seeds.get(0), unreached.get(0)), forks)
        : inner;
  }

  private Map<List<DraftJoint>, Polyline> linesBetween(List<DraftJoint> corners) {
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
    return lines;
  }

  private void replace(Set<DraftStrut> tangle, Map<List<DraftJoint>, Polyline> lines) {
    boolean explained =
        tangle.stream()
            .flatMap(strut -> strut.path.stream())
            .allMatch(
                cell ->
                    lines.values().stream()
                        .anyMatch(line -> line.distanceTo(cell) < EXPLAINED * width));
    if (explained && meetAcutely(lines.keySet())) {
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

  /** Whether two of these struts leave a corner at an acute angle, and none cross. */
  private static boolean meetAcutely(Set<List<DraftJoint>> struts) {
    boolean acute = false;
    for (List<DraftJoint> one : struts) {
      Vec2 start = one.get(0).at;
      Vec2 span = one.get(1).at.minus(start);
      for (List<DraftJoint> other : struts) {
        Vec2 from = other.get(0).at.minus(start).inFrame(span);
        Vec2 to = other.get(1).at.minus(start).inFrame(span);
        if (Collections.disjoint(one, other)) {
          double crossing = from.towards(to, from.y / (from.y - to.y)).x;
          if (from.y * to.y < 0 && crossing > 0 && crossing < 1) {
            return false;
          }
        } else if (!one.equals(other)) {
          boolean sameWay = one.get(0) == other.get(0) || one.get(1) == other.get(1);
          acute |= (sameWay ? to.minus(from) : from.minus(to)).angleTo(Vec2.X) < 1.2 * ACUTE;
        }
      }
    }
    return acute;
  }

  /** The line near two points that has the most material to both sides, if that is enough. */
  private Optional<Polyline> strutBetween(Vec2 from, Vec2 to) {
    if (mean(new Polyline(from, to), 0, point -> material.isSolid(point) ? 1 : 0) < ON_MATERIAL) {
      return Optional.empty();
    }
    Vec2 step = from.directionTo(to).normal().times(SLACK * width / STEPS);
    Polyline best = new Polyline(from, to);
    double most = Double.NEGATIVE_INFINITY;
    for (int start = -STEPS; start <= STEPS; start++) {
      for (int end = -STEPS; end <= STEPS; end++) {
        Polyline line = new Polyline(from.plus(start, step), to.plus(end, step));
        double height =
            -mean(
                line,
                1.4 * HALF,
                point ->
                    Math.pow(
                        Math.max(0, 1 - material.relief.at(point) / material.levels.contrast), 4));
        if (height > most) {
          most = height;
          best = line;
        }
      }
    }
    return 1 - mean(best, HALF, point -> material.isSolid(point) ? 0 : 1) > SOLID
        ? Optional.of(best)
        : Optional.empty();
  }

  /** Of the higher of the values at this distance to either side of a line. */
  private double mean(Polyline line, double aside, ToDoubleFunction<Vec2> value) {
    Vec2 across = line.chord().unit().normal().times(aside * width);
    double margin = width / line.length();
    int count = (int) Math.min(40, line.length() / 2);
    double sum = 0;
    for (int k = 0; k <= count; k++) {
      Vec2 point = line.point(0).towards(line.point(1), margin + (1 - 2 * margin) * k / count);
      sum +=
          Math.max(
              value.applyAsDouble(point.plus(across)), value.applyAsDouble(point.minus(across)));
    }
    return sum / (count + 1);
  }
}
