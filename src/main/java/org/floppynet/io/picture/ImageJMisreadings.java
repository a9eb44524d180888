package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;

/**
 * Notices where ImageJ's own opener has gone wrong: it garbles GIFs whose frames patch earlier
 * ones, takes one frame of an animated PNG, and passes over the layout of OME and Micro-Manager
 * TIFFs.
 */
@Internal
public final class ImageJMisreadings {
  private static final int PLANES_COMPARED = 8;

  /** Far more than a conversion to grey changes a level. */
  private static final int WRONG_LEVELS = 32;

  private static final double WRONG_SHARE = 0.002;

  private ImageJMisreadings() {}

  /** False for an image that has been changed, as it can no longer be compared with its file. */
  public static boolean affect(ImagePlus image) {
    Optional<Path> origin = PictureReader.origin(image);
    if (!origin.isPresent() || PictureReader.hasOpened(image) || image.changes) {
      return false;
    }
    try {
      Path file = origin.get();
      PictureFormat format = PictureFormat.of(file);
      boolean tiff = format == PictureFormat.TIFF && TiffReader.hasForeignLayout(file);
      if (!tiff && format != PictureFormat.GIF && format != PictureFormat.PNG) {
        return false;
      }
      ImagePlus ours = PictureReader.open(file);
      if ((!tiff && ours.getNFrames() == 1)
          || ours.getWidth() != image.getWidth()
          || ours.getHeight() != image.getHeight()) {
        return false;
      }
      return ours.getStackSize() != image.getStackSize()
          || (tiff && ours.getNChannels() != image.getNChannels())
          || (tiff && ours.getNSlices() > 1 && ours.getNFrames() != image.getNFrames())
          || differ(ours.getStack(), image.getStack());
    } catch (IOException | InputException e) {
      return false;
    }
  }

  private static boolean differ(ImageStack ours, ImageStack theirs) {
    int count = ours.getSize();
    return IntStream.concat(
            IntStream.rangeClosed(1, PLANES_COMPARED)
                .map(k -> 1 + (count - 1) * k / PLANES_COMPARED),
            IntStream.of(Math.min(2, count)))
        .sorted()
        .distinct()
        .anyMatch(plane -> differ(ours.getProcessor(plane), theirs.getProcessor(plane)));
  }

  private static boolean differ(ImageProcessor ours, ImageProcessor theirs) {
    ImageProcessor a = ours.convertToFloatProcessor();
    ImageProcessor b =
        (ours.getBitDepth() == 24 ? theirs.convertToRGB() : theirs).convertToFloatProcessor();
    int allowed = ours.getBitDepth() == 24 ? WRONG_LEVELS : 0;
    long wrong =
        IntStream.range(0, a.getPixelCount())
            .filter(i -> Math.abs(a.getf(i) - b.getf(i)) > allowed)
            .count();
    return wrong > WRONG_SHARE * a.getPixelCount();
  }
}
