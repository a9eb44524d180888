package org.floppynet.operation.kept;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/** What was measured in one later picture, in single precision. What was lost is NaN. */
@Internal
public final class KeptFrame {
  /** As in the table of frames. */
  public final int number;

  /** In seconds; NaN if the film does not tell. */
  public final double time;

  public final PlaneAddress address;
  final float[] pixels;
  final float[] moves;
  final float[] strains;

  KeptFrame(
      int number,
      double time,
      PlaneAddress address,
      float[] pixels,
      float[] moves,
      float[] strains) {
    this.number = number;
    this.time = time;
    this.address = address;
    this.pixels = pixels;
    this.moves = moves;
    this.strains = strains;
  }

  /** Takes the values that the methods of these names give back. */
  public static KeptFrame of(
      int number,
      double time,
      PlaneAddress address,
      Network network,
      IntFunction<Vec2> pixel,
      IntFunction<Vec2> displacement,
      IntToDoubleFunction strain) {
    float[] strains = new float[network.linkCount()];
    for (int link = 0; link < strains.length; link++) {
      strains[link] = (float) strain.applyAsDouble(link);
    }
    return new KeptFrame(
        number, time, address, pairs(network, pixel), pairs(network, displacement), strains);
  }

  private static float[] pairs(Network network, IntFunction<Vec2> ofNode) {
    float[] pairs = new float[2 * network.nodeCount()];
    for (int node = 0; node < network.nodeCount(); node++) {
      Vec2 vector = ofNode.apply(node);
      pairs[2 * node] = (float) vector.x;
      pairs[2 * node + 1] = (float) vector.y;
    }
    return pairs;
  }

  /** Where the later picture shows a node. */
  public Vec2 pixel(int node) {
    return new Vec2(pixels[2 * node], pixels[2 * node + 1]);
  }

  /** A node's move in the network's unit, less that of the camera and of the whole. */
  public Vec2 displacement(int node) {
    return new Vec2(moves[2 * node], moves[2 * node + 1]);
  }

  public double strain(int link) {
    return strains[link];
  }
}
