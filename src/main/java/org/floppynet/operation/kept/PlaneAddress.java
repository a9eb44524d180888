package org.floppynet.operation.kept;

import ij.ImagePlus;
import org.floppynet.common.Internal;

/** A plane of a later picture, told so that it can be found again among the open images. */
@Internal
public final class PlaneAddress {
  /** The picture's title; empty for the stack that keeps the result. */
  public final String picture;

  /** Counted from 1. */
  public final int plane;

  final int width;
  final int height;
  final int planes;

  PlaneAddress(String picture, int plane, int width, int height, int planes) {
    this.picture = picture;
    this.plane = plane;
    this.width = width;
    this.height = height;
    this.planes = planes;
  }

  /** The first plane of a picture, under a title that is empty for the result's own stack. */
  public static PlaneAddress in(String title, ImagePlus picture) {
    return new PlaneAddress(
        title, 1, picture.getWidth(), picture.getHeight(), picture.getStackSize());
  }

  public PlaneAddress at(int otherPlane) {
    return new PlaneAddress(picture, otherPlane, width, height, planes);
  }

  /** Whether it lies in an image, which has not been cropped or cut short since. */
  public boolean isIn(ImagePlus image, ImagePlus keeper) {
    return (picture.isEmpty() ? image.equals(keeper) : picture.equals(image.getTitle()))
        && image.getWidth() == width
        && image.getHeight() == height
        && image.getStackSize() == planes;
  }
}
