package org.floppynet.operation.stretch;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.vision.camera.CameraMove;
import org.floppynet.vision.track.LinkStatus;
import org.floppynet.vision.track.Tracking;
import org.jgrapht.alg.util.UnionFind;

/** Tells the user how far to trust a measurement. */
final class MeasurementReview {
  /** Losing more than this share of the links is worth a warning. */
  private static final double NOTABLE_LOSS = 0.1;

  /** So is a median standard error of strain above this. */
  private static final double NOTABLE_ERROR = 0.015;

  /** An overall figure needs this share of the links, of their area, and of the fixed nodes. */
  private static final double ENOUGH = 0.6;

  /** Stray pieces count if they hold this share of the nodes. */
  private static final double STRAY = 0.05;

  private MeasurementReview() {}

  static void warn(List<MeasuredFrame> frames, MeasuredFrame last, Consumer<String> warn) {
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
              + ", since the struts have few sharp pixels or fit their first look badly. The overall strain is surer.");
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
    warnOfCamera(frames, last, warn);
    warnOfWeakFigures(last.tracking, warn);
  }

  private static void warnOfCamera(
      List<MeasuredFrame> frames, MeasuredFrame last, Consumer<String> warn) {
    if (last.isOnlyCamera) {
      warn.accept(
          last.camera == CameraMove.Status.CORRECTED
              ? "The camera's move explains all of the motion. It was taken out, and no load is left."
              : "A tilt or a zoom of the camera would explain all of this motion, with no load at all."
                  + " Unless the camera stood still, do not trust these strains.");
    }
    long unchecked =
        frames.stream()
            .filter(f -> f.tracking.isFound() && f.camera == CameraMove.Status.UNCHECKED)
            .count();
    if (unchecked > 0 && frames.stream().anyMatch(f -> f.camera == CameraMove.Status.CORRECTED)) {
      warn.accept(
          "The camera moved, and in "
              + unchecked
              + " of the frames too little stood still to correct that. See the column camera.");
    }
  }

  private static void warnOfWeakFigures(Tracking tracking, Consumer<String> warn) {
    Network network = tracking.network();
    Network found =
        network.subnetwork(tracking::isFound, link -> tracking.status(link).hasNumber());
    if (found.linkCount() < ENOUGH * network.linkCount()
        || found.outlineArea() < ENOUGH * network.outlineArea()) {
      warn.accept(
          "The overall strain rests on "
              + found.linkCount()
              + " of "
              + network.linkCount()
              + " links, so it holds only for the part of the specimen that the overlay shows.");
    }
    if (strayShare(tracking) > STRAY) {
      warn.accept(
          "The overall strain includes pieces that are not joined to the rest of what was found. If"
              + " they are no part of the specimen, select it, or delete them with Edit Network.");
    }
    if (found.fixedCount() < ENOUGH * network.fixedCount() && network.heldBy() != HeldBy.OUTLINE) {
      warn.accept(
          "Only "
              + found.fixedCount()
              + " of the "
              + network.fixedCount()
              + " fixed nodes were found, so grip_strain "
              + (Double.isNaN(tracking.gripStrain()) ? "is left empty." : "rests on few."));
    } else if (network.heldBy() == HeldBy.GRIPS && Double.isNaN(tracking.gripStrain())) {
      warn.accept(
          "grip_strain is left empty, since the fixed nodes that were found are not two stiff rows"
              + " that face each other. Check them, and correct them with Set Fixed Nodes.");
    }
  }

  /** The share of the found nodes outside the largest piece. A rim or grips join what they hold. */
  private static double strayShare(Tracking tracking) {
    Network network = tracking.network();
    UnionFind<Integer> pieces =
        new UnionFind<>(
            IntStream.rangeClosed(-1, network.nodeCount()).boxed().collect(Collectors.toSet()));
    for (int link = 0; link < network.linkCount(); link++) {
      if (tracking.status(link) != LinkStatus.LOST) {
        pieces.union(network.source(link), network.target(link));
      }
    }
    if (network.heldBy() != HeldBy.OUTLINE) {
      IntStream.range(0, network.nodeCount())
          .filter(network::isFixed)
          .forEach(node -> pieces.union(-1, node));
    }
    Collection<Long> sizes =
        IntStream.range(0, network.nodeCount())
            .filter(tracking::isFound)
            .boxed()
            .collect(Collectors.groupingBy(pieces::find, Collectors.counting()))
            .values();
    return 1 - Collections.max(sizes) / sizes.stream().mapToDouble(size -> size).sum();
  }
}
