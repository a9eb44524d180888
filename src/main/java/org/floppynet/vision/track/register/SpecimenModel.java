package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.jspecify.annotations.Nullable;

/**
 * The specimen as its first picture shows it, ready to be fitted to later ones: as rods, and where
 * its struts are wide enough also as a sheet. Everything is in cells. One thread may use it at a
 * time.
 */
@Internal
public final class SpecimenModel {
  /** In cells: the outline of a thinner strut is too coarse for a sheet. */
  private static final double LEAST_SHEET_WIDTH = 2.8;

  /** An edge belongs to a node's pad if it lies this many widths off all struts, and this near. */
  private static final double OFF_STRUTS = 0.3;

  private static final double PAD_REACH = 2.8;

  final RestShape shape;
  final RodBody rodBody;
  final CarriedNetwork rods;

  private final FaceMask face;
  private final List<List<GreyProfileProbe>> sections;
  private @Nullable CarriedSheet sheet;

  /** The network lies on the picture, whose struts are bright and typically {@code width} wide. */
  public SpecimenModel(Network network, GreyImage picture, double width, Progress progress) {
    shape = new RestShape(network, picture, width);
    sections = Parallel.map(network.linkCount(), progress, link -> SectionProbes.of(shape, link));
    face = new FaceMask(shape);
    Map<Integer, List<GreyProfileProbe>> pads = padProbes();
    rodBody = new RodBody(shape, node -> pads.containsKey(node) && !isTip(node));
    List<List<MountedProbe>> mounted = sectionsOn(rodBody);
    List<MountedProbe> probes = new ArrayList<>();
    mounted.forEach(probes::addAll);
    pads.forEach(
        (node, ofPad) -> {
          if (isTip(node)) {
            probes.addAll(MountedProbe.on(rodBody, ofPad));
          } else {
            ofPad.forEach(probe -> probes.add(rodBody.onPad(node, probe)));
          }
        });
    rods = new CarriedNetwork(shape, rodBody, rodBody.vertexCount(), probes, mounted);
  }

  private boolean isTip(int node) {
    return shape.network.degree(node) == 1 && !shape.network.isFixed(node);
  }

  /** By node, the edges near it that no strut explains, if its links alone may not place it. */
  private Map<Integer, List<GreyProfileProbe>> padProbes() {
    Map<Integer, List<GreyProfileProbe>> pads = new TreeMap<>();
    for (GreyProfileProbe probe :
        EdgeProbes.of(shape, face, i -> padOf(face.centreOf(i), face.owner(i)) >= 0)) {
      int node = padOf(probe.rest, probe.link);
      if (node >= 0) {
        pads.computeIfAbsent(node, n -> new ArrayList<>()).add(probe);
      }
    }
    // A speck beside a joint gives a probe or two, but so does the end of a strut.
    pads.entrySet()
        .removeIf(pad -> pad.getValue().size() < 4 && shape.network.degree(pad.getKey()) > 1);
    return pads;
  }

  private int padOf(Vec2 edge, int link) {
    Network network = shape.network;
    int node = shape.nearerEnd(link, edge);
    Vec2 arm = edge.minus(network.point(node));
    if (arm.length() > PAD_REACH * shape.width
        || (network.degree(node) > 2 && !network.isFixed(node))) {
      return -1;
    }
    // A strut that runs into a grip of another colour shows its end there.
    double capDepth = network.isFixed(node) ? OFF_STRUTS * shape.width : 0;
    boolean cap = network.degree(node) == 1 && arm.dot(shape.leaving(link, node)) < capDepth;
    return cap || shape.layout.clearance(edge, -1) > OFF_STRUTS * shape.width + 1 ? node : -1;
  }

  private List<List<MountedProbe>> sectionsOn(DeformableBody body) {
    return sections.stream()
        .map(ofLink -> MountedProbe.on(body, ofLink))
        .collect(Collectors.toList());
  }

  boolean canBeSheet() {
    return shape.width >= LEAST_SHEET_WIDTH;
  }

  /** Made when it is first needed, which for pinned bars is never. */
  CarriedSheet sheet() {
    if (sheet == null) {
      SheetBody body = new SheetBody(shape, face, rodBody);
      List<GreyProfileProbe> edges = EdgeProbes.of(shape, face, i -> true);
      List<MountedProbe> probes = MountedProbe.on(body, edges, EdgeWalls.of(shape, edges));
      sheet =
          new CarriedSheet(
              body, new CarriedNetwork(shape, body, body.vertexCount(), probes, sectionsOn(body)));
    }
    return sheet;
  }

  /** Fits the rods to a picture, from a rough place for each node and course for each link. */
  public RodFit fitRods(
      GreyImage picture, Vec2[] nodes, IntFunction<Polyline> courses, Progress progress) {
    return new RodFit(this, picture, rodBody.poseAlong(nodes, courses), progress);
  }

  /** The sheet, with the network that it carries. */
  static final class CarriedSheet {
    final SheetBody body;
    final CarriedNetwork carried;

    CarriedSheet(SheetBody body, CarriedNetwork carried) {
      this.body = body;
      this.carried = carried;
    }
  }
}
