package org.floppynet.numeric;

/** The arithmetic of 2 x 2 blocks: pin joints in the plane. */
final class BlockCholesky2 extends BlockCholesky {
  BlockCholesky2(EliminationOrder pattern) {
    super(pattern, 2);
  }

  @Override
  void subtractProducts(int from, int to) {
    double[] v = values;
    double b00 = v[4 * from];
    double b01 = v[4 * from + 1];
    double b10 = v[4 * from + 2];
    double b11 = v[4 * from + 3];
    for (int block = from; block < to; block++) {
      int in = 4 * block;
      int out = offsetOfRow[rows[block]];
      double a00 = v[in];
      double a01 = v[in + 1];
      double a10 = v[in + 2];
      double a11 = v[in + 3];
      v[out] -= a00 * b00 + a01 * b01;
      v[out + 1] -= a00 * b10 + a01 * b11;
      v[out + 2] -= a10 * b00 + a11 * b01;
      v[out + 3] -= a10 * b10 + a11 * b11;
    }
  }

  @Override
  void subtractTwinProducts(int from, int to, int twin) {
    double[] v = values;
    int apart = 4 * (twin - from);
    double b00 = v[4 * from];
    double b01 = v[4 * from + 1];
    double b10 = v[4 * from + 2];
    double b11 = v[4 * from + 3];
    double d00 = v[4 * twin];
    double d01 = v[4 * twin + 1];
    double d10 = v[4 * twin + 2];
    double d11 = v[4 * twin + 3];
    for (int block = from; block < to; block++) {
      int in = 4 * block;
      int out = offsetOfRow[rows[block]];
      double a00 = v[in];
      double a01 = v[in + 1];
      double a10 = v[in + 2];
      double a11 = v[in + 3];
      double c00 = v[in + apart];
      double c01 = v[in + apart + 1];
      double c10 = v[in + apart + 2];
      double c11 = v[in + apart + 3];
      v[out] -= (a00 * b00 + a01 * b01) + (c00 * d00 + c01 * d01);
      v[out + 1] -= (a00 * b10 + a01 * b11) + (c00 * d10 + c01 * d11);
      v[out + 2] -= (a10 * b00 + a11 * b01) + (c10 * d00 + c11 * d01);
      v[out + 3] -= (a10 * b10 + a11 * b11) + (c10 * d10 + c11 * d11);
    }
  }

  @Override
  boolean divideByPivot(int from, int to) {
    double[] v = values;
    int pivot = 4 * from;
    double r0 = 1 / Math.sqrt(v[pivot]);
    double l10 = v[pivot + 2] * r0;
    double r1 = 1 / Math.sqrt(v[pivot + 3] - l10 * l10);
    v[pivot] = r0;
    v[pivot + 2] = l10;
    v[pivot + 3] = r1;
    for (int at = pivot + 4; at < 4 * to; at += 2) {
      v[at] *= r0;
      v[at + 1] = (v[at + 1] - v[at] * l10) * r1;
    }
    return Double.isFinite(r0 + r1);
  }

  @Override
  void substituteForward(int column, double[] vector) {
    double[] v = values;
    int pivot = 4 * columnStart[column];
    double x = vector[2 * column] * v[pivot];
    double y = (vector[2 * column + 1] - v[pivot + 2] * x) * v[pivot + 3];
    vector[2 * column] = x;
    vector[2 * column + 1] = y;
    for (int block = columnStart[column] + 1; block < columnStart[column + 1]; block++) {
      int at = 4 * block;
      int row = 2 * rows[block];
      vector[row] -= v[at] * x + v[at + 1] * y;
      vector[row + 1] -= v[at + 2] * x + v[at + 3] * y;
    }
  }

  @Override
  void substituteBack(int column, double[] vector) {
    double[] v = values;
    double x = vector[2 * column];
    double y = vector[2 * column + 1];
    for (int block = columnStart[column] + 1; block < columnStart[column + 1]; block++) {
      int at = 4 * block;
      int row = 2 * rows[block];
      x -= v[at] * vector[row] + v[at + 2] * vector[row + 1];
      y -= v[at + 1] * vector[row] + v[at + 3] * vector[row + 1];
    }
    int pivot = 4 * columnStart[column];
    y *= v[pivot + 3];
    vector[2 * column] = (x - v[pivot + 2] * y) * v[pivot];
    vector[2 * column + 1] = y;
  }
}
