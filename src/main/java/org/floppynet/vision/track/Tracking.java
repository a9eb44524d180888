package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.track.view.NodePlaces;

/**
 * A network as it was found in one later picture. Immutable. Lengths are in the network's unit, and
 * angles in degrees, clockwise on the screen. What was not measured is NaN.
 */
public final class Tracking {
  private static final Vec2 NOWHERE = new Vec2(Double.NaN, Double.NaN);

  /** In link lengths: how near a hand places a node, and the standard error of that. */
  private static final double BY_HAND = 0.12;

  private static final double HAND_ERROR = 0.03;

  private final Network network;
  private final Vec2[] places;
  private final double[] turns;
  private final LinkShape[] shapes;
  private final LinkStatus[] statuses;
  private final double[] uncertainties;
  private final boolean ambiguous;

  /** By link, in radians; empty without bodies. */
  private final double[] bodyTurns;

  /** The affine map that fits the found nodes best. */
  private final Affine2 overall;

  private final GripMotion grips;

  /** The places as the later picture shows them, with any move of the camera. */
  private Vec2[] seen;

  Tracking(
      Network network,
      Vec2[] places,
      double[] turns,
      LinkShape[] shapes,
      LinkStatus[] statuses,
      double[] uncertainties,
      boolean ambiguous) {
    this(network, places, turns, shapes, statuses, uncertainties, ambiguous, new double[0]);
  }

  Tracking(
      Network network,
      Vec2[] places,
      double[] turns,
      LinkShape[] shapes,
      LinkStatus[] statuses,
      double[] uncertainties,
      boolean ambiguous,
      double[] bodyTurns) {
    this.bodyTurns = bodyTurns;
    this.network = network;
    this.turns = turns;
    this.shapes = shapes;
    this.statuses = statuses;
    this.uncertainties = uncertainties;
    this.ambiguous = ambiguous;
    this.places = new Vec2[places.length];
    Affine2.Fit fit = new Affine2.Fit();
    for (int node = 0; node < places.length; node++) {
      boolean found = false;
      for (int k = 0; k < network.degree(node); k++) {
        found |= statuses[network.linkAt(node, k)].hasNumber();
      }
      this.places[node] = found ? places[node] : NOWHERE;
      if (found) {
        fit.add(network.point(node), places[node], 1);
      }
    }
    overall = fit.solve(network.medianLength() / 100);
    grips = GripMotion.of(network, this.places);
    seen = this.places;
  }

  /** The same, knowing an earlier picture: a link that broke and was not seen again is broken. */
  Tracking after(Tracking earlier) {
    LinkStatus[] known = new LinkStatus[statuses.length];
    Arrays.setAll(
        known,
        link ->
            statuses[link] == LinkStatus.LOST && earlier.status(link) == LinkStatus.BROKEN
                ? LinkStatus.BROKEN
                : statuses[link]);
    return new Tracking(network, places, turns, shapes, known, uncertainties, ambiguous, bodyTurns);
  }

  /** Whether each of some nodes was found about where the user placed it. */
  boolean agreesWith(Map<Integer, Vec2> placed) {
    return placed.entrySet().stream().allMatch(node -> isNear(node.getKey(), node.getValue()));
  }

  private boolean isNear(int node, Vec2 place) {
    return places[node].distance(place) < BY_HAND * network.medianLength();
  }

  /** The same with the user's places for nodes that were lost, or found elsewhere. */
  Tracking withPlaced(Map<Integer, Vec2> placed) {
    Map<Integer, Vec2> elsewhere = new HashMap<>(placed);
    elsewhere.entrySet().removeIf(node -> isNear(node.getKey(), node.getValue()));
    return moved(elsewhere, node -> HAND_ERROR * network.medianLength());
  }

  /** The same with the places that dots give, wherever the struts have told less surely. */
  Tracking withDots(Map<Integer, Vec2> dotted, IntToDoubleFunction error) {
    Map<Integer, Vec2> surer = new HashMap<>(dotted);
    surer
        .keySet()
        .removeIf(
            node ->
                NodePlaces.linksAt(network, node)
                    .allMatch(
                        link ->
                            uncertainty(link) * network.length(link)
                                < Math.sqrt(2) * error.applyAsDouble(node)));
    return moved(surer, error);
  }

  /** A link keeps its shape and status if both of its ends stay about where they were found. */
  private Tracking moved(Map<Integer, Vec2> newPlaces, IntToDoubleFunction error) {
    if (newPlaces.isEmpty()) {
      return this;
    }
    Vec2[] moved = places.clone();
    newPlaces.forEach((node, place) -> moved[node] = place);

    IntPredicate stays = node -> isNear(node, moved[node]);
    double[] newTurns = new double[turns.length];
    Arrays.setAll(newTurns, node -> stays.test(node) ? turns[node] : Double.NaN);
    LinkShape[] newShapes = shapes.clone();
    LinkStatus[] newStatuses = statuses.clone();
    double[] errors = uncertainties.clone();
    for (int link = 0; link < errors.length; link++) {
      int[] ends = {network.source(link), network.target(link)};
      int[] placed = IntStream.of(ends).filter(newPlaces::containsKey).toArray();
      double length = moved[ends[0]].distance(moved[ends[1]]);
      if (placed.length > 0 && statuses[link] != LinkStatus.BROKEN && !Double.isNaN(length)) {
        boolean isSeen = statuses[link].hasNumber() && IntStream.of(ends).allMatch(stays);
        newShapes[link] = isSeen ? shapes[link].longerBy(length / length(link)) : LinkShape.UNSEEN;
        newStatuses[link] = isSeen ? statuses[link] : LinkStatus.INFERRED;
        errors[link] =
            Math.hypot(
                Vectors.length(IntStream.of(placed).mapToDouble(error).toArray())
                    / network.length(link),
                isSeen && placed.length == 1 ? uncertainties[link] / Math.sqrt(2) : 0);
      }
    }
    return new Tracking(
        network, moved, newTurns, newShapes, newStatuses, errors, ambiguous, bodyTurns);
  }

  /**
   * The measurement with a camera's move taken out. The places in the later picture stay.
   *
   * @param back takes the later picture to the first one's view
   * @param strainError what is unsure about that
   */
  @Internal
  public Tracking withoutCameraMove(UnaryOperator<Vec2> back, double strainError) {
    Vec2[] moved = Arrays.stream(places).map(back).toArray(Vec2[]::new);
    double[] newTurns = new double[turns.length];
    Arrays.setAll(newTurns, node -> turns[node] + turnOf(back, places[node]));
    LinkShape[] newShapes = new LinkShape[shapes.length];
    Arrays.setAll(
        newShapes,
        link ->
            shapes[link].through(back, places[network.source(link)], places[network.target(link)]));
    double[] errors = Arrays.stream(uncertainties).map(e -> Math.hypot(e, strainError)).toArray();
    double[] newBodyTurns = new double[bodyTurns.length];
    Arrays.setAll(
        newBodyTurns, link -> bodyTurns[link] + turnOf(back, places[network.source(link)]));
    Tracking corrected =
        new Tracking(
            network, moved, newTurns, newShapes, statuses, errors, ambiguous, newBodyTurns);
    corrected.seen = seen;
    return corrected;
  }

  private double turnOf(UnaryOperator<Vec2> map, Vec2 place) {
    Vec2 right = map.apply(place.plus(network.medianLength(), Vec2.X)).minus(map.apply(place));
    Vec2 down = map.apply(place.plus(network.medianLength(), Vec2.Y)).minus(map.apply(place));
    return right.minus(down.normal()).angle();
  }

  /** The network in the first picture. */
  public Network network() {
    return network;
  }

  /** Whether the picture shows the network at all. */
  public boolean isFound() {
    return numberedCount() > 0;
  }

  /** Whether a node was found, which it is if one of its links has a number. */
  public boolean isFound(int node) {
    return !Double.isNaN(places[node].x);
  }

  /** Whether the network fits about as well in another way, as a regular lattice may. */
  public boolean isAmbiguous() {
    return ambiguous;
  }

  /** Whether a link was measured, inferred, broken or lost. */
  public LinkStatus status(int link) {
    return statuses[link];
  }

  /** How many links have this status. */
  public int count(LinkStatus status) {
    return (int) Arrays.stream(statuses).filter(status::equals).count();
  }

  /** The number of links that are measured or inferred. */
  public int numberedCount() {
    return count(LinkStatus.MEASURED) + count(LinkStatus.INFERRED);
  }

  /** Where a node is in the later picture. */
  public double x(int node) {
    return seen[node].x;
  }

  /** A node's y in the later picture; NaN if it was not found. */
  public double y(int node) {
    return seen[node].y;
  }

  /** The distance between a link's ends in the later picture. */
  public double length(int link) {
    return chord(link).length();
  }

  /** A link's change of length; NaN if it has no number. */
  public double extension(int link) {
    return length(link) - network.length(link);
  }

  /** The extension as a fraction of the first length. */
  public double strain(int link) {
    return extension(link) / network.length(link);
  }

  /** The change of a link's length along its centre line, as a fraction. */
  public double arcStrain(int link) {
    return statuses[link].hasNumber() ? shapes[link].arcStrain : Double.NaN;
  }

  /**
   * How far a link's centre line moved sideways against its chord, over the chord's first length.
   */
  public double bend(int link) {
    return statuses[link].hasNumber() ? shapes[link].bend : Double.NaN;
  }

  /** How far the rigid body that a link braces turned against the specimen as a whole. */
  public double bodyTurn(int link) {
    return link < bodyTurns.length
        ? Math.toDegrees(turnedBack(Vec2.polar(bodyTurns[link])).angle())
        : Double.NaN;
  }

  /**
   * How far the material at a node turned against the specimen as a whole. A hinge between two
   * bodies has no turn of its own.
   */
  public double turn(int node) {
    return isFound(node) ? Math.toDegrees(turnedBack(Vec2.polar(turns[node])).angle()) : Double.NaN;
  }

  /**
   * How far two grips moved apart, as a fraction of their distance, or else the radial strain of a
   * rim. NaN if the fixed nodes are neither, are only a guess, or were mostly lost.
   */
  public double gripStrain() {
    return grips.strain;
  }

  /**
   * How far two grips moved sideways, as a fraction of their distance: positive if the lower one
   * went right, or the right one down.
   */
  public double gripShear() {
    return grips.shear;
  }

  /** Whether {@link #gripStrain} is that of a rim. */
  public boolean isRadial() {
    return grips.radial;
  }

  /** The network as it lies in the later picture. A node that was not found is at the origin. */
  @Internal
  public Network deformed() {
    double[] moved = new double[2 * places.length];
    Arrays.setAll(moved, i -> !isFound(i / 2) ? 0 : i % 2 == 0 ? x(i / 2) : y(i / 2));
    return network
        .withCoordinates(moved)
        .withCentreLines(link -> statuses[link].hasNumber() ? shapes[link].centreLine() : null);
  }

  /** The standard error of the strain. */
  public double uncertainty(int link) {
    return statuses[link].hasNumber() ? uncertainties[link] : Double.NaN;
  }

  /** How far a link turned against the specimen as a whole. */
  public double rotation(int link) {
    return Math.toDegrees(network.course(link).chord().turnTo(turnedBack(chord(link))));
  }

  private Vec2 chord(int link) {
    return statuses[link].hasNumber() ? NodePlaces.along(network, link, places) : NOWHERE;
  }

  /** How far the specimen as a whole, or the camera, turned. */
  public double overallRotation() {
    return isFound() ? Math.toDegrees(overall.turn()) : Double.NaN;
  }

  /**
   * An entry of the overall strain, along the first picture's axes: the stretch tensor of the
   * affine map that fits the nodes best, less the identity. Axis 0 is x and axis 1 is y.
   */
  public double overallStrain(int axis, int otherAxis) {
    Vec2 stretched = turnedBack(otherAxis == 0 ? overall.ex : overall.ey);
    return isFound() ? component(stretched, axis) - (axis == otherAxis ? 1 : 0) : Double.NaN;
  }

  /** A node's move along an axis of the first picture, less the shift and turn of the whole. */
  public double displacement(int node, int axis) {
    Vec2 fromCentre = turnedBack(places[node].minus(overall.apply(overall.centre)));
    return component(fromCentre.minus(network.point(node).minus(overall.centre)), axis);
  }

  /** The part of a node's displacement that the overall strain does not account for. */
  public double nonAffine(int node, int axis) {
    return component(turnedBack(places[node].minus(overall.apply(network.point(node)))), axis);
  }

  private Vec2 turnedBack(Vec2 vector) {
    return vector.inFrame(Vec2.polar(overall.turn()));
  }

  private static double component(Vec2 vector, int axis) {
    return axis == 0 ? vector.x : vector.y;
  }

  /** The results with a row for each node. */
  public Table nodeData() {
    int count = places.length;
    return Table.of(
        Column.numbers("x_after", count, this::x),
        Column.numbers("y_after", count, this::y),
        Column.numbers("dx", count, node -> displacement(node, 0)),
        Column.numbers("dy", count, node -> displacement(node, 1)),
        Column.numbers("nonaffine_dx", count, node -> nonAffine(node, 0)),
        Column.numbers("nonaffine_dy", count, node -> nonAffine(node, 1)),
        Column.numbers("turn", count, this::turn));
  }

  /** The results with a row for each link. */
  public Table linkData() {
    int count = statuses.length;
    Table table =
        Table.of(
            Column.numbers("length_after", count, this::length),
            Column.numbers("extension", count, this::extension),
            Column.numbers("strain", count, this::strain),
            Column.numbers("strain_uncertainty", count, this::uncertainty),
            Column.numbers("rotation", count, this::rotation),
            Column.texts("status", count, link -> status(link).label()),
            Column.numbers("arc_strain", count, this::arcStrain),
            Column.numbers("bend", count, this::bend));
    return bodyTurns.length == 0
        ? table
        : table.with(Column.numbers("body_turn", count, this::bodyTurn));
  }

  /** The network of the first picture, with the results added to its node and link data. */
  public Network annotated() {
    return network
        .withNodeData(network.nodeData().with(nodeData()))
        .withLinkData(network.linkData().with(linkData()));
  }
}
