package org.floppynet.mechanics;

import org.floppynet.common.Vectors;

/**
 * A frame at some displacement: its links' geometry, its energy and the forces on its nodes.
 *
 * <p>A link stores EA (l - l0)^2 / (2 l0). With cast joints it is also a corotational
 * Euler-Bernoulli beam, which stores 2 (EI / l0) (a^2 + a b + b^2) when its ends are turned by a
 * and b from its chord.
 */
final class FrameState {
  /** A link that is crushed to a point keeps this share of its length, and so its direction. */
  private static final double SHORTEST = 1e-12;

  final boolean linear;
  final double[] displacement;

  /** The energy's gradient less the applied forces; zero at fixed nodes. */
  final double[] gradient;

  /** Unit vectors from tail to head, three entries for each link. */
  final double[] direction;

  final double[] length;
  final double[] extension;

  /** The sum of the moments at each link's two ends. */
  final double[] moment;

  double elasticEnergy;

  /** The elastic energy less the work of the applied forces. */
  double potential;

  private final SpringFrame frame;
  private final double[] forces;

  FrameState(SpringFrame frame, double[] forces, boolean linear) {
    this.frame = frame;
    this.forces = forces;
    this.linear = linear;
    displacement = new double[frame.size];
    gradient = new double[frame.size];
    direction = new double[3 * frame.linkCount];
    length = new double[frame.linkCount];
    extension = new double[frame.linkCount];
    moment = new double[frame.bendingConstant.length];
  }

  /** Brings everything up to date with {@link #displacement}. */
  void update() {
    sumForces();
    frame.clearHeld(gradient);
  }

  /** The forces and moments with which the supports hold the nodes; zero where these are free. */
  double[] reactions() {
    sumForces();
    double[] all = gradient.clone();
    frame.clearHeld(gradient);
    Vectors.add(all, -1, gradient, all);
    return all;
  }

  private void sumForces() {
    Vectors.scale(forces, -1, gradient);
    elasticEnergy = 0;
    for (int link = 0; link < frame.linkCount; link++) {
      measure(link);
      double tension = tension(link);
      elasticEnergy += tension * extension[link] / 2;
      addAlong(link, tension, gradient);
    }
    for (int link = 0; link < moment.length; link++) {
      bend(link);
    }
    potential = elasticEnergy - Vectors.dot(forces, displacement);
  }

  double tension(int link) {
    return frame.springConstant[link] * extension[link];
  }

  /** Adds a multiple of a link's direction at its head, and subtracts it at its tail. */
  void addAlong(int link, double amount, double[] vector) {
    int tail = frame.tail[link];
    int head = frame.head[link];
    double x = amount * direction[3 * link];
    double y = amount * direction[3 * link + 1];
    vector[head] += x;
    vector[head + 1] += y;
    vector[tail] -= x;
    vector[tail + 1] -= y;
    if (frame.dimension == 3) {
      double z = amount * direction[3 * link + 2];
      vector[head + 2] += z;
      vector[tail + 2] -= z;
    }
  }

  /** The motion of a link's head relative to its tail. */
  double relative(int link, int axis, double[] motion) {
    return axis < frame.dimension
        ? motion[frame.head[link] + axis] - motion[frame.tail[link] + axis]
        : 0;
  }

  private void measure(int link) {
    double x = frame.chord[3 * link];
    double y = frame.chord[3 * link + 1];
    double z = frame.chord[3 * link + 2];
    double dx = relative(link, 0, displacement);
    double dy = relative(link, 1, displacement);
    double dz = relative(link, 2, displacement);
    double rest = frame.restLength[link];
    double along = x * dx + y * dy + z * dz;
    if (linear) {
      length[link] = rest;
      extension[link] = along / rest;
    } else {
      x += dx;
      y += dy;
      z += dz;
      double now = Math.sqrt(x * x + y * y + z * z);
      if (now < SHORTEST * rest) {
        now = SHORTEST * rest;
        x = now;
        y = 0;
        z = 0;
      }
      length[link] = now;
      // (l^2 - l0^2) / (l + l0) keeps its digits at tiny strains, where l - l0 loses them.
      extension[link] = (2 * along + dx * dx + dy * dy + dz * dz) / (now + rest);
    }
    double inverse = 1 / length[link];
    direction[3 * link] = x * inverse;
    direction[3 * link + 1] = y * inverse;
    direction[3 * link + 2] = z * inverse;
  }

  private void bend(int link) {
    int tail = frame.tail[link];
    int head = frame.head[link];
    double x = frame.chord[3 * link];
    double y = frame.chord[3 * link + 1];
    double dx = relative(link, 0, displacement);
    double dy = relative(link, 1, displacement);
    double across = x * dy - y * dx;
    double turn = across / (x * x + y * y);
    if (!linear) {
      turn = Math.atan2(across, x * (x + dx) + y * (y + dy));
      double ends = (displacement[tail + 2] + displacement[head + 2]) / 2;
      turn += 2 * Math.PI * Math.rint((ends - turn) / (2 * Math.PI));
    }
    double a = displacement[tail + 2] - turn;
    double b = displacement[head + 2] - turn;
    double constant = 2 * frame.bendingConstant[link];
    elasticEnergy += constant * (a * a + a * b + b * b);
    gradient[tail + 2] += constant * (2 * a + b);
    gradient[head + 2] += constant * (a + 2 * b);
    moment[link] = 3 * constant * (a + b);
    double shearX = moment[link] / length[link] * direction[3 * link + 1];
    double shearY = -moment[link] / length[link] * direction[3 * link];
    gradient[head] += shearX;
    gradient[head + 1] += shearY;
    gradient[tail] -= shearX;
    gradient[tail + 1] -= shearY;
  }
}
