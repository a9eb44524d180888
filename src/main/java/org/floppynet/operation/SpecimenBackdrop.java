package org.floppynet.operation;

import ij.ImagePlus;
import java.util.function.Supplier;
import org.floppynet.draw.Sheet;
import org.floppynet.network.Placement;
import org.jspecify.annotations.Nullable;

/** The plane that a network lies on. A large sheet is slow to paint, so that waits until needed. */
final class SpecimenBackdrop {
  private final String name;
  private final int width;
  private final int height;
  private final int slice;
  private final Placement placement;
  private final boolean photographed;
  private final Supplier<ImagePlus> painter;
  private @Nullable ImagePlus picture;

  private SpecimenBackdrop(
      String name,
      int width,
      int height,
      int slice,
      Placement placement,
      boolean photographed,
      Supplier<ImagePlus> painter) {
    this.name = name;
    this.width = width;
    this.height = height;
    this.slice = slice;
    this.placement = placement;
    this.photographed = photographed;
    this.painter = painter;
  }

  static SpecimenBackdrop of(
      ImagePlus image, int slice, Placement placement, boolean photographed) {
    return new SpecimenBackdrop(
        image.getTitle(),
        image.getWidth(),
        image.getHeight(),
        slice,
        placement,
        photographed,
        () -> image);
  }

  static SpecimenBackdrop drawn(String name, Sheet sheet) {
    return new SpecimenBackdrop(
        name, sheet.width(), sheet.height(), 1, sheet.placement(), false, () -> sheet.paint(name));
  }

  synchronized ImagePlus picture() {
    if (picture == null) {
      picture = painter.get();
    }
    return picture;
  }

  String name() {
    return name;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int slice() {
    return slice;
  }

  Placement placement() {
    return placement;
  }

  boolean isPhotographed() {
    return photographed;
  }
}
