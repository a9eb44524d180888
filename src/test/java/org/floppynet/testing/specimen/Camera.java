package org.floppynet.testing.specimen;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.SplittableRandom;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/** A still camera that looks straight at the specimen's front face. */
record Camera(AffineTransform toPixels, int width, int height, double scale, boolean sideways) {

  /** Frames every step, turned by up to 3 degrees, with room for the bench if there is one. */
  static Camera aimedAt(
      LoadedLattice loaded,
      double scale,
      boolean sideways,
      boolean bench,
      SplittableRandom random) {
    AffineTransform view =
        AffineTransform.getRotateInstance(Math.toRadians(random.nextDouble(-3, 3)));
    view.scale(scale, scale);
    if (sideways) {
      // Swapping the axes, unlike a quarter turn, keeps the sign of a shear.
      view.concatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
    }
    Envelope all = new Envelope();
    for (int step = 0; step <= loaded.steps(); step++) {
      all.expandToInclude(loaded.boundary(step).getEnvelopeInternal());
    }
    all.expandBy(bench ? 4 : 0, bench ? 10 : 0);
    Rectangle2D box =
        view.createTransformedShape(new ShapeWriter().toShape(Lattice.SHAPES.toGeometry(all)))
            .getBounds2D();
    double left = scale * (random.nextDouble(4, 14) + (bench ? 20 : 0));
    double right = scale * (random.nextDouble(4, 14) + (bench ? 22 : 0));
    double top = scale * random.nextDouble(4, 12);
    double bottom = scale * random.nextDouble(4, 12);
    view.preConcatenate(AffineTransform.getTranslateInstance(left - box.getX(), top - box.getY()));
    int width = (int) (left + box.getWidth() + right);
    return new Camera(view, width, (int) (top + box.getHeight() + bottom), scale, sideways);
  }

  Vector2D see(Vector2D point) {
    double[] place = {point.getX(), point.getY()};
    toPixels.transform(place, 0, place, 0, 1);
    return new Vector2D(place[0], place[1]);
  }
}
