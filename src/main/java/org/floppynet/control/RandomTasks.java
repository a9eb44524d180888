package org.floppynet.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeSettings;

/** Draws tasks by dragging the fingers in a random direction, while the rest follows freely. */
final class RandomTasks {
  private static final int MOST_DRAWS = 40;
  private static final int TUGS = 24;

  /** Only this many nodes follow at first, so that a large network takes no longer. */
  private static final int FIRST_FOLLOWERS = 150;

  private static final int DRAWS_PER_DOUBLING = 8;

  // Lengths are in links.
  private static final double TUG = 0.12;
  private static final double LEAST_WAY = 0.1;

  /** The way's end is often a dead centre, so the target lies at this share of it. */
  private static final double SHARE_OF_WAY = 0.75;

  private final Network network;
  private final double linkLength;
  private final int[] movable;
  private final Progress heartbeat;
  private final SplittableRandom random;

  RandomTasks(Network network, long seed, Progress progress) {
    this.network = network;
    linkLength = network.medianLength();
    heartbeat = progress.part(0, 0);
    int[][] modes =
        FloppyModes.find(network, ModeSettings.DEFAULT.withTolerance(0), heartbeat).modesByNode();
    movable = IntStream.range(0, modes.length).filter(node -> modes[node].length > 0).toArray();

    random = new SplittableRandom(seed);
  }

  Task next(int[] given) {
    int[] linked = Arrays.stream(movable).filter(node -> network.degree(node) > 0).toArray();
    for (int draw = 0; draw < MOST_DRAWS && linked.length > 0; draw++) {
      int[] fingers = given.length > 0 ? given : new int[] {linked[random.nextInt(linked.length)]};
      List<double[]> way =
          drag(
              fingers,
              direction(),
              nearest(fingers, FIRST_FOLLOWERS << (draw / DRAWS_PER_DOUBLING)));
      double[] start = way.get(0);
      double whole = Vectors.distance(start, way.get(way.size() - 1));
      for (double[] place : way) {
        if (Vectors.distance(start, place)
            >= Math.max(SHARE_OF_WAY * whole, LEAST_WAY * linkLength)) {
          return Task.of(network, fingers, place);
        }
      }
    }
    throw new InputException(
        (given.length > 0 ? "The chosen nodes cannot" : "No node was found that can")
            + " move by a tenth of a link without stretching one, so there is no random target."
            + " See Floppy Modes for the nodes that move, or remove links, or give a target.");
  }

  /** The movable nodes that are nearest to a finger, in rising order. */
  private int[] nearest(int[] fingers, int count) {
    return Arrays.stream(movable)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                node ->
                    Arrays.stream(fingers)
                        .mapToDouble(f -> network.distance(f, node))
                        .min()
                        .orElse(0)))
        .limit(count)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** A unit vector, uniform over all directions. */
  private double[] direction() {
    while (true) {
      double[] vector = random.doubles(network.dimension(), -1, 1).toArray();
      double length = Vectors.distance(vector, new double[vector.length]);
      if (length > 0 && length <= 1) {
        return Arrays.stream(vector).map(component -> component / length).toArray();
      }
    }
  }

  /** The places through which the middle of the fingers passes. */
  private List<double[]> drag(int[] fingers, double[] direction, int[] followers) {
    LengthRestorer linkage = new LengthRestorer(network, linkLength, followers, heartbeat);
    double[] pose = network.coordinates();
    List<double[]> way = new ArrayList<>();
    way.add(middle(pose, fingers));
    for (int tug = 0; tug < TUGS; tug++) {
      for (int finger : fingers) {
        for (int axis = 0; axis < direction.length; axis++) {
          if (Arrays.binarySearch(followers, finger) >= 0) {
            pose[finger * direction.length + axis] += TUG * linkLength * direction[axis];
          }
        }
      }
      if (!linkage.restoreLengths(pose)) {
        break;
      }
      way.add(middle(pose, fingers));
    }
    return way;
  }

  private double[] middle(double[] pose, int[] fingers) {
    double[] middle = new double[network.dimension()];
    for (int finger : fingers) {
      for (int axis = 0; axis < middle.length; axis++) {
        middle[axis] += pose[finger * middle.length + axis] / fingers.length;
      }
    }
    return middle;
  }
}
