package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.List;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.numeric.PlanarLeastSquares;
import org.floppynet.vision.image.GreyImage;

/** A body with its probes, and with the material points of the network's nodes and centre lines. */
final class CarriedNetwork {
  final DeformableBody body;

  /** The probes by which it is fitted. */
  final List<MountedProbe> probes;

  /** For each link, the probes across its strut, by which it is judged. */
  final List<List<MountedProbe>> sections;

  private final RestShape shape;
  private final PlanarLeastSquares equations;
  private final MaterialAnchor[][] centreLines;
  private final MaterialAnchor[] nodes;

  CarriedNetwork(
      RestShape shape,
      DeformableBody body,
      int vertexCount,
      List<MountedProbe> probes,
      List<List<MountedProbe>> sections) {
    this.shape = shape;
    this.body = body;
    this.probes = probes;
    this.sections = sections;
    equations = new PlanarLeastSquares(vertexCount, body.groups());
    Network network = shape.network;
    nodes = new MaterialAnchor[network.nodeCount()];
    centreLines = new MaterialAnchor[network.linkCount()][];
    for (int link = 0; link < centreLines.length; link++) {
      Polyline course = shape.course(link);
      centreLines[link] = new MaterialAnchor[course.size()];
      for (int k = 0; k < course.size(); k++) {
        centreLines[link][k] = body.point(course.point(k), link);
      }
      nodes[network.source(link)] = centreLines[link][0];
      nodes[network.target(link)] = centreLines[link][course.size() - 1];
    }
  }

  /** Starts a fit. Only the latest one of a body can tell variances. */
  BodyFit fit(GreyImage picture, double[] start) {
    return new BodyFit(body, probes, equations, picture, start, shape.width + 2);
  }

  /** The material point of a node that has a link. */
  MaterialAnchor node(int node) {
    return nodes[node];
  }

  StrutLayout layout(double[] pose) {
    Polyline[] courses = new Polyline[centreLines.length];
    Arrays.setAll(courses, link -> course(link, pose));
    return new StrutLayout(courses, shape.widths, shape.width, shape.length);
  }

  Polyline course(int link, double[] pose) {
    return new Polyline(
        Arrays.stream(centreLines[link]).map(point -> point.in(pose)).toArray(Vec2[]::new));
  }
}
