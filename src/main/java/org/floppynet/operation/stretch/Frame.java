package org.floppynet.operation.stretch;

import org.floppynet.draw.Figure;
import org.floppynet.operation.Source;
import org.floppynet.vision.track.Tracking;

/** One later picture and what was found in it. It holds no pixels. */
final class Frame {
  /** Its place in the stack, or in the list of pictures with the before picture as 1. */
  final int number;

  /** That of the picture at rest. */
  final int restNumber;

  /** Seconds since the start of its film or stack; NaN if that does not tell. */
  final double time;

  final LaterPicture picture;
  final Source source;
  final int slice;
  final Tracking tracking;

  Frame(
      int number, int restNumber, double time, LaterPicture picture, int slice, Tracking tracking) {
    this.number = number;
    this.restNumber = restNumber;
    this.time = time;
    this.picture = picture;
    this.source = picture.source;
    this.slice = slice;
    this.tracking = tracking;
  }

  /** An empty figure for this picture. */
  Figure figure(String title) {
    return picture.figure(title, tracking.network());
  }
}
