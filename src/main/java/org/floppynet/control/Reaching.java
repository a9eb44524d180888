package org.floppynet.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.control.StepChooser.Stride;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeBasis;

/**
 * Reaching with modes as motion primitives, after Chen, Giardina, Choi and Mahadevan.
 *
 * <pre>{@code
 * Task task = Task.of(Models.robotArm(), new int[] {3, 4}, 1.5, 3.0);
 * double energy = Reaching.run(task, ReachSettings.DEFAULT, Progress.NONE).energy();
 * }</pre>
 */
public final class Reaching {
  private static final int MOST_POSES = 60;

  private final Task task;
  private final ReachSettings settings;

  private final List<Step> steps = new ArrayList<>();
  private final NavigableMap<Integer, Network> poses = new TreeMap<>();
  private Network pose;
  private double time;
  private double energy;
  private double timeOfLastPose;
  private double timeBetweenPoses;

  private Reaching(Task task, ReachSettings settings) {
    this.task = task;
    this.settings = settings;
    pose = task.network();
    poses.put(0, pose);
  }

  /**
   * Moves the fingers towards the target. Each step finds the modes of the present pose, follows
   * the one that lowers the fingers' summed squared distance most in a given time, and restores the
   * link lengths. So a step costs one decomposition.
   */
  public static Reach run(Task task, ReachSettings settings, Progress progress) {
    return new Reaching(task, settings).run(progress);
  }

  private Reach run(Progress progress) {
    ModeBasis first = FloppyModes.find(pose, settings.modes(), progress.part(0, 0));
    double near = settings.within() * pose.medianLength();
    double startCost = task.cost(pose.coordinates());
    while (task.distance(pose.coordinates()) > near) {
      if (steps.size() >= settings.maxSteps()) {
        return finish(first, Reach.Outcome.STEP_LIMIT);
      }
      double done =
          Math.max(
              1 - Math.sqrt(task.cost(pose.coordinates()) / startCost),
              steps.size() / (double) settings.maxSteps());
      progress.report(done);
      Progress heartbeat = progress.part(done, done);
      ModeBasis basis =
          steps.isEmpty() ? first : FloppyModes.find(pose, settings.modes(), heartbeat);
      List<Stride> strides =
          new StepChooser(task, basis, settings, heartbeat).from(pose.coordinates());
      if (strides.isEmpty()) {
        return finish(first, Reach.Outcome.CLOSEST_APPROACH);
      }
      strides.forEach(stride -> take(stride, ModeNumbers.of(stride.mode, basis, first)));
    }
    return finish(first, Reach.Outcome.REACHED);
  }

  private void take(Stride stride, int modeNumber) {
    Network before = pose;
    pose = before.withCoordinates(stride.pose);
    double[] ways =
        IntStream.range(0, pose.nodeCount())
            .mapToDouble(node -> Vectors.distance(before.position(node), pose.position(node)))
            .toArray();
    double duration = settings.pace().duration(ways);
    energy += Vectors.dot(ways, ways) / (2 * duration);
    time += duration;
    double[][] fingers =
        Arrays.stream(task.fingers()).mapToObj(pose::position).toArray(double[][]::new);
    steps.add(
        new Step(
            modeNumber,
            stride.mode.size(),
            duration,
            time,
            energy,
            task.distance(stride.pose),
            fingers));
    if (time - timeOfLastPose >= timeBetweenPoses) {
      poses.put(steps.size(), pose);
      timeOfLastPose = time;
    }
    if (poses.size() > MOST_POSES) {
      thinOutPoses();
    }
  }

  /** Drops every second pose, so that memory stays bounded however long the motion takes. */
  private void thinOutPoses() {
    List<Integer> kept = new ArrayList<>(poses.keySet());
    for (int i = 1; i < kept.size(); i += 2) {
      poses.remove(kept.get(i));
    }
    timeBetweenPoses = time / poses.size();
  }

  private Reach finish(ModeBasis first, Reach.Outcome outcome) {
    poses.put(steps.size(), pose);
    return new Reach(task, first, outcome, steps, poses);
  }
}
