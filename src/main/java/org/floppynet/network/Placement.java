package org.floppynet.network;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** Where a network lies on a picture: an affine map from its coordinates to pixels. */
public final class Placement {
  /** The direction from which a 3D network is seen. */
  public enum Projection {
    XY(1, 0, 0, 0, 1, 0),
    XZ(1, 0, 0, 0, 0, -1),
    YZ(0, 1, 0, 0, 0, -1),
    /** Turned by 30 degrees and seen from 20 above, with z up, so that no axis is hidden. */
    OBLIQUE(0.8660, -0.5, 0, -0.1710, -0.2962, -0.9397);

    private final double rightX;
    private final double rightY;
    private final double rightZ;
    private final double downX;
    private final double downY;
    private final double downZ;

    Projection(double rx, double ry, double rz, double dx, double dy, double dz) {
      rightX = rx;
      rightY = ry;
      rightZ = rz;
      downX = dx;
      downY = dy;
      downZ = dz;
    }

    private Placement scaled(double s, double x, double y) {
      return of(s * rightX, s * rightY, s * rightZ, x, s * downX, s * downY, s * downZ, y);
    }
  }

  /** Two rows of four: the factors of x, y and z, and an offset. */
  private final double[] matrix;

  private Placement(double[] matrix) {
    this.matrix = matrix;
  }

  /** The inverse of {@link #toArray()}. */
  public static Placement of(double... matrix) {
    if (matrix.length != 8) {
      throw new IllegalArgumentException("A placement has 8 numbers");
    }
    return new Placement(matrix.clone());
  }

  /** For a network measured on a picture whose pixels have this size. */
  public static Placement onPixels(double pixelWidth, double pixelHeight) {
    return of(1 / pixelWidth, 0, 0, 0, 0, 1 / pixelHeight, 0, 0);
  }

  /** Centres a network in a box of pixels, as large as fits. A 2D network is always seen in XY. */
  public static Placement fit(Network network, Projection projection, Rectangle2D box) {
    Projection seen = network.dimension() == 2 ? Projection.XY : projection;
    Rectangle2D bounds = seen.scaled(1, 0, 0).bounds(network);
    double extent =
        Math.max(bounds.getWidth() / box.getWidth(), bounds.getHeight() / box.getHeight());
    double scale = extent > 0 ? 1 / extent : 1;
    return seen.scaled(
        scale,
        box.getCenterX() - scale * bounds.getCenterX(),
        box.getCenterY() - scale * bounds.getCenterY());
  }

  /** The place on the picture of a point with two or three coordinates. */
  public Point2D toPixels(double... position) {
    double z = position.length > 2 ? position[2] : 0;
    return new Point2D.Double(
        matrix[0] * position[0] + matrix[1] * position[1] + matrix[2] * z + matrix[3],
        matrix[4] * position[0] + matrix[5] * position[1] + matrix[6] * z + matrix[7]);
  }

  /** A link as it runs on the picture, in pixels. */
  @Internal
  public Polyline course(Network network, int link) {
    if (network.dimension() == 2) {
      return onPicture(network.course(link));
    }
    return new Polyline(
        pixel(network.position(network.source(link))),
        pixel(network.position(network.target(link))));
  }

  /** A line in the plane of x and y, in pixels. */
  @Internal
  public Polyline onPicture(Polyline line) {
    return line.mapped(point -> pixel(point.x, point.y));
  }

  private Vec2 pixel(double... position) {
    Point2D pixel = toPixels(position);
    return new Vec2(pixel.getX(), pixel.getY());
  }

  /** The position under a pixel that is nearest to {@code near}, which gives the depth in 3D. */
  public double[] fromPixels(double x, double y, double[] near) {
    Point2D from = toPixels(near);
    // The two rows are orthogonal in every placement, so each is inverted on its own.
    double right = (x - from.getX()) / squaredRow(0);
    double down = (y - from.getY()) / squaredRow(4);
    double[] position = near.clone();
    for (int axis = 0; axis < position.length; axis++) {
      position[axis] += right * matrix[axis] + down * matrix[4 + axis];
    }
    return position;
  }

  private double squaredRow(int start) {
    return Arrays.stream(matrix, start, start + 3).map(v -> v * v).sum();
  }

  /** How many pixels one unit of length covers. */
  public double pixelsPerUnit() {
    return Math.sqrt(Math.sqrt(squaredRow(0)) * Math.sqrt(squaredRow(4)));
  }

  /** The box of pixels around all nodes. */
  public Rectangle2D bounds(Network network) {
    Rectangle2D bounds = new Rectangle2D.Double();
    for (int node = 0; node < network.nodeCount(); node++) {
      Point2D pixel = toPixels(network.position(node));
      if (node == 0) {
        bounds.setRect(pixel.getX(), pixel.getY(), 0, 0);
      }
      bounds.add(pixel);
    }
    return bounds;
  }

  /** A copy of the eight numbers: for each of a pixel's x and y, three factors and an offset. */
  public double[] toArray() {
    return matrix.clone();
  }
}
