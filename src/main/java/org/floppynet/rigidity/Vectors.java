package org.floppynet.rigidity;

import org.floppynet.network.Network;

/** Arithmetic on plain arrays. Geometry has three components, with z = 0 in the plane. */
final class Vectors {
  private Vectors() {}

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

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    addMultiple(product, factor, a);
    return product;
  }

  /** The vector at length 1; a zero vector stays zero. */
  static double[] unit(double[] a) {
    double length = length(a);
    return times(length == 0 ? 0 : 1 / length, a);
  }

  static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    addMultiple(difference, -1, b);
    return difference;
  }

  static void addMultiple(double[] sum, double factor, double[] a) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * a[i];
    }
  }

  /** The mean direction of links that are about parallel, whichever way each of them points. */
  static double[] meanDirection(Network network, int[] links) {
    double[] sum = new double[3];
    for (int link : links) {
      double[] vector = along(network, link);
      addMultiple(sum, dot(sum, vector) < 0 ? -1 : 1, vector);
    }
    return unit(sum);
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
