package org.floppynet.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.geometry.Polyline;

/** Keeps the bodies of a network rigid through an edit, and their outlines where they were seen. */
final class BodyEdits {
  private BodyEdits() {}

  /**
   * Braces anew the bodies that have a node.
   *
   * @param edited in which the nodes have their old ids
   * @param heir the node that takes its place, or -1
   */
  static Network afterChangeOf(Network before, int node, Network edited, int heir) {
    return rebraced(
        before,
        edited,
        body -> Arrays.binarySearch(body.nodes(), node) >= 0,
        before.id(node),
        heir);
  }

  /** Gives the last node of the edited network to the body that a link braced. */
  static Network afterSplitOf(Network before, int link, Network edited) {
    return rebraced(
        before, edited, body -> body.number() == before.bodyOf(link), "", edited.nodeCount() - 1);
  }

  /** Without one of its braces a body is no longer rigid, so the others become plain links. */
  static Network dissolved(Network network, int number) {
    return network.withBodies(
        link -> network.bodyOf(link) == number ? 0 : network.bodyOf(link), outlines(network));
  }

  private static Network rebraced(
      Network before, Network edited, Predicate<RigidBody> changed, String gone, int heir) {
    List<RigidBody> bodies = before.bodies().stream().filter(changed).collect(Collectors.toList());
    if (bodies.isEmpty()) {
      return edited;
    }
    Set<Integer> numbers = bodies.stream().map(RigidBody::number).collect(Collectors.toSet());
    BodyBracing bracing =
        new BodyBracing(edited.subnetwork(n -> true, l -> !numbers.contains(edited.bodyOf(l))));
    for (RigidBody body : bodies) {
      IntStream kept =
          IntStream.of(body.nodes())
              .mapToObj(before::id)
              .filter(id -> !id.equals(gone))
              .mapToInt(edited::indexOf);
      double width =
          before.linkData().find(Network.WIDTH).map(c -> c.number(body.links()[0])).orElse(0.0);
      int[] nodes = IntStream.concat(kept, IntStream.of(heir)).filter(n -> n >= 0).toArray();
      bracing.add(body.number(), nodes, body.outline(), width);
    }
    return bracing.build();
  }

  private static Map<Integer, List<Polyline>> outlines(Network network) {
    return network.bodies().stream()
        .collect(Collectors.toMap(RigidBody::number, RigidBody::outline));
  }
}
