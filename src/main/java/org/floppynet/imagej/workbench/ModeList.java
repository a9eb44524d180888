package org.floppynet.imagej.workbench;

import java.util.Arrays;
import java.util.stream.IntStream;
import javax.swing.AbstractListModel;
import org.floppynet.network.Network;
import org.floppynet.operation.modes.ModeViews;

/** The modes on offer, largest first: all of them, or those that move a picked node. */
final class ModeList extends AbstractListModel<String> {
  static final int NO_NODE = -1;

  private static final long serialVersionUID = 1L;

  private final transient ModeViews views;
  private int node = NO_NODE;
  private int[] modes;

  ModeList(ModeViews views) {
    this.views = views;
    modes = all();
  }

  private int[] all() {
    return IntStream.range(0, views.basis().count()).toArray();
  }

  /** Lists the modes that move a node, or all for {@link #NO_NODE}. */
  void pick(int picked) {
    int before = modes.length;
    node = picked;
    modes = new int[0];
    fireIntervalRemoved(this, 0, Math.max(0, before - 1));
    modes = picked == NO_NODE ? all() : views.modesAt(picked);
    fireContentsChanged(this, 0, modes.length);
  }

  int pickedNode() {
    return node;
  }

  int modeAt(int row) {
    return modes[row];
  }

  /** The row of a mode, or the first row if it is not listed. */
  int rowOf(int mode) {
    return Math.max(0, Arrays.binarySearch(modes, mode));
  }

  /** The listed modes from a row on, or from an earlier one if too few follow. */
  int[] modesFrom(int row, int most) {
    int end = Math.min(modes.length, row + most);
    return Arrays.copyOfRange(modes, Math.max(0, end - most), end);
  }

  String heading() {
    if (node == NO_NODE) {
      return "Click a node to list only its modes.";
    }
    Network network = views.specimen().network();
    String name = "Node " + network.id(node);
    return modes.length > 0
        ? name + " moves in " + modes.length + " of " + views.basis().count() + "."
        : name + (network.isFixed(node) ? " is fixed." : " is rigid: no mode moves it.");
  }

  @Override
  public int getSize() {
    return modes.length;
  }

  @Override
  public String getElementAt(int row) {
    return (modes[row] + 1) + ":  " + views.caption(modes[row]);
  }
}
