package org.floppynet.testing.scene;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.network.Network;

/** The least-squares circle through a network's fixed nodes. */
record Circle(double x, double y, double radius) {
  static Circle throughFixedNodes(Network network) {
    int[] nodes = IntStream.range(0, network.nodeCount()).filter(network::isFixed).toArray();
    if (nodes.length < 3) {
      return new Circle(0, 0, Double.NaN);
    }
    DMatrixRMaj terms = new DMatrixRMaj(nodes.length, 3);
    DMatrixRMaj squares = new DMatrixRMaj(nodes.length, 1);
    for (int k = 0; k < nodes.length; k++) {
      double px = network.x(nodes[k]);
      double py = network.y(nodes[k]);
      terms.set(k, 0, 2 * px);
      terms.set(k, 1, 2 * py);
      terms.set(k, 2, 1);
      squares.set(k, px * px + py * py);
    }
    DMatrixRMaj fit = new DMatrixRMaj(3, 1);
    CommonOps_DDRM.solve(terms, squares, fit);
    double cx = fit.get(0);
    double cy = fit.get(1);
    return new Circle(cx, cy, Math.sqrt(fit.get(2) + cx * cx + cy * cy));
  }

  double distance(double px, double py) {
    return Math.abs(Math.hypot(px - x, py - y) - radius);
  }
}
