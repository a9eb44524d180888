package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/** The borders of any mask, as closed rings of few points. */
@Internal
public final class MaskOutlines {
  private MaskOutlines() {}

  /**
   * The ring around the topmost cell comes first.
   *
   * @param onEdge moves a point between a set and an empty cell to where the edge really is
   * @param tolerance how far a ring may stray from these points
   */
  public static List<Polyline> of(
      ByteProcessor mask, UnaryOperator<Vec2> onEdge, double tolerance) {
    return MaskContours.of(mask).stream()
        .map(border -> border.stream().map(onEdge).collect(Collectors.toList()))
        .map(border -> RingSimplifier.simplified(border, tolerance))
        .filter(ring -> ring.size() >= 3)
        .map(Polyline::new)
        .collect(Collectors.toList());
  }
}
