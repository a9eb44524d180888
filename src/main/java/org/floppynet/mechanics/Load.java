package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.network.Network;

/**
 * What is done to a network: its fixed nodes follow a uniform strain, or they stay and forces act
 * on the others. Under shear and pull, two opposite rows of fixed nodes are clamps, and each moves
 * as one piece. A strain is a fraction, and may be negative. Immutable.
 */
public final class Load {
  /** The kinds of load. */
  public enum Kind {
    /** Outwards from the centre, alike in all directions. */
    STRETCH,
    /** Sideways, in proportion to the distance along the load's axis. */
    SHEAR,
    /** Apart along the load's axis. */
    PULL,
    /** Forces on nodes. */
    FORCES
  }

  private static final int AUTOMATIC = -1;

  private final Kind kind;
  private final double strain;
  private final int axis;
  private final double[] forces;

  private Load(Kind kind, double strain, int axis, double[] forces) {
    if (!Double.isFinite(strain) || (kind != Kind.SHEAR && strain <= -1)) {
      throw new InputException(
          "The strain is " + strain + ". Give a fraction above -1, such as 0.1 for 10%.");
    }
    if (!Arrays.stream(forces).allMatch(Double::isFinite)) {
      throw new InputException("A force is not a finite number. Correct it.");
    }
    this.kind = kind;
    this.strain = strain;
    this.axis = axis;
    this.forces = forces;
  }

  public static Load stretch(double strain) {
    return new Load(Kind.STRETCH, strain, AUTOMATIC, new double[0]);
  }

  public static Load shear(double strain) {
    return new Load(Kind.SHEAR, strain, AUTOMATIC, new double[0]);
  }

  public static Load pull(double strain) {
    return new Load(Kind.PULL, strain, AUTOMATIC, new double[0]);
  }

  /** Forces in the unit of EA, laid out as {@link Network#coordinates()}. */
  public static Load forces(double[] forces) {
    return new Load(Kind.FORCES, 0, AUTOMATIC, forces.clone());
  }

  /**
   * The same load with its grips facing each other along an axis: 0, 1 or 2 for x, y or z. Without
   * this, it is the axis on which the fixed nodes form two groups, or else y.
   */
  public Load along(int gripAxis) {
    return new Load(kind, strain, gripAxis, forces);
  }

  /** The same load at a share of its size. */
  public Load times(double share) {
    return new Load(
        kind, share * strain, axis, Arrays.stream(forces).map(f -> share * f).toArray());
  }

  public Kind kind() {
    return kind;
  }

  /** The strain; 0 for forces. */
  public double strain() {
    return strain;
  }

  /** The axis along which the grips face each other on this network. */
  private int axis(Network network) {
    if (axis >= network.dimension()) {
      throw new InputException("A 2D network has no z axis. Load it along x or y.");
    }
    return axis == AUTOMATIC ? Grips.facingAxis(network) : axis;
  }

  /** Throws an {@link InputException} if this is a strain and the network offers it no hold. */
  public void requireGrips(Network network) {
    if (kind == Kind.FORCES) {
      return;
    }
    double[] motion = affineDisplacement(network);
    int dimension = network.dimension();
    long ways =
        IntStream.range(0, network.nodeCount())
            .filter(network::isFixed)
            .mapToObj(
                n ->
                    Arrays.toString(Arrays.copyOfRange(motion, n * dimension, (n + 1) * dimension)))
            .distinct()
            .limit(2)
            .count();
    if (ways == 0 || (ways == 1 && strain != 0)) {
      throw new InputException(
          "A strain moves the fixed nodes against each other, and "
              + (ways == 0 ? "this network has none" : "these would all move alike")
              + (kind == Kind.STRETCH
                  ? ". Fix the rim with boundary=outline"
                  : ". Fix opposite sides with boundary=top_bottom")
              + " or Set Fixed Nodes.");
    }
  }

  /**
   * The network with one of its two clamps let go, so that giving way to this load is a floppy
   * mode. It is unchanged if the load takes hold in another way.
   */
  public Network releaseOneClamp(Network network) {
    return hasAxis() ? new Grips(network, axis(network)).withoutSecondClamp() : network;
  }

  private boolean hasAxis() {
    return kind == Kind.SHEAR || kind == Kind.PULL;
  }

  /** The applied forces, laid out as {@link Network#coordinates()}; zeros under a strain. */
  public double[] forcesOn(Network network) {
    int size = network.dimension() * network.nodeCount();
    if (kind == Kind.FORCES && forces.length != size) {
      throw new IllegalArgumentException("Expected " + size + " force components");
    }
    return Arrays.copyOf(forces, size);
  }

  /** The displacement of every node if it followed the strain. */
  double[] affineDisplacement(Network network) {
    int dimension = network.dimension();
    double[] displacement = new double[dimension * network.nodeCount()];
    int grip = hasAxis() ? axis(network) : AUTOMATIC;
    for (int from = 0; from < dimension; from++) {
      if (kind != Kind.STRETCH && from != grip) {
        continue;
      }
      int to = kind != Kind.SHEAR ? from : from == 0 ? 1 : 0;
      double still =
          kind == Kind.SHEAR ? network.min(from) : (network.min(from) + network.max(from)) / 2;
      double[] levers = kind == Kind.STRETCH ? null : new Grips(network, from).levers();
      for (int node = 0; node < network.nodeCount(); node++) {
        double lever = levers == null ? network.coordinate(node, from) : levers[node];
        displacement[node * dimension + to] = strain * (lever - still);
      }
    }
    return displacement;
  }
}
