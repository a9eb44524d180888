package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.numeric.IntList;
import org.floppynet.rigidity.BiconnectedBlocks.Block;

/**
 * The paper's multi-scale SND. Each block is decomposed with its hinge held still. Its rigid
 * rotations about the hinge then take the place of its largest modes, and turn everything that
 * hangs from it too. Its other modes carry what hangs from it along without turning it. A floating
 * piece gets its rigid-body motions in the same way.
 *
 * <p>No mode of a block moves a block nearer to the ground, so the whole is a basis.
 */
final class MultiscaleSnd {
  /** A rotation that moves a block by less than this share of its size is about its own axis. */
  private static final double NO_MOTION = 1e-6;

  /** A rigid motion may replace a mode that makes up at least this share of it. */
  private static final double REPLACEABLE = 0.01;

  /** Each hinge of a long chain turns all the rest, so entries can grow as the nodes squared. */
  private static final long MOST_ENTRIES = 50_000_000;

  private final Network network;
  private final int dimension;
  private final ModeSettings settings;
  private final List<Mode> modes = new ArrayList<>();

  /** For each node, the nodes of the blocks whose hinge it is. */
  private final IntList[] hanging;

  private final double[] velocities;
  private long entries;

  private MultiscaleSnd(Network network, ModeSettings settings) {
    this.network = network;
    this.settings = settings;
    dimension = network.dimension();
    hanging = new IntList[network.nodeCount()];
    Arrays.setAll(hanging, node -> new IntList());
    velocities = new double[network.nodeCount() * dimension];
  }

  static List<Mode> modes(Network network, ModeSettings settings, Progress progress) {
    MultiscaleSnd multiscale = new MultiscaleSnd(network, settings);
    List<Block> blocks = BiconnectedBlocks.of(network);
    for (Block block : blocks) {
      if (block.hinge != BiconnectedBlocks.NO_HINGE) {
        Arrays.stream(block.nodes).forEach(multiscale.hanging[block.hinge]::add);
      }
    }
    double done = 0;
    for (Block block : blocks) {
      double share = block.nodes.length / (double) network.nodeCount();
      multiscale.decompose(block, progress.part(done, done + share));
      done += share;
    }
    return multiscale.modes;
  }

  private void decompose(Block block, Progress progress) {
    int[] nodes =
        block.links.length == 0 ? block.nodes : BiconnectedBlocks.ends(network, block.links);
    NetworkBuilder builder = Network.builder(dimension);
    IntList held = new IntList();
    for (int node : nodes) {
      boolean isHeld = node == block.hinge || network.isFixed(node);
      builder.addNode(isHeld, network.position(node));
      if (isHeld) {
        held.add(node);
      }
    }
    for (int link : block.links) {
      builder.addLink(
          Arrays.binarySearch(nodes, network.source(link)),
          Arrays.binarySearch(nodes, network.target(link)));
    }
    RigidityMatrix matrix = new RigidityMatrix(builder.build());
    SparseDecomposition snd =
        SparseDecomposition.run(matrix, settings.seed(), progress.part(0, 0.5));
    List<Mode> inner = snd.modes();
    if (held.size() < 2) {
      int hinge = held.size() == 0 ? BiconnectedBlocks.NO_HINGE : held.get(0);
      inner = exchange(hinge, block, nodes, inner, snd.ownCoordinates());
    }
    for (Mode mode :
        settings.refine() ? ModeRefiner.refine(matrix, inner, progress.part(0.5, 1)) : inner) {
      addCarried(mode, nodes);
    }
  }

  /** The rotations about a hinge; without one, all rigid motions. */
  private List<RigidMotion> rigidMotions(Block block, int hinge) {
    int centre = hinge == BiconnectedBlocks.NO_HINGE ? mostCentral(block.nodes) : hinge;
    double reach =
        Arrays.stream(block.nodes).mapToDouble(n -> network.distance(n, centre)).max().orElse(0);
    List<RigidMotion> motions = new ArrayList<>();
    for (int axis = 0; axis < dimension && hinge == BiconnectedBlocks.NO_HINGE; axis++) {
      motions.add(new RigidMotion(network, centre, axisVector(axis, 1), new double[3]));
    }
    // The axis along which the block is longest comes last, since it may not move the block.
    IntStream.range(dimension == 2 ? 2 : 0, reach == 0 ? 0 : 3)
        .mapToObj(a -> new RigidMotion(network, centre, new double[3], axisVector(a, 1 / reach)))
        .sorted(Comparator.comparingDouble(motion -> -motion.fastest(block.nodes)))
        .forEach(motions::add);
    return motions;
  }

  private int mostCentral(int[] nodes) {
    double[] sum = new double[3];
    for (int node : nodes) {
      Vectors.addMultiple(sum, 1.0 / nodes.length, NodeVectors.between(network, nodes[0], node));
    }
    return Arrays.stream(nodes)
        .boxed()
        .min(
            Comparator.comparingDouble(
                n -> Vectors.length(Vectors.minus(NodeVectors.between(network, nodes[0], n), sum))))
        .orElse(nodes[0]);
  }

  private static double[] axisVector(int axis, double length) {
    double[] vector = new double[3];
    vector[axis] = length;
    return vector;
  }

  /**
   * Adds the rigid motions that are independent on the block, and returns the inner modes that they
   * do not replace: Gaussian elimination on the coordinates that only one inner mode moves.
   */
  private List<Mode> exchange(int hinge, Block block, int[] nodes, List<Mode> inner, int[] own) {
    List<RigidMotion> motions = rigidMotions(block, hinge);
    double[][] shares = new double[motions.size()][own.length];
    for (int m = 0; m < shares.length; m++) {
      for (int j = 0; j < own.length; j++) {
        shares[m][j] = motions.get(m).velocity(nodes[own[j] / dimension])[own[j] % dimension];
      }
    }
    boolean[] replaced = new boolean[own.length];
    for (int m = 0; m < shares.length; m++) {
      int pivot = largestReplaceable(shares[m], inner);
      if (pivot >= 0) {
        replaced[pivot] = true;
        modes.add(rigid(motions.get(m), block).about(hinge));
        for (int later = m + 1; later < shares.length; later++) {
          Vectors.addMultiple(shares[later], -shares[later][pivot] / shares[m][pivot], shares[m]);
        }
      }
    }
    List<Mode> kept = new ArrayList<>();
    IntStream.range(0, own.length).filter(j -> !replaced[j]).forEach(j -> kept.add(inner.get(j)));
    return kept;
  }

  private static int largestReplaceable(double[] shares, List<Mode> inner) {
    double largest = Arrays.stream(shares).map(Math::abs).max().orElse(0);
    int best = -1;
    for (int j = 0; j < shares.length && largest > NO_MOTION; j++) {
      if (Math.abs(shares[j]) >= REPLACEABLE * largest
          && (best < 0 || inner.get(j).size() > inner.get(best).size())) {
        best = j;
      }
    }
    return best;
  }

  private Mode rigid(RigidMotion motion, Block block) {
    IntList moving = new IntList();
    Arrays.stream(block.nodes).forEach(moving::add);
    for (int i = 0; i < moving.size(); i++) {
      int node = moving.get(i);
      System.arraycopy(motion.velocity(node), 0, velocities, node * dimension, dimension);
      moving.addAll(hanging[node]);
    }
    return collect(moving);
  }

  private void addCarried(Mode inner, int[] nodes) {
    IntList moving = new IntList();
    for (int k = 0; k < inner.nodeCount(); k++) {
      moving.add(nodes[inner.node(k)]);
      for (int axis = 0; axis < dimension; axis++) {
        velocities[nodes[inner.node(k)] * dimension + axis] = inner.displacement(k, axis);
      }
    }
    for (int i = 0; i < moving.size(); i++) {
      int node = moving.get(i);
      for (int k = 0; k < hanging[node].size(); k++) {
        int carried = hanging[node].get(k);
        System.arraycopy(velocities, node * dimension, velocities, carried * dimension, dimension);
        moving.add(carried);
      }
    }
    modes.add(collect(moving));
  }

  private Mode collect(IntList moving) {
    entries += (long) moving.size() * dimension;
    if (entries > MOST_ENTRIES) {
      throw new InputException(
          "The hinges of this network nest too deeply for method=multiscale. Use method=snd.");
    }
    int[] nodes = moving.toArray();
    Arrays.sort(nodes);
    return Mode.gather(dimension, nodes, velocities);
  }
}
