package org.floppynet.vision.extract.body;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyRows;

/**
 * Tells from a few thousand pixels whether a network is surely one of struts, which spares most
 * pictures the search for blocks. Slits that were taken for struts are broken at every hinge, and
 * blocks that were taken for joints are bulky.
 */
@Internal
public final class StrutMeshCheck {
  private static final int MOST_SAMPLES = 120;

  /** A whole strut keeps this share of its contrast all along. */
  private static final double WHOLE = 0.6;

  /** A bulky joint is solid out to this share of a link. */
  private static final double BULK = 0.21;

  /** A mesh of struts has at least this share of whole links and of slim joints. */
  private static final double MOST = 0.55;

  private final GreyRows grey;
  private final Rectangle box;
  private final Network network;

  private StrutMeshCheck(GreyRows grey, Rectangle box, Network network) {
    this.grey = grey;
    this.box = box;
    this.network = network;
  }

  /** The network is in pixels, and has widths. */
  public static boolean isSure(GreyRows grey, Rectangle box, Network network) {
    StrutMeshCheck check = new StrutMeshCheck(grey, box, network);
    int[] links =
        IntStream.range(0, network.linkCount())
            .filter(link -> link % (network.linkCount() / MOST_SAMPLES + 1) == 0)
            .toArray();
    double reach = BULK * network.medianLength();
    long whole = IntStream.of(links).filter(check::isWhole).count();
    long slim = IntStream.of(links).filter(link -> check.hasSlimEnd(link, reach)).count();
    return Math.min(whole, slim) >= MOST * links.length;
  }

  private boolean isWhole(int link) {
    Polyline course = network.course(link);
    double width = width(link);
    Vec2 across = course.chord().unit().normal().times(width / 5);
    double ground = ground(link);
    double[] heights = new double[(int) course.length() + 2];
    Arrays.setAll(
        heights,
        k -> {
          Vec2 at = course.at(k / (heights.length - 1.0));
          return (value(at) + value(at.plus(across)) + value(at.minus(across))) / 3 - ground;
        });
    double usual = Numbers.median(heights);
    return Arrays.stream(heights).allMatch(height -> height / usual > WHOLE);
  }

  private boolean hasSlimEnd(int link, double reach) {
    double ground = ground(link);
    double height = value(network.course(link).at(0.5)) - ground;
    Vec2 joint = network.point(network.source(link));
    return IntStream.range(0, 12)
        .anyMatch(
            k -> (value(joint.plus(reach, Vec2.polar(k * Math.PI / 6))) - ground) / height < 0.5);
  }

  /** Of the levels beside a link's middle, the one that differs most from it. */
  private double ground(int link) {
    Polyline course = network.course(link);
    Vec2 middle = course.at(0.5);
    Vec2 across = course.chord().unit().normal().times(width(link) + 1);
    double own = value(middle);
    double one = value(middle.plus(across));
    double other = value(middle.minus(across));
    return Math.abs(one - own) > Math.abs(other - own) ? one : other;
  }

  private double width(int link) {
    return network.linkData().get(Network.WIDTH).number(link);
  }

  private double value(Vec2 point) {
    return grey.nearest(point, box);
  }
}
