package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;

/** The two clamps of a 2D network, with the axis on which they really face each other. */
@Internal
public final class GripRows {
  /** Rows that scatter by less than this share of their length show their own direction. */
  private static final double STRAIGHT = 0.02;

  /** Grips that were seen are looked for at so many tilts in a quarter turn. */
  private static final int TILTS = 8;

  /** The unit vector from the first row to the second, more along +x or +y than against. */
  public final Vec2 axis;

  private final Vec2[][] rows;
  private final Vec2[] centres;

  private GripRows(Vec2[][] rows, Vec2 roughAxis, boolean seen) {
    Symmetric2 spread = spread(rows[1], spread(rows[0], Symmetric2.diagonal(0)));
    Vec2 found = roughAxis;
    if (isStraight(spread)) {
      found = spread.majorAxis().normal();
    } else if (seen && spread.meanEigenvalue() == 0) {
      found = rows[0][0].directionTo(rows[1][0]);
    }
    axis = found.x + found.y > 0 ? found : found.times(-1);
    boolean inOrder = mean(rows[1]).minus(mean(rows[0])).dot(axis) > 0;
    this.rows = inOrder ? rows : new Vec2[][] {rows[1], rows[0]};
    centres = new Vec2[] {mean(this.rows[0]), mean(this.rows[1])};
  }

  /**
   * Empty if the fixed nodes form no two rows.
   *
   * @param wanted the axis that they must face along, roughly; negative for any
   */
  static Optional<GripRows> find(Network network, int wanted) {
    boolean seen = network.heldBy() == HeldBy.GRIPS;
    int tilts = network.dimension() != 2 ? 0 : seen && wanted < 0 ? TILTS : 1;
    for (int k = 0; k < tilts; k++) {
      Vec2 frame = Vec2.polar(k * Math.PI / 2 / TILTS);
      Network turned = turned(network, frame);
      int facing = wanted < 0 ? GripsAlongAxis.facingAxis(turned) : wanted;
      Network first = new GripsAlongAxis(turned, facing).withoutSecondClamp();
      if (first.fixedCount() < network.fixedCount()) {
        Vec2[][] rows = {row(network, first, true), row(network, first, false)};
        return Optional.of(
            new GripRows(rows, (facing == 0 ? Vec2.X : Vec2.Y).fromFrame(frame), seen));
      }
    }
    return Optional.empty();
  }

  private static Network turned(Network network, Vec2 frame) {
    double[] coordinates = new double[2 * network.nodeCount()];
    for (int node = 0; node < network.nodeCount(); node++) {
      Vec2 point = network.point(node).inFrame(frame);
      coordinates[2 * node] = point.x;
      coordinates[2 * node + 1] = point.y;
    }
    return network.withCoordinates(coordinates);
  }

  private static Vec2[] row(Network network, Network firstAlone, boolean first) {
    return IntStream.range(0, network.nodeCount())
        .filter(node -> network.isFixed(node) && firstAlone.isFixed(node) == first)
        .mapToObj(network::point)
        .toArray(Vec2[]::new);
  }

  private static Vec2 mean(Vec2[] row) {
    return Arrays.stream(row).reduce(Vec2.ZERO, Vec2::plus).times(1.0 / row.length);
  }

  private static Symmetric2 spread(Vec2[] row, Symmetric2 start) {
    Vec2 centre = mean(row);
    Symmetric2 sum = start;
    for (Vec2 point : row) {
      sum = sum.plus(1, point.minus(centre));
    }
    return sum;
  }

  private static boolean isStraight(Symmetric2 spread) {
    double across = spread.meanEigenvalue() - spread.eigenvalueSpread();
    return across < 12 * STRAIGHT * STRAIGHT * spread.meanEigenvalue();
  }

  /** The middle of row 0 or 1. */
  public Vec2 centre(int row) {
    return centres[row];
  }

  /** The unit vector across a row, away from the other. A row of two or more has its own tilt. */
  public Vec2 outwards(int row) {
    Vec2 rough = axis.times(row == 0 ? -1 : 1);
    Symmetric2 spread = spread(rows[row], Symmetric2.diagonal(0));
    Vec2 own = isStraight(spread) ? spread.majorAxis().normal() : rough;
    return own.dot(rough) > 0 ? own : own.times(-1);
  }

  /** The row that a point is nearer to. */
  public int rowOf(Vec2 point) {
    return point.minus(centres[0]).dot(axis) < gap() / 2 ? 0 : 1;
  }

  /** How far a row reaches from end to end. */
  double length(int row) {
    DoubleSummaryStatistics across =
        Arrays.stream(rows[row]).mapToDouble(axis::cross).summaryStatistics();
    return across.getMax() - across.getMin();
  }

  double gap() {
    return centre(1).minus(centre(0)).dot(axis);
  }

  /** The direction of a positive shear. */
  Vec2 sideways() {
    return axis.y > axis.x ? axis.normal().times(-1) : axis.normal();
  }
}
