package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * A random state of self-stress: tensions that balance at every free node. Being random, it strains
 * every link that any self-stress does.
 *
 * <p>The links that {@link Snd} finds redundant get random tensions. The others follow by
 * substitution from last to first, since each pivot stretches its own link and no earlier one. It
 * takes about the time of one decomposition.
 */
public final class SelfStress {
  /** A tension is none below the rounding of the coordinates times this. */
  private static final double ROUNDING_MAGNIFICATION = 1e4;

  private static final double SURELY_REAL = 1e-6;

  /** Work below this share of its terms is none. */
  private static final double NO_WORK = 1e-6;

  private final ModeBasis basis;
  private final Network network;
  private final RigidityMatrix matrix;

  /**
   * {@link Shadowed} numbers: tension over its row's length for each link, force for each
   * coordinate.
   */
  private final double[] densities;

  private final double[] forces;

  SelfStress(ModeBasis basis, long seed, Progress progress) {
    this.basis = basis;
    network = basis.network();
    matrix = new RigidityMatrix(network);
    densities = new double[network.linkCount() * Shadowed.WIDTH];
    forces = new double[network.nodeCount() * network.dimension() * Shadowed.WIDTH];
    Pivots pivots = new Pivots();
    Snd snd = Snd.run(matrix, 1, pivots, progress);
    int[] imposed = snd.imposedLinks();
    tenseAllBut(imposed, seed);
    for (int step = imposed.length - 1; step >= 0; step--) {
      balance(imposed[step], pivots.coordinates(step), pivots.entries(step));
    }
  }

  /** A self-stress of the network that a basis belongs to. */
  public static SelfStress of(ModeBasis basis, Progress progress) {
    return new SelfStress(basis, 1, progress);
  }

  private void tenseAllBut(int[] imposed, long seed) {
    int[] sorted = imposed.clone();
    Arrays.sort(sorted);
    SplittableRandom random = new SplittableRandom(seed);
    for (int link = 0; link < network.linkCount(); link++) {
      if (Arrays.binarySearch(sorted, link) < 0) {
        double density = random.nextDouble(1, 2) * matrix.inverseLength(link);
        Shadowed.setDifference(densities, link * Shadowed.WIDTH, density, 0);
        addForces(link);
      }
    }
  }

  /** Gives a link the tension with which the forces do no work on its pivot. */
  private void balance(int link, int[] coordinates, double[] entries) {
    int dimension = network.dimension();
    double[] work = new double[Shadowed.WIDTH];
    double[] shortening = new double[Shadowed.WIDTH];
    double[] signed = new double[Shadowed.WIDTH];
    for (int k = 0; k < coordinates.length; k++) {
      int entry = k * Shadowed.WIDTH;
      int node = coordinates[k] / dimension;
      Shadowed.addProduct(work, 0, forces, coordinates[k] * Shadowed.WIDTH, entries, entry);
      if (node == network.source(link) || node == network.target(link)) {
        int row = matrix.offset(link, coordinates[k] % dimension);
        Shadowed.copy(entries, entry, signed, 0);
        if (node == network.source(link)) {
          Shadowed.negate(signed, 0);
        }
        Shadowed.addProduct(shortening, 0, matrix.rows(), row, signed, 0);
      }
    }
    if (!Shadowed.isZero(work, 0)) {
      double[] reciprocal = new double[Shadowed.WIDTH];
      Shadowed.setReciprocal(reciprocal, 0, shortening, 0);
      Shadowed.addProduct(densities, link * Shadowed.WIDTH, work, 0, reciprocal, 0);
      addForces(link);
    }
  }

  private void addForces(int link) {
    int dimension = network.dimension();
    double[] density = new double[Shadowed.WIDTH];
    Shadowed.copy(densities, link * Shadowed.WIDTH, density, 0);
    for (int node : new int[] {network.source(link), network.target(link)}) {
      for (int axis = 0; axis < dimension; axis++) {
        int at = (node * dimension + axis) * Shadowed.WIDTH;
        Shadowed.addProduct(forces, at, density, 0, matrix.rows(), matrix.offset(link, axis));
      }
      Shadowed.negate(density, 0);
    }
  }

  /** A link's tension, on an arbitrary scale. */
  public double tension(int link) {
    double density = Shadowed.value(densities, link * Shadowed.WIDTH);
    return density == 0 ? 0 : density / matrix.inverseLength(link);
  }

  /** Whether a link could be taken out without making a new mode. */
  public boolean isRedundant(int link) {
    return network.length(link) == 0
        || Math.abs(tension(link))
            > Math.min(SURELY_REAL, ROUNDING_MAGNIFICATION * matrix.rounding());
  }

  /**
   * For each node, whether the count of modes depends on exactly where it is. Moving such a node
   * makes a self-stress do work on a mode, and both are lost. In generic geometry there are none.
   */
  public boolean[] specialNodes() {
    double[] velocities = basis.mixture();
    int dimension = network.dimension();
    boolean[] special = new boolean[network.nodeCount()];
    for (int coordinate = 0; coordinate < velocities.length; coordinate++) {
      int node = coordinate / dimension;
      double sum = 0;
      double scale = 0;
      for (int k = 0; k < network.degree(node); k++) {
        int link = network.linkAt(node, k);
        double density =
            isRedundant(link) && tension(link) != 0 ? tension(link) / network.length(link) : 0;
        double there = velocities[network.neighbour(node, k) * dimension + coordinate % dimension];
        sum += density * (velocities[coordinate] - there);
        scale += Math.abs(density) * (1 + Math.abs(there));
      }
      special[node] |= Math.abs(sum) > NO_WORK * scale;
    }
    return special;
  }
}
