package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.floppynet.common.Numbers;

/** The network while it is worked on. A joint exists as long as it has a strut. */
final class Sketch {
  /** Struts of even width have an {@link #edgeShare()} above this. */
  static final double CLEAR_EDGES = 0.42;

  private final List<Strut> struts = new ArrayList<>();

  /** A snapshot, so the sketch may change while it is walked; skip what has been removed since. */
  List<Strut> struts() {
    struts.removeIf(strut -> strut.removed);
    return new ArrayList<>(struts);
  }

  List<Joint> joints() {
    Set<Joint> joints = new LinkedHashSet<>();
    for (Strut strut : struts()) {
      joints.add(strut.from);
      joints.add(strut.to);
    }
    return new ArrayList<>(joints);
  }

  /** The share of the struts' length along which their fits saw straight edges. */
  double edgeShare() {
    List<Strut> all = struts();
    return all.stream().mapToDouble(strut -> strut.fit.support).sum()
        / all.stream().mapToDouble(Strut::length).sum();
  }

  double medianLength() {
    return Numbers.median(struts().stream().mapToDouble(Strut::length).toArray());
  }

  Strut add(Joint from, Joint to, List<Vec> path, double halfWidth) {
    Strut strut = new Strut(from, to, path, halfWidth);
    from.struts.add(strut);
    to.struts.add(strut);
    struts.add(strut);
    return strut;
  }

  void remove(Strut strut) {
    strut.removed = true;
    strut.from.struts.remove(strut);
    strut.to.struts.remove(strut);
  }

  /** Replaces a joint of two different struts, and the struts, by one strut. */
  private void dissolve(Joint joint) {
    Strut first = joint.struts.get(0);
    Strut second = joint.struts.get(1);
    List<Vec> path = first.pathFrom(first.other(joint));
    path.addAll(second.pathFrom(joint));
    remove(first);
    remove(second);
    Strut longer = first.path.size() > second.path.size() ? first : second;
    add(first.other(joint), second.other(joint), path, longer.halfWidth);
  }

  /** Dissolves a joint if it merely lies on the way between two others. */
  void dissolveIfPassing(Joint joint) {
    if (joint.degree() == 2 && joint.struts.get(0) != joint.struts.get(1)) {
      dissolve(joint);
    }
  }

  /** Dissolves a corner, unless its neighbours are linked already. */
  void dissolveIfSimple(Joint corner) {
    if (!corner.neighbour(0).isLinkedTo(corner.neighbour(1))) {
      dissolve(corner);
    }
  }

  /** Divides a straight strut at a new joint, and returns its two parts. */
  List<Strut> split(Strut strut, Joint joint) {
    remove(strut);
    return Arrays.asList(
        add(strut.from, joint, strut.from.at.lineTo(joint.at), strut.halfWidth),
        add(joint, strut.to, joint.at.lineTo(strut.to.at), strut.halfWidth));
  }

  /** Makes one joint of a straight strut's ends. Struts that then coincide become one. */
  void contract(Strut strut, Vec at) {
    Joint kept = strut.from;
    Joint gone = strut.to;
    // A corner has no say in where a junction belongs.
    kept.home =
        kept.home.towards(
            gone.home,
            gone.degree() == kept.degree()
                ? 0.5
                : (gone.degree() - 2.0) / (gone.degree() + kept.degree() - 4));
    remove(strut);
    for (Strut moved : new ArrayList<>(gone.struts)) {
      Joint far = moved.other(gone);
      if (far == kept || kept.isLinkedTo(far)) {
        remove(moved);
      } else {
        moved.from = moved.from == gone ? kept : moved.from;
        moved.to = moved.to == gone ? kept : moved.to;
        kept.struts.add(moved);
      }
    }
    gone.struts.clear();
    kept.at = at;
    kept.radius = Math.max(kept.radius, gone.radius);
    kept.atEdge |= gone.atEdge;
  }

  /** The struts of each connected piece. */
  List<List<Strut>> pieces() {
    List<List<Strut>> pieces = new ArrayList<>();
    Set<Strut> seen = new HashSet<>();
    for (Strut start : struts()) {
      if (!seen.add(start)) {
        continue;
      }
      List<Strut> piece = new ArrayList<>(Collections.singleton(start));
      for (int k = 0; k < piece.size(); k++) {
        piece.get(k).from.struts.stream().filter(seen::add).forEach(piece::add);
        piece.get(k).to.struts.stream().filter(seen::add).forEach(piece::add);
      }
      pieces.add(piece);
    }
    return pieces;
  }
}
