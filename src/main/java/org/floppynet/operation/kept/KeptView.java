package org.floppynet.operation.kept;

import ij.ImagePlus;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.floppynet.common.Internal;
import org.floppynet.draw.Figure;

/** One way to look at a result: a figure on the picture at rest, and any on later pictures. */
@Internal
public final class KeptView {
  private final Figure figure;
  private final Map<PlaneAddress, Figure> later;

  public KeptView(Figure figure) {
    this(figure, Collections.emptyMap());
  }

  public KeptView(Figure figure, Map<PlaneAddress, Figure> later) {
    this.figure = figure;
    this.later = Collections.unmodifiableMap(new LinkedHashMap<>(later));
  }

  public Figure figure() {
    return figure;
  }

  public Map<PlaneAddress, Figure> later() {
    return later;
  }

  /** The later figures that lie in an image, by plane. */
  public Map<Integer, Figure> laterIn(ImagePlus image, ImagePlus keeper) {
    Map<Integer, Figure> byPlane = new LinkedHashMap<>();
    later.forEach(
        (address, drawn) -> {
          if (address.isIn(image, keeper)) {
            byPlane.put(address.plane, drawn);
          }
        });
    return byPlane;
  }
}
