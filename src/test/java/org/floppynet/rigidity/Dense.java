package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.floppynet.network.Network;

/** Answers by dense algebra, which share no code with the engine. */
final class Dense {
  private Dense() {}

  /** The nullity of the paper's matrix, in which a fixed node has rows of its own. */
  static int count(Network network) {
    int dimension = network.dimension();
    int columns = network.nodeCount() * dimension;
    DMatrixRMaj matrix = new DMatrixRMaj(network.linkCount() + columns, columns);
    for (int link = 0; link < network.linkCount(); link++) {
      for (int axis = 0; axis < dimension; axis++) {
        matrix.set(link, network.source(link) * dimension + axis, direction(network, link, axis));
        matrix.set(link, network.target(link) * dimension + axis, -direction(network, link, axis));
      }
    }
    for (int column = 0; column < columns; column++) {
      matrix.set(network.linkCount() + column, column, network.isFixed(column / dimension) ? 1 : 0);
    }
    return (int)
        Arrays.stream(SingularOps_DDRM.singularValues(matrix)).filter(s -> s < 1e-10).count();
  }

  static double direction(Network network, int link, int axis) {
    double difference =
        network.coordinate(network.source(link), axis)
            - network.coordinate(network.target(link), axis);
    return difference == 0 ? 0 : difference / network.length(link);
  }

  static double[] velocities(Network network, Mode mode) {
    double[] velocities = new double[network.nodeCount() * network.dimension()];
    mode.addTo(velocities, 1);
    return velocities;
  }

  /** Each mode has a largest entry of 1, leaves fixed nodes alone and stretches no link. */
  static void assertFloppy(Network network, List<Mode> modes) {
    int dimension = network.dimension();
    double[] velocities = new double[network.nodeCount() * dimension];
    double worst = 0;
    for (Mode mode : modes) {
      mode.addTo(velocities, 1);
      double largest = 0;
      for (int k = 0; k < mode.nodeCount(); k++) {
        int node = mode.node(k);
        worst = Math.max(worst, network.isFixed(node) ? mode.speed(k) : 0);
        for (int axis = 0; axis < dimension; axis++) {
          largest = Math.max(largest, Math.abs(mode.displacement(k, axis)));
        }
        for (int i = 0; i < network.degree(node); i++) {
          worst = Math.max(worst, Math.abs(stretch(network, network.linkAt(node, i), velocities)));
        }
      }
      assertThat(largest).isEqualTo(1);
      mode.addTo(velocities, -1);
    }
    assertThat(worst).isLessThan(1e-8);
  }

  private static double stretch(Network network, int link, double[] velocities) {
    int dimension = network.dimension();
    double change = 0;
    for (int axis = 0; axis < dimension; axis++) {
      change +=
          direction(network, link, axis)
              * (velocities[network.source(link) * dimension + axis]
                  - velocities[network.target(link) * dimension + axis]);
    }
    return change;
  }

  /** The smallest singular value of the modes beside the largest; 1 if there are none. */
  static double independence(ModeBasis basis) {
    if (basis.count() == 0) {
      return 1;
    }
    double[][] rows =
        basis.modes().stream()
            .map(mode -> velocities(basis.network(), mode))
            .toArray(double[][]::new);
    double[] values = SingularOps_DDRM.singularValues(new DMatrixRMaj(rows));
    return values[basis.count() - 1] / values[0];
  }
}
