package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.List;
import org.floppynet.geometry.Vec2;

/** Reads and writes the places of vertices, which are held as x0, y0, x1, y1 and so on. */
final class VertexArrays {
  private VertexArrays() {}

  static double[] of(List<Vec2> vertices) {
    double[] pose = new double[2 * vertices.size()];
    Arrays.setAll(pose, i -> i % 2 == 0 ? vertices.get(i / 2).x : vertices.get(i / 2).y);
    return pose;
  }

  static Vec2 point(double[] pose, int vertex) {
    return new Vec2(pose[2 * vertex], pose[2 * vertex + 1]);
  }

  static void put(double[] pose, int vertex, Vec2 point) {
    pose[2 * vertex] = point.x;
    pose[2 * vertex + 1] = point.y;
  }

  static Vec2 between(double[] pose, int from, int to) {
    return new Vec2(pose[2 * to] - pose[2 * from], pose[2 * to + 1] - pose[2 * from + 1]);
  }
}
