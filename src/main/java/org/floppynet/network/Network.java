package org.floppynet.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.Multigraph;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in 2D or 3D joined by links. Immutable. A link acts along its chord, and may also know the
 * curve that it follows.
 *
 * <p>Nodes and links are numbered from 0. Two links may join the same nodes, but none joins a node
 * to itself. In a picture, y points down.
 */
public final class Network {
  /** The unit of a picture that has no calibration. */
  public static final String PIXEL = "pixel";

  /** Link data: the axial stiffness EA. A link without one has 1. */
  public static final String STIFFNESS = "stiffness";

  /** Link data: the strut's width in the picture, in the network's unit. */
  public static final String WIDTH = "width";

  /** Link data: how sure the extraction is of a link, from 0 to 1. */
  public static final String CONFIDENCE = "confidence";

  /** Node data: the standard error of each coordinate, in the network's unit. */
  public static final String PRECISION = "precision";

  /** Node data: the axes along which a node that is not fixed is held, such as "y". */
  public static final String ROLLER = "roller";

  private final int dimension;
  private final String[] ids;
  private final double[] coordinates;
  private final boolean[] fixed;
  private final LinkIndex links;
  private final String unit;
  private final Table nodeData;
  private final Table linkData;
  private final NetworkEmbodiment body;

  Network(
      String[] ids,
      double[] coordinates,
      boolean[] fixed,
      LinkIndex links,
      String unit,
      Table nodeData,
      Table linkData,
      NetworkEmbodiment body) {
    dimension = body.dimension;
    this.body = body;
    requireRows(nodeData, ids.length);
    requireRows(linkData, links.count());
    if (coordinates.length != dimension * ids.length
        || !Arrays.stream(coordinates).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Each node needs " + dimension + " finite coordinates");
    }
    this.ids = ids;
    this.coordinates = coordinates;
    this.fixed = fixed;
    this.links = links;
    this.unit = unit;
    this.nodeData = nodeData;
    this.linkData = linkData;
  }

  private static void requireRows(Table data, int rows) {
    if (!data.columns().isEmpty() && data.rowCount() != rows) {
      throw new IllegalArgumentException("Expected " + rows + " rows, not " + data.rowCount());
    }
  }

  /** Starts an empty network in 2 or 3 dimensions. */
  public static NetworkBuilder builder(int dimension) {
    return new NetworkBuilder(dimension);
  }

  /** 2 or 3. */
  public int dimension() {
    return dimension;
  }

  /** The number of nodes, which are numbered from 0. */
  public int nodeCount() {
    return ids.length;
  }

  /** The number of links, which are numbered from 0. */
  public int linkCount() {
    return links.count();
  }

  /** The unit of coordinates and lengths; empty if it is not known. */
  public String unit() {
    return unit;
  }

  /** The name by which users and files know a node. */
  public String id(int node) {
    return ids[node];
  }

  /** The node with this id, or -1. Takes time in proportion to the nodes. */
  public int indexOf(String id) {
    return Arrays.asList(ids).indexOf(id);
  }

  /** A node's x, y or z, for axis 0, 1 or 2. */
  public double coordinate(int node, int axis) {
    return coordinates[node * dimension + axis];
  }

  /** A node's x, which runs to the right in a picture. */
  public double x(int node) {
    return coordinate(node, 0);
  }

  /** A node's y, which runs down in a picture. */
  public double y(int node) {
    return coordinate(node, 1);
  }

  /** A copy of all coordinates, node by node: x0, y0, x1, y1 and so on. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** Whether a node is held along every axis. */
  public boolean isFixed(int node) {
    return fixed[node];
  }

  /** The number of fixed nodes. */
  public int fixedCount() {
    return (int) IntStream.range(0, nodeCount()).filter(this::isFixed).count();
  }

  /** The node at which a link starts. */
  public int source(int link) {
    return links.end(link, 0);
  }

  /** The node at which a link ends. */
  public int target(int link) {
    return links.end(link, 1);
  }

  /** The end of a link that is not {@code node}. */
  public int otherEnd(int link, int node) {
    return source(link) + target(link) - node;
  }

  /** The number of links at a node. */
  public int degree(int node) {
    return links.degree(node);
  }

  /** The k-th link at a node, for k below its degree. */
  public int linkAt(int node, int k) {
    return links.at(node, k);
  }

  /** The far end of the k-th link at a node. */
  public int neighbour(int node, int k) {
    return otherEnd(linkAt(node, k), node);
  }

  /** The far ends of all links at a node. */
  public int[] neighbours(int node) {
    return IntStream.range(0, degree(node)).map(k -> neighbour(node, k)).toArray();
  }

  /** The first link between two nodes, or -1. */
  public int linkBetween(int a, int b) {
    for (int k = 0; k < degree(a); k++) {
      if (neighbour(a, k) == b) {
        return linkAt(a, k);
      }
    }
    return -1;
  }

  /** The straight distance between two nodes. */
  public double distance(int a, int b) {
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double difference = coordinate(a, axis) - coordinate(b, axis);
      squares += difference * difference;
    }
    return Math.sqrt(squares);
  }

  /** The length of a link's chord. */
  public double length(int link) {
    return distance(source(link), target(link));
  }

  /** The median link length; NaN without links. */
  public double medianLength() {
    return Numbers.median(IntStream.range(0, linkCount()).mapToDouble(this::length).toArray());
  }

  /** The lowest coordinate on an axis; 0 without nodes. */
  public double min(int axis) {
    return IntStream.range(0, nodeCount()).mapToDouble(n -> coordinate(n, axis)).min().orElse(0);
  }

  /** The highest coordinate on an axis; 0 without nodes. */
  public double max(int axis) {
    return IntStream.range(0, nodeCount()).mapToDouble(n -> coordinate(n, axis)).max().orElse(0);
  }

  /** The area of the nodes' convex outline in x and y. */
  public double outlineArea() {
    return ConvexOutline.area(this);
  }

  /** A link's axial stiffness EA: its {@link #STIFFNESS}, or 1. */
  public double stiffness(int link) {
    double given = linkData.find(STIFFNESS).map(c -> c.number(link)).orElse(Double.NaN);
    return Double.isNaN(given) ? 1 : given;
  }

  /** Further columns with a row for each node, such as {@link #PRECISION}. */
  public Table nodeData() {
    return nodeData;
  }

  /** Further columns with a row for each link, such as {@link #WIDTH}. */
  public Table linkData() {
    return linkData;
  }

  /** A copy with these further columns of the nodes, in place of its own. */
  public Network withNodeData(Table data) {
    return new Network(ids, coordinates, fixed, links, unit, data, linkData, body);
  }

  /** A copy with these further columns of the links, in place of its own. */
  public Network withLinkData(Table data) {
    return new Network(ids, coordinates, fixed, links, unit, nodeData, data, body);
  }

  /** The same network with only the data that describe it, and none that were computed from it. */
  public Network withoutResults() {
    return withNodeData(nodeData.keep(Arrays.asList(PRECISION, ROLLER)::contains))
        .withLinkData(linkData.keep(Arrays.asList(STIFFNESS, WIDTH, CONFIDENCE)::contains));
  }

  /** A copy whose lengths have this unit. No number is converted. */
  public Network withUnit(String newUnit) {
    return new Network(ids, coordinates, fixed, links, newUnit, nodeData, linkData, body);
  }

  /** The same network with its nodes moved; the layout is that of {@link #coordinates()}. */
  public Network withCoordinates(double[] moved) {
    return new Network(ids, moved.clone(), fixed, links, unit, nodeData, linkData, body);
  }

  /** The same network with exactly these nodes fixed. */
  public Network withFixed(IntPredicate isFixed) {
    boolean[] flags = new boolean[nodeCount()];
    for (int node = 0; node < flags.length; node++) {
      flags[node] = isFixed.test(node);
    }
    NetworkEmbodiment held = Arrays.equals(flags, fixed) ? body : body.heldBy(HeldBy.GIVEN);
    return new Network(ids, coordinates, flags, links, unit, nodeData, linkData, held);
  }

  /** The same network with one more link at the end, whose data are empty. */
  public Network withLink(int a, int b) {
    return withLinks(Collections.singletonList(new int[] {a, b}));
  }

  /** The same with several, each an array that starts with its two nodes. */
  Network withLinks(List<int[]> more) {
    int[] rows =
        IntStream.range(0, linkCount() + more.size()).map(l -> l < linkCount() ? l : -1).toArray();
    return new Network(
        ids,
        coordinates,
        fixed,
        links.plus(more),
        unit,
        nodeData,
        linkData.select(rows),
        body.select(rows));
  }

  /** The chosen nodes and those of the chosen links that join them, with their ids and data. */
  public Network subnetwork(IntPredicate keepNode, IntPredicate keepLink) {
    NetworkBuilder part = builder(dimension).unit(unit);
    int[] nodes = IntStream.range(0, nodeCount()).filter(keepNode).toArray();
    int[] index = new int[nodeCount()];
    Arrays.fill(index, -1);
    for (int node : nodes) {
      index[node] = part.addNode(ids[node], fixed[node], position(node));
    }
    int[] kept =
        IntStream.range(0, linkCount())
            .filter(l -> keepLink.test(l) && index[source(l)] >= 0 && index[target(l)] >= 0)
            .toArray();
    for (int link : kept) {
      part.addLink(index[source(link)], index[target(link)]);
    }
    return part.build().withDataOf(this, nodes, kept);
  }

  /** This network with another's data and shape, by its rows; row -1 is an empty one. */
  Network withDataOf(Network other, int[] nodeRows, int[] linkRows) {
    return withNodeData(other.nodeData.select(nodeRows))
        .withLinkData(other.linkData.select(linkRows))
        .withBody(other.body.select(linkRows));
  }

  /** How a link runs between its ends; empty if it is only known as a straight line. */
  @Internal
  public Optional<CentreLine> centreLine(int link) {
    return body.centreLine(link);
  }

  /** The same network with these centre lines, or null for a link that has none. */
  @Internal
  public Network withCentreLines(IntFunction<@Nullable CentreLine> ofLink) {
    return withBody(body.withCentreLines(linkCount(), ofLink));
  }

  /** A link as it runs in x and y, from its source to its target. */
  @Internal
  public Polyline course(int link) {
    Vec2 from = point(source(link));
    Vec2 to = point(target(link));
    return centreLine(link).map(line -> line.between(from, to)).orElse(new Polyline(from, to));
  }

  /** The length of a link along its centre line. */
  public double arcLength(int link) {
    return centreLine(link).isPresent() ? course(link).length() : length(link);
  }

  /** A node's x and y. */
  @Internal
  public Vec2 point(int node) {
    return new Vec2(x(node), y(node));
  }

  /**
   * The outline of the material's front face at rest, as closed rings whose first point is not
   * repeated. A point is material if an odd number of rings enclose it. Empty if it is not known.
   */
  @Internal
  public List<Polyline> materialOutline() {
    return body.outline;
  }

  @Internal
  public Network withMaterialOutline(List<Polyline> rings) {
    return withBody(body.withOutline(rings));
  }

  /** The number of the rigid body that a link braces, from 1; 0 for a plain link. */
  @Internal
  public int bodyOf(int link) {
    return body.brace(link).map(brace -> brace.body).orElse(0);
  }

  @Internal
  public boolean hasBodies() {
    return IntStream.range(0, linkCount()).anyMatch(link -> bodyOf(link) > 0);
  }

  /** The rigid bodies by their numbers. Takes time in proportion to the links. */
  @Internal
  public List<RigidBody> bodies() {
    return NetworkListing.bodies(this, body);
  }

  /**
   * The same network with these links marked as braces, and no others. {@link BodyBracing} makes
   * such links.
   *
   * @param outlines by a body's number; a link whose number is not among them is a plain one
   */
  @Internal
  public Network withBodies(IntUnaryOperator bodyOfLink, Map<Integer, List<Polyline>> outlines) {
    return withBody(
        body.withBraces(
            outlines.isEmpty() ? 0 : linkCount(),
            link -> {
              int number = bodyOfLink.applyAsInt(link);
              List<Polyline> outline = outlines.get(number);
              return outline == null
                  ? null
                  : new BodyBrace(number, outline, point(source(link)), point(target(link)));
            }));
  }

  /** Why the fixed nodes are fixed. It becomes GIVEN when other nodes are fixed. */
  public HeldBy heldBy() {
    return body.heldBy;
  }

  /** A copy whose fixed nodes are said to be held by this. */
  public Network withHeldBy(HeldBy holder) {
    return withBody(body.heldBy(holder));
  }

  private Network withBody(NetworkEmbodiment other) {
    return new Network(ids, coordinates, fixed, links, unit, nodeData, linkData, other);
  }

  /** A copy of one node's coordinates. */
  public double[] position(int node) {
    return Arrays.copyOfRange(coordinates, node * dimension, (node + 1) * dimension);
  }

  /** Takes a link: the numbers of its two nodes, and its own. */
  @FunctionalInterface
  public interface LinkVisitor {
    /** Hears of one link. */
    void visit(int source, int target, int link);
  }

  /**
   * Hands over the number of each node, and then each link. So {@code copyTo(graph::addVertex,
   * graph::addEdge)} fills a graph of any JGraphT, such as Fiji's.
   */
  public void copyTo(IntConsumer node, LinkVisitor link) {
    IntStream.range(0, nodeCount()).forEach(node);
    for (int k = 0; k < linkCount(); k++) {
      link.visit(source(k), target(k), k);
    }
  }

  /**
   * A JGraphT view whose vertices and edges are the numbers of the nodes and links. In our jars its
   * type is relocated, so no other JGraphT takes it; {@link #copyTo} serves those.
   */
  public Graph<Integer, Integer> asGraph() {
    Graph<Integer, Integer> graph = new Multigraph<>(null, null, false);
    copyTo(graph::addVertex, graph::addEdge);
    return new AsUnmodifiableGraph<>(graph);
  }

  /** The nodes as users see them: {@code id,x,y[,z],fixed}, then the node data. */
  public Table nodeTable() {
    return NetworkListing.nodes(this);
  }

  /**
   * The links as users see them: {@code source,target,length}, then the link data, {@code body} if
   * some brace a rigid body, and {@code arc_length} if centre lines are known.
   */
  public Table linkTable() {
    return NetworkListing.links(this);
  }

  /** "x", "y" or "z". */
  public static String axisName(int axis) {
    return "xyz".substring(axis, axis + 1);
  }
}
