package org.floppynet.network;

import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** Marks a link as part of a rigid body, whose outline it carries along when its ends move. */
final class BodyBrace {
  final int body;

  private final List<Polyline> outline;

  /** Where the link's ends were when the outline was there. */
  private final Vec2 from;

  private final Vec2 to;

  BodyBrace(int body, List<Polyline> outline, Vec2 from, Vec2 to) {
    this.body = body;
    this.outline = outline;
    this.from = from;
    this.to = to;
  }

  /** The body's outline when the link's ends are here. */
  List<Polyline> outlineAt(Vec2 source, Vec2 target) {
    if (source.distance(from) == 0 && target.distance(to) == 0) {
      return outline;
    }
    Affine2 move = Affine2.similarity(target.minus(source).inFrame(to.minus(from)), from, source);
    return outline.stream().map(ring -> ring.mapped(move::apply)).collect(Collectors.toList());
  }
}
