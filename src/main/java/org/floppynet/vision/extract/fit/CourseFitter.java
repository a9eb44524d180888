package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.fit.StrutCourse.Bending;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.StrutLine;
import org.floppynet.vision.specimen.FrontEdgeLocator;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.StrutSample;

/**
 * The last fit, on the front face at the picture's own resolution. It joins the chords of each
 * smooth strut, gives every strut its course, and moves each node to where the courses meet.
 */
@Internal
public final class CourseFitter {
  private static final int SWEEPS = 8;

  /** How far a joint moves in one sweep where its struts leave it free, in strut widths. */
  private static final double STEP = 0.3;

  /** The same in all, as a standard deviation. */
  private static final double LEASH = 0.6;

  /** A joint of curved struts that the chords have moved further than this starts anew. */
  private static final double ASTRAY = 0.4;

  /** A skeleton this many strut widths off the chord is followed in place of it. */
  private static final double OFF_CHORD = 0.3;

  /** A strut needs sections along this share of its length to be placed by them. */
  private static final double LEAST_SEEN = 0.2;

  /** With this share, no other guide is tried. */
  private static final double WELL_SEEN = 0.65;

  /**
   * A strut whose draft saw straight edges along this share needs no skeleton, which a sharp joint
   * bends.
   */
  private static final double PLAINLY_STRAIGHT = 0.45;

  /** If this share of the struts is bent, the others seem straight only for want of sections. */
  private static final double MOSTLY_BENT = 0.6;

  /** In cells: the widths along a thinner strut differ by noise more than by design. */
  private static final double TOO_THIN_TO_TAPER = 5;

  public final FrontEdgeLocator edges;
  public final SeenHolders holders;
  private final DraftNetwork draft;
  private final MaterialMap material;
  private final SectionReader reader;
  private final boolean blocks;
  private final Set<DraftStrut> straight = new HashSet<>();
  private final Map<DraftStrut, StrutCourse> courses = new HashMap<>();

  private Bending bending = Bending.POSSIBLE;

  /** The draft's struts must be straight and fitted. */
  public CourseFitter(DraftNetwork draft, MaterialMap material, SeenHolders rough) {
    this.draft = draft;
    this.material = material;
    blocks = draft.isOfBlocks(material.width);
    List<StrutSample> samples = new ArrayList<>();
    for (DraftStrut strut : draft.struts()) {
      if (!rough.givesLine(strut) && strut.length() > 2 * material.width) {
        Vec2 across = strut.from.at.directionTo(strut.to.at).normal();
        for (double share :
            strut.length() > 4 * material.width ? new double[] {0.4, 0.6} : new double[] {0.5}) {
          samples.add(
              new StrutSample(strut.from.at.towards(strut.to.at, share), across, strut.halfWidth));
        }
      }
    }
    edges = new FrontEdgeLocator(material, samples);
    holders = rough.refined(edges);
    reader = new SectionReader(material, edges);
  }

  /**
   * {@code leastTurn} is that of a corner, in radians. With {@code chains}, curves stay in chords.
   */
  public void run(double leastTurn, boolean chains) {
    new CornerClassifier(reader, material.width, leastTurn, blocks).apply(draft, chains);
    draft.struts().stream()
        .filter(strut -> strut.fit.support > PLAINLY_STRAIGHT * strut.length())
        .forEach(straight::add);
    // Chords meet anywhere but at the joint of curved struts, where the skeleton is nearer.
    sendHome(
        joint ->
            joint.struts.stream()
                    .filter(strut -> strut.fit == StrutLine.NONE && !isNearChord(strut, OFF_CHORD))
                    .count()
                >= 2);
    refit(draft.struts());
    long bent = courses.values().stream().filter(course -> !course.isStraight()).count();
    if (bent > MOSTLY_BENT * courses.size()) {
      bending = Bending.USUAL;
      straight.clear();
      Set<DraftJoint> moved = sendHome(joint -> true);
      List<DraftStrut> unsure = draft.struts();
      unsure.removeIf(
          strut ->
              courses.containsKey(strut)
                  && !courses.get(strut).isStraight()
                  && !moved.contains(strut.from)
                  && !moved.contains(strut.to));
      refit(unsure);
    }
    settle();
    // Chords that missed each other may belong to curves that meet.
    Map<DraftJoint, Vec2> places = new HashMap<>();
    draft.joints().forEach(joint -> places.put(joint, joint.at));
    if (!blocks) {
      new JointMerger(draft, material, false).mergeJoints(true);
    }
    List<DraftStrut> merged = draft.struts();
    merged.removeIf(
        strut ->
            strut.from.at.equals(places.get(strut.from))
                && strut.to.at.equals(places.get(strut.to)));
    if (!merged.isEmpty()) {
      refit(merged);
      settle();
    }
  }

  /**
   * Puts those of some junctions that have gone astray back on the skeleton's, and returns them.
   */
  private Set<DraftJoint> sendHome(Predicate<DraftJoint> isCurved) {
    Set<DraftJoint> astray = new HashSet<>(draft.joints());
    astray.removeIf(
        joint ->
            joint.degree() < 3
                || joint.onHolder
                || joint.at.distance(joint.home) < ASTRAY * material.width
                || !isCurved.test(joint));
    astray.forEach(joint -> joint.at = joint.home);
    return astray;
  }

  private void refit(List<DraftStrut> struts) {
    holders.mark(draft);
    struts.removeIf(strut -> holders.givesLine(strut) || strut.isFused);
    struts.forEach(courses::remove);
    List<Optional<StrutCourse>> found =
        Parallel.map(struts.size(), Progress.NONE, k -> follow(struts.get(k)));
    for (int k = 0; k < struts.size(); k++) {
      DraftStrut strut = struts.get(k);
      found
          .get(k)
          .ifPresent(
              course -> {
                courses.put(strut, course);
                // A blurred picture holds no more than the grid did, whose fit saw more of the
                // edges.
                boolean asGood =
                    edges.isPlainOnGrid()
                        && strut.fit.support > strut.length() / 3
                        && ((edges.isNoisy || course.width < TOO_THIN_TO_TAPER)
                            ? course.isStraight()
                            : course.isPlain());
                strut.fit = asGood ? strut.fit : course.ends();
                strut.halfWidth = course.width / 2;
              });
    }
  }

  private Optional<StrutCourse> follow(DraftStrut strut) {
    Optional<StrutCourse> course = along(guide(strut, OFF_CHORD), strut);
    // A low wave keeps near its chord, but has few sections along it.
    if (support(course) < WELL_SEEN * (strut.length() - material.width)
        && isNearChord(strut, OFF_CHORD)
        && !isNearChord(strut, OFF_CHORD / 3)) {
      Optional<StrutCourse> other = along(guide(strut, 0), strut);
      course = support(other) > support(course) ? other : course;
    }
    // Sections are only true if they are square to the strut.
    if (course.isPresent() && !course.get().isStraight()) {
      Optional<StrutCourse> better = along(course.get().free(), strut);
      course = better.isPresent() ? better : course;
    }
    return course;
  }

  private static double support(Optional<StrutCourse> course) {
    return course.map(StrutCourse::support).orElse(0.0);
  }

  private Optional<StrutCourse> along(Polyline guide, DraftStrut strut) {
    List<CrossSection> sections = reader.read(guide, strut.halfWidth);
    int stations = reader.stations(guide);
    // The rim's bow is known better from the whole of it than from one short piece.
    Vec2 bow = guide.chord().unit().normal().times(strut.bulge);
    sections.replaceAll(
        s ->
            new CrossSection(
                s.share, s.centre.plus(-4 * s.share * (1 - s.share), bow), s.width, s.flare));
    return sections.size() < Math.max(StrutCourse.LEAST_SECTIONS, LEAST_SEEN * stations)
        ? Optional.empty()
        : Optional.of(
            new StrutCourse(
                sections,
                guide.length(),
                guide.length() / stations,
                blocks || strut.onHolder ? Bending.IMPOSSIBLE : bending));
  }

  /** The chord, or else the smoothed skeleton. Inside a joint, the skeleton says little. */
  private Polyline guide(DraftStrut strut, double offChord) {
    Vec2 from = strut.from.at;
    Vec2 to = strut.to.at;
    if (isNearChord(strut, offChord)) {
      return new Polyline(from, to);
    }
    List<Vec2> points = pathBetweenJoints(strut);
    points.add(0, from);
    points.add(to);
    Polyline rough = new Polyline(points);
    double length = rough.length();
    int count = (int) Numbers.clamp(1.5 * length / material.width, 3, 80);
    double[] positions = new double[count];
    Arrays.setAll(positions, k -> (k + 1) * length / (count + 1));
    Vec2[] samples =
        Arrays.stream(positions).mapToObj(s -> rough.at(s / length)).toArray(Vec2[]::new);
    return SmoothCurve.through(positions, samples, material.width, 0.1 * material.width)
        .pinned(0, from, length, to)
        .traced(length, material.width / 2);
  }

  private boolean isNearChord(DraftStrut strut, double offChord) {
    if (blocks || strut.onHolder || straight.contains(strut)) {
      return true;
    }
    List<Vec2> points = pathBetweenJoints(strut);
    double[] offsets = new double[points.size()];
    Arrays.setAll(offsets, k -> points.get(k).distanceToSegment(strut.from.at, strut.to.at));
    return !(Numbers.quantile(offsets, 0.8) > offChord * material.width);
  }

  private List<Vec2> pathBetweenJoints(DraftStrut strut) {
    List<Vec2> points = new ArrayList<>(strut.path);
    points.removeIf(
        cell ->
            Math.min(cell.distance(strut.from.at), cell.distance(strut.to.at))
                < 1.2 * material.width);
    return points;
  }

  private void settle() {
    List<DraftJoint> joints = draft.joints();
    joints.forEach(joint -> joint.home = joint.at);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (DraftJoint joint : joints) {
        double width = Math.max(joint.width(), material.width);
        Vec2 target =
            LineIntersection.at(joint, STEP * width).tiedTo(joint.home, LEASH * width).point();
        if (target.distance(joint.home) < 1.5 * width
            && (joint.atEdge || material.grid.contains(target))) {
          joint.at = target;
        }
      }
    }
    joints.forEach(this::keepInside);
  }

  /** A cut end may have slid along its strut, out of the picture or the selection. */
  private void keepInside(DraftJoint joint) {
    if (!material.grid.contains(joint.at)) {
      Vec2 inner = joint.neighbour(0).at;
      Vec2 outwards = inner.directionTo(joint.at);
      double length = inner.distance(joint.at);
      double toEdge = material.grid.distanceToEdge(inner, outwards, length + 1);
      joint.at = toEdge > 0 ? inner.plus(Math.min(toEdge, length), outwards) : joint.home;
    }
  }

  /** A strut's course from its start to its end, in cells. */
  public Polyline courseOf(DraftStrut strut) {
    StrutCourse course = courses.get(strut);
    if (course != null) {
      return course.between(strut.from.at, strut.to.at);
    }
    Polyline guide = guide(strut, OFF_CHORD);
    Vec2[] points = new Vec2[guide.size()];
    Arrays.setAll(
        points,
        k -> k == 0 ? strut.from.at : k == points.length - 1 ? strut.to.at : guide.point(k));
    return new Polyline(points);
  }

  /** A strut's width in cells, at a share of the way from its start. */
  public double widthOf(DraftStrut strut, double share) {
    StrutCourse course = courses.get(strut);
    return course == null ? 2 * strut.halfWidth : course.widthAt(share);
  }
}
