package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.vision.track.register.Registration;
import org.floppynet.vision.track.register.StrutSight;
import org.floppynet.vision.track.view.NodePlaces;

/** Decides which links of a registration can be believed, by each one's sight and its company. */
final class LinkJudge {
  /** A link needs this share of the links around it to fit; a few do so anywhere by chance. */
  private static final double COMPANY = 0.6;

  /** The network is there if this share of its links is. */
  private static final double LEAST_SHARE = 0.25;

  /** And this share of those that nothing hides. On another specimen most links pile up. */
  private static final double LEAST_IN_VIEW = 0.45;

  /** Another specimen on the same grid shares most links, but lacks this many for each of those. */
  private static final double MOST_ABSENT = 0.2;

  /** With less than this share of the links in view found, only half as many may be lacking. */
  private static final double HALF_FOUND = 0.55;

  /** A strain with an unusual standard error is no measurement: the bounds of what is unusual. */
  private static final double FAIR_UNCERTAINTY = 0.03;

  private static final double MOST_UNCERTAINTY = 0.08;

  /** The ends of a torn link have parted by this strain more than those of the links around it. */
  private static final double PARTED = 0.1;

  /** Two joints lie in one place if their distance has shrunk to this share. */
  private static final double SAME_PLACE = 0.1;

  /** Where this share of the struts has changed its look, one more may fade without breaking. */
  private static final double POORLY_SEEN = 0.05;

  /**
   * The struts in plain view span the credible strains, less this share at each end, plus a margin.
   */
  private static final double TAIL = 0.02;

  private static final double MARGIN = 0.03;

  /** So many struts in plain view hold a joint in place, whatever has become of its others. */
  private static final int WELL_HELD = 4;

  private final Network network;
  private final Registration registration;
  private final boolean isPoorlySeen;

  /** The network is in cells. */
  private LinkJudge(Network network, Registration registration) {
    this.network = network;
    this.registration = registration;
    isPoorlySeen =
        IntStream.range(0, network.linkCount()).filter(link -> is(link, StrutSight.UNLIKE)).count()
            > POORLY_SEEN * network.linkCount();
  }

  /** The status of each link, given the standard errors of their strains. */
  static LinkStatus[] statuses(Network network, Registration registration, double[] errors) {
    LinkJudge judge = new LinkJudge(network, registration);
    double limit = Numbers.clamp(4 * Numbers.median(errors), FAIR_UNCERTAINTY, MOST_UNCERTAINTY);
    LinkStatus[] statuses = new LinkStatus[errors.length];
    Arrays.setAll(statuses, link -> judge.status(link, errors[link] < limit));
    judge.loseIntruders(statuses);
    judge.loseSlidJoints(statuses);
    judge.loseStragglers(statuses);
    long found = Arrays.stream(statuses).filter(LinkStatus::hasNumber).count();
    long inView =
        IntStream.range(0, errors.length)
            .filter(link -> !judge.is(link, StrutSight.UNLIKE))
            .count();
    if (found < Math.max(LEAST_SHARE * errors.length, LEAST_IN_VIEW * inView)
        || registration.absentCount()
            > MOST_ABSENT * found * (found < HALF_FOUND * inView ? 0.5 : 1)) {
      Arrays.fill(statuses, LinkStatus.LOST);
    }
    return statuses;
  }

  /** A joint whose own place is hidden may fit a neighbour's. Of two in one place, one is wrong. */
  private void loseIntruders(LinkStatus[] statuses) {
    for (int link = 0; link < statuses.length; link++) {
      if (strain(link) < SAME_PLACE - 1) {
        int source = network.source(link);
        int target = network.target(link);
        int intruder = seenShare(source) < seenShare(target) ? source : target;
        NodePlaces.linksAt(network, intruder).forEach(own -> statuses[own] = LinkStatus.LOST);
      }
    }
  }

  /**
   * Where struts lie on each other or are hidden, a joint can slide along those that are left. It
   * has done so if one of them is strained as no strut in plain view is.
   */
  private void loseSlidJoints(LinkStatus[] statuses) {
    LinkStatus[] judged = statuses.clone();
    IntPredicate isPlain =
        node ->
            seenCount(node) >= WELL_HELD
                || NodePlaces.linksAt(network, node)
                    .allMatch(
                        link -> judged[link] != LinkStatus.LOST && !is(link, StrutSight.CROWDED));
    double[] plain =
        IntStream.range(0, judged.length)
            .filter(
                link ->
                    judged[link].hasNumber()
                        && isPlain.test(network.source(link))
                        && isPlain.test(network.target(link)))
            .mapToDouble(this::arcStrain)
            .toArray();
    double least = Numbers.quantile(plain, TAIL) - MARGIN;
    double most = Numbers.quantile(plain, 1 - TAIL) + MARGIN;
    for (int link = 0; link < judged.length; link++) {
      if (judged[link].hasNumber() && (arcStrain(link) < least || arcStrain(link) > most)) {
        int source = network.source(link);
        int target = network.target(link);
        int slid =
            isPlain.test(target) || (!isPlain.test(source) && seenCount(source) < seenCount(target))
                ? source
                : target;
        if (!isPlain.test(slid)) {
          NodePlaces.linksAt(network, slid)
              .filter(own -> judged[own].hasNumber())
              .forEach(own -> statuses[own] = LinkStatus.LOST);
        }
      }
    }
  }

  private long seenCount(int node) {
    return NodePlaces.linksAt(network, node).filter(link -> is(link, StrutSight.SEEN)).count();
  }

  private double arcStrain(int link) {
    return registration.course(link).length() / registration.restCourse(link).length() - 1;
  }

  private double seenShare(int node) {
    return seenCount(node) / (double) network.degree(node);
  }

  /** One link cannot say where along it a joint lies whose other links are all lost. */
  private void loseStragglers(LinkStatus[] statuses) {
    LinkStatus[] judged = statuses.clone();
    for (int node = 0; node < network.nodeCount(); node++) {
      int[] left =
          NodePlaces.linksAt(network, node)
              .filter(link -> judged[link] != LinkStatus.LOST)
              .toArray();
      if (left.length == 1
          && network.degree(node) > 1
          && (!network.isFixed(node) || judged[left[0]] == LinkStatus.INFERRED)) {
        statuses[left[0]] = LinkStatus.LOST;
      }
    }
  }

  private boolean is(int link, StrutSight sight) {
    return registration.sight(link) == sight;
  }

  private boolean fits(int link) {
    return registration.sight(link).fits();
  }

  private LinkStatus status(int link, boolean precise) {
    int source = network.source(link);
    int target = network.target(link);
    if (!fits(link)) {
      boolean broken =
          is(link, StrutSight.GAP) && isHeld(source) && isHeld(target) && !mayBeHidden(link);
      return broken ? LinkStatus.BROKEN : LinkStatus.LOST;
    }
    if (!precise || !hasCompany(link) || !isSound(source) || !isSound(target)) {
      return LinkStatus.LOST;
    }
    return is(link, StrutSight.CROWDED)
            || registration.isInferred(source)
            || registration.isInferred(target)
        ? LinkStatus.INFERRED
        : LinkStatus.MEASURED;
  }

  /**
   * Whether most of a node's struts fit, leaving aside those that are plainly gone, and one is in
   * plain view.
   */
  private boolean isSound(int node) {
    return registration.isInPicture(node)
        && NodePlaces.linksAt(network, node)
                .map(link -> fits(link) ? 1 : is(link, StrutSight.GAP) ? 0 : -1)
                .sum()
            > 0
        && NodePlaces.linksAt(network, node).anyMatch(link -> is(link, StrutSight.SEEN));
  }

  /** Whether a node is so surely in its place that a gap beside it means a break. */
  private boolean isHeld(int node) {
    long seen =
        NodePlaces.linksAt(network, node)
            .filter(link -> is(link, StrutSight.SEEN) && hasCompany(link))
            .count();
    boolean crowded =
        NodePlaces.linksAt(network, node).anyMatch(link -> is(link, StrutSight.CROWDED));
    return NodePlaces.linksAt(network, node).noneMatch(link -> is(link, StrutSight.UNLIKE))
        && seen >= (crowded ? 3 : Math.min(network.degree(node) - 1, 2));
  }

  private boolean hasCompany(int link) {
    return NodePlaces.linksAround(network, link)
            .mapToDouble(other -> is(other, StrutSight.SEEN) ? 1 : fits(other) ? 0.5 : 0)
            .average()
            .orElse(0)
        >= COMPANY;
  }

  /**
   * Something in front, in the colour of the ground, leaves a row of gaps as a tear does. But a
   * tear opens.
   */
  private boolean mayBeHidden(int link) {
    double[] around =
        NodePlaces.linksAround(network, link)
            .filter(this::fits)
            .mapToDouble(this::strain)
            .toArray();
    double usual = Numbers.quantile(around, isPoorlySeen ? 1 : 0.5);
    return (isPoorlySeen
            || NodePlaces.linksAround(network, link)
                .anyMatch(other -> other != link && !fits(other)))
        && !(strain(link) > usual + PARTED);
  }

  private double strain(int link) {
    return registration.course(link).chord().length() / network.length(link) - 1;
  }
}
