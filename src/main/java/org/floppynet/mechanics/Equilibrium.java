package org.floppynet.mechanics;

import java.util.Arrays;
import java.util.Optional;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A network in balance under a load. Lengths are in the network's unit and forces in that of EA;
 * tension is positive.
 */
public final class Equilibrium {
  /** A mean energy below this share of the softest link's at the load's strain is noise. */
  private static final double NOISE = 1e-10;

  private final Network network;
  final SpringFrame frame;
  private final FrameState state;
  private final Load load;
  private final @Nullable Mechanism mechanism;
  private final double[] displacement;
  private final double[] extension;
  private final double[] reactions;
  private final double energy;
  private final double residual;
  private final double relativeResidual;
  private final int steps;

  Equilibrium(
      SpringFrame frame,
      Load load,
      FrameState state,
      BalanceCheck balance,
      int steps,
      @Nullable Mechanism mechanism) {
    this.frame = frame;
    this.state = state;
    this.mechanism = mechanism;
    network = frame.network;
    this.load = load;
    this.steps = steps;
    displacement = frame.byNode(state.displacement, frame.unitLength);
    extension = new double[frame.linkCount];
    Vectors.scale(state.extension, frame.unitLength, extension);
    double affine = frame.linkCount * frame.softest * load.strain() * load.strain();
    boolean slack = state.elasticEnergy < NOISE * affine;
    energy = slack ? 0 : state.elasticEnergy * frame.unitLength;
    reactions = state.reactions();
    residual = Vectors.largest(state.gradient);
    relativeResidual = residual == 0 ? 0 : residual / balance.scale;
  }

  /** The network at rest, with the nodes that were held as its fixed ones. */
  public Network network() {
    return network;
  }

  /** The load that is borne. */
  public Load load() {
    return load;
  }

  /** The furthest that any node has moved. */
  public double largestDisplacement() {
    int dimension = network.dimension();
    double largest = 0;
    for (int start = 0; start < displacement.length; start += dimension) {
      double[] motion = Arrays.copyOfRange(displacement, start, start + dimension);
      largest = Math.max(largest, Vectors.dot(motion, motion));
    }
    return Math.sqrt(largest);
  }

  /** The network with its nodes where the load has put them. */
  public Network deformed() {
    double[] moved = network.coordinates();
    Vectors.add(moved, 1, displacement, moved);
    return network.withCoordinates(moved);
  }

  /** How far a node has moved along an axis, counted from 0. */
  public double displacement(int node, int axis) {
    return displacement[node * network.dimension() + axis];
  }

  /** A link's change of length; to first order in a linear simulation. */
  public double extension(int link) {
    return extension[link];
  }

  /** A link's change of length over its length at rest. */
  public double strain(int link) {
    return extension[link] / network.length(link);
  }

  /** A link's axial force, EA times its strain. */
  public double force(int link) {
    return network.stiffness(link) * strain(link);
  }

  /** The force with which its support holds a node along an axis; 0 where the node is free. */
  public double reaction(int node, int axis) {
    return reactions[frame.start(node) + axis];
  }

  /** The moment with which a fixed node is kept from turning, from x towards y; 0 on a pin. */
  public double reactionMoment(int node) {
    return frame.stride > frame.dimension ? frame.unitLength * reactions[frame.start(node) + 2] : 0;
  }

  /**
   * The force that works along the grips' move, with the sign of the strain that it keeps up. On a
   * rim it is the sum of the radial forces. NaN under forces.
   */
  public double gripForce() {
    if (load.kind() == Load.Kind.FORCES) {
      return Double.NaN;
    }
    double work = Vectors.dot(frame.byNode(reactions, 1), load.displacementPerStrain(network));
    return energy == 0 ? 0 : work / load.gauge(network);
  }

  /** The elastic energy of stretching and bending; exactly 0 if the network gives way freely. */
  public double energy() {
    return energy;
  }

  /**
   * What {@link #modulus()} divides by: the area of the convex outline, or of the bounding box for
   * a rectangle. In 3D it is the box's volume.
   */
  public double area() {
    return Load.area(network);
  }

  /**
   * The secant modulus 2 E / (A s^2). It is G under shear. Under stretch it is the bulk modulus,
   * with s the strain times the dimension. NaN under forces, or without strain or area.
   */
  public double modulus() {
    return load.modulus(network, energy);
  }

  /** The largest force component that is left unbalanced on a free node. */
  public double residual() {
    return residual;
  }

  /** The residual over the largest applied force, or over the strain times the lowest EA. */
  public double relativeResidual() {
    return relativeResidual;
  }

  /** The mode that had to swing before the forces could be carried, if there was one. */
  public Optional<Mechanism> mechanism() {
    return Optional.ofNullable(mechanism);
  }

  /** Prepares estimates of what stiffer links would add to the energy under this strain. */
  public Stiffening stiffening(Progress progress) {
    return new Stiffening(frame, state, progress);
  }

  /** The solver's iterations. */
  public int steps() {
    return steps;
  }
}
