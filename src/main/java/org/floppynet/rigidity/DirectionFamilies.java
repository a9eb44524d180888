package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * The few directions in which most links of a regular lattice run, found by mean shift on a sample
 * of the links, and how far the links scatter about them.
 */
final class DirectionFamilies {
  private static final int SAMPLE = 400;
  private static final int MOST_TRIES = 24;
  private static final int SHIFTS = 3;
  private static final int LEAST_MEMBERS = 4;
  private static final double LEAST_COVERAGE = 0.6;

  /** Fewer links than this, beyond one for each family, could line up by chance. */
  private static final int LEAST_EVIDENCE = 12;

  /** The half-width of a family, in standard errors of a link's direction. */
  private static final double WIDTH = 6;

  /** The median size of a standard normal vector of one and of two components. */
  private static final double[] MEDIAN_NORMAL = {0.6745, 1.1774};

  /** The size that 95% of them stay within. */
  private static final double[] TAIL_NORMAL = {1.96, 2.448};

  private final Network network;
  private final double window;
  private final List<double[]> directions = new ArrayList<>();

  /** For each link of the sample that is in a family, how far its end is off the direction. */
  private final double[] offsets;

  private final boolean covering;

  /** Looks for families in which the sine of a link's angle to the mean is within the window. */
  DirectionFamilies(Network network, double window) {
    this.network = network;
    this.window = window;
    int count = network.linkCount();
    SplittableRandom random = new SplittableRandom(count);
    int[] sample =
        IntStream.range(0, count)
            .filter(link -> random.nextInt(count) < SAMPLE && network.length(link) > 0)
            .toArray();
    int[] left = sample;
    for (int tries = 0; tries < MOST_TRIES && left.length > 0; tries++) {
      left = withoutFamilyOfFirst(left);
    }
    offsets =
        Arrays.stream(sample)
            .filter(link -> familyOf(link) >= 0)
            .mapToDouble(link -> offset(link, directions.get(familyOf(link))))
            .sorted()
            .toArray();
    covering =
        offsets.length >= LEAST_COVERAGE * sample.length
            && offsets.length >= LEAST_EVIDENCE + directions.size();
  }

  private int[] withoutFamilyOfFirst(int[] links) {
    int[] members = {links[0]};
    for (int shift = 0; shift < SHIFTS && members.length > 0; shift++) {
      double[] mean = NodeVectors.meanDirection(network, members);
      members = Arrays.stream(links).filter(link -> runsAlong(link, mean)).toArray();
    }
    if (members.length >= LEAST_MEMBERS && familyOf(members[members.length / 2]) < 0) {
      directions.add(NodeVectors.meanDirection(network, members));
    }
    int[] taken = members;
    return Arrays.stream(links).skip(1).filter(l -> Arrays.binarySearch(taken, l) < 0).toArray();
  }

  private boolean runsAlong(int link, double[] direction) {
    double along = 0;
    double squares = 0;
    for (int axis = 0; axis < network.dimension(); axis++) {
      double step =
          network.coordinate(network.target(link), axis)
              - network.coordinate(network.source(link), axis);
      along += step * direction[axis];
      squares += step * step;
    }
    return along * along > (1 - window * window) * squares;
  }

  private double offset(int link, double[] direction) {
    return Vectors.length(Vectors.cross(NodeVectors.along(network, link), direction));
  }

  private int familyOf(int link) {
    for (int family = 0; family < directions.size(); family++) {
      if (runsAlong(link, directions.get(family))) {
        return family;
      }
    }
    return -1;
  }

  /** The standard error of a coordinate that explains the scatter; NaN if it is no lattice. */
  double scatter() {
    return covering
        ? Numbers.median(offsets) / MEDIAN_NORMAL[network.dimension() - 2] / Math.sqrt(2)
        : Double.NaN;
  }

  /** The scatter, widened to take in the long tail that perspective and lens distortion give. */
  double spread() {
    double tail =
        Numbers.quantile(offsets, 0.95) / TAIL_NORMAL[network.dimension() - 2] / Math.sqrt(2);
    return Math.max(scatter(), Math.min(tail, 3 * scatter()));
  }

  /** Whether links are off by the very same amounts, as in a twisted lattice and never in noise. */
  boolean isPatterned() {
    double same = Numbers.median(offsets) / (20 * offsets.length);
    long repeats =
        IntStream.range(1, offsets.length).filter(i -> offsets[i] - offsets[i - 1] < same).count();
    return repeats > offsets.length / 3;
  }

  /** The links of each family that are parallel within the standard errors of their nodes. */
  List<int[]> members(double[] errors) {
    List<IntList> members = new ArrayList<>();
    directions.forEach(direction -> members.add(new IntList()));
    for (int link = 0; link < network.linkCount(); link++) {
      int family = familyOf(link);
      double error = Math.hypot(errors[network.source(link)], errors[network.target(link)]);
      if (family >= 0 && offset(link, directions.get(family)) <= WIDTH * error) {
        members.get(family).add(link);
      }
    }
    List<int[]> groups = new ArrayList<>();
    members.forEach(list -> groups.add(list.toArray()));
    return groups;
  }
}
