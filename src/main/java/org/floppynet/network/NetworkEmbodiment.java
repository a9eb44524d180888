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
final class NetworkEmbodiment {
  final int dimension;
  final List<Polyline> outline;
  final HeldBy heldBy;

  /** By link. Links beyond its end have none. */
  private final @Nullable CentreLine[] centreLines;

  /** By link, in the same way. */
  private final @Nullable BodyBrace[] braces;

  NetworkEmbodiment(int dimension) {
    this(dimension, new CentreLine[0], new BodyBrace[0], Collections.emptyList(), HeldBy.GIVEN);
  }

  private NetworkEmbodiment(
      int dimension,
      @Nullable CentreLine[] centreLines,
      @Nullable BodyBrace[] braces,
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

  NetworkEmbodiment withCentreLines(int linkCount, IntFunction<@Nullable CentreLine> ofLink) {
    @Nullable CentreLine[] lines = new CentreLine[linkCount];
    Arrays.setAll(lines, ofLink);
    return new NetworkEmbodiment(dimension, lines, braces, outline, heldBy);
  }

  Optional<BodyBrace> brace(int link) {
    return Optional.ofNullable(link >= 0 && link < braces.length ? braces[link] : null);
  }

  NetworkEmbodiment withBraces(int linkCount, IntFunction<@Nullable BodyBrace> ofLink) {
    @Nullable BodyBrace[] marks = new BodyBrace[linkCount];
    Arrays.setAll(marks, ofLink);
    return new NetworkEmbodiment(dimension, centreLines, marks, outline, heldBy);
  }

  /** With the centre lines and braces of the given links in the given order; link -1 has none. */
  NetworkEmbodiment select(int[] links) {
    NetworkEmbodiment lined =
        centreLines.length == 0
            ? this
            : withCentreLines(links.length, k -> centreLine(links[k]).orElse(null));
    return braces.length == 0
        ? lined
        : lined.withBraces(links.length, k -> brace(links[k]).orElse(null));
  }

  NetworkEmbodiment withOutline(List<Polyline> rings) {
    return new NetworkEmbodiment(
        dimension,
        centreLines,
        braces,
        Collections.unmodifiableList(new ArrayList<>(rings)),
        heldBy);
  }

  NetworkEmbodiment heldBy(HeldBy holder) {
    return new NetworkEmbodiment(dimension, centreLines, braces, outline, holder);
  }
}
