package org.floppynet.vision.extract.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.StrutHeights;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.PixelGrid;
import org.floppynet.vision.specimen.GripFace;
import org.floppynet.vision.specimen.MaterialMap;

/**
 * Where every joint bears a marker, a marker that has no joint shows where struts were too faint to
 * be traced. They are then looked for from marker to marker, which needs far less evidence.
 */
@Internal
public final class MarkerLinker {
  /** Every joint is taken to be marked if this share of the junctions is. */
  private static final double ALL_MARKED = 0.8;

  /** A strut is looked for up to this many times the usual distance between two markers. */
  private static final double FURTHEST = 1.4;

  /** The faintest strut between markers, as a share of the contrast and in standard errors. */
  private static final double FAINTEST = 0.03;

  private static final double SIGNIFICANT = 2;

  private final DraftNetwork draft;
  private final MaterialMap material;
  private final List<Vec2> markers;
  private final double radius;
  private final Map<Vec2, DraftJoint> joints = new HashMap<>();

  /** Markers and their radius are in cells. */
  public MarkerLinker(DraftNetwork draft, MaterialMap material, List<Vec2> markers, double radius) {
    this.draft = draft;
    this.material = material;
    this.markers = markers;
    this.radius = radius;
  }

  /** The draft's struts must be straight. */
  public void apply() {
    List<DraftJoint> all = draft.joints();
    for (Vec2 marker : markers) {
      all.stream()
          .filter(joint -> joint.at.distance(marker) < radius + material.width / 2)
          .max(Comparator.comparingInt(DraftJoint::degree))
          .ifPresent(joint -> joints.put(marker, joint));
    }
    Set<DraftJoint> marked = new HashSet<>(joints.values());
    all.removeIf(joint -> joint.degree() < 3 || joint.onHolder);
    if (all.isEmpty()
        || all.stream().filter(marked::contains).count() < ALL_MARKED * all.size()
        || markers.stream()
            .filter(marker -> !material.isOnGrip(marker, radius))
            .allMatch(joints::containsKey)) {
      return;
    }
    double reach =
        FURTHEST
            * Numbers.quantile(
                draft.struts().stream()
                    .filter(s -> marked.contains(s.from) && marked.contains(s.to))
                    .mapToDouble(DraftStrut::length)
                    .toArray(),
                0.7);
    material.grips.replaceAll(this::throughMarkers);
    for (DraftStrut strut : draft.struts()) {
      if (material.isOnGrip(strut.from.at, radius) || material.isOnGrip(strut.to.at, radius)) {
        draft.remove(strut);
        continue;
      }
      boolean faint = StrutHeights.quantile(material, strut, 0.15) < material.levels.contrast / 2;
      boolean proper =
          Stream.of(strut.from, strut.to)
              .allMatch(end -> marked.contains(end) || end.onHolder || end.atEdge);
      if (((!proper || strut.length() > reach) && faint) || (!proper && strut.isLoose())) {
        draft.remove(strut);
      }
    }
    markers.forEach(marker -> joints.computeIfAbsent(marker, at -> new DraftJoint(at, radius)));
    List<Vec2[]> pairs = new ArrayList<>();
    for (int k = 0; k < markers.size(); k++) {
      for (Vec2 other : markers.subList(0, k)) {
        if (other.distance(markers.get(k)) < reach) {
          pairs.add(new Vec2[] {markers.get(k), other});
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair[0].distance(pair[1])));
    pairs.forEach(pair -> link(pair[0], pair[1]));
  }

  /** A row of markers along a face knows its line better than faint edges do. */
  private GripFace throughMarkers(GripFace face) {
    List<Vec2> row = new ArrayList<>(markers);
    row.removeIf(marker -> Math.abs(face.beyond(marker)) > radius);
    row.addAll(new ArrayList<>(row));
    return face.through(row);
  }

  private void link(Vec2 one, Vec2 other) {
    if (material.isOnGrip(one, radius)) {
      if (!material.isOnGrip(other, radius)) {
        link(other, one);
      }
      return;
    }
    DraftJoint from = Objects.requireNonNull(joints.get(one));
    DraftJoint to = Objects.requireNonNull(joints.get(other));
    for (GripFace face : material.grips) {
      if (face.beyond(other) > -radius) {
        to =
            new DraftJoint(
                one.towards(other, face.beyond(one) / (face.beyond(one) - face.beyond(other))),
                radius);
      }
    }
    if (LinkReviser.isOpen(from, other.minus(one))
        && LinkReviser.isOpen(to, one.minus(other))
        && shows(one, to.at.distance(one) < other.distance(one) - radius ? to.at : other)) {
      draft.add(from, to, PixelGrid.line(from.at, to.at), material.width / 2);
    }
  }

  /** Whether a line runs anywhere between two markers' sides; they need not be centred on it. */
  private boolean shows(Vec2 one, Vec2 other) {
    Vec2 along = one.directionTo(other);
    double free = one.distance(other) - 2 * radius - 2;
    double best = 0;
    for (double offset = -radius; offset <= radius; offset += 0.5) {
      double sum = 0;
      for (int k = 0; k < free; k++) {
        Vec2 point = one.plus(radius + 1.5 + k, along).plus(offset, along.normal());
        GreyImage grey = material.smooth;
        sum +=
            grey.at(point)
                - (grey.at(point, material.width / 2 + 1, along.normal())
                        + grey.at(point, -material.width / 2 - 1, along.normal()))
                    / 2;
      }
      best = Math.max(best, sum / Math.ceil(free));
    }
    return best
        > Math.max(
            FAINTEST * material.levels.contrast,
            SIGNIFICANT * material.levels.noise * Math.min(1, 2 / Math.sqrt(free)));
  }
}
