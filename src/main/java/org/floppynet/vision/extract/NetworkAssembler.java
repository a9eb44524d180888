package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.vision.extract.fit.LineIntersection;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.WorkingGrid;

/** Turns a fitted sketch into a network in the picture's pixels. */
final class NetworkAssembler {
  private final DraftNetwork sketch;
  private final MaterialMap material;
  private final Map<DraftJoint, Double> errors = new HashMap<>();

  /** Notes each joint's error now, while all the struts that place it are there. */
  NetworkAssembler(DraftNetwork sketch, MaterialMap material) {
    this.sketch = sketch;
    this.material = material;
    for (DraftJoint joint : sketch.joints()) {
      errors.put(joint, LineIntersection.at(joint, material.width / 2).standardError());
    }
  }

  Network network(BoundaryRule boundary, DoubtFinder review) {
    WorkingGrid frame = material.frame;
    List<DraftJoint> joints = sketch.joints();
    joints.sort(Comparator.comparingDouble(joint -> frame.toPicture(joint.at).y));
    NetworkBuilder builder = Network.builder(2).unit(Network.PIXEL);
    Map<DraftJoint, Integer> numbers = new HashMap<>();
    List<DraftStrut> struts = new ArrayList<>();
    for (DraftJoint joint : joints) {
      Vec2 pixel = frame.toPicture(joint.at);
      int node = builder.addNode(joint.onRim || joint.atEdge, pixel.x, pixel.y);
      numbers.put(joint, node);
      for (DraftStrut strut : joint.struts) {
        Integer earlier = numbers.get(strut.other(joint));
        if (earlier != null) {
          builder.addLink(earlier, node);
          struts.add(strut);
        }
      }
    }
    Network network =
        builder
            .build()
            .withNodeData(
                Table.of(
                    Column.numbers(
                        Network.PRECISION,
                        joints.size(),
                        n -> frame.cell * errors.getOrDefault(joints.get(n), material.width))))
            .withLinkData(
                Table.of(
                    Column.numbers(
                        Network.WIDTH,
                        struts.size(),
                        l -> 2 * frame.cell * struts.get(l).halfWidth),
                    Column.numbers(
                        Network.CONFIDENCE, struts.size(), l -> review.confidence(struts.get(l)))));
    if (boundary != BoundaryRule.AUTO || joints.stream().anyMatch(joint -> joint.onRim)) {
      return boundary.apply(network);
    }
    // A network that the picture cuts is held along the cut; a few stray ends are no cut.
    Network outlined = BoundaryRule.OUTLINE.apply(network);
    boolean cut = 2 * network.fixedCount() >= outlined.fixedCount();
    return network.withFixed(
        n ->
            network.isFixed(n)
                || (cut
                    ? frame.isNearEdge(joints.get(n).at, material.width)
                    : outlined.isFixed(n)));
  }
}
