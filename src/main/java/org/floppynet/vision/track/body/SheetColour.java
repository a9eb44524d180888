package org.floppynet.vision.track.body;

import ij.process.ImageProcessor;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.RigidBody;
import org.floppynet.numeric.LinearFit;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyRows;

/** Finds the mix of colours in which bodies stand out from what lies around them. */
final class SheetColour {
  private static final int MOST_BODIES = 60;
  private static final int STATIONS = 16;

  /** This share of the scatter is taken to be the same in every direction of colour. */
  private static final double EVEN_SCATTER = 0.02;

  private SheetColour() {}

  /**
   * The weights of red, green and blue, by Fisher's discriminant.
   *
   * @param reach how far inside and outside a border the colours are read, in the bodies' unit
   */
  static double[] mix(ImageProcessor picture, Vec2 pixel, List<RigidBody> bodies, double reach) {
    if (!GreyConversion.hasColours(picture)) {
      return new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0};
    }
    GreyRows[] bands = {
      GreyConversion.weighted(picture, 1, 0, 0),
      GreyConversion.weighted(picture, 0, 1, 0),
      GreyConversion.weighted(picture, 0, 0, 1)
    };
    LinearFit fit = new LinearFit(4);
    double squares = 0;
    for (int k = 0; k < bodies.size(); k += bodies.size() / MOST_BODIES + 1) {
      Path2D shape = Polygons.shape(bodies.get(k).outline());
      Polyline border = Polygons.closed(bodies.get(k).outline().get(0)).divided(STATIONS);
      for (int station = 0; station < 4 * STATIONS; station++) {
        int piece = station / 4;
        Vec2 at =
            border
                .point(piece)
                .plus((station % 4 - 1.5) * reach / 2, border.piece(piece).unit().normal());
        double[] terms = {0, 0, 0, 1};
        for (int band = 0; band < 3; band++) {
          float[] value = new float[1];
          bands[band].read(
              (int) Numbers.clamp(at.x / pixel.x, 0, picture.getWidth() - 1),
              (int) Numbers.clamp(at.y / pixel.y, 0, picture.getHeight() - 1),
              value);
          terms[band] = value[0];
          squares += value[0] * value[0] / 12;
        }
        fit.add(shape.contains(at.x, at.y) ? 1 : 0, terms);
      }
    }
    double even = Math.sqrt(EVEN_SCATTER * squares);
    fit.add(0, even, 0, 0, 0);
    fit.add(0, 0, even, 0, 0);
    fit.add(0, 0, 0, even, 0);
    double[] weights = Arrays.copyOf(fit.coefficients(), 3);
    double length = Math.sqrt(Vectors.dot(weights, weights));
    return Arrays.stream(weights).map(weight -> length > 0 ? weight / length : 1).toArray();
  }
}
