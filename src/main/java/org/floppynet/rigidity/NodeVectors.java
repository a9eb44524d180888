package org.floppynet.rigidity;

import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/** Vectors of a network's geometry, which has three components, with z = 0 in the plane. */
final class NodeVectors {
  private NodeVectors() {}

  /** The vector from one node to another. */
  static double[] between(Network network, int from, int to) {
    double[] vector = new double[3];
    for (int axis = 0; axis < network.dimension(); axis++) {
      vector[axis] = network.coordinate(to, axis) - network.coordinate(from, axis);
    }
    return vector;
  }

  /** The vector from a link's source to its target. */
  static double[] along(Network network, int link) {
    return between(network, network.source(link), network.target(link));
  }

  /** A component of what is at a link's source less what is at its target, laid out by node. */
  static double across(Network network, int link, double[] values, int axis) {
    int dimension = network.dimension();
    return values[network.source(link) * dimension + axis]
        - values[network.target(link) * dimension + axis];
  }

  /** The mean direction of links that are about parallel, whichever way each of them points. */
  static double[] meanDirection(Network network, int[] links) {
    double[] sum = new double[3];
    for (int link : links) {
      double[] vector = along(network, link);
      Vectors.addMultiple(sum, Vectors.dot(sum, vector) < 0 ? -1 : 1, vector);
    }
    return Vectors.unit(sum);
  }

  /** The nodes' coordinates from the middle of the network, in units of {@code length}. */
  static double[] centred(Network network, double length) {
    double[] x = network.coordinates();
    for (int axis = 0; axis < network.dimension(); axis++) {
      double middle = (network.min(axis) + network.max(axis)) / 2;
      for (int i = axis; i < x.length; i += network.dimension()) {
        x[i] = (x[i] - middle) / length;
      }
    }
    return x;
  }

  /** The inverse of {@link #centred}; entries of x beyond the coordinates are ignored. */
  static Network movedTo(Network network, double[] x, double length) {
    double[] moved = network.coordinates();
    for (int axis = 0; axis < network.dimension(); axis++) {
      double middle = (network.min(axis) + network.max(axis)) / 2;
      for (int i = axis; i < moved.length; i += network.dimension()) {
        moved[i] = middle + x[i] * length;
      }
    }
    return network.withCoordinates(moved);
  }
}
