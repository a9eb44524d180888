package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;

/** One picture, made ready for tracking: in one grey, at two sizes, and freed from its lighting. */
final class View {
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

  View(Photo photo, Look look, Progress progress) {
    Raster fine = look.grey(photo, progress);
    double ratio = FIRST_BLUR * look.length / fine.step;
    for (int n = (int) Math.ceil(Math.log(ratio) / Math.log(BLUR_RATIO) - 0.1), k = n; k > 0; k--) {
      levels.add(fine.reduced(fine.step * Math.pow(ratio, k / (double) n)));
    }
    levels.add(fine);
    this.look = look;
    coarse = look.coarseStep > fine.step ? fine.reduced(look.coarseStep) : fine;
    strutness = Strutness.of(coarse, look);
    soft = strutness.blurred(Math.max(JOINT_SCALE * look.length, look.width / 2));
  }

  /** Whether a strut runs all the way between two points. */
  boolean isStrut(Vec2 from, Vec2 to) {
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
              Vec2 offset = new Vec2(vertex(values, i, 1), vertex(values, i, raster.width));
              Vec2 point = raster.centreOf(i).plus(raster.step, offset);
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
