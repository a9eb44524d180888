package org.floppynet.mechanics.solid;

import java.util.Optional;
import java.util.function.Consumer;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.solver.NewtonSolver;
import org.jspecify.annotations.Nullable;

/**
 * Raises a load in steps, from one stable balance to the next. The steps close in on the share at
 * which the specimen buckles or its struts meet, and grow again beyond a buckling.
 */
final class LoadPath {
  /** Buckling is found to this share of its load, and contact to four times that. */
  private static final double RESOLUTION = 0.01;

  /** A step that meets an instability is shortened down to this share of the load so far. */
  private static final double CAREFUL = 0.12;

  /** No step is meant to turn any material by more radians. */
  private static final double MOST_TURN = 0.35;

  /** The Newton steps for a load step that could be shortened, and for one that could not. */
  private static final int USUAL_EFFORT = 25;

  private static final int UTMOST_EFFORT = 300;

  /** The shortest step, as a share of the whole load. */
  private static final double LEAST_STEP = 1e-7;

  private final SolidBody body;
  private final NewtonSolver newton;
  private final ContactCheck contact;
  private final double[] heldMove;
  private final double[] forces;
  private final BucklingWatch buckling;
  private PathPoint last;

  /** A share that is known to lie beyond the buckling, or beyond contact. */
  private double beyond = Double.POSITIVE_INFINITY;

  private @Nullable Vec2 contactPlace;

  LoadPath(SolidBody body, SolidMesh mesh, MeshLoad load) {
    this.body = body;
    newton = new NewtonSolver(body);
    contact = new ContactCheck(mesh);
    heldMove = body.toVector(load.move);
    forces = body.toVector(load.forces);
    body.place(new double[body.size], forces, 0);
    body.factoriseForStep();
    last = new PathPoint(body, 0, heldMove, forces);
    buckling = new BucklingWatch(last);
  }

  /**
   * Goes as far as it can, and leaves the body there.
   *
   * @param stations at how many even shares it stops at least
   * @param reached hears each point while the body is in it
   */
  void follow(int stations, Consumer<PathPoint> reached, Progress progress) {
    double step = 1;
    while (last.share < 1 && contactPlace == null) {
      body.reportTo(progress.part(last.share, last.share));
      double fine = Math.max(LEAST_STEP, RESOLUTION * last.share);
      double station = (Math.floor(last.share * stations + 1e-9) + 1) / stations;
      double open = beyond - last.share;
      step = Math.min(step, Math.max(fine, MOST_TURN / last.turn));
      step = Math.min(step, open <= 1.001 * fine ? open : open / 2);
      double share = Math.min(station, last.share + step);
      share = station - share < 0.2 * step && station < beyond ? station : share;
      step = share - last.share;
      boolean isFine = step <= 1.25 * fine;
      PathPoint next = advance(share, isFine);
      if (next == null && isFine) {
        break;
      } else if (next == null) {
        step /= 2;
      } else if (accept(next, isFine, step <= 4 * fine)) {
        reached.accept(next);
        step = share == station ? Math.max(2 * step, CAREFUL * share) : 2 * step;
      }
    }
    body.place(last.displacement, forces, last.share);
  }

  /** The balance at a share; null if it should be approached in shorter steps. */
  private @Nullable PathPoint advance(double share, boolean isFine) {
    body.place(last.predict(share), forces, share);
    boolean isLong = !buckling.isOver() && share - last.share > CAREFUL * last.share && !isFine;
    if (!Double.isFinite(body.potential())) {
      return null;
    }
    if (isLong && !body.isStiff()) {
      return null;
    }
    return newton.minimise(isFine ? UTMOST_EFFORT : USUAL_EFFORT)
        ? new PathPoint(body, share, heldMove, forces)
        : null;
  }

  /** Goes on to a point, unless something has happened on the way that must be placed first. */
  private boolean accept(PathPoint next, boolean isFine, boolean isNear) {
    boolean isSteep = buckling.isSteep(last, next);
    if (isSteep && !isFine) {
      beyond = next.share;
      return false;
    }
    Optional<Vec2> overlap = contact.overlap(body.byNode(next.displacement));
    if (overlap.isPresent()) {
      beyond = next.share;
      contactPlace = isNear ? overlap.get() : null;
      return false;
    }
    buckling.add(last, next);
    beyond = isSteep || next.share >= beyond - LEAST_STEP ? Double.POSITIVE_INFINITY : beyond;
    last = next;
    return true;
  }

  /** The share of the load that was reached. */
  double share() {
    return last.share;
  }

  /** NaN if the specimen did not give way. */
  double bucklingShare() {
    return buckling.share();
  }

  /** In the order of the mesh's nodes; empty without buckling. */
  double[] bucklingMode() {
    return buckling.mode().length == 0 ? buckling.mode() : body.byNode(buckling.mode());
  }

  /**
   * The place at rest where the next step would have made struts overlap, if that ended the path.
   */
  Optional<Vec2> contact() {
    return Optional.ofNullable(contactPlace);
  }

  int iterations() {
    return newton.steps();
  }
}
