package org.floppynet.operation.picture;

import ij.ImagePlus;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.stored.StoredNetwork;

/** What tells whether a picture needs a partner under load, and which one that is. */
@Internal
public final class PictureTraits {
  private PictureTraits() {}

  /** Whether it has several slices or frames, and not just channels. */
  public static boolean hasFrames(ImagePlus picture) {
    return picture.getStackSize() > picture.getNChannels();
  }

  /** Whether it was drawn from its network. */
  public static boolean isDrawing(ImagePlus picture) {
    try {
      return StoredNetwork.in(picture).filter(stored -> !stored.isPhotographed()).isPresent();
    } catch (InputException staleOrDamaged) {
      return false;
    }
  }

  /** How many characters two titles start with alike. */
  public static int sharedStart(ImagePlus one, ImagePlus other) {
    int length = 0;
    while (one.getTitle().regionMatches(length, other.getTitle(), length, 1)) {
      length++;
    }
    return length;
  }
}
