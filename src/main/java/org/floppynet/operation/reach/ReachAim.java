package org.floppynet.operation.reach;

import ij.gui.Roi;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.control.ReachSettings;
import org.floppynet.control.Task;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.picture.ClickedPoints;
import org.floppynet.rigidity.FloppyModes;

/** What the user asks to reach, and with what: from the options, or else a point selection. */
final class ReachAim {
  static final Option<String> FINGERS =
      Option.text(
          "fingers",
          "Nodes to move",
          "",
          "The id of one node, or of two with a comma between. If empty: the nodes at the first"
              + " points of a point selection; or finger1 and finger2; or the movable node nearest"
              + " to the target; or a random one.");
  static final Option<String> TARGET =
      Option.text(
          "target",
          "Target",
          "",
          "x,y or x,y,z in the network's unit. If empty: the last point of a point selection, or"
              + " else a random place within reach.");

  private static final int MOST_FINGERS = 2;
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";

  private final Specimen specimen;
  private final Network network;
  private final Request request;
  private final List<Point2D> clicks = new ArrayList<>();

  ReachAim(Specimen specimen, Request request) {
    this.specimen = specimen;
    this.request = request;
    network = specimen.network();
    Roi roi = request.source().isPicture() ? specimen.picture().getRoi() : null;
    ClickedPoints.of(roi).forEach(point -> clicks.add(new Point2D.Double(point.x, point.y)));
  }

  /** Whether nobody has chosen a target. */
  boolean isRandom() {
    return !isTyped(TARGET) && clicks.isEmpty();
  }

  Task task(Progress progress) {
    int[] fingers = fingers();
    if (isRandom()) {
      return Task.random(network, fingers, request.get(Option.SEED), progress);
    }
    if (isTyped(TARGET)) {
      double[] target = typedTarget();
      int[] chosen =
          fingers.length > 0
              ? fingers
              : nearestMovable(node -> Vectors.distance(network.position(node), target), progress);
      return Task.of(network, chosen, target);
    }
    Point2D click = clicks.get(clicks.size() - 1);
    int[] chosen = fingers.length > 0 ? fingers : nearestMovable(distanceTo(click), progress);
    return Task.of(
        network,
        chosen,
        specimen.placement().fromPixels(click.getX(), click.getY(), network.position(chosen[0])));
  }

  /** The nodes that the user has chosen, or the arm's fingers; there may be none. */
  int[] fingers() {
    int[] fingers =
        isTyped(FINGERS)
            ? typedFingers()
            : clicks.subList(0, Math.max(0, clicks.size() - (isTyped(TARGET) ? 0 : 1))).stream()
                .mapToInt(click -> nearest(node -> true, distanceTo(click)))
                .toArray();
    if (fingers.length > MOST_FINGERS) {
      throw new InputException(
          fingers.length
              + " nodes are chosen to move. Choose one or two: by id, or with a point on each and a"
              + " last point on the target.");
    }
    return fingers.length > 0
        ? fingers
        : Stream.of("finger1", "finger2").mapToInt(network::indexOf).filter(n -> n >= 0).toArray();
  }

  private boolean isTyped(Option<String> option) {
    return !request.get(option).trim().isEmpty();
  }

  private int[] typedFingers() {
    String text = request.get(FINGERS).trim();
    Stream<String> ids =
        network.indexOf(text) >= 0 ? Stream.of(text) : Arrays.stream(text.split(",", -1));
    return ids.map(String::trim).mapToInt(this::nodeNamed).toArray();
  }

  private int nodeNamed(String id) {
    int node = network.indexOf(id);
    if (node < 0) {
      throw new InputException(
          "There is no node \"" + id + "\". Give fingers an id from the table of nodes.");
    }
    return node;
  }

  private double[] typedTarget() {
    String[] parts = request.get(TARGET).trim().split("\\s*,\\s*|\\s+", -1);
    if (parts.length != network.dimension()
        || !Arrays.stream(parts).allMatch(p -> p.matches(NUMBER))) {
      throw new InputException(
          "target must be "
              + (network.dimension() == 2 ? "x,y, such as 2.5,1" : "x,y,z, such as 2.5,1,0")
              + ", not \""
              + request.get(TARGET)
              + "\".");
    }
    return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
  }

  private int[] nearestMovable(ToDoubleFunction<Integer> distance, Progress progress) {
    int[][] modes =
        FloppyModes.find(network, ReachSettings.DEFAULT.modes(), progress).modesByNode();
    return new int[] {
      nearest(node -> modes[node].length > 0 && network.degree(node) > 0, distance)
    };
  }

  private int nearest(IntPredicate allowed, ToDoubleFunction<Integer> distance) {
    return IntStream.range(0, network.nodeCount())
        .filter(allowed)
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .orElseThrow(
            () ->
                new InputException(
                    "No linked node can move: the network is rigid. Remove links, or free nodes"
                        + " with Set Fixed Nodes."));
  }

  private ToDoubleFunction<Integer> distanceTo(Point2D click) {
    return node -> specimen.placement().toPixels(network.position(node)).distance(click);
  }
}
