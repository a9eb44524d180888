package org.floppynet.rigidity;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * A random state of self-stress: tensions that balance at every free node. Being random, it strains
 * every link that any self-stress does.
 *
 * <p>The links that {@link SparseDecomposition} finds redundant get random tensions. The others
 * follow by substitution from last to first, since each pivot stretches its own link and no earlier
 * one. It takes about the time of one decomposition.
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
   * {@link ShadowedArithmetic} numbers: tension over its row's length for each link, force for each
   * coordinate.
   */
  private final double[] densities;

  private final double[] forces;

  /** Takes a decomposition of the basis's network that has kept its pivots. */
  SelfStress(ModeBasis basis, long seed, DroppedPivots pivots) {
    this.basis = basis;
    network = basis.network();
    matrix = pivots.matrix;
    densities = new double[network.linkCount() * ShadowedArithmetic.WIDTH];
    forces = new double[network.nodeCount() * network.dimension() * ShadowedArithmetic.WIDTH];
    int[] imposed = pivots.links();
    tenseAllBut(imposed, seed);
    for (int step = imposed.length - 1; step >= 0; step--) {
      balance(imposed[step], pivots, step);
    }
  }

  /**
   * The basis of {@link FloppyModes#find} with a self-stress, from one decomposition where that
   * serves both.
   */
  @Internal
  public static SelfStress withModes(Network network, ModeSettings settings, Progress progress) {
    if (settings.method() != ModeSettings.Method.SND) {
      return of(FloppyModes.find(network, settings, progress.part(0, 0.8)), progress.part(0.8, 1));
    }
    Tolerance tolerance = Tolerance.judge(network, settings.tolerance(), progress.part(0, 0.1));
    DroppedPivots pivots = new DroppedPivots(new RigidityMatrix(tolerance.judged()));
    return new SelfStress(
        FloppyModes.basis(
            tolerance,
            FloppyModes.decomposed(pivots.matrix, settings, pivots, progress.part(0.1, 1)),
            settings,
            progress.part(1, 1)),
        1,
        pivots);
  }

  /** The modes of its network. */
  @Internal
  public ModeBasis basis() {
    return basis;
  }

  /** A self-stress of the network that a basis belongs to. */
  public static SelfStress of(ModeBasis basis, Progress progress) {
    return new SelfStress(basis, 1, DroppedPivots.of(basis.network(), progress));
  }

  private void tenseAllBut(int[] imposed, long seed) {
    int[] sorted = imposed.clone();
    Arrays.sort(sorted);
    SplittableRandom random = new SplittableRandom(seed);
    for (int link = 0; link < network.linkCount(); link++) {
      if (Arrays.binarySearch(sorted, link) < 0) {
        double density = random.nextDouble(1, 2) * matrix.inverseLength(link);
        ShadowedArithmetic.setDifference(densities, link * ShadowedArithmetic.WIDTH, density, 0);
        addForces(link);
      }
    }
  }

  /** Gives a link the tension with which the forces do no work on its pivot. */
  private void balance(int link, DroppedPivots pivots, int step) {
    int dimension = network.dimension();
    double[] work = new double[ShadowedArithmetic.WIDTH];
    double[] shortening = new double[ShadowedArithmetic.WIDTH];
    double[] signed = new double[ShadowedArithmetic.WIDTH];
    for (int k = pivots.start(step), end = pivots.start(step + 1); k < end; k++) {
      double[] entries = pivots.page(k);
      int entry = DroppedPivots.offset(k);
      int node = pivots.coordinate(k) / dimension;
      ShadowedArithmetic.addProduct(
          work, 0, forces, pivots.coordinate(k) * ShadowedArithmetic.WIDTH, entries, entry);
      if (node == network.source(link) || node == network.target(link)) {
        int row = matrix.offset(link, pivots.coordinate(k) % dimension);
        ShadowedArithmetic.copy(entries, entry, signed, 0);
        if (node == network.source(link)) {
          ShadowedArithmetic.negate(signed, 0);
        }
        ShadowedArithmetic.addProduct(shortening, 0, matrix.rows(), row, signed, 0);
      }
    }
    if (!ShadowedArithmetic.isZero(work, 0)) {
      double[] reciprocal = new double[ShadowedArithmetic.WIDTH];
      ShadowedArithmetic.setReciprocal(reciprocal, 0, shortening, 0);
      ShadowedArithmetic.addProduct(
          densities, link * ShadowedArithmetic.WIDTH, work, 0, reciprocal, 0);
      addForces(link);
    }
  }

  private void addForces(int link) {
    int dimension = network.dimension();
    double[] density = new double[ShadowedArithmetic.WIDTH];
    ShadowedArithmetic.copy(densities, link * ShadowedArithmetic.WIDTH, density, 0);
    for (int node : new int[] {network.source(link), network.target(link)}) {
      for (int axis = 0; axis < dimension; axis++) {
        int at = (node * dimension + axis) * ShadowedArithmetic.WIDTH;
        ShadowedArithmetic.addProduct(
            forces, at, density, 0, matrix.rows(), matrix.offset(link, axis));
      }
      ShadowedArithmetic.negate(density, 0);
    }
  }

  /** A link's tension, on an arbitrary scale. */
  public double tension(int link) {
    double density = ShadowedArithmetic.value(densities, link * ShadowedArithmetic.WIDTH);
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
