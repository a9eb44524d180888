package org.floppynet.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;

/** Lists a network's nodes, links and rigid bodies from its arrays. */
final class NetworkListing {
  private NetworkListing() {}

  static Table nodes(Network network) {
    Table table = Table.of(Column.texts("id", network.nodeCount(), network::id));
    for (int axis = 0; axis < network.dimension(); axis++) {
      int a = axis;
      table =
          table.with(
              Column.numbers(
                  Network.axisName(a), network.nodeCount(), n -> network.coordinate(n, a)));
    }
    return table
        .with(Column.flags("fixed", network.nodeCount(), network::isFixed))
        .with(network.nodeData());
  }

  static Table links(Network network) {
    Table table =
        Table.of(
                Column.texts("source", network.linkCount(), l -> network.id(network.source(l))),
                Column.texts("target", network.linkCount(), l -> network.id(network.target(l))),
                Column.numbers("length", network.linkCount(), network::length))
            .with(network.linkData());
    if (network.hasBodies()) {
      table =
          table.with(
              Column.numbers(
                  "body",
                  network.linkCount(),
                  l -> network.bodyOf(l) > 0 ? network.bodyOf(l) : Double.NaN));
    }
    return IntStream.range(0, network.linkCount())
            .anyMatch(link -> network.centreLine(link).isPresent())
        ? table.with(Column.numbers("arc_length", network.linkCount(), network::arcLength))
        : table;
  }

  static List<RigidBody> bodies(Network network, NetworkEmbodiment body) {
    Map<Integer, List<Integer>> braces =
        IntStream.range(0, network.linkCount())
            .filter(link -> network.bodyOf(link) > 0)
            .boxed()
            .collect(Collectors.groupingBy(network::bodyOf, TreeMap::new, Collectors.toList()));
    List<RigidBody> bodies = new ArrayList<>();
    braces.forEach(
        (number, own) -> {
          int longest = Collections.max(own, Comparator.comparingDouble(network::length));
          bodies.add(
              new RigidBody(
                  number,
                  own.stream()
                      .flatMapToInt(
                          link -> IntStream.of(network.source(link), network.target(link)))
                      .distinct()
                      .sorted()
                      .toArray(),
                  own.stream().mapToInt(link -> link).toArray(),
                  body.brace(longest)
                      .get()
                      .outlineAt(
                          network.point(network.source(longest)),
                          network.point(network.target(longest)))));
        });
    return bodies;
  }
}
