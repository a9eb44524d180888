package org.floppynet.generate;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.floppynet.network.Network;

/** Counts modes by a dense SVD, independently of the mode engine. */
final class DenseCount {
  private DenseCount() {}

  static int modes(Network network) {
    int dimension = network.dimension();
    var rigidity = new DMatrixRMaj(network.linkCount(), dimension * network.nodeCount());
    for (int link = 0; link < network.linkCount(); link++) {
      for (int node : new int[] {network.source(link), network.target(link)}) {
        for (int axis = 0; axis < dimension && !network.isFixed(node); axis++) {
          double along =
              network.coordinate(node, axis)
                  - network.coordinate(network.otherEnd(link, node), axis);
          rigidity.set(link, dimension * node + axis, along);
        }
      }
    }
    int free = dimension * (network.nodeCount() - network.fixedCount());
    return free - MatrixFeatures_DDRM.rank(rigidity, 1e-9);
  }
}
