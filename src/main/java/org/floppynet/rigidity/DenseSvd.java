package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/** The orthogonal modes from EJML's dense singular value decomposition, in cubic time. */
final class DenseSvd {
  private static final int MAX_COORDINATES = ModeSettings.MOST_SVD_COORDINATES;
  private static final int MAX_LINKS = 2 * MAX_COORDINATES;

  /** A singular value of the unit rows below this is zero. */
  private static final double ZERO = 1e-10;

  /** Up to this many coordinates it is over before anyone could cancel it. */
  private static final int QUICK_COORDINATES = 300;

  private static final long POLL_MILLISECONDS = 100;

  private DenseSvd() {}

  static List<Mode> modes(RigidityMatrix matrix, long seed, Progress progress) {
    Network network = matrix.network();
    int[] free = IntStream.range(0, network.nodeCount()).filter(n -> !network.isFixed(n)).toArray();
    int columns = free.length * network.dimension();
    if (columns > MAX_COORDINATES || network.linkCount() > MAX_LINKS) {
      throw new InputException(
          "The SVD is limited to "
              + MAX_COORDINATES
              + " free coordinates and "
              + MAX_LINKS
              + " links, and this network has "
              + columns
              + " and "
              + network.linkCount()
              + ". Use method=snd or multiscale, without shuffles.");
    }
    if (columns == 0) {
      return new ArrayList<>();
    }
    DMatrixRMaj dense = dense(matrix, free, seed);
    return columns <= QUICK_COORDINATES
        ? nullSpace(dense, free)
        : whileReporting(new FutureTask<>(() -> nullSpace(dense, free)), progress);
  }

  private static DMatrixRMaj dense(RigidityMatrix matrix, int[] free, long seed) {
    Network network = matrix.network();
    int dimension = network.dimension();
    DMatrixRMaj dense = new DMatrixRMaj(Math.max(1, network.linkCount()), free.length * dimension);
    int[] links = RowOrder.shuffled(network, seed);
    for (int row = 0; row < links.length; row++) {
      int source = Arrays.binarySearch(free, network.source(links[row]));
      int target = Arrays.binarySearch(free, network.target(links[row]));
      for (int axis = 0; axis < dimension; axis++) {
        if (source >= 0) {
          dense.set(row, source * dimension + axis, matrix.direction(links[row], axis));
        }
        if (target >= 0) {
          dense.set(row, target * dimension + axis, -matrix.direction(links[row], axis));
        }
      }
    }
    return dense;
  }

  private static List<Mode> nullSpace(DMatrixRMaj dense, int[] free) {
    int columns = dense.numCols;
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(dense.numRows, columns, false, true, false);
    if (!svd.decompose(dense)) {
      throw new InputException("The SVD did not converge. Use another seed, or method=snd.");
    }
    double[] vectors = svd.getV(null, true).data;
    List<Mode> modes = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      if (i >= svd.numberOfSingularValues() || svd.getSingularValues()[i] < ZERO) {
        double[] values = Arrays.copyOfRange(vectors, i * columns, (i + 1) * columns);
        modes.add(Mode.of(columns / free.length, free.clone(), values));
      }
    }
    return modes;
  }

  /** EJML cannot be interrupted, so it works on a thread of its own, which a cancel abandons. */
  private static List<Mode> whileReporting(FutureTask<List<Mode>> task, Progress progress) {
    Thread worker = new Thread(task, "Floppy Networks SVD");
    worker.setDaemon(true);
    worker.start();
    while (true) {
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        progress.report(0);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof InputException
            ? (InputException) e.getCause()
            : new IllegalStateException("The SVD failed", e);
      }
    }
  }
}
