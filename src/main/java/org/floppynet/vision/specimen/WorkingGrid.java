package org.floppynet.vision.specimen;

import java.awt.Rectangle;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;

/**
 * The grid on which the work is done: the area in square cells, struts bright, turned and mirrored
 * into a pose that depends on its content alone. So a turned picture gives the same network.
 */
@Internal
public final class WorkingGrid {
  /** Below this factor, a shrunk copy costs more than reading the picture itself. */
  private static final double LEAST_SHRINKING = 2;

  /** The side of a cell, in pixels. */
  public final double cell;

  final GreyImage image;

  /** 1 for bright struts, -1 for dark ones. */
  public final int sign;

  public final SourcePicture picture;

  private final PictureArea area;
  private final int columns;
  private final int rows;
  private final boolean mirrorX;
  private final boolean mirrorY;
  private final boolean transposed;

  public WorkingGrid(SourcePicture picture, int sign, double cell) {
    this.picture = picture;
    this.sign = sign;

    area = picture.area;
    this.cell = cell;
    GreyImage upright = area.resample(sign > 0 ? picture.grey : picture.grey.negated(), cell);
    columns = upright.width;
    rows = upright.height;
    Vec2 lean = lean(upright);
    mirrorX = lean.x < 0;
    mirrorY = lean.y < 0;
    transposed = Math.abs(lean.x) < Math.abs(lean.y);
    GreyImage mirrored = new GreyImage(columns, rows);
    for (int y = 0; y < rows; y++) {
      int from = (mirrorY ? rows - 1 - y : y) * columns;
      for (int x = 0; x < columns; x++) {
        mirrored.values[y * columns + x] = upright.values[from + (mirrorX ? columns - 1 - x : x)];
      }
    }
    image = transposed ? mirrored.transposed() : mirrored;
  }

  /** The first moment of brightness about the centre. */
  private static Vec2 lean(GreyImage image) {
    double alongX = 0;
    double alongY = 0;
    for (int y = 0, i = 0; y < image.height; y++) {
      for (int x = 0; x < image.width; x++, i++) {
        alongX += (x - (image.width - 1) / 2.0) * image.values[i];
        alongY += (y - (image.height - 1) / 2.0) * image.values[i];
      }
    }
    return new Vec2(alongX, alongY);
  }

  /** Whether the struts are dark, though a grey that was chosen for them may show them bright. */
  boolean isOfDarkStruts() {
    return sign < 0 || picture.mix.isDarkening();
  }

  public Vec2 toPicture(Vec2 point) {
    double x = (transposed ? point.y : point.x) / columns;
    double y = (transposed ? point.x : point.y) / rows;
    return new Vec2(
        area.box.x + (mirrorX ? 1 - x : x) * area.box.width,
        area.box.y + (mirrorY ? 1 - y : y) * area.box.height);
  }

  /** The inverse of {@link #toPicture}. */
  public Vec2 fromPicture(Vec2 pixel) {
    double right = (pixel.x - area.box.x) / area.box.width;
    double down = (pixel.y - area.box.y) / area.box.height;
    double x = columns * (mirrorX ? 1 - right : right);
    double y = rows * (mirrorY ? 1 - down : down);
    return transposed ? new Vec2(y, x) : new Vec2(x, y);
  }

  /** Where the grey has been rid of shadows or lines, it stands in for the colours. */
  Colour colourAt(Vec2 point) {
    return picture.isCleaned
        ? new Colour(image.at(point))
        : picture.colourAt(toPicture(point), cell < 2 ? 1 : 2);
  }

  /** Reads the grey values as the grid does, but from pixels of about this size in cells. */
  GreyProbe probe(double step) {
    Rectangle box = area.box;
    GreyRows channel = sign > 0 ? picture.edgeGrey : picture.edgeGrey.negated();
    if (step * cell < LEAST_SHRINKING) {
      return new GreyProbe(
          channel, box, this::toPicture, Math.max(area.pixelWidth, area.pixelHeight) / cell);
    }
    GreyImage shrunk = area.resample(channel, step * cell);
    double scaleX = shrunk.width / box.getWidth();
    double scaleY = shrunk.height / box.getHeight();
    return new GreyProbe(
        shrunk.rows(),
        new Rectangle(shrunk.width, shrunk.height),
        point -> {
          Vec2 pixel = toPicture(point);
          return new Vec2((pixel.x - box.x) * scaleX, (pixel.y - box.y) * scaleY);
        },
        step);
  }

  public boolean contains(Vec2 point) {
    Vec2 pixel = toPicture(point);
    return area.contains(pixel.x, pixel.y);
  }

  /** Whether the cell with this index is selected. */
  public boolean contains(int index) {
    return area.isRectangle() || contains(image.centreOf(index));
  }

  public boolean isNearEdge(Vec2 point, double distance) {
    return !(contains(new Vec2(point.x - distance, point.y))
        && contains(new Vec2(point.x + distance, point.y))
        && contains(new Vec2(point.x, point.y - distance))
        && contains(new Vec2(point.x, point.y + distance)));
  }

  /** How far a ray runs before it leaves the area; infinite if further than {@code most}. */
  public double distanceToEdge(Vec2 from, Vec2 direction, double most) {
    double step = 0.25;
    for (int k = 1; k * step <= most; k++) {
      if (!contains(from.plus(k * step, direction))) {
        return (k - 1) * step;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
