package org.floppynet.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.network.Network;

/**
 * The paper's simulation of pinned 2D springs: overdamped steps with a little noise. It shares no
 * code with our solver, so it is both a reference and a baseline.
 */
public final class Overdamped {
  public static final int PAPER_STEPS = 20_000;
  public static final double PAPER_NOISE = 1e-4;

  /** Stable for up to six links of length and stiffness 1 at a node. */
  private static final double TIME_STEP = 0.2;

  private final int[] sources;
  private final int[] targets;
  private final double[] restLengths;
  private final double[] springConstants;
  private final int[] free;
  private final double[] position;
  private final double[] force;

  /** Starts from some coordinates, where the fixed nodes stay. */
  public Overdamped(Network network, double[] start) {
    int links = network.linkCount();
    sources = IntStream.range(0, links).map(l -> 2 * network.source(l)).toArray();
    targets = IntStream.range(0, links).map(l -> 2 * network.target(l)).toArray();
    restLengths = IntStream.range(0, links).mapToDouble(network::length).toArray();
    springConstants =
        IntStream.range(0, links).mapToDouble(l -> network.stiffness(l) / restLengths[l]).toArray();
    free = IntStream.range(0, start.length).filter(i -> !network.isFixed(i / 2)).toArray();
    position = start.clone();
    force = new double[start.length];
  }

  /** Starts with the fixed nodes sheared along x, and the others at rest. */
  public static Overdamped sheared(Network network, double strain) {
    double[] start = network.coordinates();
    for (int node = 0; node < network.nodeCount(); node++) {
      start[2 * node] += network.isFixed(node) ? strain * network.y(node) : 0;
    }
    return new Overdamped(network, start);
  }

  public Overdamped run(int steps, double noise) {
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < steps; step++) {
      energy();
      for (int i : free) {
        position[i] +=
            TIME_STEP * force[i] + (noise > 0 ? noise * (2 * random.nextDouble() - 1) : 0);
      }
    }
    return this;
  }

  /** The largest force component on a free node. */
  public double residual() {
    energy();
    return IntStream.of(free).mapToDouble(i -> Math.abs(force[i])).max().orElse(0);
  }

  /** The elastic energy; it also brings the forces up to date. */
  public double energy() {
    Arrays.fill(force, 0);
    double energy = 0;
    for (int link = 0; link < sources.length; link++) {
      int a = sources[link];
      int b = targets[link];
      double x = position[b] - position[a];
      double y = position[b + 1] - position[a + 1];
      double length = Math.sqrt(x * x + y * y);
      double extension = length - restLengths[link];
      double tension = springConstants[link] * extension;
      double pull = tension / length;
      force[a] += pull * x;
      force[a + 1] += pull * y;
      force[b] -= pull * x;
      force[b + 1] -= pull * y;
      energy += tension * extension / 2;
    }
    return energy;
  }
}
