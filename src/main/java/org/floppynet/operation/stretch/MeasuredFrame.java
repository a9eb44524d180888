package org.floppynet.operation.stretch;

import org.floppynet.draw.Figure;
import org.floppynet.operation.Source;
import org.floppynet.operation.kept.PlaneAddress;
import org.floppynet.vision.camera.CameraMove;
import org.floppynet.vision.track.Tracking;

/** One later picture and what was found in it. It holds no pixels. */
final class MeasuredFrame {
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

  final CameraMove.Status camera;

  /** Whether a move of the camera, corrected or not, is all that happened. */
  final boolean isOnlyCamera;

  MeasuredFrame(
      int number,
      int restNumber,
      LaterPicture picture,
      int index,
      Tracking tracking,
      CameraMove.Status camera,
      boolean isOnlyCamera) {
    this.camera = camera;
    this.isOnlyCamera = isOnlyCamera;
    this.number = number;
    this.restNumber = restNumber;
    this.time = picture.time(index);
    this.picture = picture;
    this.source = picture.source;
    this.slice = picture.planes[index];
    this.tracking = tracking;
  }

  PlaneAddress address() {
    return picture.address.at(slice);
  }

  /** An empty figure for this picture. */
  Figure figure(String title) {
    return picture.figure(title, tracking.network());
  }
}
