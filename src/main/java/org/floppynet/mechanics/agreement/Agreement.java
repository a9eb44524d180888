package org.floppynet.mechanics.agreement;

import java.util.EnumMap;
import java.util.Map;

/** The counts of each {@link Outcome} at one extension threshold, and the figures they give. */
public final class Agreement {
  private final double threshold;
  private final Map<Outcome, Integer> counts;

  Agreement(double threshold, Map<Outcome, Integer> counts) {
    this.threshold = threshold;
    this.counts = new EnumMap<>(counts);
  }

  /** The extension, as a share of the diameter, above which a link counts as more stretched. */
  public double threshold() {
    return threshold;
  }

  /** How many links fared so. */
  public int count(Outcome outcome) {
    return counts.getOrDefault(outcome, 0);
  }

  /** The number of links that were compared. */
  public int total() {
    return counts.values().stream().mapToInt(count -> count).sum();
  }

  /** The paper's matching ratio: the share of links on which both agree. */
  public double matchingRatio() {
    return (count(Outcome.BOTH_MORE) + count(Outcome.BOTH_LESS)) / (double) total();
  }

  /** The matching ratio of always guessing the commoner class. */
  public double baseline() {
    int more = count(Outcome.BOTH_MORE) + count(Outcome.MISSED);
    return Math.max(more, total() - more) / (double) total();
  }

  /** Matthews' correlation: 1 is perfect and 0 is chance, as it is if either side has one class. */
  public double matthews() {
    double more = count(Outcome.BOTH_MORE);
    double less = count(Outcome.BOTH_LESS);
    double missed = count(Outcome.MISSED);
    double alarms = count(Outcome.FALSE_ALARM);
    double margins = (more + missed) * (more + alarms) * (less + missed) * (less + alarms);
    return margins == 0 ? 0 : (more * less - missed * alarms) / Math.sqrt(margins);
  }
}
