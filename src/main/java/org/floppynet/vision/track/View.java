package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;

/** One picture, made ready for tracking: in one grey, at two sizes, and freed from its lighting. */
final class View {
  /** Light is evened out over this many link lengths. */
  private static final double LIGHT_SCALE = 0.6;

  /** Below this share of the network's contrast, a detail is not amplified any further. */
  private static final double CONTRAST_FLOOR = 0.25;

  /** The local standard scores that count as wholly background and as wholly strut. */
  private static final double BACKGROUND_SCORE = -0.1;

  private static final double STRUT_SCORE = 1.1;

  /** A point with less strutness is no place for a node. */
  private static final double FAINTEST = 0.2;

  /** The distance between the places that a node may take, in link lengths. */
  private static final double RIDGE_SPACING = 0.11;

  /** The blur that leaves joints as peaks, in link lengths. */
  private static final double JOINT_SCALE = 0.14;

  /** The blur at which registration starts, in link lengths, and the ratio of one to the next. */
  private static final double FIRST_BLUR = 0.055;

  private static final double BLUR_RATIO = 2.6;

  /** The picture at ever smaller pixels, for {@link Registration}. */
  final List<Raster> levels = new ArrayList<>();

  final Raster coarse;

  /** 1 on a strut and 0 on the background, whatever the light. */
  final Raster strutness;

  /** The strutness, so blurred that it peaks at joints. */
  final Raster soft;

  private final Look look;

  /** The network's contrast as a share of the picture's strongest. */
  private final double faintness;

  /** The view of the picture on which the nodes lie. */
  static View before(Photo photo, Look look, Vec[] nodes, Progress progress) {
    return new View(look.grey(photo, progress), look, nodes, Double.NaN);
  }

  /** The view of another picture of the same specimen. */
  View after(Photo photo, Progress progress) {
    return new View(look.grey(photo, progress), look, new Vec[0], faintness);
  }

  private View(Raster fine, Look look, Vec[] nodes, double knownFaintness) {
    double ratio = FIRST_BLUR * look.length / fine.step;
    for (int n = (int) Math.ceil(Math.log(ratio) / Math.log(BLUR_RATIO) - 0.1), k = n; k > 0; k--) {
      levels.add(fine.reduced(fine.step * Math.pow(ratio, k / (double) n)));
    }
    levels.add(fine);
    this.look = look;
    coarse = look.coarseStep > fine.step ? fine.reduced(look.coarseStep) : fine;
    strutness = new Raster(coarse.width, coarse.height, coarse.step);
    Raster mean = localMean(coarse);
    for (int i = 0; i < coarse.values.length; i++) {
      double detail = coarse.values[i] - mean.at(coarse.centreOf(i));
      strutness.values[i] = (float) (detail * detail);
    }
    Raster variance = localMean(strutness);
    double[] variances =
        IntStream.range(0, variance.values.length).mapToDouble(i -> variance.values[i]).toArray();
    double strongest = Numbers.quantile(variances, 0.98) + Float.MIN_NORMAL;
    faintness =
        nodes.length == 0
            ? knownFaintness
            : Numbers.median(Arrays.stream(nodes).mapToDouble(variance::at).toArray()) / strongest;
    double floor = CONTRAST_FLOOR * CONTRAST_FLOOR * faintness * strongest + Float.MIN_NORMAL;
    for (int i = 0; i < coarse.values.length; i++) {
      Vec centre = coarse.centreOf(i);
      double score = (coarse.values[i] - mean.at(centre)) / Math.sqrt(variance.at(centre) + floor);
      strutness.values[i] =
          (float) Raster.clamp((score - BACKGROUND_SCORE) / (STRUT_SCORE - BACKGROUND_SCORE), 0, 1);
    }
    soft = strutness.blurred(Math.max(JOINT_SCALE * look.length, look.width / 2));
  }

  private Raster localMean(Raster raster) {
    double sigma = LIGHT_SCALE * look.length;
    return raster.reduced(Math.max(raster.step, sigma / 3)).blurred(sigma);
  }

  /** Whether a strut runs all the way between two points. */
  boolean isStrut(Vec from, Vec to) {
    int steps = 1 + (int) (from.distance(to) / coarse.step);
    return IntStream.rangeClosed(0, steps)
        .allMatch(k -> strutness.at(from.plus(k / (double) steps, to.minus(from))) > 0.5);
  }

  /** The peaks of {@link #soft}: joints, mostly. */
  PointGrid joints() {
    return crests(soft, look.length / 3, 4);
  }

  /** Evenly spaced points along the middle of the struts, with the joints among them. */
  PointGrid ridges() {
    Raster rounded = coarse.blurred(Math.max(coarse.step, look.width) / 2.5);
    return crests(rounded, Math.max(RIDGE_SPACING * look.length, 1.5 * coarse.step), 2);
  }

  /** Points that are highest along some of the four pixel directions; higher ones go first. */
  private PointGrid crests(Raster raster, double spacing, int directions) {
    float[] values = raster.values;
    PointGrid chosen = new PointGrid(4 * spacing);
    IntStream.range(raster.width, values.length - raster.width)
        .filter(i -> strutness.values[i] > FAINTEST && crestDirections(raster, i) >= directions)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .forEachOrdered(
            i -> {
              Vec offset = new Vec(vertex(values, i, 1), vertex(values, i, raster.width));
              Vec point = raster.centreOf(i).plus(raster.step, offset);
              if (chosen.near(point, spacing).isEmpty()) {
                chosen.add(point);
              }
            });
    return chosen;
  }

  private static int crestDirections(Raster raster, int i) {
    int column = i % raster.width;
    if (column == 0 || column == raster.width - 1) {
      return 0;
    }
    float[] values = raster.values;
    int count = 0;
    for (int stride : new int[] {1, raster.width - 1, raster.width, raster.width + 1}) {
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
