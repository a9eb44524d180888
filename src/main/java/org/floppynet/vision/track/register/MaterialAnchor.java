package org.floppynet.vision.track.register;

import org.floppynet.geometry.Vec2;

/**
 * A material point of a {@link DeformableBody}, or a material direction: a sum over the vertices of
 * one group, each turned and scaled by a weight.
 */
final class MaterialAnchor {
  final int group;
  final int[] vertices;

  /** For each vertex, the image of the x axis under its similarity. */
  private final double[] weights;

  MaterialAnchor(int group, int[] vertices, double... weights) {
    this.group = group;
    this.vertices = vertices;
    this.weights = weights;
  }

  /** Where it is, with the vertices at x0, y0, x1, y1 and so on. */
  Vec2 in(double[] pose) {
    double x = 0;
    double y = 0;
    for (int k = 0; k < vertices.length; k++) {
      double vx = pose[2 * vertices[k]];
      double vy = pose[2 * vertices[k] + 1];
      x += weights[2 * k] * vx - weights[2 * k + 1] * vy;
      y += weights[2 * k] * vy + weights[2 * k + 1] * vx;
    }
    return new Vec2(x, y);
  }

  /** Writes how far it goes in a direction as each coordinate of its vertices grows. */
  void slopes(Vec2 direction, double[] into, int start) {
    for (int k = 0; k < vertices.length; k++) {
      into[start + 2 * k] = weights[2 * k] * direction.x + weights[2 * k + 1] * direction.y;
      into[start + 2 * k + 1] = weights[2 * k] * direction.y - weights[2 * k + 1] * direction.x;
    }
  }
}
