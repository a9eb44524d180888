package org.floppynet.vision.extract.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.PixelGrid;

/** The network while it is worked on. A joint exists as long as it has a strut. */
@Internal
public final class DraftNetwork {
  /** Struts of even width have an {@link #edgeShare()} above this. */
  public static final double CLEAR_EDGES = 0.42;

  private final List<DraftStrut> struts = new ArrayList<>();

  /** A snapshot, so the draft may change while it is walked; skip what has been removed since. */
  public List<DraftStrut> struts() {
    struts.removeIf(strut -> strut.removed);
    return new ArrayList<>(struts);
  }

  public List<DraftJoint> joints() {
    Set<DraftJoint> joints = new LinkedHashSet<>();
    for (DraftStrut strut : struts()) {
      joints.add(strut.from);
      joints.add(strut.to);
    }
    return new ArrayList<>(joints);
  }

  /** The share of the struts' length along which their fits saw straight edges. */
  public double edgeShare() {
    List<DraftStrut> all = struts();
    all.removeIf(strut -> strut.onHolder && strut.fit.support == 0);
    return all.stream().mapToDouble(strut -> strut.fit.support).sum()
        / all.stream().mapToDouble(DraftStrut::length).sum();
  }

  /** Whether the network is made of blocks, whose edges give no lines to go by. */
  public boolean isOfBlocks(double strutWidth) {
    if (edgeShare() >= CLEAR_EDGES || medianLength() >= 4 * strutWidth) {
      return false;
    }
    // The chords of curved struts are short too, but most of them end at a bend.
    List<DraftStrut> all = struts();
    return all.stream().filter(strut -> strut.from.degree() == 2 || strut.to.degree() == 2).count()
        < 0.6 * all.size();
  }

  public double medianLength() {
    return Numbers.median(struts().stream().mapToDouble(DraftStrut::length).toArray());
  }

  public DraftStrut add(DraftJoint from, DraftJoint to, List<Vec2> path, double halfWidth) {
    DraftStrut strut = new DraftStrut(from, to, path, halfWidth);
    from.struts.add(strut);
    to.struts.add(strut);
    struts.add(strut);
    return strut;
  }

  public void remove(DraftStrut strut) {
    strut.removed = true;
    strut.from.struts.remove(strut);
    strut.to.struts.remove(strut);
  }

  /** Replaces a joint of two different struts, and the struts, by one strut. */
  private void dissolve(DraftJoint joint) {
    DraftStrut first = joint.struts.get(0);
    DraftStrut second = joint.struts.get(1);
    List<Vec2> path = first.pathFrom(first.other(joint));
    path.addAll(second.pathFrom(joint));
    remove(first);
    remove(second);
    DraftStrut longer = first.path.size() > second.path.size() ? first : second;
    DraftStrut joined = add(first.other(joint), second.other(joint), path, longer.halfWidth);
    if (longer.isFused) {
      joined.isFused = true;
      joined.fit = longer.fit.runningAs(joined.from.at, joined.to.at);
    }
  }

  /** Dissolves a joint if it merely lies on the way between two others. */
  void dissolveIfPassing(DraftJoint joint) {
    if (joint.degree() == 2 && joint.struts.get(0) != joint.struts.get(1)) {
      dissolve(joint);
    }
  }

  /** Dissolves a corner, unless its neighbours are linked already. */
  public void dissolveIfSimple(DraftJoint corner) {
    if (!corner.neighbour(0).isLinkedTo(corner.neighbour(1))) {
      dissolve(corner);
    }
  }

  /** Divides a straight strut at a new joint, and returns its two parts. */
  public List<DraftStrut> split(DraftStrut strut, DraftJoint joint) {
    remove(strut);
    return Arrays.asList(
        add(strut.from, joint, PixelGrid.line(strut.from.at, joint.at), strut.halfWidth),
        add(joint, strut.to, PixelGrid.line(joint.at, strut.to.at), strut.halfWidth));
  }

  /** Makes one joint of a straight strut's ends. Struts that then coincide become one. */
  public void contract(DraftStrut strut, Vec2 at) {
    DraftJoint kept = strut.from;
    DraftJoint gone = strut.to;
    // A corner has no say in where a junction belongs.
    kept.home =
        kept.home.towards(
            gone.home,
            gone.degree() == kept.degree()
                ? 0.5
                : (gone.degree() - 2.0) / (gone.degree() + kept.degree() - 4));
    remove(strut);
    for (DraftStrut moved : new ArrayList<>(gone.struts)) {
      DraftJoint far = moved.other(gone);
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
  public List<List<DraftStrut>> pieces() {
    List<List<DraftStrut>> pieces = new ArrayList<>();
    Set<DraftStrut> seen = new HashSet<>();
    for (DraftStrut start : struts()) {
      if (!seen.add(start)) {
        continue;
      }
      List<DraftStrut> piece = new ArrayList<>(Collections.singleton(start));
      for (int k = 0; k < piece.size(); k++) {
        piece.get(k).from.struts.stream().filter(seen::add).forEach(piece::add);
        piece.get(k).to.struts.stream().filter(seen::add).forEach(piece::add);
      }
      pieces.add(piece);
    }
    return pieces;
  }
}
