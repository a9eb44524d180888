package org.floppynet.vision.track;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Guesses where a point went from the known moves around it, by moving least squares. */
final class Interpolation {
  private static final int ENOUGH_NEIGHBOURS = 8;
  private static final double FARTHEST = 40;

  private final Vec[] from;
  private final Vec[] to;
  private final PointGrid grid;
  private final double linkLength;

  /** Uses the moves of the points that pass the test. */
  Interpolation(Vec[] from, Vec[] to, IntPredicate known, double linkLength) {
    int[] used = IntStream.range(0, from.length).filter(known).toArray();
    this.from = IntStream.of(used).mapToObj(i -> from[i]).toArray(Vec[]::new);
    this.to = IntStream.of(used).mapToObj(i -> to[i]).toArray(Vec[]::new);
    this.linkLength = linkLength;
    grid = PointGrid.of(this.from, 3 * linkLength);
  }

  /** The map that fits near a point; the identity if no move nearby is known. */
  Affine around(Vec point) {
    double radius = 2 * linkLength;
    List<Integer> near = grid.near(point, radius);
    while (near.size() < Math.min(ENOUGH_NEIGHBOURS, from.length)
        && radius < FARTHEST * linkLength) {
      radius *= 1.5;
      near = grid.near(point, radius);
    }
    Affine.Fit fit = new Affine.Fit();
    for (int i : near) {
      double distance = from[i].distance(point) / linkLength;
      fit.add(from[i], to[i], 1 / (0.25 + distance * distance));
    }
    return fit.solve(linkLength / 3);
  }

  Vec at(Vec point) {
    return around(point).apply(point);
  }
}
