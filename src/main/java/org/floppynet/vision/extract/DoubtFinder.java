package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.vision.extract.fit.LineIntersection;
import org.floppynet.vision.extract.fit.LinkReviser;
import org.floppynet.vision.extract.fit.SeenHolders;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.StrutHeights;
import org.floppynet.vision.specimen.MaterialMap;

/** Judges a finished draft: how sure each link is, where to look, and what to warn of. */
final class DoubtFinder {
  /**
   * A link whose weakest stretch has this share of the typical contrast has a confidence of 0.63.
   */
  private static final double FAIR_CONTRAST = 0.22;

  private static final double DOUBTFUL = 0.5;

  /** Two struts that turn by less than this at a joint may be one fibre. */
  private static final double STRAIGHT = Math.toRadians(12);

  /** Links below this share of the usual length are stubs, and so many in one place a crowd. */
  private static final double STUB = 0.45;

  private static final int CROWD = 3;
  private static final double FEW_STUBS = 0.25;
  private static final int MOST_STUBS = 300;

  /** Up to this {@link #lengthSpread()}, a network is regular. */
  private static final double REGULAR = 1.6;

  /** With more doubtful places for each link, they have a common cause. */
  private static final double MANY_DOUBTS = 0.08;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final List<Doubt> doubts = new ArrayList<>();

  private final double edgeShare;

  /** Looks for missing links now, while the struts are straight. */
  DoubtFinder(DraftNetwork draft, MaterialMap material) {
    this.draft = draft;
    this.material = material;
    edgeShare = draft.edgeShare();
    if (material.levels.faintest > 0) {
      new LinkReviser(draft, material)
          .suspectedLinks()
          .forEach(at -> note(Doubt.Kind.MISSING_LINK, at));
    }
  }

  /** Notes the doubtful joints, while all the struts that place them are there. */
  void checkJoints() {
    double negligible = 0.07 * draft.medianLength();
    for (DraftJoint joint : draft.joints()) {
      if (joint.degree() == 1
          && !joint.atEdge
          && !joint.onHolder
          && (facesMaterial(joint) || joint.struts.get(0).length() < 3 * material.width)) {
        note(Doubt.Kind.LOOSE_END, joint.at);
      } else if (edgeShare > DraftNetwork.CLEAR_EDGES
          && joint.degree() > 2
          && LineIntersection.at(joint, material.width).worstMiss()
              > Math.max(negligible, 0.4 * joint.width())) {
        note(Doubt.Kind.UNCLEAR_JOINT, joint.at);
      }
    }
  }

  /** Notes where lettering was taken off the network, and where short links crowd as letters do. */
  void checkClutter(List<Vec2> hidden) {
    double usual =
        Numbers.quantile(draft.struts().stream().mapToDouble(DraftStrut::length).toArray(), 0.6);
    List<DraftStrut> struts = draft.struts();
    List<Vec2> stubs =
        struts.stream()
            .filter(s -> !s.onHolder && s.length() < STUB * usual)
            .map(DraftStrut::middle)
            .collect(Collectors.toList());
    List<Vec2> places = new ArrayList<>(hidden);
    places.removeIf(
        at ->
            struts.stream()
                .allMatch(s -> at.distanceToSegment(s.from.at, s.to.at) > 3 * material.width));
    // Where short links are common, they are the design.
    if (stubs.size() < FEW_STUBS * struts.size()
        && stubs.size() < MOST_STUBS
        && lengthSpread() < REGULAR) {
      stubs.stream()
          .filter(at -> stubs.stream().filter(other -> other.distance(at) < usual).count() >= CROWD)
          .forEach(places::add);
    }
    List<Vec2> noted = new ArrayList<>();
    for (Vec2 place : places) {
      if (noted.stream().allMatch(other -> other.distance(place) > usual / 2)) {
        noted.add(place);
        note(Doubt.Kind.COVERED, place);
      }
    }
  }

  private void note(Doubt.Kind kind, Vec2 at) {
    Vec2 pixel = material.grid.toPicture(at);
    doubts.add(new Doubt(kind, pixel.x, pixel.y));
  }

  private boolean facesMaterial(DraftJoint tip) {
    Vec2 outwards = tip.neighbour(0).at.directionTo(tip.at);
    for (int distance = (int) tip.width() + 2; distance < 3 * material.width; distance++) {
      if (material.isSolid(tip.at.plus(distance, outwards))) {
        return true;
      }
    }
    return false;
  }

  /** Near 1 for a strut that stands out all along; low for a faint or broken one. */
  double confidence(DraftStrut strut) {
    double weakest = StrutHeights.quantile(material, strut, 0.08);
    double ratio = Math.max(0, weakest) / (FAIR_CONTRAST * material.levels.contrast);
    return 1 - Math.exp(-ratio * ratio);
  }

  /** The doubtful joints, and the doubtful links of the draft as it is now. */
  private List<Doubt> allDoubts() {
    List<Doubt> all = new ArrayList<>(doubts);
    for (DraftStrut strut : draft.struts()) {
      boolean weak = confidence(strut) < DOUBTFUL;
      if (weak || (strut.length() < material.width && !strut.from.atEdge && !strut.to.atEdge)) {
        Vec2 pixel = material.grid.toPicture(strut.middle());
        all.add(
            new Doubt(weak ? Doubt.Kind.WEAK_LINK : Doubt.Kind.UNCLEAR_JOINT, pixel.x, pixel.y));
      }
    }
    return all;
  }

  ExtractionVerdict verdict(
      int clutter, SeenHolders holders, HeldBy heldBy, boolean wallsAreInferred) {
    boolean isHeld = holders.hasRim() || !holders.faces().isEmpty();
    List<Doubt> all = allDoubts();
    List<String> warnings = new ArrayList<>();
    int links = draft.struts().size();
    int pieces = draft.pieces().size();
    boolean irregular = lengthSpread() > REGULAR;
    if (irregular && crossingShare() > 0.25) {
      warnings.add(
          "Many fibres cross. Each crossing became a joint, which is wrong if they only pass over one another: this may be no planar network.");
    }
    boolean clear =
        edgeShare > (irregular ? DraftNetwork.CLEAR_EDGES : 0.2) && all.size() <= 0.25 * links + 2;
    if (material.levels.contrast < 6 * material.levels.noise) {
      warnings.add(
          "The struts barely stand out from the noise, or from other struts behind them, so this may be no planar network. Check the overlay. More light or a longer exposure helps, and so does a region around the specimen.");
    } else if (!clear) {
      warnings.add(
          "Few struts have clear edges, so this may be no planar network, or one that is blurred or has depth. If shadows or the ground were traced, give specimen a few points on the struts, and ground some on the rest.");
    } else if (areMany(all.size(), links)) {
      warnings.add(commonestCause(all));
    }
    if (wallsAreInferred) {
      warnings.add(
          "The struts widen away from the picture's middle, so side walls that look like the face were allowed for. For surer widths, light the specimen from behind or photograph it from further off.");
    }
    if (!isHeld && draft.joints().size() - pieces == links) {
      warnings.add(
          "The network has no closed cell. If the picture shows some, the wrong thing was traced: give specimen a few points on the struts, or set the polarity.");
    } else if (!isHeld && pieces > 1) {
      warnings.add(
          "The network falls into "
              + pieces
              + " separate pieces. If some are not part of it, select the specimen.");
    }
    if (heldBy == HeldBy.GRIPS && holders.faces().size() == 1) {
      warnings.add(
          "Only one grip was found. If the specimen is held on another side too, set the boundary, or use Set Fixed Nodes.");
    }
    if (all.stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.COVERED)) {
      warnings.add(
          "Lettering or other clutter seems to lie on the network, where it may hide links or pass for some. Check the marked places; give ground a point on the clutter, or use Edit Network.");
    }
    if (clutter > 0) {
      warnings.add(
          "Small pieces that do not touch the network were left out: "
              + clutter
              + ". To keep one, give specimen a point on it and one on the network.");
    }
    return new ExtractionVerdict(clear, isHeld, all, warnings);
  }

  static boolean areMany(int doubts, int links) {
    return doubts > MANY_DOUBTS * links + 2;
  }

  private static String commonestCause(List<Doubt> all) {
    Doubt.Kind kind =
        Collections.max(
            Arrays.asList(Doubt.Kind.values()),
            Comparator.comparingLong(k -> all.stream().filter(doubt -> doubt.kind() == k).count()));
    switch (kind) {
      case WEAK_LINK:
        return "Many links are faint. If they are shadows, scratches or lines of the ground, give ground a point on some of them.";
      case MISSING_LINK:
        return "Many lines show a little where there is no link. If they are struts, give specimen a point on some of them and on a bold one, or raise the sensitivity.";
      case LOOSE_END:
        return "Many ends are loose. If glints or marks break the struts, give specimen a point on such a place and one on a plain strut.";
      default:
        return "Many joints are unclear. If shadows or side walls were traced with the struts, give specimen a point on the front face, and ground one on them.";
    }
  }

  /** The share of junctions at which two straight fibres cross. */
  private double crossingShare() {
    return draft.joints().stream()
        .filter(joint -> joint.degree() > 2)
        .mapToInt(joint -> isCrossing(joint) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static boolean isCrossing(DraftJoint joint) {
    int straightPairs = 0;
    for (int a = 0; a < joint.degree(); a++) {
      for (int b = 0; b < a; b++) {
        Vec2 inwards = joint.at.minus(joint.neighbour(a).at);
        straightPairs += inwards.angleTo(joint.neighbour(b).at.minus(joint.at)) < STRAIGHT ? 1 : 0;
      }
    }
    return joint.degree() == 4 && straightPairs == 2;
  }

  /** The ratio of the upper to the lower quartile of the links' lengths. */
  private double lengthSpread() {
    double[] lengths = draft.struts().stream().mapToDouble(DraftStrut::length).toArray();
    return Numbers.quantile(lengths, 0.75) / Numbers.quantile(lengths, 0.25);
  }
}
