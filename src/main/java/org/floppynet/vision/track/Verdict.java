package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/** Refines a match, and decides which of its links can be believed. */
final class Verdict {
  /** No strut that correlates less with its first look is the same one. */
  private static final double LEAST_CORRELATION = 0.5;

  /** A strut may fall short of correlation 1 by this much, or by this factor of the usual. */
  private static final double SHORTFALL = 0.1;

  private static final double UNUSUAL = 5;

  /** A strut of which less is in plain view is hidden by others. */
  private static final double HIDDEN = 0.08;

  /** A link needs this share of the links around it to fit; a few do so anywhere by chance. */
  private static final double COMPANY = 0.6;

  /** The network is there if this share of its links is. */
  private static final double LEAST_SHARE = 0.25;

  /** A strain with an unusual standard error is no measurement: the bounds of what is unusual. */
  private static final double FAIR_UNCERTAINTY = 0.02;

  private static final double MOST_UNCERTAINTY = 0.08;

  private final Template template;
  private final Network network;
  private final View view;
  private final Registration registration;
  private final boolean[] gaps;
  private final boolean[] fitting;

  Verdict(Template template, View view, Match match, Progress progress) {
    this.template = template;
    this.view = view;
    network = template.network;
    registration = new Registration(template, view, match.places, progress.part(0, 0.8));
    double usualShortfall = median(link -> 1 - registration.fit(link).correlation);
    double shortfall =
        Math.min(1 - LEAST_CORRELATION, Math.max(SHORTFALL, UNUSUAL * usualShortfall));
    gaps = new boolean[network.linkCount()];
    fitting = new boolean[gaps.length];
    Parallel.forEach(
        gaps.length,
        link -> {
          StrutFit fit = registration.fit(link);
          gaps[link] = registration.reading(link).hasGap(usualGain(link));
          fitting[link] =
              !gaps[link]
                  && (isHidden(link) ? match.hasLink(link) : fit.correlation > 1 - shortfall);
        });
    registration.keepOnly(
        link ->
            link < fitting.length
                ? fitting[link]
                : registration.fit(link).correlation > 1 - shortfall,
        progress.part(0.8, 1));
  }

  private double median(IntToDoubleFunction ofLink) {
    return Numbers.median(IntStream.range(0, network.linkCount()).mapToDouble(ofLink).toArray());
  }

  private double usualGain(int link) {
    return Numbers.median(
        around(link).stream().mapToDouble(l -> registration.fit(l).gain).toArray());
  }

  private boolean isHidden(int link) {
    return registration.fit(link).visibility < HIDDEN;
  }

  /** A link, and those within two steps of it. */
  private Set<Integer> around(int link) {
    Set<Integer> links = new HashSet<>();
    for (int end : new int[] {network.source(link), network.target(link)}) {
      for (int k = 0; k < network.degree(end); k++) {
        linksAt(network.neighbour(end, k)).forEach(links::add);
      }
    }
    return links;
  }

  private IntStream linksAt(int node) {
    return IntStream.range(0, network.degree(node)).map(k -> network.linkAt(node, k));
  }

  Vec2[] places() {
    return Arrays.copyOf(registration.places, network.nodeCount());
  }

  /** How much the struts differ from their first look, on average; 0 for the same picture. */
  double mismatch() {
    return IntStream.range(0, gaps.length)
        .mapToDouble(link -> 1 - Math.max(0, registration.fit(link).correlation))
        .average()
        .orElse(0);
  }

  Tracking tracking(boolean ambiguous, Progress progress) {
    double[] errors = registration.uncertainties(progress);
    LinkStatus[] statuses = new LinkStatus[gaps.length];
    double limit = Numbers.clamp(3 * Numbers.median(errors), FAIR_UNCERTAINTY, MOST_UNCERTAINTY);
    Arrays.setAll(statuses, link -> status(link, errors[link] < limit));
    Tracking tracking = new Tracking(network, places(), statuses, errors, ambiguous);
    return tracking.numberedCount() >= LEAST_SHARE * gaps.length
        ? tracking
        : Tracking.lost(network);
  }

  private LinkStatus status(int link, boolean precise) {
    int source = network.source(link);
    int target = network.target(link);
    if (!fitting[link]) {
      boolean broken =
          gaps[link]
              && template.view.isStrut(template.nodes[source], template.nodes[target])
              && isHeld(source)
              && isHeld(target)
              && !hasDetour(link);
      return broken ? LinkStatus.BROKEN : LinkStatus.LOST;
    }
    if (!hasCompany(link) || !precise || !isSound(source) || !isSound(target)) {
      return LinkStatus.LOST;
    }
    return isHidden(link) || registration.isInferred(source) || registration.isInferred(target)
        ? LinkStatus.INFERRED
        : LinkStatus.MEASURED;
  }

  /** Whether most of a node's struts fit, leaving aside those that are plainly gone. */
  private boolean isSound(int node) {
    return linksAt(node).map(link -> fitting[link] ? 1 : gaps[link] ? 0 : -1).sum() > 0;
  }

  /** Whether a node is so surely in its place that a gap beside it means a break. */
  private boolean isHeld(int node) {
    return linksAt(node).allMatch(link -> fitting[link] ? !isHidden(link) : gaps[link])
        && linksAt(node).filter(link -> fitting[link] && hasCompany(link)).count()
            >= (network.degree(node) > 2 ? 2 : 1);
  }

  private boolean hasCompany(int link) {
    Set<Integer> near = around(link);
    return near.stream().mapToDouble(other -> !fitting[other] ? 0 : isHidden(other) ? 0.5 : 1).sum()
        >= COMPANY * near.size();
  }

  /** Whether a strut joins the link's ends by a kink, as one does that buckled. */
  private boolean hasDetour(int link) {
    Vec2 source = registration.places[network.source(link)];
    Vec2 target = registration.places[network.target(link)];
    Vec2 chord = target.minus(source);
    for (int station = 2; station <= 8; station++) {
      for (int offset = -12; offset <= 12; offset++) {
        Vec2 kink = source.plus(station / 10.0, chord).plus(offset / 36.0, chord.normal());
        boolean aside = Math.abs(offset / 36.0) * chord.length() > template.look.width / 2;
        if (aside && view.isStrut(source, kink) && view.isStrut(kink, target)) {
          return true;
        }
      }
    }
    return false;
  }
}
