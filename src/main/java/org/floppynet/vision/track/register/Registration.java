package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.NodePlaces;

/** The network in a later picture as a fitted body carries it, in cells, and how sure that is. */
@Internal
public final class Registration {
  /** The edges within this many widths of a node tell how well its joint fits. */
  private static final double JOINT_REACH = 1.5;

  /**
   * As a joint opens by a radian, its centre is unsure by this many widths: in a sheet, at a hinge
   * of rods, and where rods stand for a cast joint.
   */
  private static final double SHEET_SLIP = 0.03;

  private static final double HINGE_SLIP = 0.02;
  private static final double CAST_SLIP = 0.2;

  /**
   * In cells: shadows and gloss shift all the probes of a strut alike, which no number of them
   * mends.
   */
  private static final double LEAST_ERROR = 0.04;

  /** A corner whose links' strains are expected to differ by less has pulled straight. */
  private static final double STRAIGHT = 0.005;

  /** The links in plain view leave a hinge free if 1 - |cos| of their angle is below this. */
  private static final double IN_LINE = 0.1;

  /** In widths: how far a strut that is hidden, or lies on another, may draw its joint off. */
  private static final double BLIND_SLIP = 0.15;

  private final SpecimenModel model;
  private final Network network;
  private final CarriedNetwork carried;
  private final BodyFit fit;
  private final double[] rodPose;
  private final GreyImage picture;
  private final StrutSight[] sights;
  private final int absentCount;
  private final double[] jointVariances;

  Registration(
      SpecimenModel model,
      CarriedNetwork carried,
      BodyFit fit,
      double[] rodPose,
      double castness,
      GreyImage picture,
      Progress progress) {
    this.model = model;
    this.carried = carried;
    this.fit = fit;
    this.rodPose = rodPose;
    this.picture = picture;
    network = model.shape.network;
    StrutInspector inspector =
        new StrutInspector(model.shape, carried, fit.pose, picture, progress.part(0, 0.4));
    StrutSight[] seen =
        Parallel.map(network.linkCount(), progress.part(0.4, 0.6), inspector::sight)
            .toArray(new StrutSight[0]);
    sights = seen;
    absentCount =
        (int)
            IntStream.range(0, seen.length)
                .filter(link -> !seen[link].fits() && inspector.isAbsent(link))
                .count();
    if (!Arrays.stream(seen).allMatch(StrutSight::fits)) {
      fit.ignore(IntStream.range(0, fit.probes.size()).filter(this::mayBeMisled).toArray());
      fit.settle(4, progress.part(0.6, 1));
    }
    jointVariances = jointVariances(castness);
  }

  /**
   * Whether a probe is on a strut that is not there, or may have taken the edge of what hides one.
   */
  private boolean mayBeMisled(int number) {
    GreyProfileProbe probe = fit.probes.get(number).probe;
    if (!sights[probe.link].fits()) {
      return true;
    }
    int node = model.shape.nearerEnd(probe.link, probe.rest);
    boolean isPad = carried == model.rods && !probe.isSection();
    return (isPad || fit.isUnlike(number)) && isPartlyHidden(node);
  }

  /** In widths: how far a node may be off for want of struts in plain view. */
  private double blindSlip(int node, double castness) {
    Symmetric2 directions = Symmetric2.diagonal(0);
    for (int k = 0; k < network.degree(node); k++) {
      Vec2 along = place(node).directionTo(place(network.neighbour(node, k)));
      directions =
          directions.plus(sights[network.linkAt(node, k)] == StrutSight.SEEN ? 1 : 0, along);
    }
    boolean slides =
        castness <= RodFit.CAST
            && !network.isFixed(node)
            && directions.meanEigenvalue() - directions.eigenvalueSpread() < IN_LINE;
    boolean isBlind =
        (slides && count(node, StrutSight.CROWDED) > 0)
            || (count(node, StrutSight.SEEN) <= 2 && isPartlyHidden(node));
    return isBlind ? BLIND_SLIP : 0;
  }

  private long count(int node, StrutSight sight) {
    return NodePlaces.linksAt(network, node).filter(link -> sights[link] == sight).count();
  }

  private boolean isPartlyHidden(int node) {
    return count(node, StrutSight.UNLIKE) > 0;
  }

  /** What the noise of the probes does not cover: the misfit around each joint, and its opening. */
  private double[] jointVariances(double castness) {
    double width = model.shape.width;
    double[] squares = new double[network.nodeCount()];
    int[] counts = new int[squares.length];
    for (int k = 0; k < fit.probes.size(); k++) {
      GreyProfileProbe probe = fit.probes.get(k).probe;
      for (int node : new int[] {network.source(probe.link), network.target(probe.link)}) {
        if (fit.isFound(k) && probe.rest.distance(network.point(node)) < JOINT_REACH * width) {
          squares[node] += Math.min(1, Math.pow(fit.miss(k), 2));
          counts[node]++;
        }
      }
    }
    double slip = width * (carried == model.rods ? HINGE_SLIP + CAST_SLIP * castness : SHEET_SLIP);
    double[] variances = new double[squares.length];
    double[] offGrip = model.rodBody.gripMisfits(this::place);
    for (int node = 0; node < variances.length; node++) {
      double opening = Math.min(1, model.rodBody.hinging(node, rodPose));
      double precision =
          network.nodeData().find(Network.PRECISION).isPresent() && carried == model.rods
              ? network.nodeData().get(Network.PRECISION).number(node)
              : 0;
      // A node that was placed beside its true hinge seems to slide as the hinge turns.
      double sliding = opening * (Double.isNaN(precision) ? slip : Math.hypot(slip, precision));
      variances[node] =
          squares[node] / Math.max(1, counts[node])
              + sliding * sliding
              + Math.pow(offGrip[node] / 2, 2)
              + LEAST_ERROR * LEAST_ERROR
              + Math.pow(blindSlip(node, castness) * width, 2);
    }
    return variances;
  }

  public StrutSight sight(int link) {
    return sights[link];
  }

  /** How many links lie on bare ground. */
  public int absentCount() {
    return absentCount;
  }

  /** Where a node is; one without links stays where it was. */
  public Vec2 place(int node) {
    return network.degree(node) == 0 ? network.point(node) : carried.node(node).in(fit.pose);
  }

  /** Whether the picture shows a node. One at the edge of the first picture counts as shown. */
  public boolean isInPicture(int node) {
    return picture.contains(place(node)) || !model.shape.picture.contains(network.point(node));
  }

  /** The angle by which the material at a node turned. */
  public double turn(int node) {
    return network.degree(node) == 0 ? Double.NaN : carried.body.turn(node, fit.pose);
  }

  /** Material points along a link's centre line in the first picture. */
  public Polyline restCourse(int link) {
    return model.shape.course(link);
  }

  /** The same points in the later picture. */
  public Polyline course(int link) {
    return carried.course(link, fit.pose);
  }

  /** The standard error of the strain of a link's chord. Ask before the model is fitted again. */
  public double strainError(int link) {
    int source = network.source(link);
    int target = network.target(link);
    double noise = fit.variance(carried.node(source), carried.node(target));
    return Math.sqrt(noise + jointVariances[source] + jointVariances[target])
        / network.length(link);
  }

  /** Whether a node is a corner that pulled straight, so that only equal strains place it. */
  public boolean isInferred(int node) {
    return model.rodBody.isCorner(node) && model.rodBody.cornerSpread(node, rodPose) < STRAIGHT;
  }
}
