package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/**
 * Finds the long straight edges around a specimen, by Hough's method with the gradient's direction.
 */
final class StraightEdges {
  /** A line that is turned by half a step strays by a cell in 230. */
  private static final int DIRECTIONS = 720;

  /** Noise turns a gradient by about this many steps. */
  private static final int DIRECTION_SPREAD = 8;

  /** The least step in grey that is an edge, as a share of the struts' contrast. */
  private static final double FAINTEST = 0.15;

  /** Larger grids are searched at a coarser step, which the later fit makes good. */
  private static final int MOST_CELLS = 400_000;

  /** The share of the specimen that may lie behind an edge: apparatus that was taken for it. */
  private static final double MOST_BEHIND = 0.35;

  private static final int MOST_EDGES = 150;
  private static final int MOST_PROBES = 300;

  private final MaterialMap material;
  private final List<StrutSample> specimen;
  private final Vec2 centre;
  private final int stride;
  private final int offsets;
  private final float[] votes;
  private final Vec2[] normals = new Vec2[DIRECTIONS];

  private StraightEdges(MaterialMap material, List<StrutSample> specimen) {
    this.material = material;
    this.specimen = specimen;
    GreyImage grey = material.smooth;
    centre = new Vec2(grey.width / 2.0, grey.height / 2.0);
    stride = (int) Math.min(3, Math.ceil(Math.sqrt(grey.values.length / (double) MOST_CELLS)));
    offsets = 2 * (int) (centre.length() / stride) + 5;
    votes = new float[DIRECTIONS * offsets];
    Arrays.setAll(normals, k -> Vec2.polar(2 * Math.PI * k / DIRECTIONS));
  }

  /** Lines with the specimen on one side, the boldest first. Their ends mean nothing. */
  static List<GripFace> around(MaterialMap material, List<StrutSample> specimen) {
    StraightEdges edges = new StraightEdges(material, specimen);
    edges.vote();
    return edges.peaks();
  }

  private void vote() {
    GreyImage grey = material.smooth;
    float[] v = grey.values;
    double contrast = material.levels.contrast;
    for (int y = 2; y < grey.height - 2; y += stride) {
      for (int x = 2, i = y * grey.width + 2; x < grey.width - 2; x += stride, i += stride) {
        double dx = v[i + 1] - v[i - 1];
        double dy = v[i + grey.width] - v[i - grey.width];
        double step = Math.sqrt(dx * dx + dy * dy) / contrast;
        if (step > FAINTEST) {
          int direction = (int) Math.round(Math.atan2(dy, dx) / (2 * Math.PI) * DIRECTIONS);
          voteAround(direction, x + 0.5 - centre.x, y + 0.5 - centre.y, (float) Math.min(1, step));
        }
      }
    }
  }

  private void voteAround(int direction, double x, double y, float weight) {
    for (int k = direction - DIRECTION_SPREAD; k <= direction + DIRECTION_SPREAD; k++) {
      int turn = (k + DIRECTIONS) % DIRECTIONS;
      double offset = (x * normals[turn].x + y * normals[turn].y) / stride + offsets / 2.0;
      votes[turn * offsets + (int) offset] += weight;
    }
  }

  private List<GripFace> peaks() {
    // The faintest edge, ten strut widths long.
    double least = FAINTEST * 10 * material.boldWidth / stride;
    List<Integer> peaks = new ArrayList<>();
    for (int i = 0; i < votes.length; i++) {
      if (votes[i] > least && isPeak(i)) {
        peaks.add(i);
      }
    }
    peaks.sort(Comparator.comparingDouble(i -> -votes[i]));
    List<GripFace> lines = new ArrayList<>();
    for (int k = 0; k < peaks.size() && lines.size() < MOST_EDGES; k++) {
      Vec2 normal = normals[peaks.get(k) / offsets];
      Vec2 foot = centre.plus((peaks.get(k) % offsets + 0.5 - offsets / 2.0) * stride, normal);
      for (int side = -1; side <= 1; side += 2) {
        GripFace line =
            new GripFace(foot, foot.plus(normal.normal()), normal.times(side), 0, false);
        if (bounds(line)) {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  private boolean isPeak(int i) {
    for (int turn = -2; turn <= 2; turn++) {
      for (int shift = -2; shift <= 2; shift++) {
        if (votes[(i + turn * offsets + shift + votes.length) % votes.length] > votes[i]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the specimen reaches a line, and hardly crosses it. */
  private boolean bounds(GripFace line) {
    int step = specimen.size() / MOST_PROBES + 1;
    double allowed = MOST_BEHIND * specimen.size() / step;
    int behind = 0;
    for (int k = 0; k < specimen.size() && behind <= allowed; k += step) {
      behind += line.beyond(specimen.get(k).at) > 2 * material.boldWidth ? 1 : 0;
    }
    return behind <= allowed
        && specimen.stream().anyMatch(sample -> line.beyond(sample.at) > -3 * material.boldWidth);
  }
}
