package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.BlockCholesky;
import org.floppynet.numeric.EliminationOrder;

/**
 * The motions that stretch a network's links least, other than its modes: the last singular vectors
 * of the rigidity matrix R, by inverse subspace iteration on R'R with one sparse factorisation.
 * Motions are laid out like the coordinates.
 */
final class SoftMotions {
  private static final int ITERATIONS = 5;

  private final Network network;
  private final RigidityMatrix matrix;
  private final int dimension;
  private final EliminationOrder order;
  private final BlockCholesky factor;

  /** Added to the diagonal. A motion whose squared stretch is well below it counts as a mode. */
  private final double shift;

  private final boolean factorised;

  SoftMotions(Network network, double shift, Progress heartbeat) {
    this.network = network;
    this.shift = shift;
    matrix = new RigidityMatrix(network);
    dimension = network.dimension();
    order =
        new EliminationOrder(network.nodeCount(), network::isFixed, network::neighbours, heartbeat);
    factor = BlockCholesky.of(order, dimension);
    for (int place = 0; place < order.freeCount; place++) {
      for (int axis = 0; axis < dimension; axis++) {
        factor.values[(factor.columnStart[place] * dimension + axis) * dimension + axis] = shift;
      }
    }
    for (int link = 0; link < network.linkCount(); link++) {
      int a = order.place[network.source(link)];
      int b = order.place[network.target(link)];
      addBlock(link, a, a, 1);
      addBlock(link, b, b, 1);
      addBlock(link, Math.max(a, b), Math.min(a, b), -1);
    }
    factorised = factor.factorise(heartbeat);
  }

  private void addBlock(int link, int row, int column, int sign) {
    if (row < order.freeCount) {
      int start = order.block(row, column) * dimension * dimension;
      for (int k = 0; k < dimension * dimension; k++) {
        factor.values[start + k] +=
            sign * matrix.direction(link, k / dimension) * matrix.direction(link, k % dimension);
      }
    }
  }

  /** Up to {@code count} orthonormal motions, which must not exceed the matrix's rank. */
  List<double[]> softest(int count, Progress heartbeat) {
    if (!factorised || count == 0) {
      return Collections.emptyList();
    }
    SplittableRandom random = new SplittableRandom(1);
    double[][] motions = new double[count][];
    Arrays.setAll(
        motions,
        k -> withoutModes(random.doubles((long) dimension * network.nodeCount(), -1, 1).toArray()));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      heartbeat.report(0);
      for (int k = 0; k < count; k++) {
        double[] next = withoutModes(solve(motions[k]));
        for (int earlier = 0; earlier < 2 * k; earlier++) {
          Vectors.addMultiple(next, -Vectors.dot(next, motions[earlier % k]), motions[earlier % k]);
        }
        motions[k] = Vectors.unit(next);
      }
    }
    return unmixed(motions);
  }

  /** Rayleigh and Ritz: the best singular vectors within the span of some. */
  private List<double[]> unmixed(double[][] motions) {
    double[][] stretches = Arrays.stream(motions).map(this::stretches).toArray(double[][]::new);
    DMatrixRMaj products = new DMatrixRMaj(motions.length, motions.length);
    for (int i = 0; i < products.getNumElements(); i++) {
      products.set(i, Vectors.dot(stretches[i / motions.length], stretches[i % motions.length]));
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(motions.length, true, true);
    List<double[]> unmixed = new ArrayList<>();
    boolean solved = eigen.decompose(products);
    for (int k = 0; solved && k < motions.length; k++) {
      double[] motion = new double[motions[0].length];
      for (int i = 0; i < motions.length; i++) {
        Vectors.addMultiple(motion, eigen.getEigenVector(k).get(i), motions[i]);
      }
      if (eigen.getEigenvalue(k).real > shift) {
        unmixed.add(motion);
      }
    }
    return unmixed;
  }

  /** Twice, since once leaves a trace that the next step would magnify. */
  private double[] withoutModes(double[] motion) {
    double[] rest = motion.clone();
    for (int i = 0; i < rest.length; i++) {
      rest[i] = network.isFixed(i / dimension) ? 0 : rest[i];
    }
    Vectors.addMultiple(rest, -shift, solve(rest));
    Vectors.addMultiple(rest, -shift, solve(rest));
    return rest;
  }

  /** The first-order change of each link's length. */
  double[] stretches(double[] motion) {
    double[] stretches = new double[network.linkCount()];
    for (int link = 0; link < stretches.length; link++) {
      for (int axis = 0; axis < dimension; axis++) {
        stretches[link] +=
            matrix.direction(link, axis) * NodeVectors.across(network, link, motion, axis);
      }
    }
    return stretches;
  }

  /** The part of some changes of length that no motion can bring about. */
  double[] incompatible(double[] changes) {
    double[] forces = new double[dimension * network.nodeCount()];
    for (int link = 0; link < changes.length; link++) {
      for (int axis = 0; axis < dimension; axis++) {
        forces[network.source(link) * dimension + axis] +=
            changes[link] * matrix.direction(link, axis);
        forces[network.target(link) * dimension + axis] -=
            changes[link] * matrix.direction(link, axis);
      }
    }
    return Vectors.minus(changes, stretches(solve(forces)));
  }

  private double[] solve(double[] forces) {
    double[] ordered = new double[forces.length];
    for (int i = 0; i < forces.length; i++) {
      ordered[order.place[i / dimension] * dimension + i % dimension] =
          network.isFixed(i / dimension) ? 0 : forces[i];
    }
    factor.solve(ordered);
    double[] motion = new double[forces.length];
    Arrays.setAll(motion, i -> ordered[order.place[i / dimension] * dimension + i % dimension]);
    return motion;
  }
}
