package org.floppynet.vision.image;

import java.awt.Rectangle;
import java.util.function.IntPredicate;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;

/**
 * A grey picture with square pixels, at least two each way, that is read between its pixels. The
 * origin is the corner of the first pixel. Beyond its edge it continues with the edge's values.
 */
@Internal
public final class GreyImage {
  private static final int QUANTILE_SAMPLES = 20_000;

  public final int width;
  public final int height;

  /** Row by row. */
  public final float[] values;

  /** The size of a pixel, in the unit of the coordinates. */
  public final double step;

  private final double perUnit;

  /** A black image whose coordinates are in pixels. */
  public GreyImage(int width, int height) {
    this(width, height, 1);
  }

  public GreyImage(int width, int height, double step) {
    this.width = width;
    this.height = height;
    this.step = step;
    perUnit = 1 / step;
    values = new float[width * height];
  }

  /** A black image on the same grid. */
  public GreyImage blank() {
    return new GreyImage(width, height, step);
  }

  /** Bilinear interpolation. */
  public double at(double x, double y) {
    double u = Numbers.clamp(x * perUnit - 0.5, 0, width - 1.001);
    double v = Numbers.clamp(y * perUnit - 0.5, 0, height - 1.001);
    int column = (int) u;
    int row = (int) v;
    int i = row * width + column;
    double upper = values[i] + (u - column) * (values[i + 1] - values[i]);
    double lower = values[i + width] + (u - column) * (values[i + width + 1] - values[i + width]);
    return upper + (v - row) * (lower - upper);
  }

  public double at(Vec2 point) {
    return at(point.x, point.y);
  }

  /** The value at some distance from a point. */
  public double at(Vec2 point, double distance, Vec2 direction) {
    return at(point.x + distance * direction.x, point.y + distance * direction.y);
  }

  public boolean contains(Vec2 point) {
    return point.x >= 0 && point.y >= 0 && point.x <= width * step && point.y <= height * step;
  }

  /** The centre of the pixel with this index. */
  public Vec2 centreOf(int index) {
    int row = index / width;
    return new Vec2((index % width + 0.5) * step, (row + 0.5) * step);
  }

  /** A quantile of evenly spread samples among the chosen pixels; NaN if there are none. */
  public double quantile(double share, IntPredicate chosen) {
    int stride = values.length / QUANTILE_SAMPLES | 1;
    double[] samples = new double[(values.length + stride - 1) / stride];
    for (int k = 0; k < samples.length; k++) {
      samples[k] = chosen.test(k * stride) ? values[k * stride] : Double.NaN;
    }
    return Numbers.quantile(samples, share);
  }

  /** The second differences at a pixel that is not on the edge. */
  public Symmetric2 hessian(int i) {
    float[] v = values;
    return new Symmetric2(
        v[i - 1] + v[i + 1] - 2 * v[i],
        (v[i + width + 1] + v[i - width - 1] - (v[i + width - 1] + v[i - width + 1])) / 4,
        v[i - width] + v[i + width] - 2 * v[i]);
  }

  public GreyRows rows() {
    return (left, y, row) -> System.arraycopy(values, y * width + left, row, 0, row.length);
  }

  /** The whole image on another grid, whose coordinates are in its own pixels. */
  public GreyImage resized(int newWidth, int newHeight) {
    return rows().resample(new Rectangle(width, height), newWidth, newHeight, 1);
  }

  public GreyImage transposed() {
    GreyImage turned = new GreyImage(height, width, step);
    int block = 32;
    for (int top = 0; top < height; top += block) {
      int bottom = Math.min(height, top + block);
      for (int x = 0; x < width; x++) {
        for (int y = top; y < bottom; y++) {
          turned.values[x * height + y] = values[y * width + x];
        }
      }
    }
    return turned;
  }
}
