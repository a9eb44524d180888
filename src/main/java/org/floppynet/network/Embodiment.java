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

  /** By link, in the same way. */
  private final @Nullable Brace[] braces;

  Embodiment(int dimension) {
    this(dimension, new CentreLine[0], new Brace[0], Collections.emptyList(), HeldBy.GIVEN);
  }

  private Embodiment(
      int dimension,
      @Nullable CentreLine[] centreLines,
      @Nullable Brace[] braces,
      List<Polyline> outline,
      HeldBy heldBy) {
    this.braces = braces;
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
    return new Embodiment(dimension, lines, braces, outline, heldBy);
  }

  Optional<Brace> brace(int link) {
    return Optional.ofNullable(link >= 0 && link < braces.length ? braces[link] : null);
  }

  Embodiment withBraces(int linkCount, IntFunction<@Nullable Brace> ofLink) {
    @Nullable Brace[] marks = new Brace[linkCount];
    Arrays.setAll(marks, ofLink);
    return new Embodiment(dimension, centreLines, marks, outline, heldBy);
  }

  /** With the centre lines and braces of the given links in the given order; link -1 has none. */
  Embodiment select(int[] links) {
    Embodiment lined =
        centreLines.length == 0
            ? this
            : withCentreLines(links.length, k -> centreLine(links[k]).orElse(null));
    return braces.length == 0
        ? lined
        : lined.withBraces(links.length, k -> brace(links[k]).orElse(null));
  }

  Embodiment withOutline(List<Polyline> rings) {
    return new Embodiment(
        dimension,
        centreLines,
        braces,
        Collections.unmodifiableList(new ArrayList<>(rings)),
        heldBy);
  }

  Embodiment heldBy(HeldBy holder) {
    return new Embodiment(dimension, centreLines, braces, outline, holder);
  }
}
