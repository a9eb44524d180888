package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BodyBracing;
import org.floppynet.network.CentreLine;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** Makes rigid bodies of the rings and solid hubs in a network of struts, which is in pixels. */
@Internal
public final class StrutBodies {
  private final Network network;
  private final List<BodyRegion> regions;

  /** For each node, the index of the region that it lies in, or -1. */
  private final int[] regionOf;

  private final NetworkBuilder builder = Network.builder(2).unit(Network.PIXEL);

  /** For each new node and link, the old one whose data it takes. */
  private final List<Integer> nodeRows = new ArrayList<>();

  private final List<Integer> linkRows = new ArrayList<>();
  private final List<List<Integer>> hinges = new ArrayList<>();
  private final Map<Integer, Integer> kept = new HashMap<>();

  private StrutBodies(Network network, List<BodyRegion> regions) {
    this.network = network;
    this.regions = regions;
    regionOf = new int[network.nodeCount()];
    Arrays.setAll(regionOf, node -> regionAt(network.point(node)));
    regions.forEach(region -> hinges.add(new ArrayList<>()));
  }

  /** The number of rings, which {@link #of} would make rigid. */
  public static int ringCount(Network network) {
    return RingFinder.rings(network).size();
  }

  /** The network with its rings and hubs as bodies; itself if it has none. */
  public static Network of(Network network) {
    List<BodyRegion> regions = new ArrayList<>(RingFinder.rings(network));
    for (BodyRegion hub : HubFinder.hubs(network)) {
      if (regions.stream().noneMatch(other -> other.covers(hub.centre))) {
        regions.add(hub);
      }
    }
    regions.sort(Comparator.comparingDouble(region -> region.centre.y));
    return regions.isEmpty() ? network : new StrutBodies(network, regions).build();
  }

  private int regionAt(Vec2 point) {
    return IntStream.range(0, regions.size())
        .filter(k -> regions.get(k).covers(point))
        .findFirst()
        .orElse(-1);
  }

  private Network build() {
    for (int node = 0; node < regionOf.length; node++) {
      int at = node;
      // Rings that touch share a node.
      if (regionOf[node] < 0
          || network.isFixed(node)
          || regions.stream().filter(r -> r.covers(network.point(at))).count() > 1) {
        keep(node);
      }
    }
    List<@Nullable CentreLine> lines = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      Polyline course = network.course(link);
      if (regions.stream()
          .noneMatch(
              region -> DoubleStream.of(0, 0.5, 1).mapToObj(course::at).allMatch(region::covers))) {
        int source = end(network.source(link), course, 0);
        int target = end(network.target(link), course, 1);
        builder.addLink(source, target);
        linkRows.add(link);
        boolean whole = !isInHub(network.source(link)) && !isInHub(network.target(link));
        lines.add(whole ? network.centreLine(link).orElse(null) : null);
      }
    }
    for (int k = 0; k < regions.size(); k++) {
      List<Integer> own = hinges.get(k);
      if (own.size() == 1) {
        own.add(add(nodeRows.get(own.get(0)), false, regions.get(k).centre));
      }
    }
    BodyBracing bracing =
        new BodyBracing(
            builder
                .build()
                .withNodeData(
                    network.nodeData().select(nodeRows.stream().mapToInt(n -> n).toArray()))
                .withLinkData(
                    network.linkData().select(linkRows.stream().mapToInt(l -> l).toArray()))
                .withCentreLines(lines::get)
                .withMaterialOutline(network.materialOutline())
                .withHeldBy(network.heldBy()));
    for (int k = 0; k < regions.size(); k++) {
      bracing.add(
          k + 1,
          hinges.get(k).stream().mapToInt(n -> n).toArray(),
          regions.get(k).outline,
          regions.get(k).width);
    }
    return bracing.build();
  }

  private boolean isInHub(int node) {
    return regionOf[node] >= 0 && !regions.get(regionOf[node]).isRing();
  }

  /** A strut ends where it joins a ring, and where it enters a hub. */
  private int end(int node, Polyline course, int side) {
    if (!isInHub(node)) {
      return keep(node);
    }
    BodyRegion hub = regions.get(regionOf[node]);
    double share = 0;
    while (share < 0.45 && hub.covers(course.at(Math.abs(side - share)))) {
      share += 0.25 / course.length();
    }
    int hinge = add(node, network.isFixed(node), course.at(Math.abs(side - share)));
    hinges.get(regionOf[node]).add(hinge);
    return hinge;
  }

  private int keep(int node) {
    Integer known = kept.get(node);
    if (known != null) {
      return known;
    }
    int added = add(node, network.isFixed(node), network.point(node));
    kept.put(node, added);
    IntStream.range(0, regions.size())
        .filter(k -> regions.get(k).covers(network.point(node)))
        .forEach(k -> hinges.get(k).add(added));
    return added;
  }

  private int add(int row, boolean fixed, Vec2 at) {
    nodeRows.add(row);
    return builder.addNode(fixed, at.x, at.y);
  }
}
