package org.floppynet.mechanics.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * The von Mises stress at the corners of the mesh. Each is the mean, by area, of what the triangles
 * around it give, which also keeps it finite in a sharp notch.
 */
@Internal
public final class StressField {
  /** A link owns the material within so many of its widths, unless another link is nearer. */
  private static final double OWN_REACH = 1.5;

  /** Two named places lie at least so many strut widths apart. */
  private static final double APART = 3;

  private final SolidMesh mesh;
  private final double[] values;

  /** For each corner, its link; -1 if it is far from all. */
  private final int[] owners;

  private final double[] peaks;

  /** Takes xx, yy and xy at the three Gauss points of each triangle. */
  StressField(SolidMesh mesh, List<double[]> atGaussPoints) {
    this.mesh = mesh;
    TriangleMesh triangles = mesh.triangles;
    double[][] sums = new double[triangles.pointCount()][4];
    for (int t = 0; t < triangles.count(); t++) {
      // Held material at a grip's face must not dilute the stress of the strut that ends there.
      double weight = triangles.area(t) * (mesh.isAllHeld(t) ? 1e-9 : 1);
      for (int k = 0; k < 3; k++) {
        double[] sum = sums[triangles.corner(t, k)];
        for (int point = 0; point < 3; point++) {
          for (int part = 0; part < 3; part++) {
            sum[part] +=
                weight * (point == k ? 5 : -1) / 3 * atGaussPoints.get(3 * t + point)[part];
          }
        }
        sum[3] += weight;
      }
    }
    values =
        Arrays.stream(sums)
            .mapToDouble(
                s -> Math.sqrt(s[0] * s[0] - s[0] * s[1] + s[1] * s[1] + 3 * s[2] * s[2]) / s[3])
            .toArray();
    owners = owners(mesh);
    peaks = new double[mesh.network().linkCount()];
    Arrays.fill(peaks, Double.NaN);
    for (int corner = 0; corner < values.length; corner++) {
      if (owners[corner] >= 0 && !(peaks[owners[corner]] > values[corner])) {
        peaks[owners[corner]] = values[corner];
      }
    }
  }

  private static int[] owners(SolidMesh mesh) {
    Network network = mesh.network();
    TriangleMesh triangles = mesh.triangles;
    int[] owners = new int[triangles.pointCount()];
    double[] distances = new double[owners.length];
    Arrays.fill(owners, -1);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int link = 0; link < network.linkCount(); link++) {
      Polyline course = network.course(link);
      double reach = OWN_REACH * mesh.shape.widths[link];
      // The root of a strut belongs to it, and not to the tab or rim that it stands on.
      boolean held = network.isFixed(network.source(link)) && network.isFixed(network.target(link));
      for (int t : mesh.finder.near(course.at(0.5), course.length() / 2 + reach)) {
        for (int k = 0; k < 3; k++) {
          int corner = triangles.corner(t, k);
          double distance = course.distanceTo(triangles.point(corner));
          if (distance < reach && distance + (held ? reach : 0) < distances[corner]) {
            distances[corner] = distance + (held ? reach : 0);
            owners[corner] = link;
          }
        }
      }
    }
    return owners;
  }

  public double at(int corner) {
    return values[corner];
  }

  /** The highest on a link, with its part of the joints; NaN if it has no material of its own. */
  public double peak(int link) {
    return peaks[link];
  }

  /** The link that a corner belongs to; -1 if none is near. */
  public int linkAt(int corner) {
    return owners[corner];
  }

  /** The corners of the most stressed places, from the highest down. */
  public List<Integer> hotSpots(int count) {
    List<Integer> spots = new ArrayList<>();
    IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(corner -> -values[corner]))
        .forEachOrdered(
            corner -> {
              Vec2 at = mesh.point(corner);
              if (spots.size() < count
                  && values[corner] > 0
                  && spots.stream()
                      .allMatch(s -> mesh.point(s).distance(at) > APART * mesh.shape.width)) {
                spots.add(corner);
              }
            });
    return spots;
  }
}
