package org.floppynet.vision.track;

import org.floppynet.vision.track.register.RodFit;

/** A result, with the fit from which the next picture can start. */
final class TrackedFrame {
  final RodFit rods;
  final Tracking tracking;

  TrackedFrame(RodFit rods, Tracking tracking) {
    this.rods = rods;
    this.tracking = tracking;
  }

  int count() {
    return tracking.numberedCount();
  }
}
