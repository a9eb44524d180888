package org.floppynet.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/**
 * Makes sets of nodes rigid bodies. A body of n nodes gets 2n - 3 braces, so it has three motions
 * and no self-stress of its own.
 */
@Internal
public final class BodyBracing {
  private final Network network;
  private final Map<Integer, List<Polyline>> outlines = new HashMap<>();
  private final List<int[]> braces = new ArrayList<>();
  private final Map<Integer, Double> widths = new HashMap<>();

  /** The network keeps the links and bodies that it has. */
  public BodyBracing(Network network) {
    this.network = network;
    network.bodies().forEach(body -> outlines.put(body.number(), body.outline()));
  }

  /**
   * Adds a body, unless it has fewer than two nodes.
   *
   * @param width that of each brace, if the network's links have widths
   */
  public BodyBracing add(int number, int[] nodes, List<Polyline> outline, double width) {
    int[] ring = aroundTheirCentre(nodes);
    if (ring.length >= 2) {
      outlines.put(number, outline);
      widths.put(number, width);
      addBraces(number, ring, apexes(ring), 0, ring.length - 1);
    }
    return this;
  }

  private int[] aroundTheirCentre(int[] nodes) {
    Vec2 centre =
        IntStream.of(nodes)
            .mapToObj(network::point)
            .reduce(Vec2.ZERO, Vec2::plus)
            .times(1.0 / nodes.length);
    return IntStream.of(nodes)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingDouble(node -> network.point(node).minus(centre).angle()))
        .mapToInt(node -> node)
        .toArray();
  }

  /**
   * For each chord of the polygon, the third corner of its triangle. The flattest triangle is as
   * plump as it can be, since a flat one would give the body a mode.
   */
  private int[][] apexes(int[] ring) {
    int[][] apexes = new int[ring.length][ring.length];
    double[][] flattest = new double[ring.length][ring.length];
    for (int span = 1; span < ring.length; span++) {
      for (int from = 0, to = span; to < ring.length; from++, to++) {
        flattest[from][to] = span == 1 ? Double.POSITIVE_INFINITY : -1;
        for (int apex = from + 1; apex < to; apex++) {
          double worst =
              Math.min(
                  plumpness(ring[from], ring[apex], ring[to]),
                  Math.min(flattest[from][apex], flattest[apex][to]));
          if (worst > flattest[from][to]) {
            flattest[from][to] = worst;
            apexes[from][to] = apex;
          }
        }
      }
    }
    return apexes;
  }

  private double plumpness(int a, int b, int c) {
    Vec2 ab = network.point(b).minus(network.point(a));
    Vec2 ac = network.point(c).minus(network.point(a));
    Vec2 bc = ac.minus(ab);
    return Math.abs(ab.cross(ac)) / (ab.dot(ab) + ac.dot(ac) + bc.dot(bc) + Double.MIN_NORMAL);
  }

  private void addBraces(int number, int[] ring, int[][] apexes, int from, int to) {
    braces.add(new int[] {Math.min(ring[from], ring[to]), Math.max(ring[from], ring[to]), number});
    if (to - from > 1) {
      addBraces(number, ring, apexes, from, apexes[from][to]);
      addBraces(number, ring, apexes, apexes[from][to], to);
    }
  }

  /** The network with the braces after its other links. */
  public Network build() {
    int old = network.linkCount();
    Network braced = network.withLinks(braces);
    IntUnaryOperator bodyOf = link -> link < old ? network.bodyOf(link) : braces.get(link - old)[2];
    Table data = braced.linkData();
    for (Column known : data.keep(Network.WIDTH::equals).columns()) {
      data =
          data.with(
              Column.numbers(
                  Network.WIDTH,
                  braced.linkCount(),
                  link ->
                      link < old
                          ? known.number(link)
                          : widths.getOrDefault(bodyOf.applyAsInt(link), Double.NaN)));
    }
    return braced.withLinkData(data).withBodies(bodyOf, outlines);
  }
}
