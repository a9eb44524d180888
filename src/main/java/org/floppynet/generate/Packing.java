package org.floppynet.generate;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * The diluted contact network of jammed disks of two sizes, cut to a circle whose rim is fixed, as
 * in the paper's load prediction. The small disks have a diameter of 1.
 */
public final class Packing {
  /** The size of the paper's network. */
  public static final int PAPER_NODES = 90;

  /** The paper removes about 35% of the links. */
  public static final double PAPER_SHARE = 0.65;

  public static final int MIN_NODES = 20;
  public static final int MAX_NODES = 100_000;

  /** Disks kept between the circle and each side of the periodic square. */
  private static final double MARGIN = 1.5;

  private Packing() {}

  /** A network like the paper's: about 90 nodes and 18 modes. */
  public static Network generate(long seed) {
    return generate(PAPER_NODES, PAPER_SHARE, seed, Progress.NONE);
  }

  /**
   * Packs disks, keeps those nearest to the middle and removes links at random.
   *
   * <p>The disks inside the circle are the free nodes. Those that touch them from outside are the
   * fixed nodes, moved along their radius onto one rim. A link stays if its removal would leave a
   * loose end or cut a piece off, so a low share may not be reached.
   *
   * @param nodes how many nodes, the rim included; a few more may come
   * @param share the share of the contacts that stay as links
   */
  public static Network generate(int nodes, double share, long seed, Progress progress) {
    if (nodes < MIN_NODES || nodes > MAX_NODES) {
      throw new InputException(
          "A packing of "
              + nodes
              + " nodes cannot be made. Give from "
              + MIN_NODES
              + " to "
              + MAX_NODES
              + " nodes.");
    }
    Random random = RandomChoices.random(seed);
    int across = (int) Math.ceil(2 * (Math.sqrt(nodes / Math.PI) + MARGIN));
    JammedDisks disks = new JammedDisks(across * across, random, progress);
    Network circle = cutCircle(withoutRattlers(disks.contactNetwork()), nodes);
    return dilute(circle, RandomChoices.countOf(share, circle.linkCount()), random);
  }

  /** A disk with fewer than three contacts is not jammed: it rattles in its cage. */
  private static Network withoutRattlers(Network contacts) {
    Network held = contacts.subnetwork(disk -> contacts.degree(disk) >= 3, link -> true);
    return held.nodeCount() == contacts.nodeCount() ? held : withoutRattlers(held);
  }

  private static Network cutCircle(Network contacts, int nodes) {
    int[] fromMiddle =
        IntStream.range(0, contacts.nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(disk -> radius(contacts, disk)))
            .mapToInt(Integer::intValue)
            .toArray();
    BitSet free = new BitSet();
    Set<Integer> kept = new TreeSet<>();
    for (int i = 0; i < fromMiddle.length && kept.size() < nodes; i++) {
      int disk = fromMiddle[i];
      free.set(disk);
      kept.add(disk);
      IntStream.range(0, contacts.degree(disk)).forEach(k -> kept.add(contacts.neighbour(disk, k)));
    }
    double rimRadius =
        kept.stream()
            .filter(disk -> !free.get(disk))
            .collect(Collectors.averagingDouble(disk -> radius(contacts, disk)));
    NetworkBuilder circle = Network.builder(2);
    int[] nodeOf = new int[contacts.nodeCount()];
    for (int disk : kept) {
      double scale = free.get(disk) ? 1 : rimRadius / radius(contacts, disk);
      nodeOf[disk] =
          circle.addNode(!free.get(disk), scale * contacts.x(disk), scale * contacts.y(disk));
    }
    for (int link = 0; link < contacts.linkCount(); link++) {
      if (free.get(contacts.source(link)) || free.get(contacts.target(link))) {
        circle.addLink(nodeOf[contacts.source(link)], nodeOf[contacts.target(link)]);
      }
    }
    return circle.build();
  }

  private static double radius(Network network, int node) {
    return Math.hypot(network.x(node), network.y(node));
  }

  private static Network dilute(Network full, int links, Random random) {
    BitSet removed = new BitSet();
    int[] degree = IntStream.range(0, full.nodeCount()).map(full::degree).toArray();
    int left = full.linkCount();
    for (int link : RandomChoices.permutation(full.linkCount(), random)) {
      int a = full.source(link);
      int b = full.target(link);
      if (left > links
          && degree[a] > fewestLinks(full, a)
          && degree[b] > fewestLinks(full, b)
          && hasDetour(full, link, removed)) {
        removed.set(link);
        degree[a]--;
        degree[b]--;
        left--;
      }
    }
    return full.subnetwork(node -> true, link -> !removed.get(link));
  }

  private static int fewestLinks(Network network, int node) {
    return network.isFixed(node) ? 1 : 2;
  }

  /** Whether the ends of a link stay connected without it. */
  private static boolean hasDetour(Network network, int link, BitSet removed) {
    BitSet seen = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>();
    seen.set(network.source(link));
    queue.add(network.source(link));
    while (!queue.isEmpty() && !seen.get(network.target(link))) {
      int node = queue.remove();
      for (int k = 0; k < network.degree(node); k++) {
        int via = network.linkAt(node, k);
        int next = network.neighbour(node, k);
        if (via != link && !removed.get(via) && !seen.get(next)) {
          seen.set(next);
          queue.add(next);
        }
      }
    }
    return seen.get(network.target(link));
  }
}
