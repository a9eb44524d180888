package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;

/** The struts as they lie in the first picture, in cells: their courses and their widths. */
final class RestShape {
  /** A link is cut into pieces of about this many strut widths, within these bounds. */
  private static final double PIECE_WIDTHS = 1.1;

  private static final int FEWEST_PIECES = 4;
  private static final int MOST_PIECES = 10;

  /** A curved link needs more: one for each time that it turns by this many radians. */
  private static final double PIECE_TURN = 0.3;

  private static final int MOST_CURVED_PIECES = 32;

  final Network network;
  final GreyImage picture;

  /** The typical strut width and link length. */
  final double width;

  final double length;

  /** For each link, the width of each of its pieces. */
  final double[][] widths;

  private final Polyline[] courses;

  final StrutLayout layout;

  RestShape(Network network, GreyImage picture, double width) {
    this.network = network;
    this.picture = picture;
    this.width = width;
    length = network.medianLength();
    courses = new Polyline[network.linkCount()];
    Arrays.setAll(courses, link -> network.course(link).divided(pieces(network.course(link))));
    widths = new double[courses.length][];
    Arrays.setAll(widths, this::widthsOf);
    layout = new StrutLayout(courses, widths, width, length);
  }

  private int pieces(Polyline course) {
    Polyline even = course.divided((int) Numbers.clamp(course.length() / width, 2, 16));
    double turning = 0;
    for (int k = 2; k < even.size(); k++) {
      turning += even.piece(k - 2).angleTo(even.piece(k - 1));
    }
    double straight =
        Numbers.clamp(course.length() / width / PIECE_WIDTHS, FEWEST_PIECES, MOST_PIECES);
    double curved = Math.min(turning / PIECE_TURN, 2 * course.length() / width);
    return (int) Numbers.clamp(curved, straight, MOST_CURVED_PIECES);
  }

  /** A link's centre line in pieces of one length. */
  Polyline course(int link) {
    return courses[link];
  }

  /** As extracted where that is credible, or else the typical width. */
  private double[] widthsOf(int link) {
    double mean = network.linkData().find(Network.WIDTH).map(c -> c.number(link)).orElse(width);
    Polyline given = network.course(link);
    double[] ofPieces = new double[courses[link].size() - 1];
    for (int piece = 0; piece < ofPieces.length; piece++) {
      Vec2 middle = given.at((piece + 0.5) / ofPieces.length);
      int k = given.nearestPiece(middle);
      double share = middle.shareOnSegment(given.point(k), given.point(k + 1));
      double found =
          network
              .centreLine(link)
              .map(line -> (1 - share) * line.width(k) + share * line.width(k + 1))
              .orElse(mean);
      ofPieces[piece] = found > width / 4 && found < 4 * width ? found : width;
    }
    return ofPieces;
  }

  /** The end of a link that is nearer to a point. */
  int nearerEnd(int link, Vec2 point) {
    int source = network.source(link);
    int target = network.target(link);
    return point.distance(network.point(source)) < point.distance(network.point(target))
        ? source
        : target;
  }

  /** The direction in which a link leaves one of its ends. */
  Vec2 leaving(int link, int node) {
    return network
        .point(node)
        .directionTo(courses[link].at(node == network.source(link) ? 0.2 : 0.8));
  }

  /** By what factor the distances between neighbouring fixed nodes typically grew. */
  double holderScale(IntFunction<Vec2> place) {
    int[] fixed =
        IntStream.range(0, network.nodeCount())
            .filter(n -> network.isFixed(n) && network.degree(n) > 0)
            .toArray();
    PointGrid grid =
        PointGrid.of(IntStream.of(fixed).mapToObj(network::point).toArray(Vec2[]::new), 3 * length);
    double reach =
        Math.min(
            3 * length,
            0.5 * Math.min(network.max(0) - network.min(0), network.max(1) - network.min(1)));
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int node : fixed) {
      for (int k : grid.near(network.point(node), reach)) {
        ratios.add(
            place.apply(node).distance(place.apply(fixed[k])) / network.distance(node, fixed[k]));
      }
    }
    double median = Numbers.median(ratios.build().toArray());
    return Double.isFinite(median) ? median : 1;
  }

  /** A strut's width beside a point. */
  double widthAt(int link, Vec2 point) {
    return widths[link][courses[link].nearestPiece(point)];
  }
}
