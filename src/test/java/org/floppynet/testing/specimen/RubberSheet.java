package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.locationtech.jts.math.Vector2D;

/**
 * A meshed sheet whose held nodes are moved. Newton's method goes down the energy and stops only
 * where the stiffness is positive definite, so the sheet buckles where a real one would.
 */
final class RubberSheet {
  /** In mm; a pixel is at least 0.06 mm. */
  private static final double TOLERANCE = 1e-4;

  private final QuadraticMesh mesh;
  private final List<RubberTriangle> triangles = new ArrayList<>();

  /** Each coordinate's row in the stiffness matrix, or -1 if it is held. */
  private final int[] rows;

  /** For each triangle, where its 144 stiffnesses go in the upper half of the matrix, or -1. */
  private final List<int[]> slots = new ArrayList<>();

  private final DMatrixSparseCSC stiffness;
  private final DMatrixRMaj force;
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
  private final SplittableRandom random = new SplittableRandom(1);
  private double[] displacement;

  RubberSheet(QuadraticMesh mesh, Predicate<Vector2D> isHeld, ToDoubleFunction<Vector2D> young) {
    this.mesh = mesh;
    boolean[] held = new boolean[mesh.nodes.size()];
    for (int node = 0; node < held.length; node++) {
      held[node] = isHeld.test(mesh.nodes.get(node));
    }
    rows = new int[2 * held.length];
    Arrays.fill(rows, -1);
    int count = 0;
    for (int node : MinimumDegreeOrder.of(mesh.triangles, held)) {
      rows[2 * node] = count++;
      rows[2 * node + 1] = count++;
    }
    for (int[] nodes : mesh.triangles) {
      Vector2D centre = mesh.nodes.get(nodes[0]).weightedSum(mesh.nodes.get(nodes[3]), 1 / 3.0);
      triangles.add(new RubberTriangle(mesh, nodes, young.applyAsDouble(centre)));
    }
    displacement = new double[rows.length];
    force = new DMatrixRMaj(count, 1);
    stiffness = layOut(count);
  }

  private DMatrixSparseCSC layOut(int size) {
    long[] entries =
        triangles.stream()
            .flatMapToLong(t -> IntStream.range(0, 144).mapToLong(k -> entry(t, k)))
            .filter(entry -> entry >= 0)
            .sorted()
            .toArray();
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, entries.length);
    for (int k = 0; k < entries.length; k++) {
      if (k == 0 || entries[k] != entries[k - 1]) {
        matrix.nz_rows[matrix.nz_length++] = (int) entries[k];
        matrix.col_idx[(int) (entries[k] >> 32) + 1] = matrix.nz_length;
      }
    }
    matrix.indicesSorted = true;
    for (RubberTriangle triangle : triangles) {
      int[] places = new int[144];
      for (int k = 0; k < 144; k++) {
        long entry = entry(triangle, k);
        places[k] = entry < 0 ? -1 : matrix.nz_index((int) entry, (int) (entry >> 32));
      }
      slots.add(places);
    }
    return matrix;
  }

  private long entry(RubberTriangle triangle, int k) {
    int row = rows[triangle.coordinate(k / 12)];
    int column = rows[triangle.coordinate(k % 12)];
    return row < 0 || row > column ? -1 : (long) column << 32 | row;
  }

  /** x then y for each node of the mesh. The array is never changed afterwards. */
  double[] displacement() {
    return displacement;
  }

  double energy() {
    return energy(displacement);
  }

  /** The energy's slope as the held nodes move on, each by what belongs to its place at rest. */
  double work(UnaryOperator<Vector2D> move) {
    double[] step = new double[rows.length];
    Arrays.setAll(
        step, k -> rows[k] < 0 ? move.apply(mesh.nodes.get(k / 2)).getComponent(k % 2) : 0);
    double small = 1e-7;
    return (energy(plus(displacement, step, small)) - energy(plus(displacement, step, -small)))
        / (2 * small);
  }

  private double energy(double[] state) {
    return triangles.stream().mapToDouble(triangle -> triangle.energy(state)).sum();
  }

  /** Gives each held node the displacement that belongs to its place at rest, and settles. */
  void moveHeld(UnaryOperator<Vector2D> target) {
    double[] pending = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      if (rows[k] < 0) {
        pending[k] = target.apply(mesh.nodes.get(k / 2)).getComponent(k % 2) - displacement[k];
      }
    }
    advance(pending, 0);
  }

  private void advance(double[] pending, int halvings) {
    assemble(pending);
    factor(0);
    double[] predicted = plus(plus(displacement, pending, 1), solve(), 1);
    if (Double.isFinite(energy(predicted))) {
      displacement = predicted;
      settle();
    } else if (halvings < 6) {
      double[] half = plus(pending, pending, -0.5);
      advance(half, halvings + 1);
      advance(half, halvings + 1);
    } else {
      throw new IllegalStateException("The mesh folds");
    }
  }

  private void settle() {
    double[] none = new double[rows.length];
    double shift = 0;
    for (int iteration = 0; iteration < 500; iteration++) {
      assemble(none);
      shift = factor(shift < 1e-8 ? 0 : shift / 4);
      double[] step = solve();
      if (Arrays.stream(step).allMatch(move -> Math.abs(move) < TOLERANCE)) {
        if (shift == 0) {
          return;
        }
        // Perhaps on a saddle: a nudge lets the buckling mode grow.
        Arrays.setAll(step, k -> rows[k] < 0 ? 0 : TOLERANCE * random.nextDouble(-1, 1));
        displacement = plus(displacement, step, 1);
        continue;
      }
      descend(step);
    }
    throw new IllegalStateException("The sheet does not settle");
  }

  /**
   * A straight step stretches the struts that it should turn, so a step that fails is first
   * corrected for that with the same factor, and only then shortened.
   */
  private void descend(double[] step) {
    double before = energy();
    double[] start = displacement;
    for (double length = 1; length > 1e-6; length /= 2) {
      displacement = plus(start, step, length);
      double after = energy();
      if (after > before && Double.isFinite(after)) {
        assemble(new double[rows.length]);
        displacement = plus(displacement, solve(), 1);
        after = energy();
      }
      if (after <= before + 1e-12) {
        return;
      }
    }
    throw new IllegalStateException("No step lowers the energy");
  }

  private static double[] plus(double[] a, double[] b, double times) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, k -> a[k] + times * b[k]);
    return sum;
  }

  /** The stiffness, and to first order the force once the held nodes have made a pending move. */
  private void assemble(double[] pending) {
    Arrays.fill(stiffness.nz_values, 0);
    force.zero();
    double[] first = new double[12];
    double[] second = new double[144];
    for (int t = 0; t < triangles.size(); t++) {
      RubberTriangle triangle = triangles.get(t);
      Arrays.fill(first, 0);
      Arrays.fill(second, 0);
      triangle.differentiate(displacement, first, second);
      int[] places = slots.get(t);
      for (int a = 0; a < 12; a++) {
        int row = rows[triangle.coordinate(a)];
        for (int b = 0; b < 12 && row >= 0; b++) {
          if (places[12 * a + b] >= 0) {
            stiffness.nz_values[places[12 * a + b]] += second[12 * a + b];
          } else {
            first[a] += second[12 * a + b] * pending[triangle.coordinate(b)];
          }
        }
        if (row >= 0) {
          force.data[row] -= first[a];
        }
      }
    }
  }

  /** Factors with the least shift of the diagonal, from this one up, that makes it positive. */
  private double factor(double least) {
    double applied = 0;
    for (double shift = least; shift < 1e3; shift = Math.max(1e-8, 3 * shift)) {
      for (int column = 1; column <= stiffness.numCols; column++) {
        stiffness.nz_values[stiffness.col_idx[column] - 1] += shift - applied;
      }
      applied = shift;
      if (solver.setA(stiffness)) {
        return shift;
      }
    }
    throw new IllegalStateException("The stiffness cannot be factored");
  }

  private double[] solve() {
    DMatrixRMaj solution = force.createLike();
    solver.solve(force, solution);
    return Arrays.stream(rows).mapToDouble(row -> row < 0 ? 0 : solution.data[row]).toArray();
  }
}
