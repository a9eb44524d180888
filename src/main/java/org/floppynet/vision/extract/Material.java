package org.floppynet.vision.extract;

import ij.process.AutoThresholder;
import ij.process.ByteProcessor;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;

/** Which cells of a frame belong to struts, with the grey levels that this was decided on. */
final class Material {
  static final byte SOLID = (byte) 255;

  /** The faintest strut, as a share of the typical contrast. */
  private static final double FAINTEST = 0.2;

  /** The widest joint, in strut widths. Anything wider is ground. */
  private static final double WIDEST = 5;

  final Frame frame;

  /** The typical strut width, in cells. */
  final double width;

  /** Whether the user made the mask, which then is not second-guessed. */
  final boolean given;

  final Plane smooth;
  final ByteProcessor mask;

  /** The typical height of a strut above its ground. */
  final double contrast;

  /** The least height above the ground that counts as a strut. */
  final double faintest;

  /** The standard deviation of {@link #smooth} on the ground. */
  final double noise;

  Material(Frame frame, double width, boolean given, double sensitivity, Progress progress) {
    this.frame = frame;
    this.width = width;
    this.given = given;
    smooth = Filters.gaussian(frame.plane, Math.max(0.8, width / 8));
    mask = new ByteProcessor(smooth.width, smooth.height);
    if (given) {
      contrast = copyMask();
      noise = 0;
      faintest = 0;
      return;
    }
    progress.report(0.1);
    Plane relief = relief();
    progress.report(0.4);
    Plane crest = Filters.maximum(relief, (int) Math.ceil(0.8 * width));
    Plane ridges = ridges();
    progress.report(0.7);
    double split = otsu(relief);
    contrast = crest.quantile(0.5, i -> relief.values[i] > split && frame.contains(i));
    noise = noise(relief, split);
    faintest = FAINTEST * contrast / sensitivity;
    double floor = Math.min(0.5 * contrast, Math.max(faintest, 3 * noise / sensitivity));
    double ridgeNoise =
        ridges.quantile(0.75, i -> crest.values[i] < split)
            - ridges.quantile(0.25, i -> crest.values[i] < split);
    double typicalRidge = ridges.quantile(0.75, i -> relief.values[i] > split && frame.contains(i));
    double ridgeFloor =
        Math.max(
                FAINTEST * typicalRidge,
                Math.min(0.4 * typicalRidge, Double.isNaN(ridgeNoise) ? 0 : 2.5 * ridgeNoise))
            / sensitivity;
    byte[] solid = (byte[]) mask.getPixels();
    for (int i = 0; i < solid.length; i++) {
      float height = relief.values[i];
      boolean body = height > floor && 2 * height > crest.values[i];
      boolean thread = ridges.values[i] > ridgeFloor && 2 * height > floor;
      solid[i] = (body || thread) && frame.contains(i) ? SOLID : 0;
    }
    Holes.fillFlaws(mask, relief, crest, width);
  }

  /** Takes the brighter of the picture's two values, and returns their difference. */
  private double copyMask() {
    float[] values = frame.plane.values;
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    for (int i = 0; i < values.length; i++) {
      mask.set(i, values[i] > least + 0.45 * (most - least) && frame.contains(i) ? 255 : 0);
    }
    return most - least;
  }

  /** The height above the ground, which removes uneven light. */
  private Plane relief() {
    Plane relief = Filters.opening(smooth, (int) Math.ceil(WIDEST * width / 2));
    for (int i = 0; i < relief.values.length; i++) {
      relief.values[i] = smooth.values[i] - relief.values[i];
    }
    // An opening follows the troughs of the noise, so the ground itself has some height.
    double split = otsu(relief);
    float ground =
        (float) relief.quantile(0.4, i -> relief.values[i] <= split && frame.contains(i));
    for (int i = 0; i < relief.values.length; i++) {
      relief.values[i] -= ground;
    }
    return relief;
  }

  /** How sharply the picture curves down across a line, less what a slope would explain. */
  private Plane ridges() {
    double sigma = Math.max(0.8, width / 4);
    Plane soft = Filters.gaussian(smooth, sigma);
    Plane ridges = new Plane(soft.width, soft.height);
    Parallel.forEach(
        soft.height - 2,
        row -> {
          float[] v = soft.values;
          for (int i = (row + 1) * soft.width + 1; i < (row + 2) * soft.width - 1; i++) {
            Symmetric2 bend = soft.hessian(i);
            double down = bend.eigenvalueSpread() - bend.meanEigenvalue();
            Vec slope =
                new Vec((v[i + 1] - v[i - 1]) / 2, (v[i + soft.width] - v[i - soft.width]) / 2);
            double bendAlongSlope =
                -slope.dot(bend.times(slope)) / (slope.dot(slope) + Double.MIN_NORMAL);
            double facing = down > 0 && bendAlongSlope > 0 ? bendAlongSlope / down : 0;
            ridges.values[i] = (float) (down - 0.5 * Math.sqrt(facing * slope.dot(slope)) / sigma);
          }
        });
    return ridges;
  }

  private double noise(Plane relief, double split) {
    double lower = relief.quantile(0.1, i -> relief.values[i] <= split && frame.contains(i));
    double middle = relief.quantile(0.4, i -> relief.values[i] <= split && frame.contains(i));
    return middle - lower;
  }

  private double otsu(Plane relief) {
    double top = relief.quantile(0.999, frame::contains);
    int[] histogram = new int[256];
    for (int i = 0; i < relief.values.length; i += 3) {
      if (frame.contains(i)) {
        histogram[Math.max(0, Math.min(255, (int) (255 * relief.values[i] / top)))]++;
      }
    }
    return (new AutoThresholder().getThreshold(AutoThresholder.Method.Otsu, histogram) + 1)
        * top
        / 255;
  }

  boolean isSolid(Vec point) {
    return mask.getPixel((int) Math.round(point.x), (int) Math.round(point.y)) != 0;
  }

  /** How far a line stands above the higher of its two sides. */
  double prominence(Vec point, Vec across, double radius) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      double distance = radius + 0.5 + k * Math.max(0.75, radius / 3);
      left = Math.min(left, smooth.at(point, distance, across));
      right = Math.min(right, smooth.at(point, -distance, across));
    }
    return smooth.at(point) - Math.max(left, right);
  }
}
