package org.floppynet.vision.track.view;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GaussianResampler;
import org.floppynet.vision.image.GreyImage;

/** One picture, made ready for tracking: in one grey, at two sizes, and freed from its lighting. */
@Internal
public final class PreparedPicture {
  /** A point with less strutness is no place for a node. */
  private static final double FAINTEST = 0.2;

  /** A point with more lies on a strut. */
  private static final double ON_STRUT = 0.25;

  /** The distance between the places that a node may take, in link lengths. */
  private static final double RIDGE_SPACING = 0.11;

  /** The blur that leaves joints as peaks, in link lengths. */
  private static final double JOINT_SCALE = 0.14;

  /** In cells, with the struts bright. */
  public final GreyImage fine;

  public final GreyImage coarse;

  /** 1 on a strut and 0 on the background, whatever the light. */
  public final GreyImage strutness;

  /** The strutness, so blurred that it peaks at joints. */
  public final GreyImage soft;

  private final StrutAppearance look;

  public PreparedPicture(GreyImage fine, StrutAppearance look) {
    this.fine = fine;
    this.look = look;
    coarse = look.coarseStep > 1 ? GaussianResampler.resample(fine, look.coarseStep) : fine;
    strutness = StrutLikelihood.of(coarse, look);
    double blur = Math.max(JOINT_SCALE * look.length, look.width / 2);
    soft = Filters.gaussian(strutness, blur / coarse.step);
  }

  /** Whether a strut runs all the way between two points. */
  public boolean isStrut(Vec2 from, Vec2 to) {
    int steps = 1 + (int) (from.distance(to) / coarse.step);
    for (int k = 0; k <= steps; k++) {
      if (strutness.at(from.towards(to, k / (double) steps)) < ON_STRUT) {
        return false;
      }
    }
    return true;
  }

  /** The peaks of {@link #soft}: joints, mostly. */
  public PointGrid joints() {
    return crests(soft, look.length / 3, 4);
  }

  /** Evenly spaced points along the middle of the struts, with the joints among them. */
  public PointGrid ridges() {
    GreyImage rounded = Filters.gaussian(coarse, Math.max(1, look.width / coarse.step) / 2.5);
    return crests(rounded, ridgeSpacing(), 2);
  }

  /** No two of the {@link #ridges} are closer than this. */
  public double ridgeSpacing() {
    return Math.max(RIDGE_SPACING * look.length, 1.5 * coarse.step);
  }

  /** Points that are highest along some of the four pixel directions; higher ones go first. */
  private PointGrid crests(GreyImage image, double spacing, int directions) {
    float[] values = image.values;
    PointGrid chosen = new PointGrid(4 * spacing);
    IntStream.range(image.width, values.length - image.width)
        .filter(i -> strutness.values[i] > FAINTEST && crestDirections(image, i) >= directions)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .forEachOrdered(
            i -> {
              Vec2 offset = new Vec2(vertex(values, i, 1), vertex(values, i, image.width));
              Vec2 point = image.centreOf(i).plus(image.step, offset);
              if (chosen.near(point, spacing).isEmpty()) {
                chosen.add(point);
              }
            });
    return chosen;
  }

  private static int crestDirections(GreyImage image, int i) {
    int column = i % image.width;
    if (column == 0 || column == image.width - 1) {
      return 0;
    }
    float[] values = image.values;
    int count = 0;
    for (int stride : new int[] {1, image.width - 1, image.width, image.width + 1}) {
      count += values[i] >= values[i - stride] && values[i] > values[i + stride] ? 1 : 0;
    }
    return count;
  }

  /** How far from a pixel the parabola through its neighbours peaks, if within that pixel. */
  private static double vertex(float[] values, int i, int stride) {
    double bend = 2 * values[i] - values[i - stride] - values[i + stride];
    double offset = (values[i + stride] - values[i - stride]) / (2 * bend);
    return bend > 0 && Math.abs(offset) <= 0.5 ? offset : 0;
  }
}
