package org.floppynet.vision.extract;

import java.util.List;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** The network of a picture, and how far to trust it. */
public final class Extraction {
  /** Any picture holds a few lines. */
  private static final int LEAST_CONVINCING = 8;

  private final Network network;
  private final Polarity polarity;
  private final double strutWidth;
  private final boolean hasRim;
  private final ExtractionVerdict verdict;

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
        + new ConnectivityInspector<>(network.asGraph()).connectedSets().size();
  }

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
}
