package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/**
 * Finds a grip by its bulk, where struts that lie along its face hide the edge. Rays run from the
 * specimen outwards until a disc too wide for any joint fits into something solid, and the face is
 * the line on which most of them stop. Lengths are in strut widths.
 */
final class SolidFaces {
  /** A face is at most half a step, 22 degrees, from one of these directions. */
  static final int DIRECTIONS = 8;

  /** That half step is searched in this many. */
  private static final int TURNS = 45;

  private static final int RAYS = 30;
  private static final double STEP = 0.2;
  private static final double DISC = 1.5;

  /** Glints and lettering may spoil a few of a disc's points. */
  private static final int PROBES = 24;

  private static final int MOST_FLAWS = 2;

  /** The rays cover this many times the specimen's middle half, and run this far beyond its end. */
  private static final double SPAN = 1.8;

  private static final double BEYOND = 4;

  /** A solid differs from the ground by this share of the contrast, as a shadow does not. */
  private static final double BOLD = 0.55;

  /** A gap is paler than the strut before it by this share. */
  private static final double SLIVER = 0.3;

  /** This share of the rays must stop at the face, or on a strut that lies along it. */
  private static final double LEAST_SHARE = 0.7;

  private static final double NEAR = 0.25;
  private static final double ON_STRUT = 1.8;

  private final MaterialMap material;
  private final SpecimenColours colours;
  private final List<StrutSample> specimen;
  private final double width;

  SolidFaces(MaterialMap material, SpecimenColours colours, List<StrutSample> specimen) {
    this.material = material;
    this.colours = colours;
    this.specimen = specimen;
    width = material.boldWidth;
  }

  /** Two parallel faces, the first in about this direction from the specimen; or none. */
  List<GripFace> pair(Vec2 outwards) {
    List<Vec2> ahead = stops(outwards);
    List<Vec2> behind =
        ahead.size() < LEAST_SHARE * RAYS ? Collections.emptyList() : stops(outwards.times(-1));
    List<GripFace> best = Collections.emptyList();
    long most = 0;
    for (int turn = -TURNS; turn <= TURNS && behind.size() >= LEAST_SHARE * RAYS; turn++) {
      Vec2 normal = outwards.fromFrame(Vec2.polar(turn * Math.PI / DIRECTIONS / TURNS));
      GripFace one = likeliest(ahead, normal);
      GripFace other = likeliest(behind, normal.times(-1));
      long both = count(ahead, one, NEAR) + count(behind, other, NEAR);
      if (both > most && isFounded(ahead, one) && isFounded(behind, other)) {
        most = both;
        best = Arrays.asList(one, other);
      }
    }
    return best;
  }

  /** How many rays stop on a face. */
  long support(GripFace face) {
    return count(stops(face.outwards), face, NEAR);
  }

  private boolean isFounded(List<Vec2> stops, GripFace face) {
    return count(stops, face, NEAR) >= RAYS / 4
        && count(stops, face, ON_STRUT) >= LEAST_SHARE * RAYS;
  }

  /** Of the lines across a direction, that on which most rays stop. */
  private GripFace likeliest(List<Vec2> stops, Vec2 normal) {
    Vec2 along = normal.normal();
    return stops.stream()
        .map(
            stop ->
                GripFace.between(
                    stop.plus(stops.get(0).minus(stop).dot(along), along),
                    stop.plus(stops.get(stops.size() - 1).minus(stop).dot(along), along),
                    normal))
        .max(Comparator.comparingLong(face -> count(stops, face, NEAR)))
        .orElseThrow(IllegalStateException::new);
  }

  private long count(List<Vec2> stops, GripFace face, double reach) {
    return stops.stream().filter(stop -> Math.abs(face.beyond(stop)) < reach * width).count();
  }

  private List<Vec2> stops(Vec2 outwards) {
    Vec2 along = outwards.normal();
    double[] depths = specimen.stream().mapToDouble(sample -> sample.at.dot(outwards)).toArray();
    double[] places = specimen.stream().mapToDouble(sample -> sample.at.dot(along)).toArray();
    // By quartiles, since edges of the apparatus may have been taken for struts.
    double span = SPAN * (Numbers.quantile(places, 0.75) - Numbers.quantile(places, 0.25));
    double first = Numbers.median(places) - span / 2;
    double end = Numbers.quantile(depths, 0.97);
    double start = Numbers.quantile(depths, 0.8) - span / 8;
    List<Vec2> stops = new ArrayList<>();
    for (int ray = 0; ray < RAYS && ray - stops.size() <= (1 - LEAST_SHARE) * RAYS; ray++) {
      Vec2 origin = along.times(first + span * (ray + 0.5) / RAYS).plus(start, outwards);
      stop(origin, outwards, end - start + BEYOND * width + span / 4).ifPresent(stops::add);
    }
    return stops;
  }

  private Optional<Vec2> stop(Vec2 origin, Vec2 outwards, double reach) {
    for (int k = 0; k * STEP * width < reach; k++) {
      Vec2 point = origin.plus(k * STEP * width, outwards);
      if (isSolid(point) && holdsDisc(point.plus(DISC * width, outwards))) {
        return k == 0 ? Optional.empty() : Optional.of(behindSliver(point, outwards));
      }
    }
    return Optional.empty();
  }

  /** Blur all but fills the gap between a face and a strut that lies along it. */
  private Vec2 behindSliver(Vec2 stop, Vec2 outwards) {
    Vec2 edge = stop;
    double highest = 0;
    for (int k = 0; k * STEP < 2 * DISC; k++) {
      Vec2 point = stop.plus(k * STEP * width, outwards);
      double height = material.grid.colourAt(point).distance(colours.ground);
      highest = Math.max(highest, height);
      if (height < highest - SLIVER * colours.contrast) {
        edge = point.plus(STEP * width, outwards);
      }
    }
    return edge.plus(-STEP * width / 2, outwards);
  }

  private boolean holdsDisc(Vec2 centre) {
    int flaws = 0;
    for (int k = 0; k < PROBES && flaws <= MOST_FLAWS; k++) {
      // Turning by the golden angle spreads the points evenly.
      Vec2 point =
          centre.plus(DISC * width * Math.sqrt(1 - k / (double) PROBES), Vec2.polar(2.4 * k));
      flaws += isSolid(point) ? 0 : 1;
    }
    return flaws <= MOST_FLAWS;
  }

  private boolean isSolid(Vec2 point) {
    return material.grid.contains(point)
        && material.grid.colourAt(point).distance(colours.ground)
            > colours.beyondGround(BOLD) * colours.contrast;
  }
}
