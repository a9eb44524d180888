package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * The parts of a network that every mode moves as rigid bodies, and that have more than one link.
 * Unlike the pebble game this sees special geometry, and it holds in 3D.
 *
 * <p>In a random mixture of the modes, two links that meet give a rigid motion, which is followed
 * from node to node as far as it holds. The time is close to linear.
 */
public final class RigidClusters {
  /** The cluster of a link that moves on its own. */
  public static final int NONE = -1;

  /** Velocities are of order 1. A difference below this is none. */
  private static final double SAME = 1e-8;

  /** Links at a smaller angle than this do not fix the turning about themselves. */
  private static final double LEAST_SINE = 1e-3;

  private final Network network;
  private final double[] velocities;

  /** The links of each cluster, largest first once all are found. */
  private final List<int[]> clusters = new ArrayList<>();

  /** For each link, the clusters that hold it: in 3D a hinge is in several. */
  private final IntList[] memberships;

  private final int[] clusterOfLink;
  private final int[] reachedBy;
  private int floods;

  private RigidClusters(ModeBasis basis) {
    network = basis.network();
    velocities = basis.mixture();
    memberships = new IntList[network.linkCount()];
    Arrays.setAll(memberships, link -> new IntList());
    reachedBy = new int[network.nodeCount()];
    clusterOfLink = new int[network.linkCount()];
    // Fixed nodes hold still parts together even where no link does.
    if (network.fixedCount() > 0) {
      add(IntStream.range(0, network.linkCount()).filter(this::isStill).toArray());
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int i = 0; i < network.degree(node); i++) {
        for (int j = 0; j < i; j++) {
          tryCorner(node, network.linkAt(node, i), network.linkAt(node, j));
        }
      }
    }
    clusters.sort(Comparator.comparingInt(links -> -links.length));
    Arrays.fill(clusterOfLink, NONE);
    for (int cluster = clusters.size() - 1; cluster >= 0; cluster--) {
      for (int link : clusters.get(cluster)) {
        clusterOfLink[link] = cluster;
      }
    }
  }

  /** The clusters of the network that a basis belongs to. */
  public static RigidClusters of(ModeBasis basis) {
    return new RigidClusters(basis);
  }

  /** How many clusters there are. All links that stand still beside fixed nodes are one. */
  public int count() {
    return clusters.size();
  }

  /** The largest cluster that holds a link, or {@link #NONE}. Cluster 0 has the most links. */
  public int clusterOf(int link) {
    return clusterOfLink[link];
  }

  private boolean isStill(int link) {
    return Vectors.length(velocity(network.source(link))) == 0
        && Vectors.length(velocity(network.target(link))) == 0;
  }

  private double[] velocity(int node) {
    double[] velocity = new double[3];
    System.arraycopy(velocities, node * network.dimension(), velocity, 0, network.dimension());
    return velocity;
  }

  private void tryCorner(int node, int first, int second) {
    int a = network.otherEnd(first, node);
    int b = network.otherEnd(second, node);
    if (shareCluster(first, second) || network.length(first) == 0) {
      return;
    }
    double[] toA = NodeVectors.between(network, node, a);
    double[] toB = NodeVectors.between(network, node, b);
    double[] spin =
        Vectors.times(
            1 / Vectors.dot(toA, toA),
            Vectors.cross(toA, Vectors.minus(velocity(a), velocity(node))));
    double[] normal = Vectors.cross(toA, toB);
    if (network.dimension() == 3) {
      if (Vectors.length(normal) <= LEAST_SINE * Vectors.length(toA) * Vectors.length(toB)) {
        return;
      }
      double[] missing =
          Vectors.minus(
              velocity(b), new RigidMotion(network, node, velocity(node), spin).velocity(b));
      Vectors.addMultiple(spin, Vectors.dot(missing, normal) / Vectors.dot(normal, normal), toA);
    }
    RigidMotion motion = new RigidMotion(network, node, velocity(node), spin);
    if (a != b && network.length(second) > 0 && follows(b, motion, SAME)) {
      add(flood(node, motion, Vectors.length(toA)));
    }
  }

  private boolean shareCluster(int first, int second) {
    int[] others = memberships[second].toArray();
    return Arrays.stream(memberships[first].toArray())
        .anyMatch(cluster -> Arrays.binarySearch(others, cluster) >= 0);
  }

  private boolean follows(int node, RigidMotion motion, double slack) {
    return Vectors.length(Vectors.minus(velocity(node), motion.velocity(node))) <= slack;
  }

  private int[] flood(int start, RigidMotion motion, double lever) {
    IntList nodes = new IntList();
    IntList links = new IntList();
    nodes.add(start);
    reachedBy[start] = ++floods;
    for (int head = 0; head < nodes.size(); head++) {
      int node = nodes.get(head);
      for (int k = 0; k < network.degree(node); k++) {
        int next = network.neighbour(node, k);
        if (reachedBy[next] != floods
            && follows(next, motion, SAME * (1 + network.distance(start, next) / lever))) {
          reachedBy[next] = floods;
          nodes.add(next);
        }
        if (reachedBy[next] == floods && node < next) {
          links.add(network.linkAt(node, k));
        }
      }
    }
    return links.toArray();
  }

  private void add(int[] links) {
    if (links.length > 0) {
      Arrays.stream(links).forEach(link -> memberships[link].add(clusters.size()));
      clusters.add(links);
    }
  }
}
