package org.floppynet.operation.stretch;

import org.floppynet.draw.Figure;
import org.floppynet.network.Placement;
import org.floppynet.operation.Source;
import org.floppynet.vision.track.Tracking;

/** One later picture and what was found in it. It holds no pixels. */
final class Frame {
  /** Its place in the stack, or in the list of pictures with the before picture as 1. */
  final int number;

  final Source source;
  final int slice;
  final Tracking tracking;
  private final Shape shape;

  /** The size of a picture, and where the network's coordinates lie on it. */
  static final class Shape {
    private final int width;
    private final int height;
    private final Placement placement;

    Shape(int width, int height, Placement placement) {
      this.width = width;
      this.height = height;
      this.placement = placement;
    }
  }

  Frame(int number, Source source, int slice, Shape shape, Tracking tracking) {
    this.number = number;
    this.source = source;
    this.slice = slice;
    this.shape = shape;
    this.tracking = tracking;
  }

  /** An empty figure for this picture. */
  Figure figure(String title) {
    return new Figure(title, shape.width, shape.height, shape.placement, tracking.network());
  }
}
