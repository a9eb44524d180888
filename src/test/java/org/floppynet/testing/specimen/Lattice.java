package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The drawing from which a specimen is cut. */
record Lattice(List<Vector2D> joints, List<Strut> struts, Mount mount) {
  /** The usual width of a strut. */
  static final double WIDTH = 2;

  static final GeometryFactory SHAPES = new GeometryFactory();

  /** The material, with tabs of this depth and with its inner corners rounded to this radius. */
  Geometry outline(double tabDepth, double fillet) {
    List<Geometry> parts = new ArrayList<>();
    for (Strut strut : struts) {
      parts.add(band(strut));
      parts.add(point(strut.from()).buffer(strut.widthAt(0) / 2, 6));
      parts.add(point(strut.to()).buffer(strut.widthAt(1) / 2, 6));
    }
    if (mount.round()) {
      Geometry circle = point(new Vector2D()).buffer(mount.height() / 2, 64).getBoundary();
      parts.add(circle.buffer(Mount.RIM_WIDTH / 2));
    } else {
      Envelope span = new Envelope();
      joints.forEach(joint -> span.expandToInclude(joint.toCoordinate()));
      span.expandBy(1.7 * WIDTH, 0);
      for (double top : new double[] {-tabDepth, mount.height()}) {
        parts.add(
            SHAPES.toGeometry(new Envelope(span.getMinX(), span.getMaxX(), top, top + tabDepth)));
      }
    }
    Geometry closed = UnaryUnionOp.union(parts).buffer(fillet, 6).buffer(-fillet, 6);
    return DouglasPeuckerSimplifier.simplify(closed, 0.002 * WIDTH);
  }

  private static Geometry band(Strut strut) {
    boolean plain = strut.bow() == 0 && strut.wave() == 0 && strut.neck() == 0;
    int pieces = plain ? 1 : (int) Math.ceil(5 * strut.chord() / WIDTH);
    Coordinate[] ring = new Coordinate[2 * pieces + 3];
    for (int k = 0; k <= pieces; k++) {
      ring[k] = strut.edge((double) k / pieces, 1).toCoordinate();
      ring[2 * pieces + 1 - k] = strut.edge((double) k / pieces, -1).toCoordinate();
    }
    ring[ring.length - 1] = ring[0];
    return SHAPES.createPolygon(ring);
  }

  static Point point(Vector2D place) {
    return SHAPES.createPoint(place.toCoordinate());
  }

  /** Points inside the material that give a mesh two triangles across each strut. */
  List<Vector2D> innerPoints(double spacing) {
    List<Vector2D> points = new ArrayList<>(joints);
    for (Strut strut : struts) {
      int pieces = (int) Math.ceil(strut.chord() / spacing);
      for (int k = 1; k < pieces; k++) {
        points.add(strut.at((double) k / pieces));
      }
    }
    return points;
  }

  /** Young's modulus at a point. Joints have the usual one, which is 1. */
  double modulusAt(Vector2D point) {
    for (Strut strut : struts) {
      if (strut.modulus() != 1) {
        Vector2D along = strut.to().subtract(strut.from()).normalize();
        double reach = point.subtract(strut.from()).dot(along);
        boolean clear = reach > 0.8 * WIDTH && reach < strut.chord() - 0.8 * WIDTH;
        if (clear && point.distance(strut.at(reach / strut.chord())) < strut.width() / 2) {
          return strut.modulus();
        }
      }
    }
    return 1;
  }
}
