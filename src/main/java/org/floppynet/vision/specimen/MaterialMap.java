package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.MaskRegions;
import org.floppynet.vision.image.PixelGrid;

/** Which cells of a grid belong to struts, with the grey values that this was decided on. */
@Internal
public final class MaterialMap {
  public static final byte SOLID = (byte) 255;

  public final WorkingGrid grid;

  /** The typical strut width, in cells. */
  public final double width;

  /** That of the boldest struts, where many are much thinner. */
  final double boldWidth;

  public final GreyImage smooth;

  /** The height above the ground. */
  public final GreyImage relief;

  public final ByteProcessor mask;
  public final StrutLevels levels;

  /** The faces at which the mask has been cut. */
  public final List<GripFace> grips = new ArrayList<>();

  MaterialMap(
      WorkingGrid grid,
      double width,
      double boldWidth,
      GreyImage smooth,
      GreyImage relief,
      ByteProcessor mask,
      StrutLevels levels) {
    this.grid = grid;
    this.width = width;
    this.boldWidth = boldWidth;
    this.smooth = smooth;
    this.relief = relief;
    this.mask = mask;
    this.levels = levels;
  }

  /** Decides a disc anew, over a level ground, by half the height of its middle. */
  void reground(Vec2 centre, double radius, double ground) {
    double half = (smooth.at(centre) - ground) / 2;
    int reach = (int) radius;
    for (int y = PixelGrid.row(centre) - reach; y <= PixelGrid.row(centre) + reach; y++) {
      for (int x = PixelGrid.column(centre) - reach; x <= PixelGrid.column(centre) + reach; x++) {
        Vec2 point = new Vec2(x + 0.5, y + 0.5);
        double height = smooth.at(point) - ground;
        if (height > half && point.distance(centre) < radius && grid.contains(point)) {
          relief.values[y * relief.width + x] = (float) height;
          mask.set(x, y, 255);
        }
      }
    }
  }

  /** Makes the holes solid that are less than this many cells across. */
  public void fillHoles(double widest) {
    if (widest > 0) {
      MaskRegions.forEach(
          mask,
          (byte) 0,
          (cells, size) -> {
            if (size < widest * widest
                && MaskRegions.extent(cells, size, mask.getWidth()) < widest) {
              Arrays.stream(cells, 0, size).forEach(i -> mask.set(i, 255));
            }
          });
    }
  }

  /** Clears the mask behind a grip's face, but for a bar on which the struts end. */
  public void cutAt(GripFace face) {
    face.clearBehind(mask, face.isStrutRow ? face.tabDepth : 0);
    if (!face.isStrutRow) {
      face.fill(mask, 0, width / 2);
    }
    grips.add(face);
  }

  /** Whether a point lies in the bar along a grip, or less than {@code slack} before it. */
  public boolean isOnGrip(Vec2 point, double slack) {
    for (GripFace face : grips) {
      if (face.beyond(point) > -slack) {
        return true;
      }
    }
    return false;
  }

  /** Adds a thin line to the mask. */
  public void paint(Vec2 from, Vec2 to) {
    mask.setValue(255);
    mask.setLineWidth(2);
    mask.drawLine(
        PixelGrid.column(from), PixelGrid.row(from), PixelGrid.column(to), PixelGrid.row(to));
  }

  /**
   * Blur lets a shadow shift an edge, so edges are read unsmoothed where shrinking has calmed the
   * noise.
   */
  public GreyImage sharpest() {
    return grid.cell >= 1.5 && levels.noise < 0.06 * levels.contrast ? grid.image : smooth;
  }

  public boolean isSolid(Vec2 point) {
    return mask.getPixel(PixelGrid.column(point), PixelGrid.row(point)) != 0;
  }

  /** The width at half height of the line through a point, before any smoothing. */
  public double widthAt(Vec2 point, Vec2 across, double height) {
    double level = grid.image.at(point) - height / 2;
    double step = 0.25;
    int steps = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int k = 1;
          k * step < 2 * width && grid.image.at(point, side * (k - 0.5) * step, across) > level;
          k++) {
        steps++;
      }
    }
    return steps * step;
  }
}
