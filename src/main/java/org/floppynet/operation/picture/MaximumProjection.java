package org.floppynet.operation.picture;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.process.Blitter;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/** A stack with the brightest of its slices at each pixel, in every channel and frame. */
@Internal
public final class MaximumProjection {
  private MaximumProjection() {}

  public static ImagePlus of(ImagePlus picture) {
    int channels = picture.getNChannels();
    int planes = channels * picture.getNFrames();
    IntFunction<ImageProcessor> plane =
        n -> project(picture, (n - 1) % channels + 1, (n - 1) / channels + 1);
    // The labels tell the channels of a colour photograph.
    IntFunction<@Nullable String> label =
        n -> n <= channels ? picture.getStack().getSliceLabel(n) : null;
    ImageStack stack;
    if (picture.getStack().isVirtual() && planes > 1) {
      stack = new ComputedStack(picture, planes, plane, label);
    } else {
      // An open image may be closed while its projection stays.
      stack = new ImageStack(picture.getWidth(), picture.getHeight());
      for (int n = 1; n <= planes; n++) {
        stack.addSlice(label.apply(n), plane.apply(n));
      }
    }
    ImagePlus projection = new ImagePlus("MAX_" + picture.getTitle(), stack);
    projection.setDimensions(channels, 1, picture.getNFrames());
    projection.setOpenAsHyperStack(channels > 1 && picture.getNFrames() > 1);
    projection.setCalibration(picture.getCalibration());
    projection.setPositionWithoutUpdate(picture.getC(), 1, picture.getT());
    projection.resetDisplayRange();
    if (picture.getRoi() != null) {
      projection.setRoi((Roi) picture.getRoi().clone(), false);
    }
    return projection;
  }

  private static ImageProcessor project(ImagePlus picture, int channel, int frame) {
    ImageStack stack = picture.getStack();
    ImageProcessor brightest =
        stack.getProcessor(picture.getStackIndex(channel, 1, frame)).duplicate();
    for (int slice = 2; slice <= picture.getNSlices(); slice++) {
      brightest.copyBits(
          stack.getProcessor(picture.getStackIndex(channel, slice, frame)), 0, 0, Blitter.MAX);
    }
    return brightest;
  }
}
