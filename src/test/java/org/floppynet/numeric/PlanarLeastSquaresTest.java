package org.floppynet.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

class PlanarLeastSquaresTest {
  @Property(tries = 30, seed = "1")
  void agreesWithADenseInverse(@ForAll long seed) {
    Random random = new Random(seed);
    int points = 3 + random.nextInt(12);
    List<int[]> groups =
        Stream.generate(() -> random.ints(0, points).distinct().limit(3).toArray())
            .limit(2L * points)
            .toList();
    PlanarLeastSquares sparse = new PlanarLeastSquares(points, groups);
    sparse.reset(1);
    DMatrixRMaj normal = CommonOps_DDRM.identity(2 * points);
    DMatrixRMaj right = new DMatrixRMaj(2 * points, 1);
    for (int group = 0; group < groups.size(); group++) {
      double[] slopes = random.doubles(6, -1, 1).toArray();
      double value = random.nextGaussian();
      sparse.add(group, slopes, value, 2);
      DMatrixRMaj row = spread(groups.get(group), slopes, points);
      CommonOps_DDRM.multAddTransB(2, row, row, normal);
      CommonOps_DDRM.addEquals(right, 2 * value, row);
    }
    CommonOps_DDRM.invert(normal);
    int[] asked = {0, points - 1, 1, 0};
    double[] slopes = random.doubles(8, -1, 1).toArray();
    DMatrixRMaj question = spread(asked, slopes, points);

    assertThat(sparse.solve().orElseThrow())
        .containsExactly(CommonOps_DDRM.mult(normal, right, null).data, within(1e-9));
    assertThat(sparse.variance(asked, slopes))
        .isCloseTo(
            CommonOps_DDRM.dot(question, CommonOps_DDRM.mult(normal, question, null)),
            within(1e-9));
  }

  private static DMatrixRMaj spread(int[] group, double[] slopes, int points) {
    DMatrixRMaj vector = new DMatrixRMaj(2 * points, 1);
    for (int k = 0; k < slopes.length; k++) {
      vector.add(2 * group[k / 2] + k % 2, 0, slopes[k]);
    }
    return vector;
  }
}
