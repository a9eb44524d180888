package org.floppynet.operation.kept;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.WeakHashMap;
import org.floppynet.common.Internal;

/** A plane of a later picture, told so that it can be found again among the open images. */
@Internal
public final class PlaneAddress {
  private static final int PROBES = 1024;

  /** Reading a film's frame is slow, and the window asks at each move of the mouse. */
  private static final Map<ImageStack, Integer> OF_FILMS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The picture's title; empty for the stack that keeps the result. */
  public final String picture;

  /** Counted from 1. */
  public final int plane;

  /** A hash of the size and of some pixels, since many photos are called "after.jpg". */
  final int content;

  PlaneAddress(String picture, int plane, int content) {
    this.picture = picture;
    this.plane = plane;
    this.content = content;
  }

  /** The first plane of a picture, under a title that is empty for the result's own stack. */
  public static PlaneAddress in(String title, ImagePlus picture) {
    return new PlaneAddress(title, 1, content(picture, title.isEmpty()));
  }

  public PlaneAddress at(int otherPlane) {
    return new PlaneAddress(picture, otherPlane, content);
  }

  /** Whether it lies in an image, which has not been changed or cut short since. */
  public boolean isIn(ImagePlus image, ImagePlus keeper) {
    return (picture.isEmpty() ? image.equals(keeper) : picture.equals(image.getTitle()))
        && content(image, picture.isEmpty()) == content;
  }

  /** The stored network vouches for the pixels of its own stack. */
  private static int content(ImagePlus image, boolean own) {
    int pixels =
        own
            ? 0
            : image.getStack().isVirtual()
                ? OF_FILMS.computeIfAbsent(image.getStack(), PlaneAddress::probe)
                : probe(image.getStack());
    return Arrays.hashCode(
        new int[] {image.getWidth(), image.getHeight(), image.getStackSize(), pixels});
  }

  private static int probe(ImageStack stack) {
    ImageProcessor first = stack.getProcessor(1);
    int mask = first instanceof ColorProcessor ? 0xFFFFFF : -1;
    return Arrays.hashCode(
        new Random(0)
            .ints(PROBES, 0, first.getPixelCount())
            .map(at -> first.get(at) & mask)
            .toArray());
  }
}
