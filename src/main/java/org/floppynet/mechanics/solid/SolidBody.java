package org.floppynet.mechanics.solid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.mechanics.solver.ElasticBody;
import org.floppynet.numeric.BlockCholesky;
import org.floppynet.numeric.EliminationOrder;

/**
 * A mesh as the Newton solver sees it. Vectors have x and y for each node, in the order of
 * elimination. Triangles that are wholly held take no part.
 *
 * <p>Where the stiffness is not positive, steps are taken with as little of the softening by
 * compression left out as will do. Unlike damping, that needs no scale of length.
 */
final class SolidBody implements ElasticBody {
  /** The unbalanced force that a node may keep, as a share of the largest at the supports. */
  private static final double TOLERANCE = 1e-4;

  /** The rounding of the potential, relative to its terms. */
  private static final double NOISE = 1e-11;

  /** How far a displacement may be off by rounding alone, relative to the largest. */
  private static final double ROUNDING = 64 * Math.ulp(1.0);

  /** Keeps the factor positive where nothing but rounding resists. */
  private static final double LEAST_STIFFNESS = 1e-14;

  private static final double LEAST_RELIEF = 0.004;
  private static final double RELIEF_FACTOR = 4;
  private static final double LONGEST_SHARE = 256;

  final int size;
  private final EliminationOrder order;
  private final BlockCholesky matrix;
  private final int[] active;

  /** For each active triangle, where its 21 blocks start in the matrix. */
  private final int[] offsets;

  private final int[] rolled;
  private final double poisson;
  private final double[] applied;
  private RubberElement element;
  private Shape present;
  private Shape trial;
  private double relief;
  private boolean factorIsExact;
  private double tolerance = TOLERANCE;
  private Progress heartbeat;

  /** A displacement with what follows from it. */
  private final class Shape {
    final double[] displacement = new double[size];
    final double[] gradient = new double[size];

    /** The gradient before its held entries are cleared, which are the reactions. */
    final double[] forces = new double[size];

    double energy;
    double potential;
  }

  SolidBody(SolidMesh mesh, double poisson, Progress progress) {
    this.poisson = poisson;
    heartbeat = progress;
    int[][] neighbours = mesh.neighbours();
    order = new EliminationOrder(mesh.nodeCount(), mesh::isHeld, n -> neighbours[n], progress);
    matrix = BlockCholesky.of(order, 2);
    size = 2 * mesh.nodeCount();
    element = new RubberElement(mesh, order.place, poisson);
    active = IntStream.range(0, mesh.triangleCount()).filter(t -> !mesh.isAllHeld(t)).toArray();
    offsets = new int[21 * active.length];
    int at = 0;
    for (int triangle : active) {
      for (int row = 0; row < 6; row++) {
        for (int column = 0; column <= row; column++) {
          int i = order.place[mesh.node(triangle, row)];
          int j = order.place[mesh.node(triangle, column)];
          offsets[at++] = 4 * order.block(Math.max(i, j), Math.min(i, j));
        }
      }
    }
    rolled = Arrays.stream(mesh.rolled()).map(e -> 2 * order.place[e / 2] + e % 2).toArray();
    applied = new double[size];
    present = new Shape();
    trial = new Shape();
  }

  /** Sets what hears from the work, and may stop it. */
  void reportTo(Progress progress) {
    heartbeat = progress;
  }

  /** Takes a mesh that differs only in where its nodes rest, and demands a closer balance on it. */
  void reshape(SolidMesh mesh, double closer) {
    element = new RubberElement(mesh, order.place, poisson);
    tolerance = TOLERANCE / closer;
  }

  /** A vector from values in the order of the mesh's nodes. */
  double[] toVector(double[] byNode) {
    double[] vector = new double[size];
    for (int i = 0; i < size; i++) {
      vector[2 * order.place[i / 2] + i % 2] = byNode[i];
    }
    return vector;
  }

  /** The reverse of {@link #toVector}. */
  double[] byNode(double[] vector) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> vector[2 * order.place[i / 2] + i % 2]);
    return values;
  }

  /** Puts the body in a shape, under a share of some forces. */
  void place(double[] displacement, double[] forces, double share) {
    Vectors.scale(forces, share, applied);
    tryAt(displacement);
    acceptTrial();
  }

  /** The forces of the supports at the held entries, and next to nothing elsewhere. */
  double[] reactions() {
    return present.forces;
  }

  /** Sets the held entries of a vector to zero. */
  void clearHeld(double[] vector) {
    Arrays.fill(vector, 2 * order.freeCount, size, 0);
    for (int entry : rolled) {
      vector[entry] = 0;
    }
  }

  @Override
  public double[] displacement() {
    return present.displacement;
  }

  @Override
  public double[] gradient() {
    return present.gradient;
  }

  @Override
  public double potential() {
    return present.potential;
  }

  @Override
  public double noise() {
    return NOISE * (Math.abs(present.potential) + present.energy);
  }

  @Override
  public boolean isBalanced() {
    double[] supports = present.forces;
    double load = Vectors.largest(applied);
    load = load > 0 ? load : Vectors.largest(supports);
    double blur = ROUNDING * Vectors.largest(present.displacement);
    return Vectors.largest(present.gradient) <= Math.max(tolerance * load, blur);
  }

  @Override
  public double tryAt(double[] displacement) {
    heartbeat.report(0);
    System.arraycopy(displacement, 0, trial.displacement, 0, size);
    Vectors.scale(applied, -1, trial.forces);
    double energy = 0;
    for (int triangle : active) {
      energy += element.addGradient(triangle, displacement, trial.forces);
    }
    trial.energy = energy;
    trial.potential = energy - Vectors.dot(applied, displacement);
    System.arraycopy(trial.forces, 0, trial.gradient, 0, size);
    clearHeld(trial.gradient);
    return trial.potential;
  }

  @Override
  public void acceptTrial() {
    Shape old = present;
    present = trial;
    trial = old;
    factorIsExact = false;
  }

  @Override
  public void factoriseForStep() {
    while (!factorIsExact && !factorise(relief)) {
      if (relief >= 1) {
        throw new IllegalStateException("The stiffness matrix is not finite");
      }
      relief = Math.min(1, Math.max(RELIEF_FACTOR * LEAST_RELIEF, RELIEF_FACTOR * relief));
    }
  }

  @Override
  public void stepTaken(double share, boolean tooShort) {
    relief =
        relief / RELIEF_FACTOR < LEAST_RELIEF || (share <= 1 && !tooShort)
            ? 0
            : relief / RELIEF_FACTOR;
  }

  @Override
  public double longestShare() {
    return LONGEST_SHARE;
  }

  /** Whether the stiffness is positive in the present shape. If so, it is factorised. */
  boolean isStiff() {
    relief = 0;
    return factorIsExact || factorise(0);
  }

  @Override
  public boolean factoriseIfStable() {
    if (isStiff()) {
      return true;
    }
    relief = LEAST_RELIEF;
    factoriseForStep();
    return false;
  }

  private boolean factorise(double leftOut) {
    matrix.clear();
    double[] values = matrix.values;
    double[] blocks = element.blocks;
    int[] entries = element.entries;
    int next = 0;
    for (int triangle : active) {
      element.findStiffness(triangle, present.displacement, leftOut);
      int from = 0;
      for (int row = 0; row < 6; row++) {
        for (int column = 0; column <= row; column++, from += 4) {
          int to = offsets[next++];
          int flip = entries[6 * triangle + row] < entries[6 * triangle + column] ? 1 : 0;
          values[to] += blocks[from];
          values[to + 1] += blocks[from + 1 + flip];
          values[to + 2] += blocks[from + 2 - flip];
          values[to + 3] += blocks[from + 3];
        }
      }
    }
    for (int place = 0; place < order.freeCount; place++) {
      values[4 * matrix.columnStart[place]] += LEAST_STIFFNESS;
      values[4 * matrix.columnStart[place] + 3] += LEAST_STIFFNESS;
    }
    for (int entry : rolled) {
      matrix.hold(entry);
    }
    boolean positive = matrix.factorise(heartbeat);
    factorIsExact = positive && leftOut == 0;
    return positive;
  }

  @Override
  public void solve(double[] forces, double[] motion) {
    System.arraycopy(forces, 0, motion, 0, size);
    matrix.solve(motion);
    clearHeld(motion);
  }

  @Override
  public double secondOrderForces(double[] step, double[] forces) {
    return change(step, true, forces);
  }

  /** The stiffness times a step, at the held entries too. */
  double[] firstOrderForces(double[] step) {
    double[] forces = new double[size];
    change(step, false, forces);
    return forces;
  }

  private double change(double[] step, boolean second, double[] forces) {
    Arrays.fill(forces, 0);
    double turn = 0;
    for (int triangle : active) {
      turn =
          Math.max(turn, element.addChange(triangle, present.displacement, step, second, forces));
    }
    return turn;
  }
}
