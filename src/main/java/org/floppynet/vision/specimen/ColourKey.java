package org.floppynet.vision.specimen;

import java.util.Arrays;
import java.util.List;
import org.floppynet.vision.image.GreyRows;

/**
 * A grey that is high on the specimen's colours and zero on all the others that are named, even
 * where the specimen's lie between them. For each other colour, a pixel gets its share of the way
 * from there to the specimen's; the least of these counts.
 */
final class ColourKey implements GreyRows {
  /** Shares up to this are zero, so that noise and uneven light leave no trace of the others. */
  private static final double MARGIN = 0.12;

  /** A glint counts no more than this. */
  private static final double MOST = 1.3;

  private final GreyRows[] bands;
  private final LightField light;
  private final float contrast;

  /** By face and other colour: the weights of the bands in the share, and then its offset. */
  private final double[][][] planes;

  ColourKey(GreyRows[] bands, LightField light, List<Colour> faces, List<Colour> others) {
    this.bands = bands;
    this.light = light;
    contrast = (float) faces.get(0).distance(light.ground);
    planes = new double[faces.size()][others.size()][];
    for (int face = 0; face < faces.size(); face++) {
      for (int k = 0; k < others.size(); k++) {
        Colour change = faces.get(face).minus(others.get(k));
        double[] plane = Arrays.copyOf(change.direction(), bands.length + 1);
        plane[bands.length] = -others.get(k).along(change);
        planes[face][k] = Arrays.stream(plane).map(value -> value / change.length()).toArray();
      }
    }
  }

  @Override
  public void read(int left, int y, float[] row) {
    float[][] values = new float[bands.length][row.length];
    for (int band = 0; band < bands.length; band++) {
      bands[band].read(left, y, values[band]);
    }
    for (int x = 0; x < row.length; x++) {
      double evening = 1 / light.gainAt(left + x, y);
      double best = 0;
      for (double[][] face : planes) {
        double least = MOST;
        for (double[] plane : face) {
          double share = 0;
          for (int band = 0; band < values.length; band++) {
            share += plane[band] * values[band][x];
          }
          least = Math.min(least, share * evening + plane[values.length]);
        }
        best = Math.max(best, least - MARGIN);
      }
      row[x] = (float) (contrast * best / (1 - MARGIN));
    }
  }
}
