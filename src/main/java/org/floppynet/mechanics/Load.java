package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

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

  /** A sample that fills this much of its bounding box is a rectangle with ragged edges. */
  private static final double RECTANGLE = 0.95;

  private final Kind kind;
  private final double strain;
  private final int axis;
  private final double[] forces;

  /** How a point moves, if it is held or else free, where that was measured. */
  private final @Nullable BiFunction<Vec2, Boolean, Vec2> measured;

  private Load(Kind kind, double strain, int axis, double[] forces) {
    this(kind, strain, null, axis, forces);
  }

  private Load(
      Kind kind,
      double strain,
      @Nullable BiFunction<Vec2, Boolean, Vec2> measured,
      int axis,
      double[] forces) {
    if (!Double.isFinite(strain) || (kind != Kind.SHEAR && strain <= -1)) {
      throw new InputException(
          "The strain is " + strain + ". Give a fraction above -1, such as 0.1 for 10%.");
    }
    if (!Arrays.stream(forces).allMatch(Double::isFinite)) {
      throw new InputException("A force is not a finite number. Correct it.");
    }
    this.kind = kind;
    this.strain = strain;
    this.measured = measured;
    this.axis = axis;
    this.forces = forces;
  }

  /** Moves the fixed nodes outwards from their centre. The strain is a fraction. */
  public static Load stretch(double strain) {
    return new Load(Kind.STRETCH, strain, AUTOMATIC, new double[0]);
  }

  /** Moves the fixed nodes sideways, by the strain times their place between the grips. */
  public static Load shear(double strain) {
    return new Load(Kind.SHEAR, strain, AUTOMATIC, new double[0]);
  }

  /** Moves the grips apart by this share of their distance; a negative one compresses. */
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
    return new Load(kind, strain, measured, gripAxis, forces);
  }

  /** The same load at a share of its size. */
  public Load times(double share) {
    BiFunction<Vec2, Boolean, Vec2> scaled =
        measured == null ? null : measured.andThen(move -> move.times(share));
    return new Load(
        kind, share * strain, scaled, axis, Arrays.stream(forces).map(f -> share * f).toArray());
  }

  /** Which of the kinds of load it is. */
  public Kind kind() {
    return kind;
  }

  /** The strain; 0 for forces. */
  public double strain() {
    return strain;
  }

  /** The same main strain, with the whole move of what is held in the plane as it was measured. */
  Load moving(BiFunction<Vec2, Boolean, Vec2> move) {
    return new Load(kind, strain, move, axis, forces);
  }

  Optional<BiFunction<Vec2, Boolean, Vec2>> measuredMove() {
    return Optional.ofNullable(measured);
  }

  /** The area of the convex outline, or of the bounding box for a rectangle; in 3D, its volume. */
  @Internal
  public static double area(Network network) {
    double box = 1;
    for (int k = 0; k < network.dimension(); k++) {
      box *= network.max(k) - network.min(k);
    }
    double outline = network.dimension() == 2 ? network.outlineArea() : box;
    return outline >= RECTANGLE * box ? box : outline;
  }

  /** The secant modulus of a network that stores this energy; see {@link Equilibrium#modulus}. */
  @Internal
  public double modulus(Network network, double energy) {
    double whole = strain * (kind == Kind.STRETCH ? network.dimension() : 1);
    double divisor = area(network) * whole * whole;
    return divisor == 0 ? Double.NaN : 2 * energy / divisor;
  }

  /** The clamps that this load moves on a 2D network; empty if it takes hold in another way. */
  @Internal
  public Optional<GripRows> rows(Network network) {
    return hasAxis() && axis < 2 ? GripRows.find(network, axis) : Optional.empty();
  }

  /** Grips that were seen in a picture are seldom square to its edges. */
  private boolean followsTilt(Network network) {
    return (measured != null || network.heldBy() == HeldBy.GRIPS) && rows(network).isPresent();
  }

  /** The length that the strain is a share of: the clamps' distance, or a rim's radius. */
  @Internal
  public double gauge(Network network) {
    return followsTilt(network) ? new GripMove(network, this).gauge() : gaugeOnAxes(network);
  }

  double gaugeOnAxes(Network network) {
    IntStream fixed = IntStream.range(0, network.nodeCount()).filter(network::isFixed);
    if (hasAxis()) {
      double[] levers = new GripsAlongAxis(network, axis(network)).levers();
      DoubleSummaryStatistics held = fixed.mapToDouble(node -> levers[node]).summaryStatistics();
      return held.getMax() - held.getMin();
    }
    if (network.heldBy() == HeldBy.RIM && !network.materialOutline().isEmpty()) {
      // A rim is taken hold of at its outer edge.
      Vec2 middle =
          new Vec2(network.min(0) + network.max(0), network.min(1) + network.max(1)).times(0.5);
      return network.materialOutline().stream()
          .mapToDouble(
              ring ->
                  IntStream.range(0, ring.size())
                      .mapToDouble(k -> ring.point(k).distance(middle))
                      .average()
                      .orElse(0))
          .max()
          .orElse(0);
    }
    double[] centre = new double[network.dimension()];
    Arrays.setAll(centre, k -> (network.min(k) + network.max(k)) / 2);
    return fixed
        .mapToDouble(n -> Vectors.distance(network.position(n), centre))
        .average()
        .orElse(0);
  }

  /** The displacement of every node with each unit of the main strain. */
  double[] displacementPerStrain(Network network) {
    return followsTilt(network)
        ? inPlane(network, new GripMove(network, this)::perStrain)
        : new Load(kind, 1, axis, forces).affineDisplacement(network);
  }

  private static double[] inPlane(Network network, BiFunction<Vec2, Boolean, Vec2> move) {
    return IntStream.range(0, network.nodeCount())
        .mapToObj(node -> move.apply(network.point(node), network.isFixed(node)))
        .flatMapToDouble(shift -> DoubleStream.of(shift.x, shift.y))
        .toArray();
  }

  /** The axis along which the grips face each other on this network. */
  int axis(Network network) {
    if (axis >= network.dimension()) {
      throw new InputException("A 2D network has no z axis. Load it along x or y.");
    }
    return axis == AUTOMATIC ? GripsAlongAxis.facingAxis(network) : axis;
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
    return hasAxis() ? new GripsAlongAxis(network, axis(network)).withoutSecondClamp() : network;
  }

  boolean hasAxis() {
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
    if (measured != null || followsTilt(network)) {
      return inPlane(network, new GripMove(network, this)::of);
    }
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
      double[] levers = kind == Kind.STRETCH ? null : new GripsAlongAxis(network, from).levers();
      for (int node = 0; node < network.nodeCount(); node++) {
        double lever = levers == null ? network.coordinate(node, from) : levers[node];
        displacement[node * dimension + to] = strain * (lever - still);
      }
    }
    return displacement;
  }
}
