package org.floppynet.vision.track.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/**
 * A network with bodies as one later picture shows it, in the network's unit and in radians. What
 * was not found is NaN.
 */
@Internal
public final class BodySighting {
  private static final Vec2 NOWHERE = new Vec2(Double.NaN, Double.NaN);

  /** A hinge whose two sides lie further apart than this share of a body's radius has torn. */
  private static final double TORN = 0.8;

  /** By node. A hinge lies between where its two bodies put it. */
  public final Vec2[] places;

  /** By node. A hinge between two bodies has none. */
  public final double[] turns;

  /** By node, the standard error of its place. */
  public final double[] errors;

  /** By body, in the order of the network's bodies. */
  public final double[] bodyTurns;

  /** Whether the sheet fits about as well in another place. */
  public final boolean ambiguous;

  private final PatchSheet sheet;
  private final SheetView view;
  private final @Nullable PatchPose[] poses;

  BodySighting(PatchSheet sheet, SheetView view, @Nullable PatchPose[] poses, boolean ambiguous) {
    this.sheet = sheet;
    this.view = view;
    this.poses = poses;
    this.ambiguous = ambiguous;
    int nodes = sheet.network.nodeCount();
    places = new Vec2[nodes];
    turns = new double[nodes];
    errors = new double[nodes];
    IntStream.range(0, nodes).forEach(this::place);
    bodyTurns = new double[sheet.bodies.size()];
    for (int body = 0; body < bodyTurns.length; body++) {
      PatchPose pose = poses[body];
      bodyTurns[body] = pose == null ? Double.NaN : pose.map.turn();
    }
  }

  private void place(int node) {
    List<Integer> carriers = sheet.carriers.get(node);
    List<Vec2> seen = new ArrayList<>();
    double variance = 0;
    double radius = 0;
    turns[node] = Double.NaN;
    for (int patch : carriers) {
      PatchPose pose = poses[patch];
      if (pose != null) {
        seen.add(pose.map.apply(sheet.place(node)));
        variance += Math.pow(sheet.patches.get(patch).error(pose), 2);
        radius = Math.max(radius, sheet.patches.get(patch).radius);
        turns[node] = carriers.size() == 1 ? pose.map.turn() : Double.NaN;
      }
    }
    Vec2 mean = seen.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / seen.size());
    double apart = seen.stream().mapToDouble(mean::distance).max().orElse(Double.NaN);
    places[node] = 2 * apart < TORN * radius ? view.toUnits(mean) : NOWHERE;
    errors[node] = sheet.cell * Math.hypot(Math.sqrt(variance) / seen.size(), apart / 2);
  }

  /** Looks for a strut between its two found ends. */
  public StrutTrace strut(int link) {
    return new StrutTrace(
        sheet, view, link, poseAt(sheet.network.source(link)), poseAt(sheet.network.target(link)));
  }

  private Affine2 poseAt(int node) {
    return sheet.carriers.get(node).stream()
        .map(patch -> poses[patch])
        .filter(Objects::nonNull)
        .map(pose -> Objects.requireNonNull(pose).map)
        .findFirst()
        .orElse(Affine2.IDENTITY);
  }
}
