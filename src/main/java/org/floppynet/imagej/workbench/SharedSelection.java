package org.floppynet.imagej.workbench;

/** The link or the node that picture, table and plot all point at. */
final class SharedSelection {
  static final SharedSelection NONE = new SharedSelection(false, -1);

  final boolean ofNode;
  final int index;

  private SharedSelection(boolean ofNode, int index) {
    this.ofNode = ofNode;
    this.index = index;
  }

  static SharedSelection of(boolean ofNode, int index) {
    return new SharedSelection(ofNode, index);
  }

  boolean isLink() {
    return index >= 0 && !ofNode;
  }

  boolean isNode() {
    return index >= 0 && ofNode;
  }
}
