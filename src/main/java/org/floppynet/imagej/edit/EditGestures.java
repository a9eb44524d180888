package org.floppynet.imagej.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.floppynet.common.Internal;
import org.floppynet.imagej.window.HelpPage;
import org.floppynet.operation.Options;
import org.floppynet.operation.edit.EditNetwork;
import org.floppynet.operation.edit.EditNetwork.Action;

/** The edit that each use of the mouse means. */
@Internal
public final class EditGestures {
  public static final String HELP =
      HelpPage.of(
          "Edit Network",
          "<table>"
              + row("Drag a node", "moves it")
              + row("Drag it onto another", "merges the two")
              + row("Shift-drag from a node", "adds a link")
              + row("Double-click a node", "fixes or frees it")
              + row("Double-click a link", "splits it with a node")
              + row("Double-click elsewhere", "adds a node")
              + row("Alt-click or Ctrl-click", "deletes a node or link")
              + row("Edit &gt; Undo", "takes the last edit back")
              + "</table><p>An edit clears the results that it outdates. Double-click the tool's"
              + " icon to see this again.</p>");

  /** Finer than a mouse can point, and short enough to read in a recording. */
  private static final MathContext DIGITS = new MathContext(8);

  private EditGestures() {}

  private static String row(String gesture, String effect) {
    return "<tr><td><b>" + gesture + "</b></td><td>" + effect + "</td></tr>";
  }

  public static String hint(PointerTarget hit) {
    if (hit.isNode()) {
      return "Node " + hit.id() + ": drag moves, Shift-drag links, double-click fixes, Alt deletes";
    }
    return hit.isLink()
        ? "Link " + hit.id() + "-" + hit.otherId() + ": double-click splits, Alt-click deletes"
        : "Double-click adds a node";
  }

  public static Options doubleClick(PointerTarget hit) {
    if (hit.isNode()) {
      return on(hit, Action.TOGGLE_FIXED);
    }
    return at(on(hit, hit.isLink() ? Action.SPLIT_LINK : Action.ADD_NODE), hit.position(hit));
  }

  public static Optional<Options> delete(PointerTarget hit) {
    return hit.isNode() || hit.isLink()
        ? Optional.of(on(hit, hit.isNode() ? Action.DELETE_NODE : Action.DELETE_LINK))
        : Optional.empty();
  }

  /** A drag that began on a node. */
  public static Optional<Options> drag(PointerTarget from, PointerTarget to, boolean links) {
    if (to.isNode() && !to.id().equals(from.id())) {
      Options edit = on(from, links ? Action.ADD_LINK : Action.MERGE_NODES);
      return Optional.of(edit.with(EditNetwork.OTHER, to.id()));
    }
    return links && to.isNode()
        ? Optional.empty()
        : Optional.of(at(on(from, links ? Action.ADD_LINK : Action.MOVE_NODE), to.position(from)));
  }

  private static Options on(PointerTarget hit, Action action) {
    return Options.DEFAULTS
        .with(EditNetwork.ACTION, action.name())
        .with(EditNetwork.NODE, hit.isNode() || hit.isLink() ? hit.id() : "")
        .with(EditNetwork.OTHER, hit.isLink() ? hit.otherId() : "");
  }

  private static Options at(Options edit, double[] position) {
    Options placed = edit;
    for (int axis = 0; axis < position.length; axis++) {
      String text = BigDecimal.valueOf(position[axis]).round(DIGITS).toString();
      placed = placed.with(EditNetwork.AXES.get(axis), text);
    }
    return placed;
  }
}
