package org.floppynet.vision.track.register;

import java.util.List;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.PlanarLeastSquares;

/**
 * A model of the specimen as vertices that carry its material. A pose holds their places as x0, y0,
 * x1, y1 and so on. Its stiffness is weak: it only settles what the picture leaves open.
 */
interface DeformableBody {
  /** Sets of vertices that are coupled. An {@link MaterialAnchor} lies in one of them. */
  List<int[]> groups();

  /** The material at a point of the first picture that lies in or beside a link. */
  MaterialAnchor point(Vec2 rest, int link);

  /** A material direction at such a point. */
  MaterialAnchor direction(Vec2 rest, int link, Vec2 direction);

  /** Adds the terms that resist deforming any further from rest. */
  void addStiffness(double[] pose, PlanarLeastSquares equations);

  /** The angle by which the material at a node has turned. */
  double turn(int node, double[] pose);
}
