package org.floppynet.operation;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.picture.ExifOrientation;
import org.floppynet.io.stored.StoredNetwork;

/** What the user must know about how a picture was stored and opened. */
@Internal
public final class PictureReview {
  /** A TIFF that we write has no EXIF tag, so it notes that of its photograph here. */
  private static final String ORIENTATION = "floppynet.orientation";

  /** After an edit a stack counts as changed, and is no longer held against its file. */
  private static final String MISREAD = "floppynet.misread";

  private PictureReview() {}

  /**
   * Passes on the reader's doubts, and says if the picture lies on its side or has been misread.
   */
  public static void warn(ImagePlus picture, Consumer<String> warn) {
    PictureFiles.warnings(picture).forEach(warn);
    if (isMisread(picture)) {
      warn.accept(misread(picture));
    }
    orientation(picture)
        .filter(tag -> tag != ExifOrientation.UPRIGHT)
        .ifPresent(
            tag ->
                warn.accept(
                    picture.getTitle()
                        + (tag.isOnItsSide()
                            ? " is stored on its side, so x here is a viewer's y."
                            : tag.isMirrored()
                                ? " is stored as a mirror image."
                                : " is stored upside down.")
                        + " Coordinates are those of the stored pixels, as ImageJ shows them."));
  }

  /** Refuses frames that would give wrong strains. */
  public static void requireTrueFrames(ImagePlus picture) {
    if (isMisread(picture)) {
      throw new InputException(misread(picture));
    }
  }

  private static boolean isMisread(ImagePlus picture) {
    return (picture.getStackSize() > 1 && picture.getProp(MISREAD) != null)
        || PictureFiles.isMisreadByImageJ(picture);
  }

  private static String misread(ImagePlus picture) {
    return "ImageJ has garbled or mixed up the frames of "
        + picture.getTitle()
        + ". Open it with Plugins > Floppy Networks > Open Film.";
  }

  /**
   * The picture's EXIF tag; empty if it has been lost, or the user may have turned the picture
   * since.
   */
  public static Optional<ExifOrientation> orientation(ImagePlus picture) {
    String noted = picture.getProp(ORIENTATION);
    if (noted != null) {
      return Arrays.stream(ExifOrientation.values())
          .filter(tag -> tag.name().equals(noted) && StoredNetwork.fits(picture))
          .findFirst();
    }
    ExifOrientation tag = ExifOrientation.of(picture);
    boolean known =
        tag == ExifOrientation.UPRIGHT
            ? !StoredNetwork.isIn(picture)
            : !picture.changes || isAsInItsFile(picture);
    return known ? Optional.of(tag) : Optional.empty();
  }

  private static boolean isAsInItsFile(ImagePlus picture) {
    return Source.of(picture).files().stream()
        .anyMatch(
            file ->
                StoredNetwork.showSame(
                    PictureFiles.open(file).getProcessor(), picture.getProcessor()));
  }

  /** Notes what is known of a photograph's file, where its network is about to be stored. */
  static void note(ImagePlus photograph, ImagePlus carrier) {
    if (photograph.getStackSize() > 1 && isMisread(photograph)) {
      carrier.setProp(MISREAD, "true");
    }
    carrier.setProp(
        ORIENTATION, orientation(photograph).map(ExifOrientation::name).orElse("UNKNOWN"));
  }
}
