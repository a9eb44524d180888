package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * The biconnected components (Hopcroft and Tarjan, 1973) of a network whose fixed nodes count as
 * one vertex, the ground. Each block hangs from a hinge, which is nearer to the ground. Linear
 * time, and without the recursion that makes JGraphT's version overflow on large networks.
 */
final class BiconnectedBlocks {
  /** The hinge of a block that hangs from the ground, or is the largest of a floating piece. */
  static final int NO_HINGE = -1;

  /** Some links, and the nodes that they move. */
  static final class Block {
    final int hinge;
    final int[] links;

    /** All its nodes but the hinge and the fixed ones, in rising order. */
    final int[] nodes;

    Block(int hinge, int[] links, int[] nodes) {
      this.hinge = hinge;
      this.links = links;
      this.nodes = nodes;
    }
  }

  private final Network network;
  private final List<int[]> components = new ArrayList<>();

  /** When each vertex was first reached, from 1; the ground is 1. */
  private final int[] order;

  private final int[] lowest;
  private final int[] nextLink;
  private final int[] arrival;
  private int clock = 1;

  private BiconnectedBlocks(Network network) {
    this.network = network;
    order = new int[network.nodeCount()];
    lowest = new int[order.length];
    nextLink = new int[order.length];
    arrival = new int[order.length];
    Arrays.setAll(order, node -> network.isFixed(node) ? 1 : 0);
  }

  /** The blocks, each after the one that it hangs from. Every free node is in the nodes of one. */
  static List<Block> of(Network network) {
    BiconnectedBlocks search = new BiconnectedBlocks(network);
    for (int link = 0; link < network.linkCount(); link++) {
      int source = network.source(link);
      int target = network.target(link);
      if (network.isFixed(source) != network.isFixed(target)) {
        search.explore(network.isFixed(source) ? target : source, link);
      }
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      search.explore(node, -1);
    }
    return search.hang();
  }

  /** A depth-first search from a node that is reached from the ground by a link, or by -1. */
  private void explore(int start, int firstLink) {
    if (order[start] > 0) {
      return;
    }
    IntList path = new IntList();
    IntList open = new IntList();
    enter(start, firstLink, path, open);
    while (path.size() > 0) {
      int node = path.get(path.size() - 1);
      if (nextLink[node] == network.degree(node)) {
        leave(path.removeLast(), open);
        continue;
      }
      int link = network.linkAt(node, nextLink[node]++);
      int next = network.otherEnd(link, node);
      if (order[next] == 0) {
        enter(next, link, path, open);
      } else if (link != arrival[node] && order[next] < order[node]) {
        open.add(link);
        lowest[node] = Math.min(lowest[node], order[next]);
      }
    }
  }

  private void enter(int node, int link, IntList path, IntList open) {
    order[node] = ++clock;
    lowest[node] = clock;
    arrival[node] = link;
    path.add(node);
    if (link >= 0) {
      open.add(link);
    }
  }

  private void leave(int node, IntList open) {
    if (arrival[node] < 0) {
      return;
    }
    int parent = network.otherEnd(arrival[node], node);
    lowest[parent] = Math.min(lowest[parent], lowest[node]);
    if (lowest[node] >= order[parent]) {
      IntList links = new IntList();
      do {
        links.add(open.removeLast());
      } while (links.get(links.size() - 1) != arrival[node]);
      components.add(links.toArray());
    }
  }

  /** Roots the components at the ground, and then each floating piece at its largest. */
  private List<Block> hang() {
    components.sort((a, b) -> b.length - a.length);
    int[] componentOf = new int[network.linkCount()];
    boolean[] placed = new boolean[components.size()];
    List<Block> blocks = new ArrayList<>();
    for (int c = 0; c < placed.length; c++) {
      int[] links = components.get(c);
      for (int link : links) {
        componentOf[link] = c;
        placed[c] |= network.isFixed(network.source(link)) || network.isFixed(network.target(link));
      }
      if (placed[c]) {
        blocks.add(block(NO_HINGE, links));
      }
    }
    int head = 0;
    for (int root = 0; root <= placed.length; root++) {
      for (; head < blocks.size(); head++) {
        for (int node : blocks.get(head).nodes) {
          for (int k = 0; k < network.degree(node); k++) {
            place(componentOf[network.linkAt(node, k)], node, placed, blocks);
          }
        }
      }
      if (root < placed.length) {
        place(root, NO_HINGE, placed, blocks);
      }
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.degree(node) == 0 && !network.isFixed(node)) {
        blocks.add(new Block(NO_HINGE, new int[0], new int[] {node}));
      }
    }
    return blocks;
  }

  private void place(int component, int hinge, boolean[] placed, List<Block> blocks) {
    if (!placed[component]) {
      placed[component] = true;
      blocks.add(block(hinge, components.get(component)));
    }
  }

  private Block block(int hinge, int[] links) {
    int[] nodes =
        Arrays.stream(ends(network, links))
            .filter(node -> node != hinge && !network.isFixed(node))
            .toArray();
    return new Block(hinge, links, nodes);
  }

  /** The nodes at the ends of some links, each once, in rising order. */
  static int[] ends(Network network, int[] links) {
    int[] ends = new int[2 * links.length];
    Arrays.setAll(
        ends, i -> i % 2 == 0 ? network.source(links[i / 2]) : network.target(links[i / 2]));
    return Arrays.stream(ends).sorted().distinct().toArray();
  }
}
