package org.floppynet.numeric;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.common.Internal;

/** A small linear least-squares problem, collected row by row as its normal equations. */
@Internal
public final class LinearFit {
  /** Keeps the equations solvable when the rows leave a coefficient open. */
  private static final double DAMPING = 1e-9;

  private final DMatrixRMaj products;
  private final DMatrixRMaj targets;
  private double squares;

  public LinearFit(int terms) {
    products = CommonOps_DDRM.identity(terms);
    CommonOps_DDRM.scale(DAMPING, products);
    targets = new DMatrixRMaj(terms, 1);
  }

  public void add(double value, double... terms) {
    squares += value * value;
    for (int row = 0; row < terms.length; row++) {
      targets.add(row, 0, terms[row] * value);
      for (int column = 0; column < terms.length; column++) {
        products.add(row, column, terms[row] * terms[column]);
      }
    }
  }

  public double[] coefficients() {
    DMatrixRMaj solution = targets.createLike();
    CommonOps_DDRM.solve(products, targets, solution);
    return solution.getData();
  }

  /** The root of the summed squared residuals. */
  public double misfit() {
    double explained = CommonOps_DDRM.dot(new DMatrixRMaj(coefficients()), targets);
    return Math.sqrt(Math.max(0, squares - explained));
  }
}
