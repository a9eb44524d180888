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

  private final EdgeWalls walls;

  MountedProbe(
      GreyProfileProbe probe, MaterialAnchor point, MaterialAnchor tangent, EdgeWalls walls) {
    this.walls = walls;
    this.probe = probe;
    this.point = point;
    this.tangent = tangent;
  }

  static List<MountedProbe> on(DeformableBody body, List<GreyProfileProbe> probes) {
    return on(body, probes, EdgeWalls.NONE);
  }

  static List<MountedProbe> on(
      DeformableBody body, List<GreyProfileProbe> probes, EdgeWalls walls) {
    return probes.stream()
        .map(
            probe ->
                new MountedProbe(
                    probe,
                    body.point(probe.rest, probe.link),
                    body.direction(probe.rest, probe.link, probe.normal.normal()),
                    walls))
        .collect(Collectors.toList());
  }

  ProbeSighting find(GreyImage picture, double[] pose, int range, LightingChange light) {
    Vec2 along = tangent.in(pose).unit();
    Vec2 across = new Vec2(along.y, -along.x);
    Vec2 at = point.in(pose);
    return probe.find(picture, at, across, walls.growth(probe, at, across, picture), range, light);
  }
}
