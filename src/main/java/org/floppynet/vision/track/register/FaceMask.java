package org.floppynet.vision.track.register;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * The specimen's front face in the first picture, as far as it lies near the links: what is joined
 * to a centre line and about as bright. It takes in joints, fillets and the faces of grips.
 */
final class FaceMask {
  private static final double PIXELS_PER_WIDTH = 7;

  /** The face is above this share of the way from ground to strut. Side walls lie below it. */
  private static final double FACE_LEVEL = 0.68;

  /** How far it is followed from a centre line, in strut widths. */
  private static final double REACH = 2.6;

  /** The size of the mask's pixels, in cells. */
  final double pixel;

  final int columns;
  final int rows;
  private final Vec2 corner;
  private final RestShape shape;

  /** For each pixel, one more than the link from which it was reached; 0 off the face. */
  private final int[] owners;

  private final double[] grounds;
  private final double[] contrasts;
  private int[] found = new int[1024];
  private int size;

  FaceMask(RestShape shape) {
    this.shape = shape;
    pixel = Math.max(1, shape.width / PIXELS_PER_WIDTH);
    Network network = shape.network;
    double margin = REACH * shape.width + 3 * pixel;
    Rectangle2D box = new Rectangle2D.Double(network.min(0), network.min(1), 0, 0);
    grounds = new double[network.linkCount()];
    contrasts = new double[grounds.length];
    for (int link = 0; link < grounds.length; link++) {
      Polyline course = shape.course(link);
      for (int k = 0; k < course.size(); k++) {
        box.add(course.point(k).x, course.point(k).y);
      }
      readLevels(link);
    }
    corner = new Vec2(box.getX() - margin, box.getY() - margin);
    columns = (int) ((box.getWidth() + 2 * margin) / pixel) + 1;
    rows = (int) ((box.getHeight() + 2 * margin) / pixel) + 1;
    owners = new int[columns * rows];
    for (int link = 0; link < grounds.length; link++) {
      seed(link);
    }
    flood((int) (REACH * shape.width / pixel));
  }

  private void readLevels(int link) {
    Polyline course = shape.course(link);
    double[] faces = new double[course.size() - 1];
    double[] sides = new double[2 * faces.length];
    for (int k = 0; k < faces.length; k++) {
      Vec2 middle = course.point(k).plus(0.5, course.piece(k));
      Vec2 across = course.piece(k).unit().normal();
      double beside = 0.8 * shape.widthAt(link, middle) + 2;
      faces[k] = shape.picture.at(middle);
      sides[2 * k] = shape.picture.at(middle, beside, across);
      sides[2 * k + 1] = shape.picture.at(middle, -beside, across);
    }
    grounds[link] = Numbers.quantile(sides, 0.2);
    contrasts[link] = Numbers.median(faces) - grounds[link];
  }

  /** A centre line is face whatever it looks like, so that the face hangs together as links do. */
  private void seed(int link) {
    Polyline course = shape.course(link);
    int steps = (int) (2 * course.length() / pixel) + 1;
    int last = indexOf(course.point(0));
    for (int k = 0; k <= steps; k++) {
      int index = indexOf(course.at(k / (double) steps));
      take(last - last % columns + index % columns, link);
      take(index, link);
      last = index;
    }
  }

  private void take(int index, int link) {
    if (owners[index] == 0) {
      owners[index] = link + 1;
      if (size == found.length) {
        found = Arrays.copyOf(found, 2 * size);
      }
      found[size++] = index;
    }
  }

  private void flood(int rounds) {
    int[] steps = {1, -1, columns, -columns};
    for (int round = 0, next = 0; round < rounds; round++) {
      for (int end = size; next < end; next++) {
        int link = owners[found[next]] - 1;
        for (int step : steps) {
          int index = found[next] + step;
          if (owners[index] == 0 && isFace(centreOf(index), link)) {
            take(index, link);
          }
        }
      }
    }
  }

  private boolean isFace(Vec2 point, int link) {
    return contrasts[link] > 0
        && shape.picture.at(point) > grounds[link] + FACE_LEVEL * contrasts[link]
        && shape.picture.contains(point);
  }

  /** How much brighter a link's face is than its ground. */
  double contrast(int link) {
    return contrasts[link];
  }

  /** The face's pixels, those nearest to a centre line first. */
  int[] pixels() {
    return Arrays.copyOf(found, size);
  }

  /** The link from which a pixel was reached; -1 off the face. */
  int owner(int index) {
    return owners[index] - 1;
  }

  boolean isOnOutline(int index) {
    return owners[index - 1] == 0
        || owners[index + 1] == 0
        || owners[index - columns] == 0
        || owners[index + columns] == 0;
  }

  Vec2 centreOf(int index) {
    int row = index / columns;
    return new Vec2(corner.x + (index % columns + 0.5) * pixel, corner.y + (row + 0.5) * pixel);
  }

  /** A point in the mask's pixels. */
  Vec2 inPixels(Vec2 point) {
    return point.minus(corner).times(1 / pixel);
  }

  /** The pixel that holds a point, or the nearest one. */
  int indexOf(Vec2 point) {
    Vec2 at = inPixels(point);
    int row = (int) Numbers.clamp(at.y, 0, rows - 1);
    return row * columns + (int) Numbers.clamp(at.x, 0, columns - 1);
  }
}
