package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** Colour of more than 8 bits, which ImageJ holds as three channels. */
@Internal
public final class DeepColour {
  /** How ImageJ labels the channels of such a TIFF. The labels last through saving. */
  static final List<String> LABELS =
      Collections.unmodifiableList(Arrays.asList("Red", "Green", "Blue"));

  private DeepColour() {}

  /** Whether the channels are a photograph's red, green and blue, and not separate stains. */
  public static boolean is(ImagePlus picture) {
    if (picture.getNChannels() != LABELS.size() || picture.getBitDepth() == 24) {
      return false;
    }
    ImageStack stack = picture.getStack();
    return IntStream.range(0, LABELS.size())
            .allMatch(k -> LABELS.get(k).equalsIgnoreCase(stack.getSliceLabel(k + 1)))
        || PictureReader.origin(picture)
            .filter(file -> PictureFormat.hasEnding(file, "png"))
            .isPresent();
  }

  /**
   * A slice and frame, which count from 1, in 8 bits. All channels get one gain, from the bits that
   * the brightest sample needs, since cameras put 10 to 14 bits into 16.
   */
  public static ColorProcessor toRgb(ImagePlus picture, int slice, int frame) {
    List<ImageProcessor> planes = new ArrayList<>();
    float brightest = 0;
    for (int channel = 1; channel <= LABELS.size(); channel++) {
      ImageProcessor plane =
          picture.getStack().getProcessor(picture.getStackIndex(channel, slice, frame));
      planes.add(plane);
      for (int i = 0; i < plane.getPixelCount(); i++) {
        brightest = Float.isFinite(plane.getf(i)) ? Math.max(brightest, plane.getf(i)) : brightest;
      }
    }
    double white =
        picture.getBitDepth() == 32
            ? brightest
            : Math.max(255, 2 * Integer.highestOneBit((int) brightest) - 1);
    double gain = 255 / white;
    ColorProcessor rgb = new ColorProcessor(picture.getWidth(), picture.getHeight());
    for (int i = 0; i < rgb.getPixelCount(); i++) {
      rgb.set(
          i,
          JpegReader.pack(
              (int) (gain * planes.get(0).getf(i) + 0.5),
              (int) (gain * planes.get(1).getf(i) + 0.5),
              (int) (gain * planes.get(2).getf(i) + 0.5)));
    }
    return rgb;
  }
}
