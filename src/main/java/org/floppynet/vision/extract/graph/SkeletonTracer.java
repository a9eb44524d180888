package org.floppynet.vision.extract.graph;

import ij.plugin.filter.EDM;
import ij.process.ByteProcessor;
import java.util.ArrayList;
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

  private final int stride;
  private final byte[] cells;
  private final float[] radii;
  private final int[] around;
  private final Map<Integer, DraftJoint> joints = new LinkedHashMap<>();
  private final DraftNetwork sketch = new DraftNetwork();

  private SkeletonTracer(ByteProcessor mask) {
    stride = mask.getWidth() + 2 * MARGIN;
    ByteProcessor padded = new ByteProcessor(stride, mask.getHeight() + 2 * MARGIN);
    padded.insert(mask, MARGIN, MARGIN);
    radii = (float[]) new EDM().makeFloatEDM(padded, 0, false).getPixels();
    padded.skeletonize(255);
    cells = (byte[]) padded.getPixels();
    around = new int[] {1, stride, -1, -stride, stride + 1, stride - 1, -stride - 1, 1 - stride};
  }

  static DraftNetwork trace(ByteProcessor mask) {
    SkeletonTracer skeleton = new SkeletonTracer(mask);
    skeleton.traceAll();
    return skeleton.sketch;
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
    sketch.joints().forEach(sketch::dissolveIfPassing);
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
    sketch.add(
        from, to, path, Numbers.quantile(route.stream().mapToDouble(this::radius).toArray(), 0.35));
  }

  /** The distance map counts to the centre of the first empty cell, not to its edge. */
  private double radius(int i) {
    return radii[i] - 0.25;
  }

  private Vec2 position(int i) {
    int row = i / stride;
    return new Vec2(i % stride - MARGIN + 0.5, row - MARGIN + 0.5);
  }
}
