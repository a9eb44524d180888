package org.floppynet.geometry;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** Guesses where a point went from the known moves around it, by moving least squares. */
@Internal
public final class MovingLeastSquares {
  private static final int ENOUGH_NEIGHBOURS = 8;
  private static final double FARTHEST = 40;

  private final Vec2[] from;
  private final Vec2[] to;
  private final PointGrid grid;
  private final double spacing;

  /** Uses the moves of the points that pass the test, which lie about {@code spacing} apart. */
  public MovingLeastSquares(Vec2[] from, Vec2[] to, IntPredicate known, double spacing) {
    int[] used = IntStream.range(0, from.length).filter(known).toArray();
    this.from = IntStream.of(used).mapToObj(i -> from[i]).toArray(Vec2[]::new);
    this.to = IntStream.of(used).mapToObj(i -> to[i]).toArray(Vec2[]::new);
    this.spacing = spacing;
    grid = PointGrid.of(this.from, 3 * spacing);
  }

  /** The map that fits near a point; the identity if no move nearby is known. */
  public Affine2 around(Vec2 point) {
    double radius = 2 * spacing;
    List<Integer> near = grid.near(point, radius);
    while (near.size() < Math.min(ENOUGH_NEIGHBOURS, from.length) && radius < FARTHEST * spacing) {
      radius *= 1.5;
      near = grid.near(point, radius);
    }
    Affine2.Fit fit = new Affine2.Fit();
    for (int i : near) {
      double distance = from[i].distance(point) / spacing;
      fit.add(from[i], to[i], 1 / (0.25 + distance * distance));
    }
    return fit.solve(spacing / 3);
  }

  public Vec2 at(Vec2 point) {
    return around(point).apply(point);
  }
}
