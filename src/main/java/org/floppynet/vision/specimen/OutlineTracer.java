package org.floppynet.vision.specimen;

import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.PixelGrid;

/**
 * Traces the outline of the specimen's front face. The mask near the struts gives a rough one, and
 * each of its points is then moved onto the edge.
 */
@Internal
public final class OutlineTracer {
  /** The outline keeps this close to the edge, in strut widths, but no closer than in pixels. */
  private static final double TOLERANCE = 0.025;

  private static final double LEAST_TOLERANCE = 0.25;

  /** The edge is read this often in a strut's width, which shows the shape of a corner. */
  private static final double POINTS_IN_WIDTH = 8;

  /** Shorter rings than these, in strut widths, are pinholes and specks. */
  private static final double LEAST_HOLE = 1.2;

  private static final double LEAST_ISLAND = 7;

  /** The mask is right within this many cells, but for side walls. */
  private static final double MASK_ERROR = 1.5;

  /** A point that has moved by more cells is read again from where it is, so many times at most. */
  private static final double SETTLED = 0.6;

  private static final int PASSES = 2;

  /** A fall of less than this share of the strut's contrast is a glint or a stain on its face. */
  private static final double LEAST_FALL = 0.35;

  private final MaterialMap material;
  private final FrontEdgeLocator edges;
  private final ByteProcessor front;

  public OutlineTracer(MaterialMap material, FrontEdgeLocator edges) {
    this.material = material;
    this.edges = edges;
    front = new ByteProcessor(material.mask.getWidth(), material.mask.getHeight());
  }

  /**
   * Counts the material within reach of a strut's course as the specimen, and the course itself.
   */
  public void addStrut(Polyline course, double reach) {
    int steps = (int) (course.length() / (0.6 * reach)) + 1;
    for (int k = 0; k <= steps; k++) {
      addJoint(course.at(k / (double) steps), reach);
    }
    for (int k = 1; k < course.size(); k++) {
      for (Vec2 point : PixelGrid.line(course.point(k - 1), course.point(k))) {
        front.putPixel(PixelGrid.column(point), PixelGrid.row(point), 255);
      }
    }
  }

  /**
   * The mask also holds faint ridges, such as shadows. So a cell must be nearly as bright as the
   * centre.
   */
  public void addJoint(Vec2 centre, double reach) {
    double level =
        material.smooth.at(centre) - (1 - edges.frontLevel()) * material.relief.at(centre);
    float[] grey = material.smooth.values;
    byte[] from = (byte[]) material.mask.getPixels();
    byte[] to = (byte[]) front.getPixels();
    int width = front.getWidth();
    for (int y = (int) Math.max(0, centre.y - reach);
        y < Math.min(front.getHeight(), centre.y + reach);
        y++) {
      double half =
          Math.sqrt(Math.max(0, reach * reach - (y + 0.5 - centre.y) * (y + 0.5 - centre.y)));
      int end = (int) Math.min(width, centre.x + half + 0.5);
      for (int x = (int) Math.max(0, centre.x - half + 0.5); x < end; x++) {
        to[y * width + x] |= grey[y * width + x] > level ? from[y * width + x] : 0;
      }
    }
  }

  /** Closed rings in the picture's pixels, with the visible part of each tab. */
  public List<Polyline> rings() {
    for (GripFace face : material.grips) {
      face.clearBehind(front, face.tabDepth);
      if (face.tabDepth > 0) {
        face.fill(front, 0.5, face.tabDepth);
      }
    }
    List<List<Vec2>> borders = MaskContours.of(front);
    borders.removeIf(
        border ->
            border.size()
                < Math.max(8, (isHole(border) ? LEAST_HOLE : LEAST_ISLAND) * material.width));
    double tolerance = Math.max(TOLERANCE * material.width, LEAST_TOLERANCE / material.grid.cell);
    return Parallel.map(
            borders.size(),
            Progress.NONE,
            k -> RingSimplifier.simplified(refined(borders.get(k)), tolerance, edges.blur()))
        .stream()
        .filter(ring -> ring.size() >= 3)
        .map(ring -> new Polyline(ring).mapped(material.grid::toPicture))
        .collect(Collectors.toList());
  }

  private static boolean isHole(List<Vec2> border) {
    double area = 0;
    for (int k = 0; k < border.size(); k++) {
      area += border.get(k).cross(border.get((k + 1) % border.size()));
    }
    return area < 0;
  }

  private List<Vec2> refined(List<Vec2> border) {
    List<Vec2> smooth = smoothed(smoothed(border));
    int total = smooth.size();
    int count = Math.max(4, (int) (total / Math.max(1, material.width / POINTS_IN_WIDTH)));
    Vec2[] normals = new Vec2[count];
    List<Vec2> rough = new ArrayList<>();
    List<Vec2> found = new ArrayList<>();
    boolean[] seen = new boolean[count];
    for (int k = 0; k < count; k++) {
      int i = (int) (k * (long) total / count);
      Vec2 point = smooth.get(i);
      normals[k] =
          smooth.get((i + 2) % total).directionTo(smooth.get((i + total - 2) % total)).normal();
      double offset = offset(point, normals[k]);
      seen[k] = !Double.isNaN(offset);
      rough.add(point);
      found.add(seen[k] ? point.plus(offset, normals[k]) : point);
    }
    // In the tip of a wedge no ground shows, so it moves as its flanks do.
    for (int before = 0; before < count; before++) {
      int gap = 1;
      while (seen[before] && gap <= POINTS_IN_WIDTH && !seen[(before + gap) % count]) {
        gap++;
      }
      int after = (before + gap) % count;
      for (int k = 1; k < gap && seen[after]; k++) {
        Vec2 move =
            found
                .get(before)
                .minus(rough.get(before))
                .towards(found.get(after).minus(rough.get(after)), k / (double) gap);
        found.set((before + k) % count, rough.get((before + k) % count).plus(move));
      }
    }
    List<Vec2> ring = found;
    Set<Vec2> settled = new HashSet<>();
    for (int k = 0; k < count; k++) {
      if (seen[k] && found.get(k).distance(rough.get(k)) < SETTLED) {
        settled.add(found.get(k));
      }
    }
    for (int pass = 0; pass < PASSES && ring.size() > 4; pass++) {
      ring = readAgain(RingSimplifier.withoutLoops(ring), settled, total / (double) count);
    }
    return ring;
  }

  /**
   * Where the mask was far off, as in a wedge full of shadow, the outline creeps on to the edge.
   */
  private List<Vec2> readAgain(List<Vec2> ring, Set<Vec2> settled, double spacing) {
    List<Vec2> even = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Vec2 next = ring.get((k + 1) % ring.size());
      even.add(ring.get(k));
      if (ring.get(k).distance(next) > 1.5 * spacing) {
        even.add(ring.get(k).towards(next, 0.5));
      }
    }
    int count = even.size();
    List<Vec2> moved = new ArrayList<>(even);
    for (int k = 0; k < count; k++) {
      Vec2 point = even.get(k);
      if (!settled.contains(point)) {
        Vec2 outwards =
            even.get((k + 2) % count).directionTo(even.get((k + count - 2) % count)).normal();
        double offset = offset(point, outwards);
        moved.set(k, Double.isNaN(offset) ? point : point.plus(offset, outwards));
        if (!(Math.abs(offset) > SETTLED)) {
          settled.add(moved.get(k));
        }
      }
    }
    return moved;
  }

  private double offset(Vec2 point, Vec2 outwards) {
    for (GripFace face : material.grips) {
      if (face.beyond(point) > face.tabDepth - 1 && outwards.dot(face.outwards) > 0.7) {
        return face.tabDepth - face.beyond(point);
      }
    }
    if (!material.grid.contains(point.plus(1, outwards))) {
      return 0;
    }
    double thickness = 1;
    while (thickness < 2 * material.width && isFront(point.plus(-thickness - 0.5, outwards))) {
      thickness++;
    }
    double relief = material.relief.at(point.plus(-thickness / 2, outwards));
    double offset =
        edges.offset(
            point,
            outwards,
            thickness / 2,
            LEAST_FALL * Math.min(relief, material.levels.contrast));
    return offset < MASK_ERROR && offset > -0.45 * thickness ? offset : Double.NaN;
  }

  private boolean isFront(Vec2 point) {
    return front.getPixel(PixelGrid.column(point), PixelGrid.row(point)) != 0;
  }

  private static List<Vec2> smoothed(List<Vec2> ring) {
    int count = ring.size();
    List<Vec2> smooth = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      smooth.add(
          ring.get(k)
              .towards(
                  ring.get((k + 1) % count).towards(ring.get((k + count - 1) % count), 0.5), 0.5));
    }
    return smooth;
  }
}
