package org.floppynet.vision.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.vision.extract.remedy.Remedy;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jspecify.annotations.Nullable;

/** The network of a picture, and how far to trust it. */
public final class Extraction {
  /** Any picture holds a few lines. */
  private static final int LEAST_CONVINCING = 8;

  private final Network network;
  private final Polarity polarity;
  private final double strutWidth;
  private final boolean hasRim;
  private final ExtractionVerdict verdict;
  private List<String> allowances = Collections.emptyList();
  private @Nullable ExtractionStages stages;

  Extraction(
      Network network,
      Polarity polarity,
      double strutWidth,
      boolean hasRim,
      ExtractionVerdict verdict) {
    this.network = network;
    this.polarity = polarity;
    this.strutWidth = strutWidth;
    this.hasRim = hasRim;
    this.verdict = verdict;
  }

  /**
   * In pixels of the whole picture, with {@link Network#WIDTH}, {@link Network#CONFIDENCE} and
   * {@link Network#PRECISION}. Nodes are numbered from top to bottom.
   */
  public Network network() {
    return network;
  }

  /** BRIGHT or DARK, as given or found. What a threshold selects counts as BRIGHT. */
  public Polarity polarity() {
    return polarity;
  }

  /** The typical strut width in pixels, as given or found. */
  public double strutWidth() {
    return strutWidth;
  }

  /** Whether a rim surrounds the network. The rim itself has no links. */
  public boolean hasRim() {
    return hasRim;
  }

  /** The number of closed cells, not counting those that a rim closes. */
  public int cellCount() {
    return network.linkCount()
        - network.nodeCount()
        - network.bodies().stream().mapToInt(body -> body.nodes().length - 2).sum()
        + new ConnectivityInspector<>(network.asGraph()).connectedSets().size();
  }

  /** The places that the user should look at. */
  public List<Doubt> doubts() {
    return verdict.doubts;
  }

  /** Sentences for the user about the picture as a whole. */
  public List<String> warnings() {
    return verdict.warnings;
  }

  /**
   * Whether it is a clear mesh of struts as wide as expected, so that no other reading is needed.
   */
  boolean isConvincing() {
    int pieces = cellCount() - network.linkCount() + network.nodeCount();
    return verdict.clear
        && network.linkCount() >= LEAST_CONVINCING
        && (verdict.held || cellCount() > 3 * pieces)
        && Numbers.median(network.linkData().get(Network.WIDTH).toArray()) > 0.4 * strutWidth;
  }

  boolean isClear() {
    return verdict.clear;
  }

  /** What was told from the specimen by reading the picture again, such as "shadows". */
  public List<String> allowances() {
    return allowances;
  }

  Extraction allowingFor(List<Remedy> remedies, int sign) {
    List<String> warnings = new ArrayList<>(verdict.warnings);
    remedies.forEach(remedy -> remedy.warning().ifPresent(warnings::add));
    Extraction same =
        new Extraction(
            network,
            sign > 0 ? Polarity.BRIGHT : Polarity.DARK,
            strutWidth,
            hasRim,
            new ExtractionVerdict(verdict.clear, verdict.held, verdict.doubts, warnings));
    same.stages = stages;
    same.allowances =
        Collections.unmodifiableList(
            remedies.stream().map(Remedy::name).collect(Collectors.toList()));
    return same;
  }

  /** Empty for blocks, which are found without a skeleton. */
  @Internal
  public Optional<ExtractionStages> stages() {
    return Optional.ofNullable(stages);
  }

  /** Only for a new extraction. */
  Extraction madeBy(ExtractionStages way) {
    stages = way;
    return this;
  }

  /** Another network and verdict from the same reading. */
  Extraction with(Network other, ExtractionVerdict otherVerdict) {
    Extraction changed = new Extraction(other, polarity, strutWidth, hasRim, otherVerdict);
    changed.allowances = allowances;
    changed.stages = stages;
    return changed;
  }

  /** With further doubts, and a warning about them. */
  Extraction doubting(List<Doubt> places, String warning) {
    List<Doubt> doubts = new ArrayList<>(verdict.doubts);
    doubts.addAll(places);
    List<String> warnings = new ArrayList<>(verdict.warnings);
    warnings.add(warning);
    return with(network, new ExtractionVerdict(verdict.clear, verdict.held, doubts, warnings));
  }
}
