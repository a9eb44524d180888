package org.floppynet.imagej.edit;

import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.operation.Specimen;

/** What lies under the pointer: a node, or else a link, or else nothing. */
@Internal
public final class PointerTarget {
  /** How near the pointer must be, in pixels of the screen. */
  private static final double REACH = 9;

  private final Specimen specimen;
  private final Point2D pixel;
  private int node = -1;
  private int link = -1;

  public PointerTarget(Specimen specimen, Point2D pixel, double magnification) {
    this.specimen = specimen;
    this.pixel = pixel;
    Network network = specimen.network();
    double reach = REACH / magnification;
    double nearest = reach;
    for (int n = 0; n < network.nodeCount(); n++) {
      if (pixelOf(n).distance(pixel) < nearest) {
        nearest = pixelOf(n).distance(pixel);
        node = n;
      }
    }
    for (int l = 0; node < 0 && l < network.linkCount(); l++) {
      double distance =
          specimen.placement().course(network, l).distanceTo(new Vec2(pixel.getX(), pixel.getY()));
      if (distance < nearest) {
        nearest = distance;
        link = l;
      }
    }
  }

  public boolean isNode() {
    return node >= 0;
  }

  boolean isLink() {
    return link >= 0;
  }

  /** The id of the node, or of the link's first end. */
  String id() {
    return specimen.network().id(first());
  }

  /** The id of the link's second end. */
  String otherId() {
    return specimen.network().id(specimen.network().target(link));
  }

  /** Where the node is on the picture. */
  public Point2D nodePixel() {
    return pixelOf(node);
  }

  /** The pointer in the network's coordinates; in 3D, at the depth of what {@code near} hit. */
  double[] position(PointerTarget near) {
    Network network = specimen.network();
    double[] depth =
        near.isNode() || near.isLink()
            ? network.position(near.first())
            : IntStream.range(0, network.dimension())
                .mapToDouble(axis -> (network.min(axis) + network.max(axis)) / 2)
                .toArray();
    return specimen.placement().fromPixels(pixel.getX(), pixel.getY(), depth);
  }

  private int first() {
    return isNode() ? node : specimen.network().source(link);
  }

  private Point2D pixelOf(int n) {
    return specimen.placement().toPixels(specimen.network().position(n));
  }
}
