package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.CentreLine;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.vision.extract.fit.CourseFitter;
import org.floppynet.vision.extract.fit.LineIntersection;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.specimen.GripFace;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.OutlineTracer;
import org.floppynet.vision.specimen.WorkingGrid;

/** Turns a fitted draft into a network in the picture's pixels, and says what holds it. */
final class NetworkAssembler {
  /** Material this many half widths from a strut is part of it: fillets, a taper, a marker. */
  private static final double REACH = 2.5;

  /** How deep a row of nodes is, in median links. */
  private static final double ROW_DEPTH = 0.35;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final WorkingGrid grid;
  private final CourseFitter courses;
  private final List<Polyline> outline;
  private final Map<DraftStrut, Polyline> paths = new HashMap<>();
  private final Map<DraftJoint, Double> errors = new HashMap<>();

  /** Notes the outline and each joint's error now, while all the struts that place it are there. */
  NetworkAssembler(DraftNetwork draft, MaterialMap material, CourseFitter courses) {
    this.draft = draft;
    this.material = material;
    this.courses = courses;
    grid = material.grid;
    OutlineTracer tracer = new OutlineTracer(material, courses.edges);
    for (DraftStrut strut : draft.struts()) {
      if (!courses.holders.givesLine(strut)) {
        Polyline path = courses.courseOf(strut);
        paths.put(strut, path);
        tracer.addStrut(path, REACH * Math.max(strut.halfWidth, material.width / 2));
      }
    }
    for (DraftJoint joint : draft.joints()) {
      tracer.addJoint(joint.at, REACH * joint.radius);
      errors.put(joint, LineIntersection.at(joint, material.width / 2).standardError());
    }
    outline = tracer.rings();
  }

  Network network(BoundaryRule boundary, DoubtFinder doubts) {
    List<DraftJoint> joints = draft.joints();
    joints.sort(Comparator.comparingDouble(joint -> grid.toPicture(joint.at).y));
    NetworkBuilder builder = Network.builder(2).unit(Network.PIXEL);
    Map<DraftJoint, Integer> numbers = new HashMap<>();
    List<DraftStrut> struts = new ArrayList<>();
    List<CentreLine> lines = new ArrayList<>();
    for (DraftJoint joint : joints) {
      Vec2 pixel = grid.toPicture(joint.at);
      int node = builder.addNode(joint.onHolder || joint.atEdge, pixel.x, pixel.y);
      numbers.put(joint, node);
      for (DraftStrut strut : joint.struts) {
        Integer earlier = numbers.get(strut.other(joint));
        if (earlier != null) {
          builder.addLink(earlier, node);
          struts.add(strut);
          lines.add(centreLine(strut, strut.to != joint));
        }
      }
    }
    Column precision =
        Column.numbers(
            Network.PRECISION,
            joints.size(),
            n -> grid.cell * errors.getOrDefault(joints.get(n), material.width));
    Column width =
        Column.numbers(Network.WIDTH, struts.size(), l -> 2 * grid.cell * struts.get(l).halfWidth);
    Column confidence =
        Column.numbers(Network.CONFIDENCE, struts.size(), l -> doubts.confidence(struts.get(l)));
    Network network =
        builder
            .build()
            .withNodeData(Table.of(precision))
            .withLinkData(Table.of(width, confidence))
            .withCentreLines(lines::get)
            .withMaterialOutline(outline);
    return boundary == BoundaryRule.AUTO
        ? heldAsSeen(network, joints)
        : heldAsTold(network, joints, boundary);
  }

  private CentreLine centreLine(DraftStrut strut, boolean reversed) {
    Polyline course = Objects.requireNonNull(paths.get(strut));
    int last = course.size() - 1;
    Vec2[] points = new Vec2[last + 1];
    double[] widths = new double[last + 1];
    boolean straight = course.length() < course.chord().length() * (1 + 1e-12);
    for (int k = 0; k <= last; k++) {
      int from = reversed ? last - k : k;
      points[k] = straight ? new Vec2(k / (double) last, 0) : grid.toPicture(course.point(from));
      widths[k] = grid.cell * courses.widthOf(strut, from / (double) last);
    }
    return CentreLine.of(new Polyline(points), widths);
  }

  private Network heldAsSeen(Network network, List<DraftJoint> joints) {
    long onHolder = joints.stream().filter(joint -> joint.onHolder).count();
    if (onHolder > 0 && 2 * onHolder >= network.fixedCount()) {
      return courses.holders.hasRim()
          ? network.withHeldBy(HeldBy.RIM)
          : withRowsAtBareGrips(network, joints).withHeldBy(HeldBy.GRIPS);
    }
    // A network that the picture cuts is held along the cut; a few stray ends are no cut.
    Network outlined = BoundaryRule.OUTLINE.apply(network);
    boolean cut = onHolder > 0 || 2 * network.fixedCount() >= outlined.fixedCount();
    return network
        .withFixed(
            n ->
                network.isFixed(n)
                    || (cut
                        ? grid.isNearEdge(joints.get(n).at, material.width)
                        : outlined.isFixed(n)))
        .withHeldBy(cut ? HeldBy.EDGE : HeldBy.OUTLINE);
  }

  /** Where hardly a strut is seen to reach a grip, the nearest row of nodes is held by it. */
  private Network withRowsAtBareGrips(Network network, List<DraftJoint> joints) {
    Set<DraftJoint> rows = new HashSet<>();
    double rowDepth = ROW_DEPTH * draft.medianLength();
    for (GripFace face : courses.holders.faces()) {
      double[] depths =
          joints.stream().mapToDouble(joint -> -face.beyond(joint.at)).sorted().toArray();
      if (joints.stream()
              .filter(joint -> joint.onHolder && face.beyond(joint.at) > -material.width)
              .count()
          < 2) {
        joints.stream()
            .filter(joint -> -face.beyond(joint.at) < depths[1] + rowDepth)
            .forEach(rows::add);
      }
    }
    return network.withFixed(n -> network.isFixed(n) || rows.contains(joints.get(n)));
  }

  /** Where the two sides that a rule names have grips, their nodes are meant. */
  private Network heldAsTold(Network network, List<DraftJoint> joints, BoundaryRule rule) {
    List<GripFace> named = new ArrayList<>();
    for (GripFace face : courses.holders.faces()) {
      Vec2 span = grid.toPicture(face.to).minus(grid.toPicture(face.from));
      if (rule
          == (Math.abs(span.x) > Math.abs(span.y)
              ? BoundaryRule.TOP_BOTTOM
              : BoundaryRule.LEFT_RIGHT)) {
        named.add(face);
      }
    }
    if (named.size() < 2) {
      return rule.apply(network);
    }
    return network
        .withFixed(
            n ->
                joints.get(n).onHolder
                    && named.stream()
                        .anyMatch(face -> face.beyond(joints.get(n).at) > -material.width))
        .withHeldBy(HeldBy.GRIPS);
  }
}
