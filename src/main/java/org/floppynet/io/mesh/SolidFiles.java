package org.floppynet.io.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.AtomicFiles;
import org.floppynet.mechanics.solid.TriangleMesh;

/**
 * A solid as other programs take it: its mesh for Abaqus and CalculiX, and its shape for a printer.
 */
@Internal
public final class SolidFiles {
  /** Begins both kinds of file, after the comment mark of the one. */
  public static final String MARK = "Written by Floppy Networks";

  private static final int STL_HEADER_BYTES = 80;
  private static final int STL_FACET_BYTES = 50;

  private SolidFiles() {}

  /**
   * Writes a closed binary STL in millimetres. Seen from +z it looks as the picture does.
   *
   * @param thickness in millimetres
   */
  public static void writeStl(
      TriangleMesh mesh, double millimetresPerUnit, double thickness, Path file) {
    int walls =
        (int) IntStream.range(0, 3 * mesh.count()).filter(i -> mesh.isOpen(i / 3, i % 3)).count();
    int facets = 2 * (mesh.count() + walls);
    ByteBuffer bytes =
        ByteBuffer.allocate(STL_HEADER_BYTES + 4 + STL_FACET_BYTES * facets)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(
        Arrays.copyOf((MARK + ", in mm").getBytes(StandardCharsets.US_ASCII), STL_HEADER_BYTES));
    bytes.putInt(facets);
    double left =
        IntStream.range(0, mesh.pointCount()).mapToDouble(k -> mesh.point(k).x).min().orElse(0);
    double bottom =
        IntStream.range(0, mesh.pointCount()).mapToDouble(k -> mesh.point(k).y).max().orElse(0);
    for (int t = 0; t < mesh.count(); t++) {
      Vec2[] at = new Vec2[3];
      for (int k = 0; k < 3; k++) {
        Vec2 point = mesh.cornerPoint(t, k);
        at[k] = new Vec2(point.x - left, bottom - point.y).times(millimetresPerUnit);
      }
      // With y turned up, the corners go clockwise.
      facet(bytes, Vec2.ZERO, -1, point(at[0], 0), point(at[1], 0), point(at[2], 0));
      facet(
          bytes,
          Vec2.ZERO,
          1,
          point(at[0], thickness),
          point(at[2], thickness),
          point(at[1], thickness));
      for (int k = 0; k < 3; k++) {
        Vec2 from = at[k];
        Vec2 to = at[(k + 1) % 3];
        if (mesh.isOpen(t, k)) {
          Vec2 outwards = from.directionTo(to).normal();
          facet(bytes, outwards, 0, point(to, 0), point(from, 0), point(from, thickness));
          facet(bytes, outwards, 0, point(to, 0), point(from, thickness), point(to, thickness));
        }
      }
    }
    AtomicFiles.write(file, out -> out.write(bytes.array()));
  }

  private static float[] point(Vec2 inPlane, double z) {
    return new float[] {(float) inPlane.x, (float) inPlane.y, (float) z};
  }

  private static void facet(ByteBuffer bytes, Vec2 normal, double normalZ, float[]... corners) {
    for (float value : point(normal, normalZ)) {
      bytes.putFloat(value);
    }
    for (float[] corner : corners) {
      bytes.putFloat(corner[0]).putFloat(corner[1]).putFloat(corner[2]);
    }
    bytes.putShort((short) 0);
  }
}
