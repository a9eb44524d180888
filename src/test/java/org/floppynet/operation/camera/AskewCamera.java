package org.floppynet.operation.camera;

import ij.process.ImageProcessor;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/** A pinhole camera with a radial lens, which looks at a picture that lies in a tilted plane. */
public record AskewCamera(double tiltDegrees, double turnDegrees, double zoom, double barrel) {
  /** The point of the flat picture that a pixel shows. Both have the same size. */
  public Vec2 source(Vec2 pixel, Vec2 size) {
    double focal = 1.2 * size.length();
    Vec2 seen = pixel.plus(-0.5, size).plus(new Vec2(-13, 9));
    Vec2 ray =
        seen.times(1 + barrel * 4 * seen.dot(seen) / size.dot(size))
            .inFrame(Vec2.polar(Math.toRadians(turnDegrees)));
    double tilt = Math.toRadians(tiltDegrees);
    double reach = focal / zoom / (focal * Math.cos(tilt) - ray.y * Math.sin(tilt));
    return new Vec2(ray.x * reach * Math.cos(tilt), ray.y * reach).plus(0.5, size);
  }

  public ImageProcessor photograph(ImageProcessor flat) {
    Vec2 size = new Vec2(flat.getWidth(), flat.getHeight());
    ImageProcessor photo = flat.createProcessor(flat.getWidth(), flat.getHeight());
    flat.setInterpolationMethod(ImageProcessor.BILINEAR);
    for (int y = 0; y < size.y; y++) {
      for (int x = 0; x < size.x; x++) {
        Vec2 at = source(new Vec2(x + 0.5, y + 0.5), size);
        photo.set(
            x,
            y,
            flat.getPixelInterpolated(
                Numbers.clamp(at.x - 0.5, 0, size.x - 1.01),
                Numbers.clamp(at.y - 0.5, 0, size.y - 1.01)));
      }
    }
    return photo;
  }
}
