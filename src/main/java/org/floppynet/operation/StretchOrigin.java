package org.floppynet.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.network.Network;

/**
 * Whether a network's stretching was measured or simulated, and from which pictures or under which
 * load. It is kept in two columns of the links, so it goes wherever the strains go, in every
 * format, and is dropped with them.
 */
@Internal
public final class StretchOrigin {
  private static final String KIND = "stretching";
  private static final String DETAIL = "stretching_from";
  private static final String MEASURED = "measured";
  private static final String SIMULATED = "simulated";

  /** What a comparison adds to a measurement. */
  private static final List<String> PREDICTED =
      Arrays.asList(
          "loaded",
          "load_score",
          "agreement",
          "globality",
          "predicted_strain",
          "force",
          "force_uncertainty",
          "stress",
          "differs",
          "excess",
          "reaction_x",
          "reaction_y",
          "reaction_moment");

  private final boolean measured;
  private final String detail;
  private final boolean stated;

  private StretchOrigin(boolean measured, String detail, boolean stated) {
    this.measured = measured;
    this.detail = detail;
    this.stated = stated;
  }

  public static StretchOrigin measuredIn(List<Source> pictures) {
    return new StretchOrigin(true, Source.names(pictures), true);
  }

  /** Takes the load and the model in words. */
  public static StretchOrigin simulatedUnder(String load) {
    return new StretchOrigin(false, load, true);
  }

  /**
   * Empty if the network has no stretching. Release 0.1.0 and other programs do not state its
   * origin: then it counts as simulated if it has forces and no sign of a measurement.
   */
  public static Optional<StretchOrigin> of(Network network) {
    Table links = network.linkData();
    if (links.rowCount() == 0
        || !(links.find("extension").isPresent() || links.find("strain").isPresent())) {
      return Optional.empty();
    }
    String kind = first(links, KIND);
    if (kind.equals(MEASURED) || kind.equals(SIMULATED)) {
      return Optional.of(new StretchOrigin(kind.equals(MEASURED), first(links, DETAIL), true));
    }
    boolean tracked = links.find("strain_uncertainty").isPresent();
    return Optional.of(new StretchOrigin(tracked || !links.find("force").isPresent(), "", tracked));
  }

  private static String first(Table table, String name) {
    return table.find(name).map(column -> column.text(0)).orElse("");
  }

  /** A measured network without what was predicted beside the measurement. */
  public static Network withoutPredictions(Network network) {
    Predicate<String> kept = name -> !PREDICTED.contains(name);
    return network
        .withNodeData(network.nodeData().keep(kept))
        .withLinkData(network.linkData().keep(kept));
  }

  /** Declares what {@link #addTo} writes. */
  public static Description describe(Description description) {
    return description.output(
        "links, summary: " + KIND + ", " + DETAIL,
        "measured or simulated; and in which pictures, or under which load");
  }

  public boolean isMeasured() {
    return measured;
  }

  /** Whether the network says so, or it is only likely. */
  public boolean isStated() {
    return stated;
  }

  /** The user's word on stretching that does not state its origin. */
  public StretchOrigin takenAs(boolean isMeasured) {
    return new StretchOrigin(isMeasured, detail, true);
  }

  public String word() {
    return measured ? MEASURED : SIMULATED;
  }

  /** Notes the origin in a result's links and summary. */
  public void addTo(Result result) {
    int links = result.network().linkCount();
    result.summary(KIND, word()).summary(DETAIL, detail);
    if (stated) {
      result.links(
          Column.texts(KIND, links, link -> word()), Column.texts(DETAIL, links, link -> detail));
    }
  }
}
