package org.floppynet.numeric;

/** The arithmetic of 3 x 3 blocks: pin joints in space, or cast joints in the plane. */
final class BlockCholesky3 extends BlockCholesky {
  BlockCholesky3(EliminationOrder pattern) {
    super(pattern, 3);
  }

  @Override
  void subtractProducts(int from, int to) {
    double[] v = values;
    int first = 9 * from;
    double b00 = v[first];
    double b01 = v[first + 1];
    double b02 = v[first + 2];
    double b10 = v[first + 3];
    double b11 = v[first + 4];
    double b12 = v[first + 5];
    double b20 = v[first + 6];
    double b21 = v[first + 7];
    double b22 = v[first + 8];
    for (int block = from; block < to; block++) {
      int in = 9 * block;
      int out = offsetOfRow[rows[block]];
      for (int row = 0; row < 9; row += 3) {
        double a0 = v[in + row];
        double a1 = v[in + row + 1];
        double a2 = v[in + row + 2];
        v[out + row] -= a0 * b00 + a1 * b01 + a2 * b02;
        v[out + row + 1] -= a0 * b10 + a1 * b11 + a2 * b12;
        v[out + row + 2] -= a0 * b20 + a1 * b21 + a2 * b22;
      }
    }
  }

  @Override
  boolean divideByPivot(int from, int to) {
    double[] v = values;
    int pivot = 9 * from;
    double r0 = 1 / Math.sqrt(v[pivot]);
    double l10 = v[pivot + 3] * r0;
    double l20 = v[pivot + 6] * r0;
    double r1 = 1 / Math.sqrt(v[pivot + 4] - l10 * l10);
    double l21 = (v[pivot + 7] - l20 * l10) * r1;
    double r2 = 1 / Math.sqrt(v[pivot + 8] - l20 * l20 - l21 * l21);
    v[pivot] = r0;
    v[pivot + 3] = l10;
    v[pivot + 4] = r1;
    v[pivot + 6] = l20;
    v[pivot + 7] = l21;
    v[pivot + 8] = r2;
    for (int at = pivot + 9; at < 9 * to; at += 3) {
      v[at] *= r0;
      v[at + 1] = (v[at + 1] - v[at] * l10) * r1;
      v[at + 2] = (v[at + 2] - v[at] * l20 - v[at + 1] * l21) * r2;
    }
    return Double.isFinite(r0 + r1 + r2);
  }

  @Override
  void substituteForward(int column, double[] vector) {
    double[] v = values;
    int pivot = 9 * columnStart[column];
    double x = vector[3 * column] * v[pivot];
    double y = (vector[3 * column + 1] - v[pivot + 3] * x) * v[pivot + 4];
    double z = (vector[3 * column + 2] - v[pivot + 6] * x - v[pivot + 7] * y) * v[pivot + 8];
    vector[3 * column] = x;
    vector[3 * column + 1] = y;
    vector[3 * column + 2] = z;
    for (int block = columnStart[column] + 1; block < columnStart[column + 1]; block++) {
      int at = 9 * block;
      int row = 3 * rows[block];
      vector[row] -= v[at] * x + v[at + 1] * y + v[at + 2] * z;
      vector[row + 1] -= v[at + 3] * x + v[at + 4] * y + v[at + 5] * z;
      vector[row + 2] -= v[at + 6] * x + v[at + 7] * y + v[at + 8] * z;
    }
  }

  @Override
  void substituteBack(int column, double[] vector) {
    double[] v = values;
    double x = vector[3 * column];
    double y = vector[3 * column + 1];
    double z = vector[3 * column + 2];
    for (int block = columnStart[column] + 1; block < columnStart[column + 1]; block++) {
      int at = 9 * block;
      int row = 3 * rows[block];
      x -= v[at] * vector[row] + v[at + 3] * vector[row + 1] + v[at + 6] * vector[row + 2];
      y -= v[at + 1] * vector[row] + v[at + 4] * vector[row + 1] + v[at + 7] * vector[row + 2];
      z -= v[at + 2] * vector[row] + v[at + 5] * vector[row + 1] + v[at + 8] * vector[row + 2];
    }
    int pivot = 9 * columnStart[column];
    z *= v[pivot + 8];
    y = (y - v[pivot + 7] * z) * v[pivot + 4];
    vector[3 * column] = (x - v[pivot + 3] * y - v[pivot + 6] * z) * v[pivot];
    vector[3 * column + 1] = y;
    vector[3 * column + 2] = z;
  }
}
