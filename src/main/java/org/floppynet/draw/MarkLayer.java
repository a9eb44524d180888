package org.floppynet.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Marks of which none has to lie over another, so that like ones can become one shape. */
final class MarkLayer {
  private final boolean merges;
  private final List<Mark> single = new ArrayList<>();

  /** By colour and width. */
  private final Map<Long, Path2D> merged = new LinkedHashMap<>();

  MarkLayer(boolean merges) {
    this.merges = merges;
  }

  /** A width of zero fills the shape. */
  void add(Shape shape, Color color, double width) {
    if (merges) {
      long key = (long) color.getRGB() << Integer.SIZE | Float.floatToIntBits((float) width);
      merged.computeIfAbsent(key, unused -> new Path2D.Float()).append(shape, false);
    } else {
      single.add(ShapeMark.stroked(shape, color, width));
    }
  }

  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>(single);
    merged.forEach(
        (key, path) ->
            marks.add(
                ShapeMark.stroked(
                    path,
                    new Color((int) (key >> Integer.SIZE), true),
                    Float.intBitsToFloat(key.intValue()))));
    return marks;
  }
}
