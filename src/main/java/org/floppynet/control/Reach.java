package org.floppynet.control;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.floppynet.network.Network;
import org.floppynet.rigidity.ModeBasis;

/** The motion by which a network reached for a target. Immutable. */
public final class Reach {
  /** Why the motion ended. */
  public enum Outcome {
    REACHED,
    /** No mode brings the fingers nearer. A detour, which is never taken, still might. */
    CLOSEST_APPROACH,
    /** The fingers were still coming nearer when the steps ran out. */
    STEP_LIMIT
  }

  private final Task task;
  private final ModeBasis modes;
  private final Outcome outcome;
  private final List<Step> steps;
  private final NavigableMap<Integer, Network> poses;

  Reach(
      Task task,
      ModeBasis modes,
      Outcome outcome,
      List<Step> steps,
      NavigableMap<Integer, Network> poses) {
    this.task = task;
    this.modes = modes;
    this.outcome = outcome;
    this.steps = Collections.unmodifiableList(steps);
    this.poses = Collections.unmodifiableNavigableMap(poses);
  }

  /** What was to be reached. */
  public Task task() {
    return task;
  }

  /** The modes of the first pose, largest first, by which the steps' modes are numbered. */
  public ModeBasis modes() {
    return modes;
  }

  /** How the reach ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** The steps in their order. */
  public List<Step> steps() {
    return steps;
  }

  /**
   * Up to about 60 poses, spread over the time, each under the number of steps before it. The first
   * and the last are among them.
   */
  public NavigableMap<Integer, Network> poses() {
    return poses;
  }

  /** The network as the last step left it. */
  public Network end() {
    return poses.lastEntry().getValue();
  }

  /** How far from the target the farthest finger began. */
  public double startDistance() {
    return task.distance(task.network().coordinates());
  }

  /** How far from the target the farthest finger ended. */
  public double distance() {
    return task.distance(end().coordinates());
  }

  /** See {@link Step#time()}. */
  public double time() {
    return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).time();
  }

  /** See {@link Step#energy()}. */
  public double energy() {
    return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).energy();
  }

  /** For how long a mode was active between two moments, each a share of the whole time. */
  public double activeShare(int mode, double from, double to) {
    double active = 0;
    for (Step step : steps) {
      if (step.mode() == mode) {
        double start = (step.time() - step.duration()) / time();
        active += Math.max(0, Math.min(to, step.time() / time()) - Math.max(from, start));
      }
    }
    return active;
  }

  /** The mean moment at which a mode was active, as a share of the whole time; NaN if never. */
  public double meanMoment(int mode) {
    double moments =
        steps.stream()
            .filter(step -> step.mode() == mode)
            .mapToDouble(step -> step.duration() * (step.time() - step.duration() / 2))
            .sum();
    return moments / (activeShare(mode, 0, 1) * time() * time());
  }

  /** The largest change of a link's length from the first pose to the last. */
  public double lengthError() {
    Network end = end();
    return IntStream.range(0, end.linkCount())
        .mapToDouble(link -> Math.abs(end.length(link) - task.network().length(link)))
        .max()
        .orElse(0);
  }
}
