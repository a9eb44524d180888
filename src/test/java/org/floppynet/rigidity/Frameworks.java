package org.floppynet.rigidity;

import java.util.Random;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Networks for the tests of this package. */
final class Frameworks {
  private Frameworks() {}

  static ModeBasis modes(Network network, ModeSettings settings) {
    return FloppyModes.find(network, settings, Progress.NONE);
  }

  static ModeBasis modes(Network network) {
    return modes(network, ModeSettings.DEFAULT);
  }

  /** A plane network from x, y pairs and links written as "0-1 1-2". */
  static Network plane(String links, double... coordinates) {
    NetworkBuilder builder = Network.builder(2);
    for (int i = 0; i < coordinates.length; i += 2) {
      builder.addNode(false, coordinates[i], coordinates[i + 1]);
    }
    for (String link : links.split(" ", -1)) {
      String[] ends = link.split("-", -1);
      builder.addLink(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }
    return builder.build();
  }

  /**
   * Random links on a tiny grid in 2D or 3D, which makes collinear, coincident, disconnected and
   * unlinked nodes common.
   */
  static Network degenerate(long seed) {
    Random random = new Random(seed);
    int dimension = 2 + random.nextInt(2);
    int nodes = 1 + random.nextInt(14);
    int side = 2 + random.nextInt(4);
    double fixedShare = random.nextBoolean() ? 0 : 0.3;
    NetworkBuilder builder = Network.builder(dimension);
    for (int node = 0; node < nodes; node++) {
      builder.addNode(
          random.nextDouble() < fixedShare,
          random.ints(dimension, 0, side).asDoubleStream().toArray());
    }
    for (int left = nodes == 1 ? 0 : random.nextInt((dimension + 1) * nodes); left > 0; left--) {
      int source = random.nextInt(nodes);
      builder.addLink(source, (source + 1 + random.nextInt(nodes - 1)) % nodes);
    }
    return builder.build();
  }

  /** The network turned about z, shifted and scaled, which rounds all its coordinates. */
  static Network transformed(Network network, double angle, double shift, double scale) {
    double[] x = network.coordinates();
    for (int node = 0; node < network.nodeCount(); node++) {
      x[node * network.dimension()] =
          Math.cos(angle) * network.x(node) - Math.sin(angle) * network.y(node);
      x[node * network.dimension() + 1] =
          Math.sin(angle) * network.x(node) + Math.cos(angle) * network.y(node);
    }
    return network.withCoordinates(
        IntStream.range(0, x.length).mapToDouble(i -> scale * (x[i] + shift)).toArray());
  }

  static Network noisy(Network network, double error, long seed) {
    Random random = new Random(seed);
    double[] x = network.coordinates();
    for (int i = 0; i < x.length; i++) {
      x[i] += error * random.nextGaussian();
    }
    return network.withCoordinates(x);
  }
}
