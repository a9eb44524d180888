package org.floppynet.vision.track.match;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.PreparedPicture;

/**
 * What it costs to lay a link between two places. Either it has kept its shape and lies on a strut,
 * or a strut of about its length runs between them in another shape.
 */
final class LinkCosts {
  /** The cost of a link of which nothing is there, before the cap of a missing one. */
  private static final double ABSENCE = 3;

  /** The cost of a link that turned by a right angle more than expected. */
  private static final double TURNING = 0.5;

  /**
   * The unexpected strains at which a link counts as missing. Struts buckle before they shorten.
   */
  private static final double LONGEST = 0.5;

  private static final double SHORTEST = 0.35;

  /** The cost of any change of shape, and the gain in slack at which a link counts as missing. */
  private static final double RESHAPING = 0.25;

  private static final double SLACKEST = 0.3;

  /** A link of which less is absent has kept its shape. */
  private static final double SAME_SHAPE = 0.03;

  private final MatchTemplate template;
  private final Network network;
  private final Vec2[] previous;
  private final PreparedPicture view;
  private final PointGrid ridges;
  private final RidgePaths paths;

  LinkCosts(MatchTemplate template, Vec2[] previous, PreparedPicture view, PointGrid ridges) {
    this.template = template;
    this.previous = previous;
    this.view = view;
    this.ridges = ridges;
    network = template.network;
    double[] arcs =
        IntStream.range(0, network.linkCount()).mapToDouble(network::arcLength).toArray();
    double longest = Math.min(Numbers.quantile(arcs, 1), 1.8 * Numbers.median(arcs));
    paths = new RidgePaths(view, ridges, 1.3 * longest);
  }

  /** The pairs of a link's candidates that cost less than a missing link. */
  LabelSolver.Pairs pairs(
      int link, Vec2[] expected, CandidatePlace[] sources, CandidatePlace[] targets) {
    Vec2 along = NodePlaces.along(network, link, expected);
    Vec2 direction = along.unit();
    // A link may keep its length, as in a mechanism, follow the overall strain, or pull straight.
    double kept = NodePlaces.along(network, link, previous).length();
    double arc = network.arcLength(link);
    double shortest = Math.min(kept, along.length());
    double longest = Math.max(Math.max(kept, arc), along.length());
    double scale = Math.max(kept, 0.7 * template.look.length);
    double farthest = longest + LONGEST * scale;
    double tautness = Math.min(1, Math.min(kept, network.length(link)) / arc);
    double longestArc = arc * Math.max(1, Math.max(kept, along.length()) / arc);
    LabelSolver.Pairs pairs = new LabelSolver.Pairs();
    for (int a = 0; a < sources.length; a++) {
      for (int b = 0; b < targets.length; b++) {
        double dx = targets[b].point.x - sources[a].point.x;
        double dy = targets[b].point.y - sources[a].point.y;
        if (dx * dx + dy * dy > farthest * farthest) {
          continue;
        }
        double length = Math.sqrt(dx * dx + dy * dy);
        double turning = TURNING * (1 - (dx * direction.x + dy * direction.y) / (length + 1e-9));
        double base = turning + misfit(length, shortest, longest, scale);
        if (base >= LabelSolver.MISSING) {
          continue;
        }
        double limit = (LabelSolver.MISSING - base) / ABSENCE;
        double cost =
            base
                + ABSENCE * template.absence(link, view, sources[a].point, targets[b].point, limit);
        if (cost > turning + RESHAPING && sources[a].ridge >= 0 && targets[b].ridge >= 0) {
          double way = paths.from(sources[a].ridge).distanceTo(targets[b].ridge);
          double slack = Math.max(0, tautness - length / way) / SLACKEST;
          double reshaped =
              RESHAPING
                  + slack * slack
                  + misfit(way, Math.min(arc, shortest / tautness), longestArc, scale);
          cost = turning + reshaped < cost ? turning + reshaped : cost;
        }
        if (cost < LabelSolver.MISSING) {
          pairs.add(a, b, cost);
        }
      }
    }
    return pairs;
  }

  private static double misfit(double length, double shortest, double longest, double scale) {
    double excess =
        length > longest
            ? (length - longest) / (LONGEST * scale)
            : length < shortest ? (shortest - length) / (SHORTEST * scale) : 0;
    return excess * excess;
  }

  boolean keepsShape(int link, Vec2 from, Vec2 to) {
    return template.absence(link, view, from, to, SAME_SHAPE) < SAME_SHAPE;
  }

  /** How a link runs between two places. */
  Polyline course(int link, Vec2 from, Vec2 to) {
    Polyline same =
        network.centreLine(link).map(line -> line.between(from, to)).orElse(new Polyline(from, to));
    int source = nearestRidge(from);
    int target = nearestRidge(to);
    if (keepsShape(link, from, to) || source < 0 || target < 0 || source == target) {
      return same;
    }
    RidgePaths.Tree tree = paths.from(source);
    if (tree.distanceTo(target) * (1 - SLACKEST)
        > Math.max(same.length(), network.arcLength(link))) {
      return same;
    }
    List<Vec2> way = tree.wayTo(target);
    way.set(0, from);
    way.set(way.size() - 1, to);
    return new Polyline(way);
  }

  private int nearestRidge(Vec2 point) {
    return ridges.near(point, view.ridgeSpacing()).stream()
        .min(Comparator.comparingDouble(ridge -> ridges.get(ridge).distance(point)))
        .orElse(CandidatePlace.OFF_RIDGE);
  }
}
