package org.floppynet.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.floppynet.common.Table;

/** Collects nodes and links for a {@link Network}. */
public final class NetworkBuilder {
  private final int dimension;
  private final List<String> ids = new ArrayList<>();
  private final BitSet fixed = new BitSet();
  private double[] coordinates = new double[48];
  private int[] ends = new int[32];
  private int linkCount;
  private String unit = "";

  NetworkBuilder(int dimension) {
    if (dimension != 2 && dimension != 3) {
      throw new IllegalArgumentException("A network has 2 or 3 dimensions, not " + dimension);
    }
    this.dimension = dimension;
  }

  /** Names the unit of the coordinates. */
  public NetworkBuilder unit(String name) {
    unit = name;
    return this;
  }

  /** Adds a node whose id counts from 1, and returns its number, which counts from 0. */
  public int addNode(boolean isFixed, double... position) {
    return addNode(Integer.toString(ids.size() + 1), isFixed, position);
  }

  /** Adds a node and returns its number. */
  public int addNode(String id, boolean isFixed, double... position) {
    if (position.length != dimension) {
      throw new IllegalArgumentException("Node " + id + " needs " + dimension + " coordinates");
    }
    int node = ids.size();
    if ((node + 1) * dimension > coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
    }
    System.arraycopy(position, 0, coordinates, node * dimension, dimension);
    fixed.set(node, isFixed);
    ids.add(id);
    return node;
  }

  /** Adds a link between two node numbers and returns its own. */
  public int addLink(int source, int target) {
    if (2 * linkCount == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    ends[2 * linkCount] = source;
    ends[2 * linkCount + 1] = target;
    return linkCount++;
  }

  /** The network of the nodes and links so far. */
  public Network build() {
    int nodeCount = ids.size();
    if (new HashSet<>(ids).size() != nodeCount) {
      throw new IllegalArgumentException("Node ids must differ");
    }
    return new Network(
            ids.toArray(new String[0]),
            Arrays.copyOf(coordinates, nodeCount * dimension),
            new boolean[nodeCount],
            new LinkIndex(nodeCount, Arrays.copyOf(ends, 2 * linkCount)),
            unit,
            Table.EMPTY,
            Table.EMPTY,
            new NetworkEmbodiment(dimension))
        .withFixed(fixed::get);
  }
}
