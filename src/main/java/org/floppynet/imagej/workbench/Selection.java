package org.floppynet.imagej.workbench;

/** The link or the node that picture, table and plot all point at. */
final class Selection {
  static final Selection NONE = new Selection(false, -1);

  final boolean ofNode;
  final int index;

  private Selection(boolean ofNode, int index) {
    this.ofNode = ofNode;
    this.index = index;
  }

  static Selection of(boolean ofNode, int index) {
    return new Selection(ofNode, index);
  }

  boolean isLink() {
    return index >= 0 && !ofNode;
  }

  boolean isNode() {
    return index >= 0 && ofNode;
  }
}
