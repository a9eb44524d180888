package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;

/**
 * The load that was seen to act on a 2D network. Two clamps are each fitted as a rigid piece, and
 * any other hold by a uniform strain, so that the noise of single nodes loads no link.
 */
@Internal
public final class MeasuredLoad {
  /** This share of the nodes of each clamp, or of the whole hold, must have been found. */
  private static final double LEAST_FOUND = 0.3;

  /** A row of nodes that changes its length by more than this lies on no clamp. */
  private static final double MOST_GIVE = 0.05;

  /** A row shorter than this share of the gap does not show how it turned. */
  private static final double SHORT_ROW = 0.1;

  private MeasuredLoad() {}

  /** Takes where each node went, or NaN. Empty if too few fixed nodes were found. */
  public static Optional<Load> of(Network network, Vec2[] places) {
    int[] fixed = IntStream.range(0, places.length).filter(network::isFixed).toArray();
    Optional<GripRows> rows =
        network.heldBy() == HeldBy.RIM ? Optional.empty() : GripRows.find(network, -1);
    if (rows.isPresent()) {
      Affine2[] clamps = new Affine2[2];
      for (int row = 0; row < 2; row++) {
        int own = row;
        int[] nodes =
            IntStream.of(fixed).filter(n -> rows.get().rowOf(network.point(n)) == own).toArray();
        Optional<Affine2> map = fit(network, places, nodes, 1).map(Affine2.Fit::solveSimilarity);
        if (!map.isPresent()) {
          return Optional.empty();
        }
        clamps[row] = map.get();
      }
      if (Arrays.stream(clamps).allMatch(map -> Math.abs(map.ex.length() - 1) < MOST_GIVE)) {
        return Optional.of(betweenClamps(rows.get(), clamps));
      }
    }
    return fit(network, places, fixed, 3)
        .map(fit -> uniform(fit.solve(1e-3 * network.medianLength())));
  }

  private static Optional<Affine2.Fit> fit(
      Network network, Vec2[] places, int[] nodes, int fewest) {
    int[] found = IntStream.of(nodes).filter(node -> !Double.isNaN(places[node].x)).toArray();
    Affine2.Fit fit = new Affine2.Fit();
    IntStream.of(found).forEach(node -> fit.add(network.point(node), places[node], 1));
    return found.length < Math.max(fewest, LEAST_FOUND * nodes.length)
        ? Optional.empty()
        : Optional.of(fit);
  }

  private static Load betweenClamps(GripRows rows, Affine2[] clamps) {
    Vec2 before = rows.centre(1).minus(rows.centre(0));
    Vec2 after = clamps[1].apply(rows.centre(1)).minus(clamps[0].apply(rows.centre(0)));
    boolean turns = Math.min(rows.length(0), rows.length(1)) > SHORT_ROW * rows.gap();
    Vec2 frame = turns ? clamps[0].ex.unit().plus(clamps[1].ex.unit()) : after.inFrame(before);
    Vec2 move = after.inFrame(frame.unit()).minus(before);
    Vec2[] turn = new Vec2[2];
    Arrays.setAll(turn, row -> turns ? clamps[row].ex.inFrame(frame).unit() : Vec2.X);
    double pull = move.dot(rows.axis) / rows.gap();
    double shear = move.dot(rows.sideways()) / rows.gap();
    return (Math.abs(shear) > Math.abs(pull) ? Load.shear(shear) : Load.pull(pull))
        .moving(
            (point, held) -> {
              if (!held) {
                return move.times(point.minus(rows.centre(0)).dot(rows.axis) / rows.gap());
              }
              int row = rows.rowOf(point);
              Vec2 arm = point.minus(rows.centre(row));
              return arm.fromFrame(turn[row]).minus(arm).plus(row, move);
            });
  }

  private static Load uniform(Affine2 map) {
    Vec2 frame = Vec2.polar(map.turn());
    Vec2 alongX = map.ex.inFrame(frame).minus(Vec2.X);
    Vec2 alongY = map.ey.inFrame(frame).minus(Vec2.Y);
    double mean = (alongX.x + alongY.y) / 2;
    double difference = (alongX.x - alongY.y) / 2;
    Load main;
    if (Math.abs(mean) > 2 * Math.hypot(difference, alongX.y)) {
      main = Load.stretch(mean);
    } else if (Math.abs(alongX.y) > Math.abs(difference)) {
      main = Load.shear(2 * alongX.y).along(1);
    } else {
      boolean byX = Math.abs(alongX.x) > Math.abs(alongY.y);
      main = Load.pull(byX ? alongX.x : alongY.y).along(byX ? 0 : 1);
    }
    return main.moving(
        (point, held) -> alongX.times(point.x - map.centre.x).plus(point.y - map.centre.y, alongY));
  }
}
