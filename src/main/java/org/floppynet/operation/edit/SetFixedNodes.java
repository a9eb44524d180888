package org.floppynet.operation.edit;

import ij.gui.Roi;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.picture.ClickedPoints;
import org.jspecify.annotations.Nullable;

/** Says which nodes are held, by a selection, a rule or their ids. */
public final class SetFixedNodes implements Operation {
  private enum Rule {
    AUTO,
    SELECTION,
    IDS,
    OUTLINE,
    TOP_BOTTOM,
    LEFT_RIGHT,
    NONE
  }

  private enum Change {
    REPLACE,
    ADD,
    RELEASE
  }

  private static final Option<Rule> RULE =
      Option.choice(
              "rule",
              "Choose nodes by",
              Rule.AUTO,
              "selection takes the nodes inside an area, or nearest to points. auto takes the ids if"
                  + " there are some, else the selection, else the outline.")
          .showing(Rule.IDS, "their ids")
          .showing(Rule.SELECTION, "the selection")
          .showing(Rule.OUTLINE, "the outline");
  private static final Option<Change> CHANGE =
      Option.choice(
              "change",
              "Change",
              Change.REPLACE,
              "Whether the chosen nodes become the only fixed ones, are fixed too, or are set free.")
          .showing(Change.REPLACE, "fix only these")
          .showing(Change.ADD, "fix these too")
          .showing(Change.RELEASE, "set these free");
  private static final Option<String> IDS =
      Option.text("ids", "Node ids", "", "Ids with commas between them.");

  @Override
  public Description describe() {
    return new Description(
            "fix",
            "Set Fixed Nodes",
            Description.Inputs.NETWORK,
            "Sets the nodes that are held, such as those on a rim or in a grip, and clears the"
                + " results that this outdates.")
        .options(RULE, CHANGE)
        .moreOptions(IDS)
        .onlyIf(RULE.is(Rule.AUTO).or(RULE.is(Rule.IDS)), IDS)
        .moreOptions(Extracting.PICTURE_OPTIONS)
        .withPreview()
        .moreOptions(StyleOptions.ALL);
  }

  @Override
  public Result run(Request request) {
    Source source = request.source();
    Roi selection = source.isPicture() ? source.picture().getRoi() : null;
    // The selection chooses nodes here, so it must not limit the extraction.
    Specimen specimen = Extracting.forCorrecting(request, any -> false);
    Network network = specimen.network();
    Rule rule = rule(selection, request);
    BitSet chosen = choose(specimen, rule, selection, request);
    Change change = request.get(CHANGE);
    Network after =
        network.withFixed(
            node ->
                chosen.get(node)
                    ? change != Change.RELEASE
                    : change != Change.REPLACE && network.isFixed(node));
    boolean guessed = rule == Rule.OUTLINE && change == Change.REPLACE;
    return new Edited(specimen, after.withHeldBy(guessed ? HeldBy.OUTLINE : HeldBy.GIVEN))
        .say(after.fixedCount() + " of " + after.nodeCount() + " nodes are fixed.");
  }

  private static Rule rule(@Nullable Roi selection, Request request) {
    if (request.get(RULE) != Rule.AUTO) {
      return request.get(RULE);
    }
    return !request.get(IDS).trim().isEmpty()
        ? Rule.IDS
        : selection != null ? Rule.SELECTION : Rule.OUTLINE;
  }

  private static BitSet choose(
      Specimen specimen, Rule rule, @Nullable Roi selection, Request request) {
    Network network = specimen.network();
    BitSet chosen = new BitSet();
    if (rule == Rule.SELECTION) {
      chosen = selected(specimen, selection);
    } else if (rule == Rule.IDS) {
      for (String id : request.get(IDS).split(",", -1)) {
        chosen.set(Edited.node(network, id));
      }
    } else {
      Network ruled = BoundaryRule.valueOf(rule.name()).apply(network);
      IntStream.range(0, network.nodeCount()).filter(ruled::isFixed).forEach(chosen::set);
    }
    return chosen;
  }

  private static BitSet selected(Specimen specimen, @Nullable Roi selection) {
    if (selection == null || selection.isLine()) {
      throw new InputException("Select an area around the nodes, or put points on them.");
    }
    int nodes = specimen.network().nodeCount();
    BitSet chosen = new BitSet();
    if (selection.isArea()) {
      for (int node = 0; node < nodes; node++) {
        Point2D pixel = pixel(specimen, node);
        // containsPoint is always false for a rectangle with fractional bounds.
        chosen.set(
            node,
            selection.contains((int) Math.floor(pixel.getX()), (int) Math.floor(pixel.getY())));
      }
    } else {
      for (Vec2 point : ClickedPoints.of(selection)) {
        IntStream.range(0, nodes)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    node -> pixel(specimen, node).distanceSq(point.x, point.y)))
            .ifPresent(chosen::set);
      }
    }
    if (chosen.isEmpty()) {
      throw new InputException("The selection holds no node. Draw it around some.");
    }
    return chosen;
  }

  private static Point2D pixel(Specimen specimen, int node) {
    return specimen.placement().toPixels(specimen.network().position(node));
  }
}
