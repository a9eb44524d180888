package org.floppynet.mechanics;

import org.floppynet.common.Progress;
import org.floppynet.numeric.BlockCholesky;

/** The stiffness matrix of a frame in some state, with damping on its diagonal, factorised. */
final class TangentStiffness {
  /** Damping, relative to a node's stiffness, that outweighs the factorisation's rounding. */
  static final double ROUNDING = 1e-13;

  private final SpringFrame frame;
  private final BlockCholesky matrix;

  /** Where each link's three blocks start in the matrix. */
  private final int[] atTail;

  private final int[] atHead;
  private final int[] between;

  TangentStiffness(SpringFrame frame) {
    this.frame = frame;
    matrix = BlockCholesky.of(frame.order, frame.stride);
    atTail = new int[frame.linkCount];
    atHead = new int[frame.linkCount];
    between = new int[frame.linkCount];
    for (int link = 0; link < frame.linkCount; link++) {
      int tail = frame.tail[link] / frame.stride;
      int head = frame.head[link] / frame.stride;
      atTail[link] = offset(tail, tail);
      atHead[link] = offset(head, head);
      between[link] = offset(head, tail);
    }
  }

  private int offset(int row, int column) {
    return frame.stride * frame.stride * frame.order.block(row, column);
  }

  /**
   * Assembles and factorises; false if the matrix is not positive definite.
   *
   * @param softening whether compression and bending moments count, which can make it indefinite
   * @param damping added to every diagonal entry
   * @param relativeDamping added too, times the node's stiffness
   */
  boolean factorise(
      FrameState state,
      boolean softening,
      double damping,
      double relativeDamping,
      Progress heartbeat) {
    matrix.clear();
    for (int link = 0; link < frame.linkCount; link++) {
      double tension = state.linear ? 0 : state.tension(link);
      addSpring(state, link, softening ? tension : Math.max(0, tension));
    }
    for (int link = 0; link < frame.bendingConstant.length; link++) {
      addBeam(state, link, softening ? state.moment[link] : 0);
    }
    int stride = frame.stride;
    for (int place = 0; place < frame.order.freeCount; place++) {
      double added = damping + relativeDamping * frame.nodeStiffness[stride * place];
      int block = stride * stride * matrix.columnStart[place];
      for (int axis = 0; axis < stride; axis++) {
        matrix.values[block + axis * (stride + 1)] += added;
      }
    }
    for (int entry : frame.rolled) {
      matrix.hold(entry);
    }
    return matrix.factorise(heartbeat);
  }

  /** Factorises without softening, with as little relative damping as rounding allows. */
  void factoriseConvex(FrameState state, double leastDamping, Progress heartbeat) {
    for (double damping = leastDamping; damping < 1; damping *= 10) {
      if (factorise(state, false, 0, damping, heartbeat)) {
        return;
      }
    }
    throw new IllegalStateException("The stiffness matrix is not finite");
  }

  /** The work of forces on a link's ends over the motion that they cause; it uses them up. */
  double compliance(int link, double[] forces) {
    return matrix.inverseForm(forces, frame.tail[link] / frame.stride);
  }

  /** Sets {@code motion} to the response to some forces; fixed nodes stay still. */
  void solve(double[] forces, double[] motion) {
    System.arraycopy(forces, 0, motion, 0, frame.freeSize);
    matrix.solve(motion);
    frame.clearHeld(motion);
  }

  private void addSpring(FrameState state, int link, double tension) {
    double across = tension / state.length[link];
    double along = frame.springConstant[link] - across;
    double x = state.direction[3 * link];
    double y = state.direction[3 * link + 1];
    addInPlane(link, along * x * x + across, along * x * y, along * y * y + across);
    if (frame.dimension == 3) {
      double z = state.direction[3 * link + 2];
      add(link, 2, along * x * z);
      add(link, 5, along * y * z);
      add(link, 6, along * x * z);
      add(link, 7, along * y * z);
      add(link, 8, along * z * z + across);
    }
  }

  private void addBeam(FrameState state, int link, double moment) {
    double constant = frame.bendingConstant[link];
    double length = state.length[link];
    double x = state.direction[3 * link];
    double y = state.direction[3 * link + 1];
    double across = 12 * constant / (length * length);
    double mixed = moment / (length * length);
    addInPlane(
        link,
        across * y * y - 2 * mixed * x * y,
        -across * x * y + mixed * (x * x - y * y),
        across * x * x + 2 * mixed * x * y);
    double[] values = matrix.values;
    for (int axis = 0; axis < 2; axis++) {
      double coupling = 6 * constant / length * (axis == 0 ? -y : x);
      values[atTail[link] + 6 + axis] += coupling;
      values[atHead[link] + 6 + axis] -= coupling;
      values[between[link] + 6 + axis] += coupling;
      values[between[link] + 3 * axis + 2] -= coupling;
    }
    values[atTail[link] + 8] += 4 * constant;
    values[atHead[link] + 8] += 4 * constant;
    values[between[link] + 8] += 2 * constant;
  }

  private void addInPlane(int link, double xx, double xy, double yy) {
    add(link, 0, xx);
    add(link, 1, xy);
    add(link, frame.stride, xy);
    add(link, frame.stride + 1, yy);
  }

  /** Adds a stiffness against relative motion of a link's ends to one entry of its blocks. */
  private void add(int link, int entry, double stiffness) {
    matrix.values[atTail[link] + entry] += stiffness;
    matrix.values[atHead[link] + entry] += stiffness;
    matrix.values[between[link] + entry] -= stiffness;
  }
}
