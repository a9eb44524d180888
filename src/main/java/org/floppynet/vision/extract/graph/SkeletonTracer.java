package org.floppynet.vision.extract.graph;

import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.MaterialMap;

/** The first guess: a mask thinned to lines, and these traced from junction to junction. */
final class SkeletonTracer {
  private static final int MARGIN = 2;
  private static final byte TRACED = 1;
  private static final int RADII_PER_STRUT = 15;

  private final int left;
  private final int top;
  private final int stride;
  private final byte[] cells;
  private final ByteProcessor mask;
  private final int[] around;
  private final Map<Integer, DraftJoint> joints = new LinkedHashMap<>();
  private final DraftNetwork draft = new DraftNetwork();

  private SkeletonTracer(ByteProcessor mask) {
    this.mask = mask;
    // Thinning takes time for every cell, so the empty surroundings are left out.
    Rectangle box = bounds(mask);
    left = box.x - MARGIN;
    top = box.y - MARGIN;
    stride = box.width + 2 * MARGIN;
    ByteProcessor padded = new ByteProcessor(stride, box.height + 2 * MARGIN);
    padded.insert(mask, -left, -top);
    padded.skeletonize(255);
    cells = (byte[]) padded.getPixels();
    around = new int[] {1, stride, -1, -stride, stride + 1, stride - 1, -stride - 1, 1 - stride};
  }

  private static Rectangle bounds(ByteProcessor mask) {
    byte[] cells = (byte[]) mask.getPixels();
    int width = mask.getWidth();
    Rectangle box = new Rectangle(-1, -1);
    for (int y = 0; y < mask.getHeight(); y++) {
      int first = 0;
      int last = width - 1;
      while (first < width && cells[y * width + first] == 0) {
        first++;
      }
      while (last > first && cells[y * width + last] == 0) {
        last--;
      }
      if (first < width) {
        box.add(new Rectangle(first, y, last - first + 1, 1));
      }
    }
    return box.isEmpty() ? new Rectangle(1, 1) : box;
  }

  static DraftNetwork trace(ByteProcessor mask) {
    SkeletonTracer skeleton = new SkeletonTracer(mask);
    skeleton.traceAll();
    return skeleton.draft;
  }

  private void traceAll() {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] != 0 && neighbours(i) != 2 && !joints.containsKey(i)) {
        addJoint(i);
      }
    }

    joints.forEach(this::traceFrom);
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] == MaterialMap.SOLID) {
        traceFrom(i, addJoint(i));
      }
    }
    draft.joints().forEach(draft::dissolveIfPassing);
  }

  private int neighbours(int i) {
    int count = 0;
    for (int step : around) {
      count += cells[i + step] == 0 ? 0 : 1;
    }
    return count;
  }

  /** Junction cells that touch are one joint. */
  private DraftJoint addJoint(int start) {
    DraftJoint joint = new DraftJoint(position(start), radius(start));
    List<Integer> cluster = new ArrayList<>();
    cluster.add(start);
    joints.put(start, joint);
    for (int k = 0; k < cluster.size(); k++) {
      int i = cluster.get(k);
      cells[i] = TRACED;
      joint.at = joint.at.towards(position(i), 1.0 / (k + 1));
      joint.radius = Math.max(joint.radius, radius(i));
      for (int step : around) {
        if (cells[i + step] != 0
            && neighbours(i + step) != 2
            && joints.putIfAbsent(i + step, joint) == null) {
          cluster.add(i + step);
        }
      }
    }
    joint.home = joint.at;
    return joint;
  }

  private void traceFrom(int start, DraftJoint joint) {
    for (int step : around) {
      if (cells[start + step] == MaterialMap.SOLID) {
        follow(joint, start, start + step);
      }
    }
  }

  private void follow(DraftJoint from, int start, int first) {
    List<Integer> route = new ArrayList<>();
    int previous = start;
    int current = first;
    DraftJoint to = null;
    while (to == null) {
      route.add(current);
      cells[current] = TRACED;
      int k = 0;
      while (cells[current + around[k]] == 0 || current + around[k] == previous) {
        k++;
      }
      previous = current;
      current += around[k];
      to = cells[current] == TRACED ? joints.get(current) : null;
    }
    if (to == from && route.size() < 4) {
      return;
    }
    List<Vec2> path = new ArrayList<>();
    path.add(from.at);
    route.forEach(i -> path.add(position(i)));
    path.add(to.at);
    double[] radii = new double[Math.min(route.size(), RADII_PER_STRUT)];
    Arrays.setAll(radii, k -> radius(route.get((2 * k + 1) * route.size() / (2 * radii.length))));
    draft.add(from, to, path, Numbers.quantile(radii, 0.35));
  }

  /** The distance to the nearest empty cell's edge. Only the skeleton's few cells need it. */
  private double radius(int i) {
    int x = i % stride + left;
    int y = i / stride + top;
    int least = Integer.MAX_VALUE;
    for (int ring = 1; ring * ring < least; ring++) {
      for (int k = 0; k <= ring && ring * ring + k * k < least; k++) {
        if (hasEmpty(x, y, ring, k) || hasEmpty(x, y, k, ring)) {
          least = ring * ring + k * k;
        }
      }
    }
    return Math.sqrt(least) - 0.25;
  }

  private boolean hasEmpty(int x, int y, int dx, int dy) {
    return mask.getPixel(x + dx, y + dy) == 0
        || mask.getPixel(x - dx, y + dy) == 0
        || mask.getPixel(x + dx, y - dy) == 0
        || mask.getPixel(x - dx, y - dy) == 0;
  }

  private Vec2 position(int i) {
    int row = i / stride;
    return new Vec2(i % stride + left + 0.5, row + top + 0.5);
  }
}
