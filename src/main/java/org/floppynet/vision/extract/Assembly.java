package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Turns a fitted sketch into a network in the picture's pixels. */
final class Assembly {
  private final Sketch sketch;
  private final Material material;
  private final Map<Joint, Double> errors = new HashMap<>();

  /** Notes each joint's error now, while all the struts that place it are there. */
  Assembly(Sketch sketch, Material material) {
    this.sketch = sketch;
    this.material = material;
    for (Joint joint : sketch.joints()) {
      errors.put(joint, Meeting.at(joint, material.width / 2).standardError());
    }
  }

  Network network(BoundaryRule boundary) {
    Frame frame = material.frame;
    List<Joint> joints = sketch.joints();
    joints.sort(Comparator.comparingDouble(joint -> frame.toPicture(joint.at).y));
    NetworkBuilder builder = Network.builder(2).unit(Network.PIXEL);
    Map<Joint, Integer> numbers = new HashMap<>();
    List<Strut> struts = new ArrayList<>();
    for (Joint joint : joints) {
      Vec pixel = frame.toPicture(joint.at);
      int node = builder.addNode(joint.onRim || joint.atEdge, pixel.x, pixel.y);
      numbers.put(joint, node);
      for (Strut strut : joint.struts) {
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
                        Network.CONFIDENCE, struts.size(), l -> confidence(struts.get(l)))));
    boolean hasRim = joints.stream().anyMatch(joint -> joint.onRim);
    return boundary == BoundaryRule.AUTO && !hasRim
        ? heldAtEdgeOrOutline(network)
        : boundary.apply(network);
  }

  /** A network that the picture cuts is held at the cuts; a few stray cuts do not count as that. */
  private static Network heldAtEdgeOrOutline(Network cut) {
    Network outlined = BoundaryRule.OUTLINE.apply(cut);
    return 2 * cut.fixedCount() >= outlined.fixedCount()
        ? cut
        : cut.withFixed(node -> cut.isFixed(node) || outlined.isFixed(node));
  }

  /** Near 1 for a strut that stands out all along; low for a faint or broken one. */
  private double confidence(Strut strut) {
    double[] heights = new double[strut.path.size()];
    for (int k = 0; k < heights.length; k++) {
      Vec across = strut.tangent(k, (int) Math.ceil(material.width)).normal();
      heights[k] =
          material.prominence(
              strut.path.get(k), across, Math.max(strut.halfWidth, material.width / 2));
    }
    return Math.max(0, Math.min(1, Numbers.quantile(heights, 0.6) / (0.5 * material.contrast)));
  }
}
