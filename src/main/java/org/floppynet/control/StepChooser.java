package org.floppynet.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.rigidity.Mode;
import org.floppynet.rigidity.ModeBasis;

/** Chooses the next step from the modes of one pose: the best one that really moves. */
final class StepChooser {
  /** A step must keep this share of its promise. One along a taut straight line keeps none. */
  private static final double LEAST_KEPT = 0.25;

  /** A step that brings the fingers nearer by less than this, in links, is not taken. */
  private static final double LEAST_APPROACH = 1e-7;

  private static final double SHORTENING = 0.25;
  private static final int MOST_SHORTENINGS = 4;
  private static final int MOST_PROBES = 12;

  /** A mode, and the pose that following it led to. */
  static final class Stride {
    final Mode mode;
    final double[] pose;

    private Stride(Mode mode, double[] pose) {
      this.mode = mode;
      this.pose = pose;
    }
  }

  private final Task task;
  private final ModeBasis basis;
  private final Pace pace;
  private final double linkLength;
  private final double step;
  private final int[] movable;
  private final Progress heartbeat;

  StepChooser(Task task, ModeBasis basis, ReachSettings settings, Progress heartbeat) {
    this.task = task;
    this.basis = basis;
    this.heartbeat = heartbeat;
    pace = settings.pace();
    linkLength = task.network().medianLength();
    step = settings.step() * linkLength;
    BitSet nodes = new BitSet();
    basis.modes().forEach(mode -> nodesOf(mode).forEach(nodes::set));
    movable = nodes.stream().toArray();
  }

  /** One step, or two out of a dead centre; none if the fingers can come no nearer. */
  List<Stride> from(double[] pose) {
    double cost = task.cost(pose);
    double least = 2 * Math.sqrt(cost) * LEAST_APPROACH * linkLength;
    for (ModeMove move : bestFirst(pose)) {
      double amplitude = move.amplitude(step);
      for (int i = 0; i <= MOST_SHORTENINGS && move.gain(amplitude) > least; i++) {
        Optional<Stride> stride =
            improve(pose, move.mode, amplitude, cost - LEAST_KEPT * move.gain(amplitude));
        if (stride.isPresent()) {
          return Collections.singletonList(stride.get());
        }
        amplitude *= SHORTENING;
      }
    }
    return outOfDeadCentre(pose, cost - least);
  }

  private List<ModeMove> bestFirst(double[] pose) {
    return basis.modes().stream()
        .map(mode -> new ModeMove(mode, task, pose, pace))
        .sorted(Comparator.comparingDouble((ModeMove move) -> -move.gainWithin(step)))
        .collect(Collectors.toList());
  }

  /**
   * A straight arm cannot draw its hand in to first order. It must bend by one mode, even if that
   * loses ground, and then turn back by another.
   */
  private List<Stride> outOfDeadCentre(double[] pose, double wantedCost) {
    List<ModeMove> moves = bestFirst(pose);
    moves.sort(Comparator.comparingDouble(move -> distanceToFingers(move.mode)));
    for (ModeMove move : moves.subList(0, Math.min(MOST_PROBES, moves.size()))) {
      for (int sign = -1; sign <= 1; sign += 2) {
        List<Stride> strides = new ArrayList<>();
        follow(pose, move.mode, sign * move.fullAmplitude(step), movable).ifPresent(strides::add);
        if (strides.isEmpty()) {
          continue;
        }
        double[] bent = strides.get(0).pose;
        bestFirst(bent).stream()
            .filter(back -> !back.mode.equals(move.mode) && back.gainWithin(step) > 0)
            .findFirst()
            .flatMap(back -> improve(bent, back.mode, back.amplitude(step), wantedCost))
            .ifPresent(strides::add);
        if (task.cost(strides.get(strides.size() - 1).pose) < wantedCost) {
          return strides;
        }
      }
    }
    return new ArrayList<>();
  }

  private double distanceToFingers(Mode mode) {
    Network network = basis.network();
    return Arrays.stream(task.fingers())
        .boxed()
        .flatMapToDouble(f -> nodesOf(mode).mapToDouble(node -> network.distance(f, node)))
        .min()
        .orElse(0);
  }

  /** Follows a mode, if the cost is then below the wanted one. */
  private Optional<Stride> improve(double[] pose, Mode mode, double amplitude, double wantedCost) {
    Predicate<Stride> gains = stride -> task.cost(stride.pose) < wantedCost;
    Optional<Stride> alone = follow(pose, mode, amplitude, nodesOf(mode).toArray()).filter(gains);
    // A straight line that buckles draws in nodes that its mode leaves still.
    return alone.isPresent() || mode.nodeCount() == movable.length
        ? alone
        : follow(pose, mode, amplitude, movable).filter(gains);
  }

  /** Follows a mode, if some nodes can yield so that the lengths are kept. */
  private Optional<Stride> follow(double[] pose, Mode mode, double amplitude, int[] yielding) {
    double[] next = pose.clone();
    mode.addTo(next, amplitude);
    boolean kept =
        new LengthRestorer(task.network(), linkLength, yielding, heartbeat).restoreLengths(next);
    return kept && !Arrays.equals(next, pose)
        ? Optional.of(new Stride(mode, next))
        : Optional.empty();
  }

  private static IntStream nodesOf(Mode mode) {
    return IntStream.range(0, mode.nodeCount()).map(mode::node);
  }
}
