package org.floppynet.generate;

import static org.floppynet.common.Vectors.dot;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * Equal numbers of small and large soft disks at rest in a periodic square.
 *
 * <p>The disks start at random and push each other apart in proportion to their overlap. FIRE
 * (Bitzek et al., Phys. Rev. Lett. 97, 170201) takes them to a minimum of that energy. A step takes
 * linear time, since only the pairs of a neighbour list are tried.
 */
final class JammedDisks {
  private static final double SMALL_RADIUS = 0.5;

  /** The usual ratio of 1.4, at which the disks do not crystallise. */
  private static final double LARGE_RADIUS = 0.7;

  /** Disks jam at 0.84. Packed tighter they have more contacts, and so links to spare. */
  private static final double AREA_FRACTION = 0.885;

  /** Pairs whose gap is below this are listed, until a disk has moved half as far. */
  private static final double SKIN = 0.4;

  /** The root-mean-square force at rest: a thousandth of a typical contact force. */
  private static final double REST_FORCE = 3e-5;

  private static final int MAX_STEPS = 20_000;
  private static final double MAX_TIME_STEP = 0.5;
  private static final double START_STEERING = 0.1;
  private static final int STEPS_BEFORE_SPEEDING_UP = 5;

  private final int count;
  private final double side;
  private final double[] centres;
  private double[] listedAt;
  private int[] pairs;

  JammedDisks(int count, Random random, Progress progress) {
    this.count = count;
    double meanArea = Math.PI * (SMALL_RADIUS * SMALL_RADIUS + LARGE_RADIUS * LARGE_RADIUS) / 2;
    side = Math.sqrt(count * meanArea / AREA_FRACTION);
    centres = random.doubles(2L * count, 0, side).toArray();
    listedAt = centres.clone();
    pairs = pairsWithin(SKIN);
    relax(progress);
  }

  /** A node for each disk, around the middle of the square, and a link for each overlap. */
  Network contactNetwork() {
    NetworkBuilder network = Network.builder(2);
    for (int disk = 0; disk < count; disk++) {
      network.addNode(false, nearestImage(centres[2 * disk]), nearestImage(centres[2 * disk + 1]));
    }
    int[] contacts = pairsWithin(0);
    for (int i = 0; i < contacts.length; i += 2) {
      network.addLink(contacts[i], contacts[i + 1]);
    }
    return network.build();
  }

  private void relax(Progress progress) {
    double[] velocity = new double[centres.length];
    double[] force = new double[centres.length];
    double timeStep = MAX_TIME_STEP / 5;
    double steering = START_STEERING;
    int downhill = 0;
    double bestForce = 1;
    for (int step = 0; step < MAX_STEPS && bestForce > REST_FORCE; step++) {
      findForces(force);
      double strength = Math.sqrt(dot(force, force));
      bestForce = Math.min(bestForce, strength / Math.sqrt(count));
      progress.report(Math.min(1, Math.log(bestForce) / Math.log(REST_FORCE)));
      if (dot(force, velocity) < 0) {
        Arrays.fill(velocity, 0);
        timeStep /= 2;
        steering = START_STEERING;
        downhill = 0;
      } else if (++downhill > STEPS_BEFORE_SPEEDING_UP) {
        timeStep = Math.min(1.1 * timeStep, MAX_TIME_STEP);
        steering *= 0.99;
      }
      double turn = strength == 0 ? 0 : steering * Math.sqrt(dot(velocity, velocity)) / strength;
      double drift = 0;
      for (int i = 0; i < centres.length; i++) {
        velocity[i] = (1 - steering) * velocity[i] + (turn + timeStep) * force[i];
        centres[i] += timeStep * velocity[i];
        drift = Math.max(drift, Math.abs(centres[i] - listedAt[i]));
      }
      if (drift * Math.sqrt(2) > SKIN / 2) {
        listedAt = centres.clone();
        pairs = pairsWithin(SKIN);
      }
    }
  }

  private void findForces(double[] force) {
    Arrays.fill(force, 0);
    for (int i = 0; i < pairs.length; i += 2) {
      int a = pairs[i];
      int b = pairs[i + 1];
      double dx = offset(a, b, 0);
      double dy = offset(a, b, 1);
      double touching = radius(a) + radius(b);
      double squared = dx * dx + dy * dy;
      if (squared < touching * touching && squared > 0) {
        double push = touching / Math.sqrt(squared) - 1;
        force[2 * a] -= push * dx;
        force[2 * a + 1] -= push * dy;
        force[2 * b] += push * dx;
        force[2 * b + 1] += push * dy;
      }
    }
  }

  /** Bins the disks in cells, of which there must be three or more along a side. */
  private int[] pairsWithin(double gap) {
    int cells = (int) (side / (2 * LARGE_RADIUS + gap));
    int[] lastInCell = new int[cells * cells];
    Arrays.fill(lastInCell, -1);
    int[] previous = new int[count];
    IntStream.Builder found = IntStream.builder();
    for (int a = 0; a < count; a++) {
      int column = (int) Math.floor(centres[2 * a] / side * cells);
      int row = (int) Math.floor(centres[2 * a + 1] / side * cells);
      for (int k = 0; k < 9; k++) {
        int cell = cell(column + k % 3 - 1, row + k / 3 - 1, cells);
        for (int b = lastInCell[cell]; b >= 0; b = previous[b]) {
          double dx = offset(a, b, 0);
          double dy = offset(a, b, 1);
          if (Math.sqrt(dx * dx + dy * dy) < radius(a) + radius(b) + gap) {
            found.add(b).add(a);
          }
        }
      }
      previous[a] = lastInCell[cell(column, row, cells)];
      lastInCell[cell(column, row, cells)] = a;
    }
    return found.build().toArray();
  }

  private static int cell(int column, int row, int cells) {
    return Math.floorMod(row, cells) * cells + Math.floorMod(column, cells);
  }

  private double offset(int from, int to, int axis) {
    return nearestImage(centres[2 * to + axis] - centres[2 * from + axis]);
  }

  private double nearestImage(double offset) {
    return Math.abs(offset) <= side / 2 ? offset : offset - side * Math.rint(offset / side);
  }

  private static double radius(int disk) {
    return disk % 2 == 0 ? SMALL_RADIUS : LARGE_RADIUS;
  }
}
