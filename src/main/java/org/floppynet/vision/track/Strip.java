package org.floppynet.vision.track;

import java.util.function.IntPredicate;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/**
 * The first picture in a band along one link, on a grid of stations along it and offsets across it.
 * Points that lie nearer to another link belong to that one.
 */
final class Strip {
  /** The distance between stations, in pixels; a strut changes more slowly along than across. */
  static final double STATION_SPACING = 1.6;

  private static final int MOST_STATIONS = 80;

  /** The band reaches this many pixels beyond the strut's edges, and this share of its width. */
  private static final double MARGIN_PIXELS = 2.2;

  private static final double MARGIN_SHARE = 0.15;

  final int link;
  final double length;
  final double strutWidth;
  final double step;

  /** Where each station is, from 0 at the source to 1 at the target. */
  final double[] stations;

  final double[] offsets;

  /** Station by station: the grey, and its slopes along and across the link. */
  final float[] greys;

  final float[] slopesAlong;
  final float[] slopesAcross;

  /** How much other links cover each point; NaN where the point is not the link's own. */
  final float[] crowding;

  /** The width over which a strut's edge fades, with the fillets at its joints. */
  private final double fade;

  Strip(Layout layout, int link, Raster picture, double strutWidth, IntPredicate dangles) {
    this.link = link;
    this.strutWidth = strutWidth;
    step = picture.step;
    length = layout.along(link).length();
    fade = 2.5 * step + 0.3 * strutWidth;
    int side = (int) Math.ceil((0.5 + MARGIN_SHARE) * strutWidth / step + MARGIN_PIXELS);
    offsets = new double[2 * side + 1];
    for (int k = 0; k < offsets.length; k++) {
      offsets[k] = (k - side) * step;
    }
    // Only its tip shows how long a dangling link is.
    double tip = side * step / Math.max(length, step);
    double first = dangles.test(layout.network.source(link)) ? -tip : 0;
    double last = dangles.test(layout.network.target(link)) ? 1 + tip : 1;
    stations =
        new double
            [(int)
                Numbers.clamp((last - first) * length / step / STATION_SPACING, 4, MOST_STATIONS)];
    for (int k = 0; k < stations.length; k++) {
      stations[k] = first + (last - first) * (k + 0.5) / stations.length;
    }
    greys = new float[stations.length * offsets.length];
    slopesAlong = new float[greys.length];
    slopesAcross = new float[greys.length];
    crowding = new float[greys.length];
    read(layout, picture);
  }

  private void read(Layout layout, Raster picture) {
    Vec2 along = layout.along(link).unit();
    Vec2 across = along.normal();
    Layout.Others others = layout.around(link, reach());
    double[] sample = new double[3];
    int i = 0;
    for (double station : stations) {
      Vec2 centre = layout.source(link).plus(station * length, along);
      others.focus(centre, reach());
      for (double offset : offsets) {
        Vec2 point = centre.plus(offset, across);
        picture.smoothAt(point.x, point.y, sample);
        greys[i] = (float) sample[0];
        slopesAlong[i] = (float) (sample[1] * along.x + sample[2] * along.y);
        slopesAcross[i] = (float) (sample[1] * across.x + sample[2] * across.y);
        double distance = others.distance(point.x, point.y);
        boolean own = distance >= Math.abs(offset) && picture.isInside(point.x, point.y);
        crowding[i++] = own ? (float) cover(distance) : Float.NaN;
      }
    }
  }

  /** A link further than this from a station has no bearing on its points. */
  double reach() {
    return offsets[offsets.length - 1] + strutWidth / 2 + fade;
  }

  /** How much a strut shows at a distance from its middle, from 0 to 1. */
  double cover(double distance) {
    double depth = Numbers.clamp(0.5 + (strutWidth / 2 - distance) / (2 * fade), 0, 1);
    return depth * depth * (3 - 2 * depth);
  }
}
