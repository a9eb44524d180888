package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * A network judged at the precision of its nodes. Straight lines and parallel links carry modes
 * that the least noise destroys. So links that are straight or parallel within the tolerance are
 * made exactly so, and the modes are those of the straightened network. Any other motion whose
 * stretching the errors of the nodes explain, as that of rotating squares, is made exact by a move
 * of the nodes too.
 *
 * <p>The automatic tolerance of a picture's network is its nodes' {@link Network#PRECISION}, or the
 * scatter of its lines if that is larger. Any other network is exact, unless it is plainly a
 * regular lattice with a little noise.
 */
public final class Tolerance {
  /** More scatter than this share of a link is disorder, and not noise. */
  private static final double MOST_NOISE = 0.015;

  /** Scatter below this share of a link comes from rounded decimals, even if it has a pattern. */
  private static final double ROUNDED = 1e-4;

  /** Scatter below this share of a link needs no straightening. */
  private static final double EXACT = 1e-12;

  /** The precision of a node in pixels, when its network does not say. */
  private static final double USUAL_PRECISION = 0.25;

  /** A node's own precision may make its tolerance up to this many times the typical one. */
  private static final double LEAST_PRECISE = 3;

  /** Links further apart in direction than this, in radians, are not taken for parallel. */
  private static final double WINDOW = 0.1;

  private static final double WIDEST_WINDOW = 0.25;

  /** Taking the perspective out of a lattice may change a link by this share of its length. */
  private static final double PERSPECTIVE = 0.5;

  /** Among more links than this, something is special by chance... */
  private static final int FEW_LINKS = 30;

  /** ...but not in as many independent ways as this at once. */
  private static final double BEYOND_CHANCE = 3.5;

  private enum Outcome {
    PLAIN,
    CONTRADICTORY,
    FITTED
  }

  private final Network given;
  private final Network judged;
  private final double value;
  private final int addedModes;
  private final Outcome outcome;

  private Tolerance(Network given, Network judged, double value, int addedModes, Outcome outcome) {
    this.given = given;
    this.judged = judged;
    this.value = value;
    this.addedModes = addedModes;
    this.outcome = outcome;
  }

  /**
   * Judges a network.
   *
   * @param tolerance the standard error of a coordinate, or {@link ModeSettings#AUTOMATIC}
   */
  public static Tolerance judge(Network network, double tolerance, Progress progress) {
    if (tolerance < 0 || Double.isInfinite(tolerance)) {
      throw new InputException("The tolerance is a length: give 0 or more.");
    }
    double length = tolerance == 0 ? 0 : network.medianLength();
    if (!(length > 0)) {
      return new Tolerance(network, network, tolerance > 0 ? tolerance : 0, 0, Outcome.PLAIN);
    }
    boolean automatic = Double.isNaN(tolerance);
    double window = automatic ? WINDOW : window(tolerance / length);
    DirectionFamilies families = new DirectionFamilies(network, window);
    double value = automatic ? estimate(network, families, length) : tolerance;
    if (value == 0) {
      return new Tolerance(network, network, 0, 0, Outcome.PLAIN);
    }
    double[] errors = errors(network, value);
    Progress heartbeat = progress.part(0, 0);
    int exact = count(network, progress.part(0, 0.4));
    Tolerance straight =
        straightened(network, value, automatic, families, exact, progress.part(0.4, 0.8));
    boolean byChance = automatic && !network.hasBodies() && network.linkCount() > FEW_LINKS;
    Optional<Network> fitted =
        MechanismFit.fit(
            network, errors, exact, straight.addedModes, byChance ? BEYOND_CHANCE : 0, heartbeat);
    int added = fitted.map(moved -> count(moved, progress.part(0.8, 1)) - exact).orElse(0);
    return added > straight.addedModes
        ? new Tolerance(network, fitted.get(), value, added, Outcome.FITTED)
        : straight;
  }

  private static Tolerance straightened(
      Network network,
      double value,
      boolean automatic,
      DirectionFamilies families,
      int exact,
      Progress progress) {
    double[] errors = errors(network, value);
    LinkChains chains = new LinkChains(network, 2 * WIDEST_WINDOW);
    List<int[]> lines = chains.straight(errors);
    if (automatic) {
      lines = chains.beyondChance(lines, errors);
    }
    Progress heartbeat = progress.part(0, 0);
    Optional<Network> lattice =
        families.scatter() <= 2 * value && !network.hasBodies()
            ? LinkStraightener.straighten(
                network, merge(families.members(errors), lines), errors, PERSPECTIVE, heartbeat)
            : Optional.empty();
    Optional<Network> straight =
        lattice.isPresent()
            ? lattice
            : LinkStraightener.straighten(network, lines, errors, 0, heartbeat);
    if (!straight.isPresent()) {
      return new Tolerance(network, network, value, 0, Outcome.CONTRADICTORY);
    }
    int added = count(straight.get(), progress) - exact;
    // Noise smears a lattice's modes even where it leaves their number alone.
    boolean matters = added > 0 || (lattice.isPresent() && (!automatic || isMeasured(network)));
    return new Tolerance(
        network, matters ? straight.get() : network, value, matters ? added : 0, Outcome.PLAIN);
  }

  private static double window(double relativeTolerance) {
    return Math.max(WINDOW, Math.min(WIDEST_WINDOW, 6 * relativeTolerance));
  }

  private static boolean isMeasured(Network network) {
    return !Double.isNaN(precision(network));
  }

  private static double precision(Network network) {
    double stated = Numbers.median(precisions(network));
    return Double.isNaN(stated) && network.unit().equals(Network.PIXEL) ? USUAL_PRECISION : stated;
  }

  private static double[] precisions(Network network) {
    return network.nodeData().find(Network.PRECISION).map(Column::toArray).orElse(new double[0]);
  }

  private static double estimate(Network network, DirectionFamilies families, double length) {
    // The braces of bodies are no lines, so their scatter says nothing.
    if (network.hasBodies() && isMeasured(network)) {
      return precision(network);
    }
    double scatter = families.scatter();
    boolean regular = scatter <= MOST_NOISE * length;
    if (isMeasured(network)) {
      double bends = regular ? families.spread() : new LinkChains(network, 2 * WINDOW).scatter();
      return Math.max(precision(network), regular || bends <= MOST_NOISE * length ? bends : 0);
    }
    boolean noisy =
        regular
            && scatter > EXACT * length
            && (scatter < ROUNDED * length || !families.isPatterned());
    return noisy ? families.spread() : 0;
  }

  private static double[] errors(Network network, double value) {
    double[] own = precisions(network);
    double typical = Numbers.median(own);
    double[] errors = new double[network.nodeCount()];
    Arrays.setAll(
        errors,
        node ->
            typical > 0 && own[node] > typical
                ? value * Math.min(LEAST_PRECISE, own[node] / typical)
                : value);
    return errors;
  }

  /** The families, and those lines that have a link outside all of them. */
  private static List<int[]> merge(List<int[]> families, List<int[]> lines) {
    int[] members = families.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    List<int[]> groups = new ArrayList<>(families);
    lines.stream()
        .filter(line -> Arrays.stream(line).anyMatch(l -> Arrays.binarySearch(members, l) < 0))
        .forEach(groups::add);
    groups.removeIf(group -> group.length < 2);
    return groups;
  }

  private static int count(Network network, Progress progress) {
    return SparseDecomposition.run(new RigidityMatrix(network), 1, progress)
        .ownCoordinates()
        .length;
  }

  /** The standard error of a coordinate that was used, in the network's unit. */
  public double value() {
    return value;
  }

  /** The network as it was given. */
  public Network given() {
    return given;
  }

  /** The straightened network; the given one where straightening makes no difference. */
  public Network judged() {
    return judged;
  }

  /** Whether the judged network differs from the given one. */
  public boolean isStraightened() {
    return !judged.equals(given);
  }

  /** How many more modes there are than with a tolerance of 0. */
  public int addedModes() {
    return addedModes;
  }

  /** Whether the lines could not all be made straight, so that the network was taken as exact. */
  public boolean isContradictory() {
    return outcome == Outcome.CONTRADICTORY;
  }

  /** Whether the nodes were moved to where soft motions are modes, and not onto lines. */
  public boolean isFitted() {
    return outcome == Outcome.FITTED;
  }
}
