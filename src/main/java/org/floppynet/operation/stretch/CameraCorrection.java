package org.floppynet.operation.stretch;

import ij.process.ImageProcessor;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Homography;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.vision.camera.CameraMove;
import org.floppynet.vision.camera.MovingParts;
import org.floppynet.vision.camera.StillScene;
import org.floppynet.vision.track.Tracking;

/**
 * Takes the camera's move out of each frame of a measurement, as far as the surroundings show it.
 */
final class CameraCorrection {
  static final Option<Boolean> OPTION =
      Option.flag(
              "correct_camera",
              "Correct for the camera's move",
              true,
              "Finds a shift, turn, zoom or tilt of the camera from what stands still around the specimen, and takes it out.")
          .in(OptionGroup.MEASUREMENT);

  /**
   * The share of the surroundings that must agree. Beyond grips or a rim they are not the specimen;
   * elsewhere they may be more of it, and must agree far better.
   */
  private static final double BEYOND_HOLDERS = 0.3;

  private static final double ANYWHERE = 0.7;

  private final PixelScale scale;
  private final boolean isBounded;
  private final Optional<StillScene> scene;

  CameraCorrection(ImageProcessor first, Network network, PixelScale scale, Request request) {
    this.scale = scale;
    isBounded = network.heldBy() == HeldBy.GRIPS || network.heldBy() == HeldBy.RIM;
    // Scales that the user measured in the specimen's plane are not to be overruled.
    if (request.options().isChanged(AfterScale.BEFORE) || !request.get(OPTION)) {
      scene = Optional.empty();
    } else {
      MovingParts moving = new MovingParts(scale.toPixels(network));
      scene =
          Optional.of(
              new StillScene(
                  first, moving.specimen, moving::isClear, isBounded ? BEYOND_HOLDERS : ANYWHERE));
    }
  }

  /** The camera's move in a later picture, in which the specimen has been found. */
  CameraMove find(ImageProcessor later, PixelScale laterScale, Tracking seen) {
    if (!scene.isPresent() || !seen.isFound()) {
      return CameraMove.UNCHECKED;
    }
    CameraMove move = scene.get().find(later, roughView(seen, laterScale));
    // Surroundings that moved just as the specimen did may be more of it.
    return move.status == CameraMove.Status.CORRECTED && !isBounded && CameraCheck.explainsAll(seen)
        ? CameraMove.UNCHECKED
        : move;
  }

  private Affine2 roughView(Tracking seen, PixelScale later) {
    Affine2.Fit fit = new Affine2.Fit();
    IntStream.range(0, seen.network().nodeCount())
        .filter(seen::isFound)
        .forEach(
            node ->
                fit.add(
                    inPixels(seen.network().point(node), scale),
                    inPixels(new Vec2(seen.x(node), seen.y(node)), later),
                    1));
    Affine2 whole = fit.solve(1);
    return Affine2.similarity(
        Vec2.polar(whole.turn()).times(scale.width() / later.width()),
        whole.centre,
        whole.apply(whole.centre));
  }

  /** The measurement as the first picture's camera would have seen it. */
  Tracking corrected(Tracking seen, CameraMove move, PixelScale later) {
    boolean sameScale = later.width() == scale.width() && later.height() == scale.height();
    if (move.status == CameraMove.Status.UNCHECKED
        || (move.status == CameraMove.Status.STILL && sameScale)) {
      return seen;
    }
    Homography back = move.view.inverse();
    return seen.withoutCameraMove(
        place -> {
          Vec2 pixel = back.apply(inPixels(place, later));
          return new Vec2(pixel.x * scale.width(), pixel.y * scale.height());
        },
        move.strainError);
  }

  private static Vec2 inPixels(Vec2 place, PixelScale pixel) {
    return new Vec2(place.x / pixel.width(), place.y / pixel.height());
  }

  /** Says by how much two calibrations differ, and what became of that. */
  void warnOfScales(MeasuredFrame frame, Request request, Consumer<String> warn) {
    double excess = frame.picture.turning.scale().width() / scale.width() - 1;
    if (Math.abs(excess) < 5e-4 || request.options().isChanged(AfterScale.BEFORE)) {
      return;
    }
    warn.accept(
        String.format(
                Locale.ROOT,
                "By their calibrations, the pixels of %s are %.2f%% %s than those of the picture at rest. ",
                frame.source.name(),
                100 * Math.abs(excess),
                excess > 0 ? "larger" : "smaller")
            + (frame.camera == CameraMove.Status.UNCHECKED
                ? "If the camera did not move, that shifts every strain by "
                    + Numbers.brief(Math.rint(1e4 * excess) / 1e4)
                    + ": give both pictures the same scale."
                : "Their scales were matched by what stands still instead."));
  }

  /** For the legend. */
  static String inWords(CameraMove.Status status) {
    switch (status) {
      case STILL:
        return "the camera stood still";
      case CORRECTED:
        return "corrected for the camera's move";
      default:
        return "the camera could not be checked";
    }
  }
}
