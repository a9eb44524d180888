package org.floppynet.operation.stretch;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.IntFunction;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.picture.ExifOrientation;
import org.floppynet.network.PixelScale;
import org.floppynet.network.Placement;
import org.floppynet.operation.PictureReview;

/**
 * Lays a later picture as the one at rest is stored, where their EXIF tags differ, and takes what
 * is found in it back to its own stored pixels. Places are in calibrated units.
 */
final class ExifTurning {
  private final ExifOrientation own;
  private final ExifOrientation wanted;
  private final PixelScale storedScale;

  /** Where the turned picture's origin and axes lie in the stored one. */
  private final Vec2 origin;

  private final Vec2 alongX;
  private final Vec2 alongY;

  ExifTurning(ImagePlus before, ImagePlus after, PixelScale storedScale) {
    Optional<ExifOrientation> first = PictureReview.orientation(before);
    Optional<ExifOrientation> later = PictureReview.orientation(after);
    wanted = first.orElse(later.orElse(ExifOrientation.UPRIGHT));
    own = later.orElse(wanted);
    this.storedScale = storedScale;
    // Turning a picture of four numbered pixels shows which corner goes where.
    ImageProcessor corners = turn(new ByteProcessor(2, 2, new byte[] {0, 1, 2, 3}));
    Vec2 corner = corner(corners.get(0, 0));
    origin =
        new Vec2(
            corner.x * after.getWidth() * storedScale.width(),
            corner.y * after.getHeight() * storedScale.height());
    alongX = corner(corners.get(1, 0)).minus(corner);
    alongY = corner(corners.get(0, 1)).minus(corner);
  }

  private static Vec2 corner(int number) {
    return new Vec2(number & 1, number >> 1);
  }

  ImageProcessor turn(ImageProcessor stored) {
    return own.storedLike(stored, wanted);
  }

  /** The size of the turned pixels. */
  PixelScale scale() {
    return alongX.x == 0
        ? new PixelScale(
            /* width= */ storedScale.height(),
            /* height= */ storedScale.width(),
            storedScale.unit())
        : storedScale;
  }

  /** Where a stored pixel lies in the turned picture. */
  Vec2 turned(double storedX, double storedY) {
    Vec2 place =
        new Vec2(storedX * storedScale.width(), storedY * storedScale.height()).minus(origin);
    return new Vec2(place.dot(alongX), place.dot(alongY));
  }

  /** From the turned picture to the stored pixels. */
  Placement placement() {
    double width = storedScale.width();
    double height = storedScale.height();
    return Placement.of(
        alongX.x / width,
        alongY.x / width,
        0,
        origin.x / width,
        alongX.y / height,
        alongY.y / height,
        0,
        origin.y / height);
  }

  Vec2 storedPixel(Vec2 turned) {
    Point2D pixel = placement().toPixels(turned.x, turned.y);
    return new Vec2(pixel.getX(), pixel.getY());
  }

  /** The nodes with their x_after and y_after in the stored picture. */
  Table asStored(Table nodes) {
    if (own == wanted) {
      return nodes;
    }
    Column x = nodes.get("x_after");
    Column y = nodes.get("y_after");
    IntFunction<Vec2> place = row -> origin.plus(x.number(row), alongX).plus(y.number(row), alongY);
    return nodes
        .with(Column.numbers(x.name(), x.size(), row -> place.apply(row).x))
        .with(Column.numbers(y.name(), y.size(), row -> place.apply(row).y));
  }
}
