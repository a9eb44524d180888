package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;

/**
 * Square elements over a mask. Each piece of material in a square is an element of its own, and
 * elements share vertices only where material runs from one into the other, so that struts which
 * pass close by each other stay apart.
 */
final class SheetMesh {
  /** The vertices of each element: top left, top right, bottom left, bottom right. */
  final List<int[]> elements = new ArrayList<>();

  final int vertexCount;

  private final FaceMask face;
  private final int side;

  /** For each pixel, one more than its element. */
  private final int[] elementOf;

  /** A pixel of each element, and the number of its pixels in each quarter. */
  private final List<Integer> seeds = new ArrayList<>();

  private final List<int[]> quarters = new ArrayList<>();

  /** The side of a square is an even number of the mask's pixels. */
  SheetMesh(FaceMask face, int side) {
    this.face = face;
    this.side = side;
    elementOf = new int[face.columns * face.rows];
    int[] pixels = face.pixels();
    for (int index : pixels) {
      if (elementOf[index] == 0) {
        seeds.add(index);
        quarters.add(new int[4]);
        claim(index, index % face.columns % side, index / face.columns % side);
      }
    }
    int[] same = IntStream.range(0, 4 * seeds.size()).toArray();
    for (int index : pixels) {
      int own = 4 * (elementOf[index] - 1);
      int right = 4 * (elementOf[index + 1] - 1);
      int below = 4 * (elementOf[index + face.columns] - 1);
      if (right >= 0 && right != own) {
        same[root(same, right)] = root(same, own + 1);
        same[root(same, right + 2)] = root(same, own + 3);
      }
      if (below >= 0 && below != own) {
        same[root(same, below)] = root(same, own + 2);
        same[root(same, below + 1)] = root(same, own + 3);
      }
    }
    int[] numbers = new int[same.length];
    int count = 0;
    for (int corner = 0; corner < same.length; corner++) {
      numbers[corner] = same[corner] == corner ? count++ : -1;
    }
    vertexCount = count;
    for (int element = 0; element < seeds.size(); element++) {
      int[] vertices = new int[4];
      for (int k = 0; k < 4; k++) {
        vertices[k] = numbers[root(same, 4 * element + k)];
      }
      elements.add(vertices);
    }
  }

  /** Gives the newest element a pixel at (x, y) of its square, and all that hangs on it there. */
  private void claim(int index, int x, int y) {
    if (x >= 0
        && y >= 0
        && x < side
        && y < side
        && elementOf[index] == 0
        && face.owner(index) >= 0) {
      elementOf[index] = seeds.size();
      quarters.get(seeds.size() - 1)[2 * (2 * y / side) + 2 * x / side]++;
      claim(index - 1, x - 1, y);
      claim(index + 1, x + 1, y);
      claim(index - face.columns, x, y - 1);
      claim(index + face.columns, x, y + 1);
    }
  }

  private static int root(int[] same, int corner) {
    int root = corner;
    while (same[root] != root) {
      same[root] = same[same[root]];
      root = same[root];
    }
    return root;
  }

  /** Where the k-th vertex of an element lies at rest. */
  Vec2 corner(int element, int k) {
    int seed = seeds.get(element);
    Vec2 offset =
        new Vec2(
            k % 2 * side - seed % face.columns % side - 0.5,
            (k < 2 ? 0 : side) - seed / face.columns % side - 0.5);
    return face.centreOf(seed).plus(face.pixel, offset);
  }

  /** The share of material in the quarter of an element at its k-th vertex. */
  double fill(int element, int k) {
    return 4.0 * quarters.get(element)[k] / (side * side);
  }

  /** The link that an element lies on or beside. */
  int link(int element) {
    return face.owner(seeds.get(element));
  }

  /** The element of the nearest pixel of material; -1 if there is none within a square's side. */
  int elementNear(Vec2 point) {
    int centre = face.indexOf(point);
    int best = elementOf[centre];
    double least = Double.POSITIVE_INFINITY;
    for (int reach = 1; best == 0 && reach <= side; reach++) {
      for (int y = -reach; y <= reach; y++) {
        for (int x = -reach; x <= reach; x++) {
          int index = centre + y * face.columns + x;
          if (index >= 0 && index < elementOf.length && elementOf[index] > 0) {
            double distance = face.centreOf(index).distance(point);
            best = distance < least ? elementOf[index] : best;
            least = Math.min(least, distance);
          }
        }
      }
    }
    return best - 1;
  }
}
