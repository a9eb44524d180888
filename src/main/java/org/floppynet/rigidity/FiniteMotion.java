package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;
import org.floppynet.numeric.IntList;

/**
 * A mode followed both ways for a finite distance, with the links at their lengths.
 *
 * <p>The mode's own amplitude is prescribed step by step, and its nodes are moved back onto the
 * links' lengths. A mode that holds only to first order, such as that of a taut straight line, goes
 * only as far as {@link #LARGEST_STRAIN} allows.
 */
public final class FiniteMotion {
  /** No link of any pose is longer or shorter than at rest by more than this share. */
  public static final double LARGEST_STRAIN = 1e-3;

  /** The fastest node aims to move by this share of the median link. */
  private static final double AIM = 0.4;

  private static final double SHRINKING = 0.6;
  private static final int MOST_SHRINKINGS = 12;

  /** If the mode does not get far alone, the nodes within this many links give way to it. */
  private static final int SURROUNDINGS = 8;

  private static final double GOAL = 1e-6;
  private static final int ITERATIONS_PER_STEP = 60;

  private final List<Network> poses;
  private final double largestStrain;

  /** How far the mode gets each way on average, in median links. */
  private final double reach;

  private FiniteMotion(List<Network> poses, double largestStrain, double reach) {
    this.poses = Collections.unmodifiableList(poses);
    this.largestStrain = largestStrain;
    this.reach = reach;
  }

  /** Follows a mode of a network in {@code steps} steps each way, which shorten as in a swing. */
  public static FiniteMotion of(Network network, Mode mode, int steps, Progress progress) {
    FiniteMotion alone = of(new Linkage(network, mode, 0), steps, progress.part(0, 0.5));
    if (alone.reach >= SHRINKING * AIM) {
      return alone;
    }
    FiniteMotion helped =
        of(new Linkage(network, mode, SURROUNDINGS), steps, progress.part(0.5, 1));
    return helped.reach > alone.reach ? helped : alone;
  }

  private static FiniteMotion of(Linkage linkage, int steps, Progress progress) {
    List<Network> poses = new ArrayList<>();
    double backward = linkage.swing(-1, steps, poses, progress.part(0, 0.5));
    Collections.reverse(poses);
    poses.add(linkage.network);
    double forward = linkage.swing(1, steps, poses, progress.part(0.5, 1));
    double strain = poses.stream().mapToDouble(linkage::largestStrain).max().orElse(0);
    return new FiniteMotion(poses, strain, (backward + forward) / 2);
  }

  /** The poses from one end of the swing to the other; the middle one is the network at rest. */
  public List<Network> poses() {
    return poses;
  }

  /** The largest relative change of a link's length in any pose. */
  public double largestStrain() {
    return largestStrain;
  }

  /** Whether the links stop the motion early in both directions. */
  public boolean isBlocked() {
    return reach < AIM / 4;
  }

  /** The unknowns are the displacements, in median links, of the nodes that may move. */
  private static final class Linkage extends GeometryEquations {
    private final Network network;
    private final int dimension;
    private final double unit;
    private final IntList nodes = new IntList();

    /** For each node, its first unknown, or -1. */
    private final int[] unknownOf;

    private final int[] links;
    private final double[] velocities;
    private double amplitude;

    Linkage(Network network, Mode mode, int rings) {
      this.network = network;
      dimension = network.dimension();
      unit = network.medianLength() > 0 ? network.medianLength() : 1;
      unknownOf = new int[network.nodeCount()];
      Arrays.fill(unknownOf, -1);
      IntStream.range(0, mode.nodeCount()).map(mode::node).forEach(this::release);
      for (int ring = 0, head = 0; ring < rings; ring++) {
        for (int end = nodes.size(); head < end; head++) {
          int node = nodes.get(head);
          IntStream.range(0, network.degree(node))
              .forEach(k -> release(network.neighbour(node, k)));
        }
      }
      links =
          IntStream.range(0, network.linkCount())
              .filter(l -> unknownOf[network.source(l)] >= 0 || unknownOf[network.target(l)] >= 0)
              .filter(l -> network.length(l) > 0)
              .toArray();
      velocities = new double[nodes.size() * dimension];
      for (int i = 0; i < mode.nodeCount() * dimension; i++) {
        velocities[i] = mode.displacement(i / dimension, i % dimension);
      }
    }

    private void release(int node) {
      if (unknownOf[node] < 0 && !network.isFixed(node)) {
        unknownOf[node] = nodes.size() * dimension;
        nodes.add(node);
      }
    }

    /** Adds the poses of the widest swing that keeps the lengths, and returns its reach. */
    double swing(int sign, int steps, List<Network> poses, Progress progress) {
      double reach = AIM;
      for (int attempt = 0; attempt < MOST_SHRINKINGS; attempt++, reach *= SHRINKING) {
        List<Network> found = follow(sign * reach, steps, progress);
        if (found.size() == steps) {
          poses.addAll(found);
          return reach;
        }
      }
      poses.addAll(Collections.nCopies(steps, network));
      return 0;
    }

    private List<Network> follow(double reach, int steps, Progress progress) {
      List<Network> poses = new ArrayList<>();
      double[] x = new double[velocities.length];
      amplitude = 0;
      for (int step = 1; step <= steps; step++) {
        double next = reach * Math.sin(Math.PI / 2 * step / steps);
        Vectors.addMultiple(x, next - amplitude, velocities);
        amplitude = next;
        solve(x, GOAL, ITERATIONS_PER_STEP, progress.part((step - 1.0) / steps, 1));
        Network pose = pose(x);
        if (!(largestStrain(pose) <= LARGEST_STRAIN)) {
          break;
        }
        poses.add(pose);
      }
      return poses;
    }

    private Network pose(double[] x) {
      double[] coordinates = network.coordinates();
      for (int i = 0; i < x.length; i++) {
        coordinates[nodes.get(i / dimension) * dimension + i % dimension] += unit * x[i];
      }
      return network.withCoordinates(coordinates);
    }

    double largestStrain(Network pose) {
      return Arrays.stream(links)
          .mapToDouble(link -> Math.abs(pose.length(link) / network.length(link) - 1))
          .max()
          .orElse(0);
    }

    @Override
    protected void linearise(double[] x) {
      for (int link : links) {
        int source = unknownOf[network.source(link)];
        int target = unknownOf[network.target(link)];
        double[] vector = Vectors.times(1 / unit, NodeVectors.along(network, link));
        for (int axis = 0; axis < dimension; axis++) {
          vector[axis] += (target < 0 ? 0 : x[target + axis]) - (source < 0 ? 0 : x[source + axis]);
        }
        double[] direction = Vectors.unit(vector);
        for (int axis = 0; axis < dimension; axis++) {
          if (target >= 0) {
            term(target + axis, direction[axis]);
          }
          if (source >= 0) {
            term(source + axis, -direction[axis]);
          }
        }
        endEquation(Vectors.length(vector) - network.length(link) / unit);
      }
      double norm = Vectors.length(velocities);
      for (int i = 0; i < x.length; i++) {
        term(i, velocities[i] / norm);
      }
      endEquation(Vectors.dot(x, velocities) / norm - amplitude * norm);
    }
  }
}
