package org.floppynet.testing.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * Diluted triangular lattices of unit spacing around the origin, in which every node can be seen in
 * a picture: no free node lies on a straight line, and no two links nearly overlap.
 */
public final class RandomNetworks {
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;
  private static final double LEAST_TURN = Math.toRadians(22);
  private static final double LEAST_OPENING = Math.toRadians(30);

  private final List<double[]> points = new ArrayList<>();
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private final List<Boolean> fixed = new ArrayList<>();
  private final SplittableRandom random;

  private RandomNetworks(long seed) {
    random = new SplittableRandom(~seed);
  }

  /** A disc whose fixed nodes lie on a circle of diameter {@code across}. */
  public static Network disc(int across, long seed) {
    RandomNetworks net = new RandomNetworks(seed);
    double radius = across / 2.0;
    int onRim = (int) (2 * Math.PI * radius / 1.1);
    for (int k = 0; k < onRim; k++) {
      double angle = 2 * Math.PI * (k + net.jitter(0.15)) / onRim;
      net.add(radius * Math.cos(angle), radius * Math.sin(angle), true);
    }
    for (int row = -across; row <= across; row++) {
      for (int column = -across; column <= across; column++) {
        double x = column + (row & 1) / 2.0 + net.jitter(0.2);
        double y = row * ROW_HEIGHT + net.jitter(0.2);
        if (Math.hypot(x, y) < radius - 0.65) {
          net.add(x, y, false);
        }
      }
    }
    net.join(0.6, true);
    return net.build();
  }

  /** A square sheet whose top and bottom rows are fixed; a jitter of 0 is a regular lattice. */
  public static Network sheet(int across, double jitter, long seed) {
    RandomNetworks net = new RandomNetworks(seed);
    for (int row = 0; row <= across; row++) {
      boolean held = row == 0 || row == across;
      for (int column = 0; column < across; column++) {
        net.add(
            column + (row & 1) / 2.0 - across / 2.0 + 0.25 + net.jitter(jitter),
            (row - across / 2.0) * ROW_HEIGHT + net.jitter(held ? jitter / 2 : jitter),
            held);
      }
    }
    net.join(0.68, false);
    return net.build();
  }

  private double jitter(double size) {
    return size * random.nextDouble(-1, 1);
  }

  private void add(double x, double y, boolean isFixed) {
    points.add(new double[] {x, y});
    neighbours.add(new ArrayList<>());
    fixed.add(isFixed);
  }

  private void join(double share, boolean rim) {
    for (int a = 0; a < points.size(); a++) {
      for (int b = a + 1; b < points.size(); b++) {
        if (squaredDistance(a, b) > 2 || !isUnobstructed(a, b)) {
          continue;
        }
        boolean held = fixed.get(a) && fixed.get(b);
        boolean grazesRim = rim && fixed.get(a) && opening(a, b, new double[2]) > 1;
        boolean wanted = held ? !rim : random.nextDouble() < share && !grazesRim;
        if (wanted && hasRoom(a, b) && hasRoom(b, a)) {
          link(a, b);
        }
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int node = 0; node < points.size(); node++) {
        changed |= dropIfUnseen(node, rim);
      }
    }
  }

  /** Gabriel's condition, which keeps the network planar. */
  private boolean isUnobstructed(int a, int b) {
    for (int c = 0; c < points.size(); c++) {
      if (c != a
          && c != b
          && squaredDistance(a, c) + squaredDistance(b, c) < squaredDistance(a, b)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasRoom(int node, int other) {
    return neighbours.get(node).stream()
        .allMatch(n -> opening(node, other, points.get(n)) > LEAST_OPENING);
  }

  private boolean dropIfUnseen(int node, boolean rim) {
    List<Integer> around = List.copyOf(neighbours.get(node));
    boolean straight =
        around.size() == 2
            && opening(node, around.get(0), points.get(around.get(1))) > Math.PI - LEAST_TURN;
    if ((rim && fixed.get(node)) || !(straight || around.size() == 1)) {
      return false;
    }
    around.forEach(n -> neighbours.get(n).remove(Integer.valueOf(node)));
    neighbours.get(node).clear();
    if (straight
        && hasRoom(around.get(0), around.get(1))
        && hasRoom(around.get(1), around.get(0))) {
      link(around.get(0), around.get(1));
    }
    return true;
  }

  private void link(int a, int b) {
    neighbours.get(a).add(b);
    neighbours.get(b).add(a);
  }

  private double squaredDistance(int a, int b) {
    double dx = points.get(a)[0] - points.get(b)[0];
    double dy = points.get(a)[1] - points.get(b)[1];
    return dx * dx + dy * dy;
  }

  private double opening(int at, int towards, double[] other) {
    double[] p = points.get(at);
    double[] q = points.get(towards);
    double turn =
        Math.atan2(q[1] - p[1], q[0] - p[0]) - Math.atan2(other[1] - p[1], other[0] - p[0]);
    return Math.abs(Math.IEEEremainder(turn, 2 * Math.PI));
  }

  /** The nodes that hang together with a fixed one. */
  private Network build() {
    boolean[] held = new boolean[points.size()];
    List<Integer> reached = new ArrayList<>();
    for (int node = 0; node < held.length; node++) {
      held[node] = fixed.get(node) && !neighbours.get(node).isEmpty();
      if (held[node]) {
        reached.add(node);
      }
    }
    for (int k = 0; k < reached.size(); k++) {
      for (int next : neighbours.get(reached.get(k))) {
        if (!held[next]) {
          held[next] = true;
          reached.add(next);
        }
      }
    }
    NetworkBuilder builder = Network.builder(2);
    for (int node = 0; node < held.length; node++) {
      builder.addNode(fixed.get(node), points.get(node));
      for (int other : neighbours.get(node)) {
        if (other < node) {
          builder.addLink(other, node);
        }
      }
    }
    return builder.build().subnetwork(node -> held[node], link -> true);
  }
}
