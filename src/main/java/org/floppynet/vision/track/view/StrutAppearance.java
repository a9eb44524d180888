package org.floppynet.vision.track.view;

import ij.process.ImageProcessor;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GaussianResampler;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;

/**
 * How a network looks in its picture: the colour that sets its struts apart, their width and their
 * length. It is read from the mean profile across the links, so any network will do, and every
 * other scale of the tracking derives from it. Tracking measures in cells, which are as large as
 * the struts allow and no smaller than pixels.
 */
@Internal
public final class StrutAppearance {
  /** A link and a strut keep at least this many cells: enough to tell an edge from a side wall. */
  private static final double CELLS_PER_LINK = 44;

  private static final double CELLS_PER_STRUT = 9;

  /** In the picture that is searched, a link has this many pixels. */
  private static final double COARSE_PIXELS_PER_LINK = 28;

  /**
   * A pixel that outshines both of its neighbours by this many contrasts is a fault of the sensor.
   */
  private static final double HOT = 3;

  /** The side of a cell, in the network's unit. */
  public final double cell;

  /** The median link length, in cells. */
  public final double length;

  /** The struts' full width at half of their contrast, in cells. */
  public final double width;

  /** About the area that the network covers. */
  final double area;

  /** The pixel of the picture that is searched, in cells. */
  public final double coarseStep;

  /** The weights of red, green and blue in the grey in which struts are brightest. */
  private final double[] weights;

  /** How much brighter they are in it. */
  private final double contrast;

  /**
   * Reads the appearance.
   *
   * @param pixel the width and height of a pixel, in the network's unit
   * @throws InputException if the picture shows nothing at the links
   */
  public StrutAppearance(ImageProcessor picture, Vec2 pixel, Network network) {
    double linkLength = network.medianLength();
    ColourProfiles profiles = new ColourProfiles(picture, pixel, network);
    weights = profiles.bestMix();
    double[] levels = profiles.meanIn(weights);
    contrast = levels[0] - Numbers.quantile(levels, 0);
    double finest = Math.min(pixel.x, pixel.y);
    double strutWidth =
        Math.max(finest, linkLength * ColourProfiles.halfWidth(levels) / levels.length);
    cell = Math.max(finest, Math.min(linkLength / CELLS_PER_LINK, strutWidth / CELLS_PER_STRUT));
    length = linkLength / cell;
    width = strutWidth / cell;
    area = network.nodeCount() * length * length;
    coarseStep = Math.max(1, length / COARSE_PIXELS_PER_LINK);
  }

  /** A picture in cells, in the one grey in which struts are brightest. */
  public GreyImage grey(ImageProcessor picture, Vec2 pixel, Progress progress) {
    GreyRows rows = GreyConversion.weighted(picture, weights[0], weights[1], weights[2]);
    if (!GreyConversion.hasColours(picture) && weights[0] + weights[1] + weights[2] < 0) {
      rows = rows.negated();
    }
    // Eight bits leave no room for a pixel that outshines the struts.
    boolean deep = picture.getBitDepth() == 16 || picture.getBitDepth() == 32;
    return GaussianResampler.resample(
        deep ? withoutHotPixels(rows) : rows,
        picture.getWidth(),
        picture.getHeight(),
        pixel.times(1 / cell),
        1,
        progress);
  }

  private GreyRows withoutHotPixels(GreyRows rows) {
    return (left, y, row) -> {
      rows.read(left, y, row);
      for (int x = 0; row.length > 2 && x < row.length; x++) {
        float before = row[x == 0 ? 1 : x - 1];
        float after = row[x == row.length - 1 ? x - 1 : x + 1];
        double limit = HOT * contrast;
        if (row[x] - Math.max(before, after) > limit || Math.min(before, after) - row[x] > limit) {
          row[x] = (before + after) / 2;
        }
      }
    };
  }
}
