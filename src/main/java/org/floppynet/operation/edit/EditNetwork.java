package org.floppynet.operation.edit;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Edits;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.ViewKind;

/** One correction to a network. The toolbar tool turns each gesture into one of these. */
public final class EditNetwork implements Operation {
  /** The corrections. */
  public enum Action {
    NONE,
    ADD_NODE,
    MOVE_NODE,
    DELETE_NODE,
    MERGE_NODES,
    TOGGLE_FIXED,
    ADD_LINK,
    SPLIT_LINK,
    DELETE_LINK
  }

  public static final Option<Action> ACTION =
      Option.choice(
          "action", "Action", Action.NONE, "The correction. none only shows the network.");
  public static final Option<String> NODE =
      Option.text("node", "Node", "", "The id of the node, or of one end of the link.");
  public static final Option<String> OTHER =
      Option.text(
          "other",
          "Other node",
          "",
          "The id of the link's other end, or of the node to merge into. Without it, add_link ends"
              + " at a new node at x and y.");
  public static final List<Option<Double>> AXES = Arrays.asList(axis("x"), axis("y"), axis("z"));

  private static Option<Double> axis(String name) {
    return Option.autoNumber(
        name,
        name,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        "The node's " + name + ", in the network's unit. auto keeps it, or splits in the middle.");
  }

  @Override
  public Description describe() {
    return new Description(
            "edit",
            "Edit Network",
            Description.Inputs.NETWORK,
            "Corrects a network, and clears the results that this outdates. The menu command gives"
                + " a toolbar tool; a macro makes one correction with each call.")
        .options(ACTION)
        .moreOptions(NODE, OTHER, AXES.get(0), AXES.get(1), AXES.get(2))
        .moreOptions(Extracting.PICTURE_OPTIONS)
        .moreOptions(StyleOptions.ALL);
  }

  @Override
  public Result run(Request request) {
    Specimen specimen = Extracting.forCorrecting(request, any -> true);
    if (request.get(ACTION) == Action.NONE) {
      Result shown = Result.keepingData(specimen);
      return shown.show(shown.figure().keepingDoubts()).showing(ViewKind.NETWORK);
    }
    // A hand places a node to about one pixel.
    double precision = 1 / specimen.placement().pixelsPerUnit();
    Network after = edit(specimen.network(), precision, request);
    return new Edited(specimen, after)
        .say(after.nodeCount() + " nodes and " + after.linkCount() + " links.");
  }

  private static Network edit(Network network, double precision, Request request) {
    Edits edits = new Edits(network, precision);
    Action action = request.get(ACTION);
    if (action == Action.ADD_NODE) {
      return edits.addNode(newPosition(network, request));
    }
    int node = node(network, request, NODE);
    switch (action) {
      case MOVE_NODE:
        return edits.moveNode(node, position(network.position(node), request));
      case DELETE_NODE:
        return edits.deleteNode(node);
      case TOGGLE_FIXED:
        return edits.toggleFixed(node);
      case MERGE_NODES:
        return edits.mergeNodes(node, node(network, request, OTHER));
      case SPLIT_LINK:
        int end = node(network, request, OTHER);
        return edits.splitLink(node, end, position(middle(network, node, end), request));
      case DELETE_LINK:
        return edits.deleteLink(node, node(network, request, OTHER));
      default:
        return request.get(OTHER).isEmpty() && request.options().isChanged(AXES.get(0))
            ? new Edits(edits.addNode(newPosition(network, request)), precision)
                .addLink(node, network.nodeCount())
            : edits.addLink(node, node(network, request, OTHER));
    }
  }

  private static int node(Network network, Request request, Option<String> option) {
    if (request.get(option).isEmpty()) {
      throw new InputException(
          request.options().text(ACTION) + " needs a node's id as " + option.key() + ".");
    }
    return Edited.node(network, request.get(option));
  }

  private static double[] middle(Network network, int a, int b) {
    int link = network.linkBetween(a, b);
    if (link >= 0 && network.centreLine(link).isPresent()) {
      Vec2 halfway = network.course(link).at(0.5);
      return new double[] {halfway.x, halfway.y};
    }
    double[] middle = new double[network.dimension()];
    Arrays.setAll(middle, axis -> (network.coordinate(a, axis) + network.coordinate(b, axis)) / 2);
    return middle;
  }

  private static double[] newPosition(Network network, Request request) {
    double[] unknown = new double[network.dimension()];
    Arrays.fill(unknown, Double.NaN);
    return position(unknown, request);
  }

  private static double[] position(double[] fallback, Request request) {
    double[] position = fallback.clone();
    for (int axis = 0; axis < position.length; axis++) {
      double given = request.get(AXES.get(axis));
      position[axis] = Double.isNaN(given) ? fallback[axis] : given;
      if (Double.isNaN(position[axis])) {
        throw new InputException("A new node needs its " + Network.axisName(axis) + ".");
      }
    }
    return position;
  }
}
