package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.floppynet.network.Network;

/** A complete set of independent floppy modes, rigid-body motions included, largest first. */
public final class ModeBasis {
  private final Network network;
  private final List<Mode> modes;

  ModeBasis(Network network, List<Mode> modes) {
    this.network = network;
    List<Mode> sorted = new ArrayList<>(modes);
    sorted.sort(Comparator.comparingInt(Mode::size).thenComparingInt(Mode::nodeCount).reversed());
    this.modes = Collections.unmodifiableList(sorted);
  }

  /** The network whose modes these are: the given one, straightened within the tolerance. */
  public Network network() {
    return network;
  }

  public int count() {
    return modes.size();
  }

  public Mode mode(int index) {
    return modes.get(index);
  }

  public List<Mode> modes() {
    return modes;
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

  /** For each node, the modes that move it, largest first. Their number is the node's Q. */
  public int[][] modesByNode() {
    int[] counts = new int[network.nodeCount()];
    for (Mode mode : modes) {
      for (int k = 0; k < mode.nodeCount(); k++) {
        counts[mode.node(k)]++;
      }
    }
    int[][] byNode = new int[counts.length][];
    for (int node = 0; node < counts.length; node++) {
      byNode[node] = new int[counts[node]];
    }
    for (int index = count() - 1; index >= 0; index--) {
      Mode mode = mode(index);
      for (int k = 0; k < mode.nodeCount(); k++) {
        byNode[mode.node(k)][--counts[mode.node(k)]] = index;
      }
    }
    return byNode;
  }
}
