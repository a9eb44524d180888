package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;

/** Lays probes across the struts, where both of their edges are their own. */
final class SectionProbes {
  /** A probe stands for this many widths of strut, and for no fewer cells. */
  private static final double SPAN_WIDTHS = 0.45;

  private static final double LEAST_SPAN = 3.5;
  private static final int MOST_PER_LINK = 24;

  /** A profile reaches this many cells beyond an edge, to see the ground. */
  private static final double MARGIN = 2.6;

  /** An edge is clear of other struts at this many widths, where fillets have ended. */
  private static final double FILLET = 0.4;

  private SectionProbes() {}

  /** From the link's source to its target. A link with no clear stretch gets its clearest two. */
  static List<GreyProfileProbe> of(RestShape shape, int link) {
    Polyline course = shape.network.course(link);
    double wanted = Math.max(LEAST_SPAN, SPAN_WIDTHS * shape.width);
    int count = (int) Numbers.clamp(course.length() / wanted, 3, MOST_PER_LINK);
    Vec2[] centres = new Vec2[count];
    Vec2[] normals = new Vec2[count];
    double[] widths = new double[count];
    double[] room = new double[count];
    for (int k = 0; k < count; k++) {
      centres[k] = course.at((k + 0.5) / count);
      normals[k] = course.at(k / (double) count).directionTo(course.at((k + 1.0) / count)).normal();
      widths[k] = shape.widthAt(link, centres[k]);
      room[k] =
          Math.min(
              shape.layout.clearance(centres[k].plus(widths[k] / 2, normals[k]), link),
              shape.layout.clearance(centres[k].plus(-widths[k] / 2, normals[k]), link));
      // What a link ends on may be no link: a rim or a grip.
      room[k] =
          Math.min(
              room[k],
              (Math.min(k, count - 1 - k) + 0.5) * course.length() / count - shape.width / 2);
    }
    double[] sorted = room.clone();
    Arrays.sort(sorted);
    double needed = Math.min(sorted[count - 2], Math.min(FILLET * shape.width + 1, shape.width));
    int side = NodePlaces.liesOnGrip(shape.network, link) ? innerSide(shape.network, link) : 0;
    List<GreyProfileProbe> probes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      if (room[k] >= needed) {
        int reach = (int) Math.round(0.55 * widths[k] + MARGIN);
        double span = course.length() / count;
        GreyProfileProbe section =
            GreyProfileProbe.section(shape.picture, centres[k], normals[k], link, reach, span);
        probes.add(side == 0 ? section : edgeOf(shape, section, side));
      }
    }
    probes.removeIf(probe -> !probe.liesIn(shape.picture, probe.rest, probe.normal));
    return probes;
  }

  /** One edge of a section: on the side of its normal for 1, or else for -1. */
  static GreyProfileProbe edgeOf(RestShape shape, GreyProfileProbe section, int side) {
    double half = shape.widthAt(section.link, section.rest) / 2;
    Vec2 outwards = section.normal.times(side);
    return GreyProfileProbe.edge(
        shape.picture,
        section.rest.plus(half, outwards),
        outwards,
        section.link,
        (int) half,
        (int) MARGIN + 1,
        section.span());
  }

  /** 1 if the links at a link's ends leave to the side of its normal, or else -1. */
  private static int innerSide(Network network, int link) {
    Polyline own = network.course(link);
    double sum =
        NodePlaces.linksAtEnds(network, link)
            .mapToDouble(
                other -> own.chord().cross(network.course(other).at(0.5).minus(own.point(0))))
            .sum();
    return sum > 0 ? 1 : -1;
  }
}
