package org.floppynet.vision.track.register;

import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** A probe that the material of a body carries along. */
final class MountedProbe {
  final Probe probe;
  final Anchor point;

  /** Along the edge. Unlike the normal, that is a material direction. */
  private final Anchor tangent;

  MountedProbe(Probe probe, Anchor point, Anchor tangent) {
    this.probe = probe;
    this.point = point;
    this.tangent = tangent;
  }

  static List<MountedProbe> on(DeformableBody body, List<Probe> probes) {
    return probes.stream()
        .map(
            probe ->
                new MountedProbe(
                    probe,
                    body.point(probe.rest, probe.link),
                    body.direction(probe.rest, probe.link, probe.normal.normal())))
        .collect(Collectors.toList());
  }

  Sighting find(GreyImage picture, double[] pose, int range, Lighting light) {
    Vec2 along = tangent.in(pose).unit();
    return probe.find(picture, point.in(pose), new Vec2(along.y, -along.x), range, light);
  }
}
