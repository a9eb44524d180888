package org.floppynet.testing;

import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Networks in mm whose mechanics are in every textbook. */
public final class Beams {
  private Beams() {}

  /**
   * Equal links from the origin to a point. The first node is fixed, and the last if it is asked.
   */
  public static Network chain(int links, double x, double y, boolean bothEnds) {
    NetworkBuilder chain = Network.builder(2).unit("mm");
    chain.addNode(true, 0, 0);
    for (int k = 1; k <= links; k++) {
      chain.addLink(k - 1, chain.addNode(bothEnds && k == links, x * k / links, y * k / links));
    }
    return chain.build();
  }

  /** A force on one node. */
  public static Load force(Network network, int node, double x, double y) {
    double[] forces = new double[2 * network.nodeCount()];
    forces[2 * node] = x;
    forces[2 * node + 1] = y;
    return Load.forces(forces);
  }

  /** The same network with one node held along some axes. */
  public static Network withRoller(Network network, int node, String axes) {
    return network.withNodeData(
        Table.of(Column.texts(Network.ROLLER, network.nodeCount(), n -> n == node ? axes : "")));
  }
}
