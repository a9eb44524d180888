package org.floppynet.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.floppynet.geometry.Polyline;
import org.jspecify.annotations.Nullable;

/** What a network knows of the thing that it stands for: its space, shape and hold. Immutable. */
final class Embodiment {
  final int dimension;
  final List<Polyline> outline;
  final HeldBy heldBy;

  /** By link. Links beyond its end have none. */
  private final @Nullable CentreLine[] centreLines;

  Embodiment(int dimension) {
    this(dimension, new CentreLine[0], Collections.emptyList(), HeldBy.GIVEN);
  }

  private Embodiment(
      int dimension, @Nullable CentreLine[] centreLines, List<Polyline> outline, HeldBy heldBy) {
    this.dimension = dimension;
    this.centreLines = centreLines;
    this.outline = outline;
    this.heldBy = heldBy;
  }

  Optional<CentreLine> centreLine(int link) {
    return Optional.ofNullable(link >= 0 && link < centreLines.length ? centreLines[link] : null);
  }

  Embodiment withCentreLines(int linkCount, IntFunction<@Nullable CentreLine> ofLink) {
    @Nullable CentreLine[] lines = new CentreLine[linkCount];
    Arrays.setAll(lines, ofLink);
    return new Embodiment(dimension, lines, outline, heldBy);
  }

  /** With the centre lines of the given links in the given order; link -1 has none. */
  Embodiment select(int[] links) {
    return centreLines.length == 0
        ? this
        : withCentreLines(links.length, k -> centreLine(links[k]).orElse(null));
  }

  Embodiment withOutline(List<Polyline> rings) {
    return new Embodiment(
        dimension, centreLines, Collections.unmodifiableList(new ArrayList<>(rings)), heldBy);
  }

  Embodiment heldBy(HeldBy holder) {
    return new Embodiment(dimension, centreLines, outline, holder);
  }
}
