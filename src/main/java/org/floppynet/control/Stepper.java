package org.floppynet.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;

/** Holds the pose, and advances it by the best mode that really moves. */
final class Stepper {
  /** A step must keep this share of its promise. One along a taut straight line keeps none. */
  private static final double LEAST_KEPT = 0.25;

  /** A step that brings the fingers nearer by less than this, in links, is not taken. */
  private static final double LEAST_APPROACH = 1e-7;

  private static final double SHORTENING = 0.25;
  private static final int MOST_SHORTENINGS = 4;
  private static final int MOST_PROBES = 12;

  private final Task task;
  private final double linkLength;
  private final Pace pace;
  private final double step;
  private double[] pose;
  private Progress heartbeat = Progress.NONE;

  Stepper(Task task, ReachSettings settings) {
    this.task = task;
    linkLength = task.network().medianLength();
    step = settings.step() * linkLength;
    pace = settings.pace();
    pose = task.network().coordinates();
  }

  /** The present pose. A step replaces the array and never changes it. */
  double[] pose() {
    return pose;
  }

  /** Takes one step and returns its mode; empty if none of the modes brings the fingers nearer. */
  Optional<Mode> advance(ModeBasis basis, Progress progress) {
    heartbeat = progress;
    int[] movable = nodesOf(basis.modes());
    double least = 2 * Math.sqrt(task.cost(pose)) * LEAST_APPROACH * linkLength;
    List<Move> moves =
        basis.modes().stream()
            .map(mode -> new Move(mode, task, pose, pace))
            .sorted(Comparator.comparingDouble((Move move) -> -move.gainWithin(step)))
            .collect(Collectors.toList());
    for (Move move : moves) {
      double amplitude = move.amplitude(step);
      for (int i = 0; i <= MOST_SHORTENINGS && move.gain(amplitude) > least; i++) {
        if (take(move.mode, amplitude, LEAST_KEPT * move.gain(amplitude), movable)) {
          return Optional.of(move.mode);
        }
        amplitude *= SHORTENING;
      }
    }
    return probe(moves, least, movable);
  }

  /** At a dead centre, such as a straight arm's, a mode helps only to second order. */
  private Optional<Mode> probe(List<Move> moves, double least, int[] movable) {
    moves.sort(Comparator.comparingDouble(move -> distanceToFingers(move.mode)));
    for (Move move : moves.subList(0, Math.min(MOST_PROBES, moves.size()))) {
      double amplitude = move.fullAmplitude(step);
      if (take(move.mode, amplitude, least, movable)
          || take(move.mode, -amplitude, least, movable)) {
        return Optional.of(move.mode);
      }
    }
    return Optional.empty();
  }

  private double distanceToFingers(Mode mode) {
    Network network = task.network();
    return Arrays.stream(task.fingers())
        .boxed()
        .flatMapToDouble(f -> nodesOf(mode).mapToDouble(node -> network.distance(f, node)))
        .min()
        .orElse(0);
  }

  /** Moves along a mode if the lengths can be restored and the cost then falls by enough. */
  private boolean take(Mode mode, double amplitude, double enough, int[] movable) {
    int[] own = nodesOf(mode).toArray();
    Optional<double[]> next = moved(mode, amplitude, own);
    if (!gains(next, enough) && own.length < movable.length) {
      // A straight line that buckles draws in nodes that its mode leaves still.
      next = moved(mode, amplitude, movable);
    }
    if (!gains(next, enough)) {
      return false;
    }
    pose = next.get();
    return true;
  }

  private boolean gains(Optional<double[]> next, double enough) {
    return next.isPresent() && task.cost(pose) - task.cost(next.get()) > enough;
  }

  private Optional<double[]> moved(Mode mode, double amplitude, int[] yielding) {
    double[] next = pose.clone();
    mode.addTo(next, amplitude);
    Linkage linkage = new Linkage(task.network(), linkLength, yielding, heartbeat);
    return linkage.restoreLengths(next) ? Optional.of(next) : Optional.empty();
  }

  private static IntStream nodesOf(Mode mode) {
    return IntStream.range(0, mode.nodeCount()).map(mode::node);
  }

  private static int[] nodesOf(List<Mode> modes) {
    BitSet nodes = new BitSet();
    modes.forEach(mode -> nodesOf(mode).forEach(nodes::set));
    return nodes.stream().toArray();
  }
}
