package org.floppynet.vision.camera;

import java.util.Locale;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Homography;

/** What the surroundings say about the camera in one later picture. */
@Internal
public final class CameraMove {
  /** What is known of the camera. */
  public enum Status {
    /** It stood still. */
    STILL,
    /** It moved, and the move is known. */
    CORRECTED,
    /** Too little stands still in both pictures to tell. */
    UNCHECKED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static final CameraMove UNCHECKED =
      new CameraMove(Status.UNCHECKED, Homography.IDENTITY, 0);

  public final Status status;

  /** From the first picture's pixels to the later one's. */
  public final Homography view;

  /** The standard error that it leaves in the specimen's strains. */
  public final double strainError;

  CameraMove(Status status, Homography view, double strainError) {
    this.status = status;
    this.view = view;
    this.strainError = strainError;
  }
}
