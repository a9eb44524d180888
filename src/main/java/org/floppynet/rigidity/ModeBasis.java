package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/** A complete set of independent floppy modes, rigid-body motions included, largest first. */
public final class ModeBasis {
  private static final double ON_LINE = 1e-10;

  private final Tolerance tolerance;
  private final Network network;
  private final List<Mode> modes;

  ModeBasis(Tolerance tolerance, List<Mode> modes) {
    this.tolerance = tolerance;
    network = tolerance.judged();
    List<Mode> sorted = new ArrayList<>(modes);
    sorted.sort(Comparator.comparingInt(Mode::size).thenComparingInt(Mode::nodeCount).reversed());
    this.modes = Collections.unmodifiableList(sorted);
  }

  /** The network whose modes these are: the given one, straightened within the tolerance. */
  public Network network() {
    return network;
  }

  /** How the geometry was judged. */
  public Tolerance tolerance() {
    return tolerance;
  }

  /** The number of modes, rigid-body motions included. */
  public int count() {
    return modes.size();
  }

  /** A mode by its place, with the largest at 0. */
  public Mode mode(int index) {
    return modes.get(index);
  }

  /** All modes, largest first. The list cannot be changed. */
  public List<Mode> modes() {
    return modes;
  }

  /** For each mode, whether it exists only within the tolerance. Takes about one decomposition. */
  public boolean[] toleratedModes(Progress progress) {
    return ToleratedModes.in(this, progress);
  }

  /** The participation P: the sum of the modes' sizes. */
  public long participation() {
    return modes.stream().mapToLong(Mode::size).sum();
  }

  /** The number of independent self-stresses; a link between two fixed nodes is one. */
  public int selfStresses() {
    int freeCoordinates = (network.nodeCount() - network.fixedCount()) * network.dimension();
    return network.linkCount() - freeCoordinates + count();
  }

  /**
   * How many independent rigid motions of the whole network leave its fixed nodes in place. The
   * count includes them, though only the multiscale method lists them as modes of their own.
   */
  public int rigidBodyMotions() {
    IntStream fixed = IntStream.range(0, network.nodeCount()).filter(network::isFixed);
    return rigidMotionsOf(IntStream.range(0, network.nodeCount()).toArray())
        - rigidMotionsOf(fixed.toArray());
  }

  /** All rigid motions, less the rotations about the point, line or plane that holds the nodes. */
  private int rigidMotionsOf(int[] nodes) {
    if (nodes.length == 0) {
      return 0;
    }
    double[][] offsets = new double[nodes.length][];
    Arrays.setAll(offsets, i -> NodeVectors.between(network, nodes[0], nodes[i]));
    double[] farthest =
        Collections.max(Arrays.asList(offsets), Comparator.comparingDouble(Vectors::length));
    double squares = Vectors.dot(farthest, farthest);
    boolean onLine =
        Arrays.stream(offsets)
            .allMatch(
                offset -> Vectors.length(Vectors.cross(offset, farthest)) <= ON_LINE * squares);
    int dimension = network.dimension();
    return squares == 0 ? dimension : dimension == 2 ? 3 : onLine ? 5 : 6;
  }

  /**
   * The tree of the modes: for each, the smallest larger mode that moves all its nodes too, or -1.
   */
  public int[] parents() {
    int[][] byNode = modesByNode();
    int[] parents = new int[count()];
    Arrays.setAll(parents, index -> parent(index, byNode));
    return parents;
  }

  private int parent(int index, int[][] byNode) {
    Mode mode = mode(index);
    int[] candidates = byNode[mode.node(0)];
    for (int k = 1; k < mode.nodeCount(); k++) {
      if (byNode[mode.node(k)].length < candidates.length) {
        candidates = byNode[mode.node(k)];
      }
    }
    for (int i = Arrays.binarySearch(candidates, index) - 1; i >= 0; i--) {
      if (mode(candidates[i]).covers(mode)) {
        return candidates[i];
      }
    }
    return -1;
  }

  /** A sum of all modes with random weights of order 1, laid out like the coordinates. */
  double[] mixture() {
    SplittableRandom random = new SplittableRandom(count());
    double[] velocities = new double[network.nodeCount() * network.dimension()];
    modes.forEach(mode -> mode.addTo(velocities, random.nextDouble(1, 2)));
    return velocities;
  }

  /** For each node, the modes that move it, largest first. Their number is the node's Q. */
  public int[][] modesByNode() {
    return byNode(modes, network.nodeCount());
  }

  static int[][] byNode(List<Mode> modes, int nodeCount) {
    int[] counts = new int[nodeCount];
    for (Mode mode : modes) {
      for (int k = 0; k < mode.nodeCount(); k++) {
        counts[mode.node(k)]++;
      }
    }
    int[][] byNode = new int[counts.length][];
    for (int node = 0; node < counts.length; node++) {
      byNode[node] = new int[counts[node]];
    }
    for (int index = modes.size() - 1; index >= 0; index--) {
      Mode mode = modes.get(index);
      for (int k = 0; k < mode.nodeCount(); k++) {
        byNode[mode.node(k)][--counts[mode.node(k)]] = index;
      }
    }
    return byNode;
  }
}
