package org.floppynet.vision.camera;

import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;

/** Redraws pictures as a perfect camera would have taken them, straight from the front. */
@Internal
public final class Rectifier {
  /** The far part of a steep view is huge, so no more than this many half-pictures are kept. */
  private static final double MOST_EXTENT = 1.5;

  /** A board or rectangle within this angle of the picture's axes is set straight. */
  private static final double NEARLY_STRAIGHT = Math.toRadians(12);

  public final int width;
  public final int height;

  /** The side of a new pixel in the plane: that of an old one at the place of interest. */
  public final double pixelSize;

  private final PlaneView view;
  private final Affine2 toPlane;

  /**
   * @param size that of the pictures
   * @param middle the pixel whose scale and direction are kept
   */
  public Rectifier(PlaneView view, Vec2 size, Vec2 middle) {
    this.view = view;
    Vec2 centre = view.point(middle);
    Vec2 right = view.point(middle.plus(Vec2.X)).minus(centre);
    Vec2 down = view.point(middle.plus(Vec2.Y)).minus(centre);
    pixelSize = Math.sqrt(Math.abs(right.cross(down)));
    double turn = right.minus(down.normal()).angle();
    double straight = Math.rint(turn / (Math.PI / 2)) * Math.PI / 2;
    Vec2 axis =
        Vec2.polar(Math.abs(turn - straight) < NEARLY_STRAIGHT ? straight : turn).times(pixelSize);
    Rectangle2D box = new Rectangle2D.Double();
    for (int k = 0; k < 9; k++) {
      Vec2 edge = new Vec2(k % 3 * size.x / 2, Math.floorDiv(k, 3) * size.y / 2);
      Vec2 place = view.point(edge).minus(centre).inFrame(axis);
      Vec2 limit = edge.minus(middle).times(MOST_EXTENT);
      // What lies beyond the horizon comes out on the other side.
      place = place.dot(limit) < 0 || place.length() > limit.length() ? limit : place;
      box.add(place.x, place.y);
    }
    width = (int) Math.max(1, Math.round(box.getWidth()));
    height = (int) Math.max(1, Math.round(box.getHeight()));
    toPlane = Affine2.similarity(axis, new Vec2(-box.getX(), -box.getY()), centre);
  }

  /** Where a new pixel lies in the old picture. */
  public Vec2 source(Vec2 pixel) {
    return view.pixel(toPlane.apply(pixel));
  }

  /** A new picture of the same type. What the old one does not show gets its median colour. */
  public ImageProcessor apply(ImageProcessor picture) {
    ImageProcessor result = picture.createProcessor(width, height);
    FloatProcessor[] from = new FloatProcessor[picture.getNChannels()];
    Arrays.setAll(from, channel -> picture.toFloat(channel, null));
    float[][] to = new float[from.length][width * height];
    double[] fills = Arrays.stream(from).mapToDouble(Rectifier::median).toArray();
    Parallel.forEach(
        height,
        y -> {
          for (int x = 0; x < width; x++) {
            Vec2 at = source(new Vec2(x + 0.5, y + 0.5));
            boolean shown =
                at.x >= 0 && at.y >= 0 && at.x <= picture.getWidth() && at.y <= picture.getHeight();
            for (int channel = 0; channel < from.length; channel++) {
              to[channel][y * width + x] =
                  (float) (shown ? cubic(from[channel], at) : fills[channel]);
            }
          }
        });
    for (int channel = 0; channel < from.length; channel++) {
      result.setPixels(channel, new FloatProcessor(width, height, to[channel]));
    }
    return result;
  }

  private static double median(FloatProcessor channel) {
    int stride = channel.getPixelCount() / 10_000 | 1;
    return Numbers.median(
        IntStream.range(0, channel.getPixelCount() / stride)
            .mapToDouble(k -> channel.getf(k * stride))
            .toArray());
  }

  /** Catmull and Rom's interpolation, which keeps edges sharp and in their places. */
  private static double cubic(FloatProcessor channel, Vec2 at) {
    int left = (int) Math.floor(at.x - 0.5);
    int top = (int) Math.floor(at.y - 0.5);
    double sum = 0;
    for (int y = top - 1; y <= top + 2; y++) {
      int start = Math.max(0, Math.min(channel.getHeight() - 1, y)) * channel.getWidth();
      double row = 0;
      for (int x = left - 1; x <= left + 2; x++) {
        row +=
            ImageProcessor.cubic(at.x - 0.5 - x)
                * channel.getf(start + Math.max(0, Math.min(channel.getWidth() - 1, x)));
      }
      sum += ImageProcessor.cubic(at.y - 0.5 - y) * row;
    }
    return sum;
  }
}
