package org.floppynet.mechanics;

import java.util.Optional;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * How a load moves whatever is held in the plane. Two clamps move as pieces, along and across their
 * own axis; any other hold follows the uniform strain.
 */
@Internal
public final class GripMove {
  private final Load load;
  private final @Nullable GripRows rows;
  private final Vec2 axis;
  private final Vec2 sideways;
  private final Vec2 origin;
  private final double gauge;

  public GripMove(Network network, Load load) {
    this.load = load;
    rows = load.rows(network).orElse(null);
    if (rows != null) {
      axis = rows.axis;
      sideways = rows.sideways();
      origin = rows.centre(0);
      gauge = rows.gap();
    } else {
      boolean alongX = load.hasAxis() && load.axis(network) == 0;
      axis = alongX ? Vec2.X : Vec2.Y;
      sideways = alongX ? Vec2.Y : Vec2.X;
      origin =
          new Vec2(network.min(0) + network.max(0), network.min(1) + network.max(1)).times(0.5);
      gauge = load.gaugeOnAxes(network);
    }
  }

  /** The clamps, under shear or pull; empty if the fixed nodes form none. */
  public Optional<GripRows> rows() {
    return Optional.ofNullable(rows);
  }

  /** The length that the strain is a share of: the clamps' distance, or a rim's radius. */
  public double gauge() {
    return gauge;
  }

  /** How far a point moves under the whole load, if it is held or else follows the strain. */
  public Vec2 of(Vec2 point, boolean held) {
    return load.measuredMove()
        .map(move -> move.apply(point, held))
        .orElseGet(() -> perStrain(point, held).times(load.strain()));
  }

  /** How far it moves with each unit of the load's main strain. */
  public Vec2 perStrain(Vec2 point, boolean held) {
    switch (load.kind()) {
      case STRETCH:
        return point.minus(origin);
      case SHEAR:
        return sideways.times(lever(point, held));
      case PULL:
        return axis.times(lever(point, held));
      default:
        return Vec2.ZERO;
    }
  }

  private double lever(Vec2 point, boolean held) {
    double along = point.minus(origin).dot(axis);
    return rows == null || !held ? along : along < gauge / 2 ? 0 : gauge;
  }
}
