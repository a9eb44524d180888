package org.floppynet.rigidity;

import java.util.Random;
import org.floppynet.generate.Lattice;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Exact, diluted lattices whose straight lines and parallel links carry modes. */
public enum RegularLattice {
  TRIANGULAR,
  KAGOME,
  /** Squares with some of both diagonals, so that four directions must agree. */
  BRACED_SQUARE,
  /** In 3D, with some face diagonals. */
  CUBIC;

  /** A lattice with links of about 1 and {@code side} nodes along its edge. */
  public Network generate(int side, long seed) {
    return switch (this) {
      case TRIANGULAR -> Lattice.of(side, side).withShare(0.68).generate(seed);
      case KAGOME ->
          Lattice.of(side, side)
              .withShare(0.97)
              .withFixed(Lattice.Fixed.OUTLINE)
              .generate(seed)
              .subnetwork(n -> n / side % 2 == 0 || (n % side + n / side / 2) % 2 == 0, l -> true);
      case BRACED_SQUARE -> grid(2, side, 0.85, 0.2, seed);
      case CUBIC -> grid(3, side / 2, 0.9, 0.15, seed);
    };
  }

  private static Network grid(int dimension, int side, double edges, double diagonals, long seed) {
    NetworkBuilder builder = Network.builder(dimension);
    int count = (int) Math.pow(side, dimension);
    for (int node = 0; node < count; node++) {
      double[] position = new double[dimension];
      for (int axis = 0, rest = node; axis < dimension; axis++, rest /= side) {
        position[axis] = rest % side;
      }
      builder.addNode(position[1] == 0 || position[1] == side - 1, position);
    }
    Network nodes = builder.build();
    Random random = new Random(seed);
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < Math.min(count, a + 2 * count / side); b++) {
        double distance = nodes.distance(a, b);
        if (distance < 1.5 && random.nextDouble() < (distance == 1 ? edges : diagonals)) {
          builder.addLink(a, b);
        }
      }
    }
    return builder.build();
  }
}
