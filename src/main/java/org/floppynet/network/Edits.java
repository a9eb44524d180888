package org.floppynet.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;

/**
 * Corrections to a network. Each gives a new network without results, in linear time. Nodes keep
 * their ids, and a new node comes last. A rigid body stays rigid, unless one of its braces is
 * deleted.
 */
public final class Edits {
  private final Network network;
  private final double precision;

  /**
   * @param precision the standard error of a position that the user gives, for a network whose
   *     nodes have one
   */
  public Edits(Network network, double precision) {
    this.network = network.withoutResults();
    this.precision = precision;
  }

  /** The network with a free node that has no links. */
  public Network addNode(double[] position) {
    NetworkBuilder builder = nodes();
    int added = builder.addNode(freeId(), false, position);
    int[] links = copyLinks(builder);
    return placed(withData(builder, links), added);
  }

  /** The network with a node in another place. */
  public Network moveNode(int node, double[] position) {
    double[] coordinates = network.coordinates();
    System.arraycopy(position, 0, coordinates, node * position.length, position.length);
    return placed(
        BodyEdits.afterChangeOf(network, node, network.withCoordinates(coordinates), node), node);
  }

  /** Deletes a node with its links. */
  public Network deleteNode(int node) {
    return BodyEdits.afterChangeOf(
        network, node, network.subnetwork(other -> other != node, link -> true), -1);
  }

  /** Gives a node's links to another, which stays where it is and is fixed if either was. */
  public Network mergeNodes(int node, int into) {
    requireTwo(node, into);
    Set<Integer> joined = new HashSet<>(Arrays.asList(into));
    IntStream.range(0, network.degree(into)).forEach(k -> joined.add(network.neighbour(into, k)));
    int[] kept =
        IntStream.range(0, network.linkCount())
            .filter(link -> !touches(link, node) || !joined.contains(network.otherEnd(link, node)))
            .toArray();
    NetworkBuilder builder = nodes();
    for (int link : kept) {
      int source = network.source(link);
      int target = network.target(link);
      builder.addLink(source == node ? into : source, target == node ? into : target);
    }
    Network merged =
        withData(builder, kept)
            .withFixed(n -> network.isFixed(n) || (n == into && network.isFixed(node)))
            .subnetwork(n -> n != node, link -> true);
    return BodyEdits.afterChangeOf(network, node, merged, into > node ? into - 1 : into);
  }

  /** The network with a link between two nodes. */
  public Network addLink(int a, int b) {
    requireTwo(a, b);
    if (network.linkBetween(a, b) >= 0) {
      throw new InputException("Nodes " + pair(a, b) + " are linked already.");
    }
    return checked(network.withLink(a, b));
  }

  /**
   * Puts a new node into the link between two nodes. Both halves keep its data, and their part of
   * its course. In a brace, the node joins the body.
   */
  public Network splitLink(int a, int b, double[] position) {
    int link = requireLink(a, b);
    NetworkBuilder builder = nodes();
    int added = builder.addNode(freeId(), false, position);
    int[] rows = Arrays.copyOf(copyLinks(builder), network.linkCount() + 2);
    rows[builder.addLink(a, added)] = link;
    rows[builder.addLink(added, b)] = link;
    Network split = withData(builder, rows);
    if (network.centreLine(link).isPresent()) {
      CentreLine line = network.centreLine(link).get();
      split = withHalves(split, network.source(link) == a ? line : line.reversed());
    }
    return placed(
        BodyEdits.afterSplitOf(network, link, split.subnetwork(node -> true, l -> l != link)),
        added);
  }

  /** Shares a line out between the last two links, which follow each other along it. */
  private static Network withHalves(Network split, CentreLine line) {
    int second = split.linkCount() - 1;
    Vec2 from = split.point(split.source(second - 1));
    Vec2 place =
        split
            .point(split.source(second))
            .minus(from)
            .inFrame(split.point(split.target(second)).minus(from));
    CentreLine head = line.upTo(place);
    CentreLine tailBackwards = line.reversed().upTo(Vec2.X.minus(place));
    CentreLine tail = tailBackwards == null ? null : tailBackwards.reversed();
    return split.withCentreLines(
        l -> l == second ? tail : l == second - 1 ? head : split.centreLine(l).orElse(null));
  }

  /** The network without the link between two nodes. */
  public Network deleteLink(int a, int b) {
    int link = requireLink(a, b);
    return BodyEdits.dissolved(network, network.bodyOf(link))
        .subnetwork(node -> true, other -> other != link);
  }

  /** The network with a fixed node freed, or a free one fixed. */
  public Network toggleFixed(int node) {
    return network.withFixed(other -> network.isFixed(other) != (other == node));
  }

  private NetworkBuilder nodes() {
    NetworkBuilder builder = Network.builder(network.dimension()).unit(network.unit());
    for (int node = 0; node < network.nodeCount(); node++) {
      builder.addNode(network.id(node), network.isFixed(node), network.position(node));
    }
    return builder;
  }

  private int[] copyLinks(NetworkBuilder builder) {
    return IntStream.range(0, network.linkCount())
        .map(link -> builder.addLink(network.source(link), network.target(link)))
        .toArray();
  }

  private Network withData(NetworkBuilder builder, int[] linkRows) {
    Network built = builder.build();
    int[] nodeRows =
        IntStream.range(0, built.nodeCount()).map(n -> n < network.nodeCount() ? n : -1).toArray();
    return built.withDataOf(network, nodeRows, linkRows);
  }

  /** Notes that a node is only as precise as the user's hand. */
  private Network placed(Network edited, int node) {
    Table data = edited.nodeData();
    for (Column old : data.keep(Network.PRECISION::equals).columns()) {
      data =
          data.with(
              Column.numbers(old.name(), old.size(), n -> n == node ? precision : old.number(n)));
    }
    return checked(edited.withNodeData(data));
  }

  private static Network checked(Network edited) {
    if (IntStream.range(0, edited.linkCount()).anyMatch(link -> edited.length(link) == 0)) {
      throw new InputException("That would leave a link of zero length. Merge its nodes instead.");
    }
    return edited;
  }

  /** One more than the highest id that is a number. */
  private String freeId() {
    long highest =
        IntStream.range(0, network.nodeCount())
            .mapToObj(network::id)
            .filter(id -> id.matches("\\d{1,18}"))
            .mapToLong(Long::parseLong)
            .max()
            .orElse(0);
    return Long.toString(highest + 1);
  }

  private boolean touches(int link, int node) {
    return network.source(link) == node || network.target(link) == node;
  }

  private void requireTwo(int a, int b) {
    if (a == b) {
      throw new InputException("Node " + network.id(a) + " is given twice. Name two nodes.");
    }
  }

  private int requireLink(int a, int b) {
    int link = network.linkBetween(a, b);
    if (link < 0) {
      throw new InputException("There is no link between nodes " + pair(a, b) + ".");
    }
    return link;
  }

  private String pair(int a, int b) {
    return network.id(a) + " and " + network.id(b);
  }
}
