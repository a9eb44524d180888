package org.floppynet.vision.track.view;

import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Vec2;

/** A picture in the one grey that shows dots of some paint. Places are in the network's unit. */
final class DotPicture {
  /** In radii: a dot's blurred edge ends here, and what lies around it is read here. */
  private static final double EDGE = 1.3;

  private static final double AROUND = 1.55;
  private static final double INSIDE = 0.6;
  private static final int DIRECTIONS = 16;
  private static final int CENTRING_STEPS = 8;

  /** A dot has this share of the paint's contrast at least, all over its inside. */
  private static final double FAINTEST = 0.5;

  /** In pixels. */
  private static final double STEP = 0.5;

  private final ImageProcessor picture;
  private final Vec2 pixel;
  private final double[] weights;

  /** The weights of red, green and blue make the paint brighter than the struts by 1. */
  DotPicture(ImageProcessor plain, Vec2 pixel, double[] weights) {
    picture = plain;
    this.pixel = pixel;
    this.weights = weights;
  }

  double at(Vec2 point) {
    return Vectors.dot(weights, ColourProfiles.colourAt(picture, pixel, point));
  }

  private double[] ring(Vec2 centre, double radius) {
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(k -> at(centre.plus(radius, Vec2.polar(2 * Math.PI * k / DIRECTIONS))))
        .toArray();
  }

  /** How far from a point the paint has fallen by half in most directions; at most {@code most}. */
  double radiusAt(Vec2 centre, double most) {
    double half = at(centre) - 0.5;
    double radius = 0;
    while (radius < most && Numbers.median(ring(centre, radius)) > half) {
      radius += STEP * pixel.x;
    }
    return radius;
  }

  /** The centre of the whole, round dot that covers a point; empty if there is none. */
  Optional<Vec2> dotAt(Vec2 start, double radius) {
    double outside = Numbers.quantile(ring(start, 2 * radius), 0.4);
    double height = at(start) - outside;
    Vec2 centre = start;
    for (int step = 0; step < CENTRING_STEPS && height > FAINTEST; step++) {
      centre = centroid(centre, EDGE * radius, outside, height);
    }
    double half = outside + height / 2;
    // A neighbour may touch one side, but a dot that is partly hidden has no known centre.
    boolean isDot =
        height > FAINTEST
            && Numbers.quantile(ring(centre, INSIDE * radius), 0) > half
            && Numbers.quantile(ring(centre, AROUND * radius), 0.75) < half;
    return isDot ? Optional.of(centre) : Optional.empty();
  }

  private Vec2 centroid(Vec2 centre, double radius, double outside, double height) {
    Vec2 sum = Vec2.ZERO;
    double total = 0;
    for (int y = (int) ((centre.y - radius) / pixel.y); y * pixel.y < centre.y + radius; y++) {
      for (int x = (int) ((centre.x - radius) / pixel.x); x * pixel.x < centre.x + radius; x++) {
        Vec2 point = new Vec2((x + 0.5) * pixel.x, (y + 0.5) * pixel.y);
        // Only the middle of the edge counts, so that neither noise nor gloss has a say.
        double weight =
            point.distance(centre) > radius
                ? 0
                : Numbers.clamp(2 * (at(point) - outside) / height - 0.5, 0, 1);
        sum = sum.plus(weight, point);
        total += weight;
      }
    }
    return total > 0 ? sum.times(1 / total) : centre;
  }

  /** The nearest dot within a reach. */
  Optional<Vec2> dotNear(Vec2 expected, double radius, double reach) {
    for (double distance = 0; distance < reach; distance += INSIDE * radius) {
      int count = 1 + (int) (2 * Math.PI * distance / (INSIDE * radius));
      for (int k = 0; k < count; k++) {
        Optional<Vec2> dot =
            dotAt(expected.plus(distance, Vec2.polar(2 * Math.PI * k / count)), radius);
        if (dot.isPresent()) {
          return dot.filter(centre -> centre.distance(expected) < reach);
        }
      }
    }
    return Optional.empty();
  }
}
