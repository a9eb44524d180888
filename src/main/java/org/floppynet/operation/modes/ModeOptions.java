package org.floppynet.operation.modes;

import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.network.Placement.Projection;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.rigidity.Globality;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.rigidity.Tolerance;

/** The options and results that the commands on modes have in common. */
@Internal
public final class ModeOptions {
  static final Option<Double> TOLERANCE =
      Option.autoNumber(
          "tolerance",
          "Tolerance",
          0,
          Double.POSITIVE_INFINITY,
          "The standard error of a node's coordinates, in the network's unit. A motion whose stretching such errors explain is a mode; 0 takes the nodes as exact.");

  static final Option<Integer> REPEATS =
      Option.integer(
              "repeats",
              "Repeats",
              Globality.DEFAULT_REPEATS,
              1,
              1_000_000,
              "How many decompositions with shuffled rows the globality averages.")
          .in(OptionGroup.CHANCE);

  public static final Option<Projection> PROJECTION =
      Option.choice(
              "projection",
              "3D projection",
              Projection.OBLIQUE,
              "The direction from which a 3D network is seen.")
          .in(OptionGroup.STYLE);

  private static final double MARGIN = 0.1;

  /** A lesser bow, as a share of the chord, lets a link lengthen by under half a percent. */
  private static final double LEAST_BOW = 0.04;

  private ModeOptions() {}

  static Specimen specimen(Request request) {
    Specimen specimen = Extracting.specimen(request);
    return specimen.network().dimension() == 3 && request.get(PROJECTION) != Projection.OBLIQUE
        ? specimen.redrawn(request.get(PROJECTION), MARGIN)
        : specimen;
  }

  /** Plain SND with the request's seed and tolerance. */
  static ModeSettings settings(Request request) {
    return ModeSettings.DEFAULT
        .withSeed(request.get(Option.SEED))
        .withTolerance(request.get(TOLERANCE));
  }

  static Globality globality(Network network, Request request) {
    return Globality.of(network, settings(request), request.get(REPEATS), request.progress());
  }

  static Column globalityColumn(Globality globality) {
    return Column.numbers("globality", globality.basis().network().nodeCount(), globality::value);
  }

  static Description describeCounts(Description description) {
    return description
        .output("summary: modes", "independent floppy modes, rigid-body motions included")
        .output("summary: rigid_body_modes", "how many of them move the network as one body")
        .output("summary: self_stresses", "independent states of self-stress")
        .output("summary: tolerance", "the tolerance that was used")
        .output("summary: modes_exact", "the count with a tolerance of 0");
  }

  /**
   * Adds the counts to the summary, and warns if they depend on the tolerance or on curved links.
   */
  static void addCounts(Result result, ModeBasis basis) {
    Tolerance tolerance = basis.tolerance();
    int exact = basis.count() - tolerance.addedModes();
    result
        .summary("modes", basis.count())
        .summary("rigid_body_modes", basis.rigidBodyMotions())
        .summary("self_stresses", basis.selfStresses())
        .summary("tolerance", tolerance.value())
        .summary("modes_exact", exact);
    warnOfCurves(result);
    Column rollers = result.network().nodeData().find(Network.ROLLER).orElse(null);
    if (rollers != null
        && IntStream.range(0, rollers.size()).anyMatch(n -> !rollers.text(n).isEmpty())) {
      result.warn(
          "Nodes on rollers count as free here, so some modes may move them off their track.");
    }
    String within = (Numbers.brief(tolerance.value()) + " " + tolerance.given().unit()).trim();
    if (tolerance.isContradictory()) {
      result.warn(
          "The lines that are straight within "
              + within
              + " cannot all be made straight, so the nodes were taken as exact. Try a smaller"
              + " tolerance.");
    } else if (exact != basis.count()) {
      result.warn(
          "The count depends on the tolerance: "
              + count(basis.count(), "mode")
              + (tolerance.isFitted()
                  ? " with errors of the nodes of "
                  : " with lines straight within ")
              + within
              + ", "
              + exact
              + " with tolerance=0.");
    }
  }

  private static void warnOfCurves(Result result) {
    Network network = result.network();
    long curved =
        IntStream.range(0, network.linkCount())
            .filter(link -> straightensEasily(network, link))
            .count();
    if (curved > 0) {
      result.warn(
          "Curved links: "
              + curved
              + " of "
              + network.linkCount()
              + ". Each is counted as a rigid bar between its ends, but it can straighten, so the network may be floppier than its modes say. Extracting with curves=chain gives such links hinges.");
    }
  }

  /** A bow of half its width makes a strut about 2.5 times as soft along its chord. */
  private static boolean straightensEasily(Network network, int link) {
    return network
        .centreLine(link)
        .filter(
            line ->
                line.bow() > LEAST_BOW
                    && line.bow() * network.length(link) > line.typicalWidth() / 2)
        .isPresent();
  }

  /** A number with its noun, such as "1 mode" or "3 modes". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }
}
