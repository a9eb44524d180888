package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.List;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.numeric.PlanarLeastSquares;
import org.floppynet.vision.track.view.NodePlaces;

/**
 * The specimen as an elastic sheet: square bilinear elements laid over its front face, each as
 * stiff as the share of it that is material. An outline shows only how the material moved across
 * it. The sheet adds how it moved along it and inside a joint, as the least strain that fits the
 * outline.
 */
final class SheetBody implements DeformableBody {
  /** The side of an element in the mask's pixels: a good half of a strut's width. */
  private static final int SIDE = 4;

  /**
   * The strain that a square of one strut width takes on as readily as a probe errs by its error.
   */
  private static final double USUAL_STRAIN = 0.025;

  /** Beyond this shear the sheet gives way, so that it does not spread a soft strut's strain. */
  private static final double YIELD = 0.06;

  /** Keeps the corners of an element that is barely touched from flapping. */
  private static final double LEAST_FILL = 0.01;

  /** A grip or a rim is this much stiffer, since the machine holds it all along. */
  private static final double HOLDER = 12;

  /** Material by a fixed node is a grip or a rim if it lies this many widths off all struts. */
  private static final double OFF_STRUTS = 0.25;

  /** Areal against shearing stiffness, as in a thin sheet of rubber. */
  private static final double AREAL = 3;

  /** The Gauss points along a side, from 0 to 1. */
  private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  private final RestShape shape;
  private final SheetMesh mesh;
  private final double side;

  /** The corners of all elements, as the rods carry them. */
  private final MaterialAnchor[] onRods;

  /** For each quarter of each element, whether it belongs to a grip or a rim. */
  private final boolean[] isHolder;

  private double stiffening = 1;
  private double holderScale = Double.NaN;

  SheetBody(RestShape shape, FaceMask face, RodBody rods) {
    this.shape = shape;
    mesh = new SheetMesh(face, SIDE);
    side = SIDE * face.pixel;
    onRods = new MaterialAnchor[4 * mesh.elements.size()];
    Arrays.setAll(onRods, k -> rods.point(mesh.corner(k / 4, k % 4), mesh.link(k / 4)));
    isHolder = new boolean[onRods.length];
    for (int k = 0; k < isHolder.length; k++) {
      Vec2 quarter = mesh.corner(k / 4, k % 4).towards(mesh.corner(k / 4, 3 - k % 4), 0.25);
      isHolder[k] = isHolder(quarter, mesh.link(k / 4));
    }
  }

  private boolean isHolder(Vec2 point, int link) {
    Network network = shape.network;
    int node = shape.nearerEnd(link, point);
    if (!network.isFixed(node)
        || network.heldBy() == HeldBy.OUTLINE
        || network.heldBy() == HeldBy.EDGE) {
      return false;
    }
    Vec2 arm = point.minus(network.point(node));
    return NodePlaces.linksAt(network, node).allMatch(l -> arm.dot(shape.leaving(l, node)) < 0)
        || shape.layout.clearance(point, -1) > OFF_STRUTS * shape.width;
  }

  /**
   * Makes the sheet stiffer by a factor, which keeps a rough start from tearing it out of shape.
   */
  void stiffen(double factor) {
    stiffening = factor;
  }

  /** Treats grips and rim as any other material, until it is known how they have grown. */
  void looseHolders() {
    holderScale = Double.NaN;
  }

  /** Says by what factor they have: by being stretched, or by coming nearer. */
  void firmHolders(double factor) {
    holderScale = factor;
  }

  /** The pose that follows a pose of the rods. */
  double[] poseLike(double[] rodPose) {
    double[] pose = new double[2 * mesh.vertexCount];
    int[] counts = new int[mesh.vertexCount];
    for (int element = 0; element < mesh.elements.size(); element++) {
      for (int k = 0; k < 4; k++) {
        int vertex = mesh.elements.get(element)[k];
        Vec2 at = onRods[4 * element + k].in(rodPose);
        counts[vertex]++;
        pose[2 * vertex] += (at.x - pose[2 * vertex]) / counts[vertex];
        pose[2 * vertex + 1] += (at.y - pose[2 * vertex + 1]) / counts[vertex];
      }
    }
    return pose;
  }

  int vertexCount() {
    return mesh.vertexCount;
  }

  @Override
  public List<int[]> groups() {
    return mesh.elements;
  }

  @Override
  public MaterialAnchor point(Vec2 rest, int link) {
    int element = elementAt(rest, link);
    Vec2 at = rest.minus(mesh.corner(element, 0)).times(1 / side);
    return anchor(
        element, (1 - at.x) * (1 - at.y), at.x * (1 - at.y), (1 - at.x) * at.y, at.x * at.y);
  }

  @Override
  public MaterialAnchor direction(Vec2 rest, int link, Vec2 direction) {
    int element = elementAt(rest, link);
    Vec2 at = rest.minus(mesh.corner(element, 0)).times(1 / side);
    double[] weights = new double[4];
    Arrays.setAll(
        weights, k -> (direction.x * slopeX(k, at.y) + direction.y * slopeY(k, at.x)) / side);
    return anchor(element, weights);
  }

  private MaterialAnchor anchor(int element, double... w) {
    return new MaterialAnchor(
        element, mesh.elements.get(element), w[0], 0, w[1], 0, w[2], 0, w[3], 0);
  }

  /** The element of the nearest pixel of the face, or else of the nearest point of the link. */
  private int elementAt(Vec2 rest, int link) {
    int element = mesh.elementNear(rest);
    return element >= 0 ? element : mesh.elementNear(shape.course(link).nearestTo(rest));
  }

  private static double slopeX(int corner, double y) {
    return (corner % 2 == 0 ? -1 : 1) * (corner < 2 ? 1 - y : y);
  }

  private static double slopeY(int corner, double x) {
    return (corner < 2 ? -1 : 1) * (corner % 2 == 0 ? 1 - x : x);
  }

  /**
   * The gradient of the motion is split into a turn with a swelling, and a shear. Only the turn is
   * free, so the energy holds at any angle.
   */
  @Override
  public void addStiffness(double[] pose, PlanarLeastSquares equations) {
    double modulus = stiffening * Math.pow(side / (USUAL_STRAIN * shape.width), 2) / 4;
    // At each of an element's four points, three terms: its two shears and its swelling.
    double[][] slopes = new double[8][12];
    double[] targets = new double[12];
    double[] weights = new double[12];
    for (int point = 0; point < 4; point++) {
      for (int k = 0; k < 4; k++) {
        double dx = slopeX(k, GAUSS[point / 2]) / (2 * side);
        double dy = slopeY(k, GAUSS[point % 2]) / (2 * side);
        slopes[2 * k][3 * point] = dx;
        slopes[2 * k + 1][3 * point] = -dy;
        slopes[2 * k][3 * point + 1] = dy;
        slopes[2 * k + 1][3 * point + 1] = dx;
      }
    }
    for (int element = 0; element < mesh.elements.size(); element++) {
      for (int point = 0; point < 4; point++) {
        boolean held = isHolder[4 * element + point] && !Double.isNaN(holderScale);
        linearise(
            mesh.elements.get(element), pose, 3 * point, held ? holderScale : 1, slopes, targets);
        double shear =
            targets[3 * point] * targets[3 * point]
                + targets[3 * point + 1] * targets[3 * point + 1];
        double yielding = stiffening > 1 || held ? 1 : 1 / Math.sqrt(1 + shear / (YIELD * YIELD));
        double weight =
            modulus
                * yielding
                * (held ? HOLDER : 1)
                * Math.max(LEAST_FILL, mesh.fill(element, point));
        weights[3 * point] = weight;
        weights[3 * point + 1] = weight;
        weights[3 * point + 2] = AREAL * weight;
      }
      equations.addAll(element, slopes, targets, weights);
    }
  }

  /** Sets what one point's three terms should change by, and the slopes of its swelling. */
  private static void linearise(
      int[] vertices,
      double[] pose,
      int term,
      double restScale,
      double[][] slopes,
      double[] targets) {
    double cosine = 0;
    double sine = 0;
    double first = 0;
    double second = 0;
    for (int k = 0; k < 4; k++) {
      double dx = slopes[2 * k][term];
      double dy = slopes[2 * k][term + 1];
      double x = pose[2 * vertices[k]];
      double y = pose[2 * vertices[k] + 1];
      cosine += dx * x + dy * y;
      sine += dx * y - dy * x;
      first += dx * x - dy * y;
      second += dx * y + dy * x;
    }
    double scale = Math.sqrt(cosine * cosine + sine * sine) + 1e-9;
    cosine /= scale;
    sine /= scale;
    for (int k = 0; k < 4; k++) {
      double dx = slopes[2 * k][term];
      double dy = slopes[2 * k][term + 1];
      slopes[2 * k][term + 2] = cosine * dx - sine * dy;
      slopes[2 * k + 1][term + 2] = cosine * dy + sine * dx;
    }
    targets[term] = -first;
    targets[term + 1] = -second;
    targets[term + 2] = restScale - scale;
  }

  /** The mean turn of a ring well inside the joint. */
  @Override
  public double turn(int node, double[] pose) {
    Vec2 sum = Vec2.ZERO;
    for (int k = 0; k < 8; k++) {
      Vec2 spoke = Vec2.polar(Math.PI * k / 4).times(0.3 * shape.width);
      MaterialAnchor rim =
          point(shape.network.point(node).plus(spoke), shape.network.linkAt(node, 0));
      sum = sum.plus(rim.in(pose).inFrame(spoke));
    }
    return sum.angle();
  }
}
