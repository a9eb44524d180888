package org.floppynet.vision.track.view;

import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.MovingLeastSquares;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyConversion;

/**
 * Dots of paint or heads of pins on the joints. Unlike an edge, a dot shows both coordinates of its
 * material, however faint the struts are. Places are in the network's unit.
 */
@Internal
public final class JointDots {
  /**
   * As shares of the struts' contrast: a dot differs from them by this much in hue, or stands out
   * by this much more than they do. A JPEG and blur make plain joints differ by less.
   */
  private static final double LEAST_HUE = 0.3;

  private static final double LEAST_EXCESS = 0.5;

  /** In pixels: where thin fibres cross, a smaller spot is bright without any paint. */
  private static final double LEAST_RADIUS = 3;

  /** In link lengths: the largest radius, and how far a dot may be from its expected place. */
  private static final double MOST_RADIUS = 0.35;

  private static final double REACH = 0.35;

  /** This share of the nodes must have a dot. */
  private static final double LEAST_SHARE = 0.5;

  /**
   * The standard error of a dot's centre in pixels, and the share of its offset from the node that
   * adds.
   */
  private static final double CENTRE_ERROR = 0.3;

  private static final double OFFSET_ERROR = 0.2;
  private static final int MOST_SAMPLES = 100;

  private final Vec2[] nodes;
  private final double length;
  private final double[] weights;
  private final double radius;
  private final double pixelSize;

  /** By node, for those that have one. */
  private final Map<Integer, Vec2> dots;

  private JointDots(ImageProcessor plain, Vec2 pixel, Network network, double[] weights) {
    this.weights = weights;
    nodes = NodePlaces.of(network);
    length = network.medianLength();
    pixelSize = pixel.x;
    DotPicture picture = new DotPicture(plain, pixel, weights);
    radius =
        Numbers.median(
            sample(nodes.length)
                .mapToDouble(node -> picture.radiusAt(nodes[node], MOST_RADIUS * length))
                .toArray());
    dots = new TreeMap<>();
    if (radius >= LEAST_RADIUS * pixel.x && radius < MOST_RADIUS * length) {
      for (int node = 0; node < nodes.length; node++) {
        int own = node;
        picture.dotNear(nodes[node], radius, radius).ifPresent(dot -> dots.put(own, dot));
      }
      dropShared(dots);
    }
  }

  /** Empty if most nodes of the network have no dot in its picture. */
  public static Optional<JointDots> of(ImageProcessor picture, Vec2 pixel, Network network) {
    ImageProcessor plain = plain(picture);
    double[] paint = colour(plain, pixel, network.nodeCount(), network::point);
    double[] face = colour(plain, pixel, network.linkCount(), link -> network.course(link).at(0.5));
    double[] ground = colour(plain, pixel, network.linkCount(), link -> beside(network, link));
    double[] change = Vectors.minus(face, ground);
    double[] extra = Vectors.minus(paint, face);
    double excess = Vectors.dot(extra, change) / Vectors.dot(change, change);
    double[] hue = Vectors.minus(extra, Vectors.times(excess, change));
    boolean hasHue = Vectors.length(hue) > LEAST_HUE * Vectors.length(change);
    if (!hasHue && !(excess > LEAST_EXCESS)) {
      return Optional.empty();
    }
    double[] telling = hasHue ? hue : extra;
    return Optional.of(
            new JointDots(
                plain, pixel, network, Vectors.times(1 / Vectors.dot(telling, telling), telling)))
        .filter(found -> found.dots.size() >= LEAST_SHARE * network.nodeCount());
  }

  private static ImageProcessor plain(ImageProcessor picture) {
    return GreyConversion.hasColours(picture) ? picture.convertToRGB() : picture;
  }

  private static Vec2 beside(Network network, int link) {
    return network.course(link).at(0.5).plus(0.25, network.course(link).chord().normal());
  }

  private static IntStream sample(int count) {
    return IntStream.range(0, count).filter(k -> k % (1 + count / MOST_SAMPLES) == 0);
  }

  private static double[] colour(
      ImageProcessor plain, Vec2 pixel, int count, IntFunction<Vec2> place) {
    double[][] colours =
        sample(count)
            .mapToObj(k -> ColourProfiles.colourAt(plain, pixel, place.apply(k)))
            .toArray(double[][]::new);
    return IntStream.range(0, 3)
        .mapToDouble(
            band -> Numbers.median(Arrays.stream(colours).mapToDouble(c -> c[band]).toArray()))
        .toArray();
  }

  /** Two nodes that claim one dot both lose it. */
  private void dropShared(Map<Integer, Vec2> claimed) {
    PointGrid grid = PointGrid.of(claimed.values().toArray(new Vec2[0]), length);
    claimed.values().removeIf(dot -> grid.near(dot, radius).size() > 1);
  }

  /**
   * Where their dots put the nodes in a later picture. Lost nodes are looked for one ring of
   * neighbours after another, where the moves of those around would have them.
   *
   * @param previous all nodes in the last picture
   * @param found where the struts put each node now; NaN if it is lost
   */
  public Map<Integer, Vec2> find(
      ImageProcessor later, Vec2 pixel, Vec2[] previous, IntFunction<Vec2> found) {
    DotPicture picture = new DotPicture(plain(later), pixel, weights);
    Map<Integer, Vec2> seen = new TreeMap<>();
    for (int node : dots.keySet()) {
      if (!Double.isNaN(found.apply(node).x)) {
        picture
            .dotNear(found.apply(node), radius, REACH * length)
            .ifPresent(dot -> seen.put(node, dot));
      }
    }
    dropShared(seen);
    for (int count = 0; seen.size() > count; ) {
      count = seen.size();
      grow(seen, picture, previous);
    }
    MovingLeastSquares moves = moves(nodes, seen);
    seen.replaceAll((node, dot) -> dot.plus(moves.around(nodes[node]).linear(offset(node))));
    return seen;
  }

  private MovingLeastSquares moves(Vec2[] from, Map<Integer, Vec2> to) {
    Vec2[] places = new Vec2[from.length];
    Arrays.setAll(places, node -> to.getOrDefault(node, from[node]));
    return new MovingLeastSquares(from, places, to::containsKey, length);
  }

  private void grow(Map<Integer, Vec2> seen, DotPicture picture, Vec2[] previous) {
    MovingLeastSquares moves = moves(previous, seen);
    List<Vec2> known = new ArrayList<>();
    seen.keySet().forEach(node -> known.add(nodes[node]));
    PointGrid neighbours = PointGrid.of(known.toArray(new Vec2[0]), length);
    PointGrid taken = PointGrid.of(seen.values().toArray(new Vec2[0]), length);
    Map<Integer, Vec2> more = new TreeMap<>();
    for (int node : dots.keySet()) {
      if (!seen.containsKey(node) && neighbours.near(nodes[node], 2 * length).size() > 1) {
        picture
            .dotNear(moves.at(previous[node]), radius, REACH * length)
            .filter(dot -> taken.near(dot, radius).isEmpty())
            .ifPresent(dot -> more.put(node, dot));
      }
    }
    dropShared(more);
    seen.putAll(more);
  }

  private Vec2 offset(int node) {
    return nodes[node].minus(dots.getOrDefault(node, nodes[node]));
  }

  /** The standard error of the place that its dot gives a node. */
  public double error(int node) {
    return Math.hypot(CENTRE_ERROR * pixelSize, OFFSET_ERROR * offset(node).length());
  }
}
