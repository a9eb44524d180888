package org.floppynet.operation.stretch;

import java.util.List;
import java.util.function.Consumer;
import org.floppynet.common.Numbers;
import org.floppynet.vision.track.LinkStatus;

/** Tells the user how far to trust a measurement. */
final class MeasurementReview {
  /** Losing more than this share of the links is worth a warning. */
  private static final double NOTABLE_LOSS = 0.1;

  /** So is a median standard error of strain above this. */
  private static final double NOTABLE_ERROR = 0.015;

  private MeasurementReview() {}

  static void warn(List<Frame> frames, Frame last, Consumer<String> warn) {
    if (frames.stream().anyMatch(frame -> frame.tracking.isAmbiguous())) {
      warn.accept(
          "The lattice is so regular that it fits in more than one way, and the likeliest was"
              + " taken. Check the overlay, and give landmarks if it is turned or shifted wrongly.");
    }
    double error = FrameTables.median(last.tracking, last.tracking::uncertainty);
    if (error > NOTABLE_ERROR) {
      warn.accept(
          "A single link's strain is typically uncertain by "
              + Numbers.brief(error)
              + ", since the struts bend or have few sharp pixels. The overall strain is surer.");
    }
    int lost = last.tracking.count(LinkStatus.LOST);
    if (lost > NOTABLE_LOSS * last.tracking.network().linkCount()) {
      warn.accept(
          lost
              + " of "
              + last.tracking.network().linkCount()
              + " links were lost and have no number."
              + " Check the network with Edit Network, or add pictures in between.");
    }
  }
}
