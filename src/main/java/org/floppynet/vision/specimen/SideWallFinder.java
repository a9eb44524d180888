package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Vec2;

/**
 * Learns the {@link SideWalls} from profiles across many edges. An edge with a wall has two steps
 * in grey. One profile seldom shows them clearly, but all together do, since three numbers give
 * every wall's width. The slopes are compared, in which a soft shadow hardly shows.
 */
final class SideWallFinder {
  private static final int MOST_STRUTS = 200;

  /** Fewer edges than this cannot tell a wall from a flaw. */
  private static final int LEAST_EDGES = 24;

  /** The greys that are tried for the wall. */
  private static final double[] LEVELS = {
    0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1.05, 1.1, 1.17, 1.25, 1.4, 1.6, 2
  };

  /** How many of them lie between the ground and the face. */
  private static final int PALER_LEVELS = 6;

  /** The widest wall, in strut widths. */
  private static final double WIDEST = 0.9;

  /** Walls are believed if they fit better than their mirror image by this many standard errors. */
  private static final double SIGNIFICANT = 4.5;

  /** A wall with a grey that a shadow may have must explain this share of the slopes. */
  private static final double LEAST_GAIN = 0.02;

  private static final double DEEPEST_SHADOW = 0.45;

  /** Parallel rays that are averaged, a pixel and a half apart. */
  private static final int RAYS = 5;

  private final double step;
  private final List<Edge> edges = new ArrayList<>();

  /** The struts with their widths at half height, walls and all. */
  private final List<StrutSample> measured = new ArrayList<>();

  private Vec2 centre = Vec2.ZERO;
  private double radius;

  private SideWallFinder(GreyProbe probe, List<StrutSample> struts, double width) {
    step = Math.max(probe.pixel / 2, width / 30);
    for (int k = 0; k < struts.size(); k += struts.size() / MOST_STRUTS + 1) {
      StrutSample strut = struts.get(k);
      double across = 0;
      for (int side = -1; side <= 1; side += 2) {
        Vec2 outwards = strut.across.times(side);
        double[] profile = new double[(int) ((strut.halfWidth + WIDEST * width + 1) / step) + 2];
        for (int ray = 0; ray < RAYS; ray++) {
          Vec2 start =
              strut.at.plus((ray - (RAYS - 1) / 2.0) * 1.5 * probe.pixel, outwards.normal());
          probe.addRay(start, outwards.times(step), 1.0 / RAYS, profile);
        }
        Edge edge = new Edge(strut.at.plus(strut.halfWidth, outwards), outwards, profile);
        if (edge.height > 0) {
          edges.add(edge);
          centre = centre.towards(edge.at, 1.0 / edges.size());
        }
        across += step * edge.halfWay();
      }
      if (across > 0) {
        measured.add(new StrutSample(strut.at, strut.across, across / 2));
      }
    }
    edges.forEach(edge -> radius = Math.max(radius, edge.at.distance(centre)));
  }

  /**
   * On a dark specimen, a wall that is darker still comes first, or a shadow would pass for one.
   */
  static SideWalls find(GreyProbe probe, List<StrutSample> struts, double width, boolean isDark) {
    SideWallFinder finder = new SideWallFinder(probe, struts, width);
    double blur = finder.blur(probe.pixel);
    if (finder.edges.size() < LEAST_EDGES) {
      return SideWalls.none(blur);
    }
    int widths = (int) (WIDEST * width / finder.step) + 2;
    int levels = isDark ? LEVELS.length : PALER_LEVELS;
    Parallel.forEach(
        finder.edges.size(), k -> finder.edges.get(k).tabulate(blur / finder.step, widths, levels));
    Optional<SideWalls> darker =
        isDark ? finder.walls(blur, widths, PALER_LEVELS, levels) : Optional.empty();
    Optional<SideWalls> seen =
        darker.isPresent() ? darker : finder.walls(blur, widths, 0, PALER_LEVELS);
    // A shadow may pass for a pale wall, but only the true ones widen the struts.
    if (isDark && !(seen.isPresent() && seen.get().level > DEEPEST_SHADOW)) {
      Optional<SideWalls> inferred =
          WallsByWidth.find(finder.measured, finder.centre, finder.radius, blur);
      seen = inferred.isPresent() ? inferred : seen;
    }
    return seen.orElseGet(() -> SideWalls.none(blur));
  }

  /** From the sharper edges, which have no wall. */
  private double blur(double pixel) {
    double[] blurs = edges.stream().mapToDouble(edge -> step * edge.blur()).toArray();
    return edges.isEmpty() ? pixel : Math.max(0.5 * pixel, Numbers.quantile(blurs, 0.3));
  }

  private Optional<SideWalls> walls(double blur, int widths, int firstLevel, int endLevel) {
    int bestLevel = firstLevel;
    double[] best = new double[3];
    for (int level = firstLevel; level < endLevel; level++) {
      double[] model = search(level, widths);
      if (fit(level, model) > fit(bestLevel, best)) {
        best = model;
        bestLevel = level;
      }
    }
    double[] mirrored = {-best[0], -best[1], -best[2]};
    double sum = 0;
    double squares = 0;
    for (Edge edge : edges) {
      double gain = fit(edge, bestLevel, best) - fit(edge, bestLevel, mirrored);
      sum += gain;
      squares += gain * gain;
    }
    boolean matters =
        LEVELS[bestLevel] > DEEPEST_SHADOW
            || fit(bestLevel, best) - fit(bestLevel, new double[3]) > LEAST_GAIN * edges.size();
    return sum > SIGNIFICANT * Math.sqrt(squares) && matters
        ? Optional.of(
            new SideWalls(
                blur,
                LEVELS[bestLevel],
                centre,
                new Vec2(best[0], best[1]).times(step),
                best[2] * step / radius))
        : Optional.empty();
  }

  /** The shift in x and y, and the shrinking at the specimen's radius, all in steps. */
  private double[] search(int level, int widths) {
    double[] best = new double[3];
    double bestFit = fit(level, best);
    // Each round tries all 26 neighbours, at half the last round's distance once none is better.
    double stride = widths / 4.0;
    while (stride > 0.2) {
      double[] start = best;
      for (int k = 0; k < 27; k++) {
        double[] trial = {
          start[0] + (k % 3 - 1) * stride,
          start[1] + (k / 3 % 3 - 1) * stride,
          start[2] + (k / 9 - 1) * stride
        };
        double fit = trial[2] < 0 ? 0 : fit(level, trial);
        if (fit > bestFit) {
          bestFit = fit;
          best = trial;
        }
      }
      stride /= best == start ? 2 : 1;
    }
    return best;
  }

  private double fit(int level, double[] model) {
    double sum = 0;
    for (Edge edge : edges) {
      sum += fit(edge, level, model);
    }
    return sum;
  }

  private double fit(Edge edge, int level, double[] model) {
    double x = model[0] + model[2] * (centre.x - edge.at.x) / radius;
    double y = model[1] + model[2] * (centre.y - edge.at.y) / radius;
    return SideWalls.at(edge.fits[level], x * edge.outwards.x + y * edge.outwards.y);
  }

  /** The fall of grey from the middle of a strut outwards. */
  private static final class Edge {
    final Vec2 at;
    final Vec2 outwards;
    final double height;
    private final double[] falls;

    /** By level and wall width, the share of the slopes that such an edge explains. */
    final double[][] fits = new double[LEVELS.length][];

    Edge(Vec2 at, Vec2 outwards, double[] profile) {
      this.at = at;
      this.outwards = outwards;
      falls = new double[profile.length - 1];
      double lowest = profile[0];
      for (int k = 0; k < falls.length; k++) {
        falls[k] = profile[k] - profile[k + 1];
        lowest = Math.min(lowest, profile[k + 1]);
      }
      height = profile[0] - lowest;
    }

    /** The steps to where it has fallen by half; NaN if it does not fall. */
    double halfWay() {
      double fallen = 0;
      for (int k = 0; k < falls.length && height > 0; k++) {
        fallen += falls[k];
        if (fallen > height / 2) {
          return k + 1 - (fallen - height / 2) / falls[k];
        }
      }
      return Double.NaN;
    }

    /** That of the steepest fall, in steps, from its width at half its height. */
    double blur() {
      int peak = 0;
      for (int k = 0; k < falls.length; k++) {
        peak = falls[k] > falls[peak] ? k : peak;
      }
      double span = 0;
      for (int side = -1; side <= 1; side += 2) {
        int k = 1;
        while (k < 10 * falls.length
            && SideWalls.at(falls, peak + side * (k - 0.5) / 10) > falls[peak] / 2) {
          k++;
        }
        span += (k - 1) / 10.0;
      }
      return span / 2.355;
    }

    void tabulate(double blur, int widths, int levels) {
      // Half steps, so that the fit does not depend on where the samples fall.
      int places = 2 * falls.length;
      double[] bell = new double[(int) (7 * blur) + 2];
      for (int k = 0; k < bell.length; k++) {
        bell[k] = Math.exp(-k * k / (8 * blur * blur));
      }
      double[] matches = new double[places + 2 * widths];
      double energy = 0;
      for (int k = 0; k < falls.length; k++) {
        energy += falls[k] * falls[k];
        for (int i = Math.max(0, 2 * k - bell.length + 1);
            i < Math.min(matches.length, 2 * k + bell.length);
            i++) {
          matches[i] += falls[k] * bell[Math.abs(i - 2 * k)];
        }
      }
      for (int level = 0; level < levels; level++) {
        fits[level] = new double[widths];
      }
      for (int wall = 0; wall < widths; wall++) {
        double overlap = Math.exp(-wall * wall / (4 * blur * blur));
        for (int level = 0; level < levels; level++) {
          double second = LEVELS[level];
          double first = 1 - second;
          double best = 0;
          for (int i = 0; i < places; i++) {
            double match = first * matches[i] + second * matches[i + 2 * wall];
            best = match > best ? match : best;
          }
          double norm =
              Math.sqrt(Math.PI)
                  * blur
                  * (first * first + second * second + 2 * first * second * overlap);
          fits[level][wall] = best * best / (norm * energy);
        }
      }
    }
  }
}
