package org.floppynet.vision.track.register;

import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** A probe that the material of a body carries along. */
final class MountedProbe {
  final GreyProfileProbe probe;
  final MaterialAnchor point;

  /** Along the edge. Unlike the normal, that is a material direction. */
  private final MaterialAnchor tangent;

  MountedProbe(GreyProfileProbe probe, MaterialAnchor point, MaterialAnchor tangent) {
    this.probe = probe;
    this.point = point;
    this.tangent = tangent;
  }

  static List<MountedProbe> on(DeformableBody body, List<GreyProfileProbe> probes) {
    return probes.stream()
        .map(
            probe ->
                new MountedProbe(
                    probe,
                    body.point(probe.rest, probe.link),
                    body.direction(probe.rest, probe.link, probe.normal.normal())))
        .collect(Collectors.toList());
  }

  ProbeSighting find(GreyImage picture, double[] pose, int range, LightingChange light) {
    Vec2 along = tangent.in(pose).unit();
    return probe.find(picture, point.in(pose), new Vec2(along.y, -along.x), range, light);
  }
}
