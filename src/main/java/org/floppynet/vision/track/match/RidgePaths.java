package org.floppynet.vision.track.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.floppynet.geometry.PointGrid;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.track.view.PreparedPicture;

/** The shortest ways along the struts between ridge points, found when they are first asked for. */
final class RidgePaths {
  /** Ridge points are neighbours up to this many of their least spacings apart. */
  private static final double STEP = 2.6;

  private final PointGrid ridges;
  private final PreparedPicture view;
  private final double longest;
  private final AtomicReferenceArray<int[]> neighbours;
  private final AtomicReferenceArray<Tree> trees;

  /** Knows no way that is longer than {@code longest}. */
  RidgePaths(PreparedPicture view, PointGrid ridges, double longest) {
    this.view = view;
    this.ridges = ridges;
    this.longest = longest;
    neighbours = new AtomicReferenceArray<>(ridges.size());
    trees = new AtomicReferenceArray<>(ridges.size());
  }

  /** The ways from one ridge point. */
  Tree from(int ridge) {
    return trees.updateAndGet(ridge, known -> known != null ? known : new Tree(ridge));
  }

  private int[] neighboursOf(int ridge) {
    return neighbours.updateAndGet(ridge, known -> known != null ? known : findNeighbours(ridge));
  }

  private int[] findNeighbours(int ridge) {
    Vec2 point = ridges.get(ridge);
    return ridges.near(point, STEP * view.ridgeSpacing()).stream()
        .filter(other -> other != ridge && view.isStrut(point, ridges.get(other)))
        .mapToInt(other -> other)
        .toArray();
  }

  /**
   * Dijkstra's tree. It holds few points, which plain lists handle faster than a heap and a map.
   */
  final class Tree {
    private int[] points = new int[64];
    private int[] parents = new int[64];
    private float[] distances = new float[64];
    private int size = 1;

    private Tree(int root) {
      points[0] = root;
      for (int done = 0; done < size; done++) {
        int nearest = done;
        for (int k = done + 1; k < size; k++) {
          nearest = distances[k] < distances[nearest] ? k : nearest;
        }
        swap(done, nearest);
        for (int other : neighboursOf(points[done])) {
          offer(other, done);
        }
      }
    }

    private void swap(int a, int b) {
      int point = points[a];
      int parent = parents[a];
      float distance = distances[a];
      set(a, points[b], parents[b], distances[b]);
      set(b, point, parent, distance);
    }

    private void set(int k, int point, int parent, float distance) {
      points[k] = point;
      parents[k] = parent;
      distances[k] = distance;
    }

    private void offer(int point, int parent) {
      float distance =
          distances[parent] + (float) ridges.get(point).distance(ridges.get(points[parent]));
      if (distance > longest) {
        return;
      }
      int k = indexOf(point);
      if (k < 0 && size == points.length) {
        points = Arrays.copyOf(points, 2 * size);
        parents = Arrays.copyOf(parents, 2 * size);
        distances = Arrays.copyOf(distances, 2 * size);
      }
      if (k < 0 || distance < distances[k]) {
        set(k < 0 ? size++ : k, point, parent, distance);
      }
    }

    private int indexOf(int point) {
      int k = size - 1;
      while (k >= 0 && points[k] != point) {
        k--;
      }
      return k;
    }

    /** The length of the way to a ridge point; infinite if there is none. */
    double distanceTo(int ridge) {
      int k = indexOf(ridge);
      return k < 0 ? Double.POSITIVE_INFINITY : distances[k];
    }

    /** The ridge points on the way to one that can be reached, with both ends. */
    List<Vec2> wayTo(int ridge) {
      List<Vec2> way = new ArrayList<>();
      for (int k = indexOf(ridge); k > 0; k = parents[k]) {
        way.add(ridges.get(points[k]));
      }
      way.add(ridges.get(points[0]));
      Collections.reverse(way);
      return way;
    }
  }
}
