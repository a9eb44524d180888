package org.floppynet.vision.camera;

import ij.process.ImageProcessor;
import java.util.BitSet;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;

/**
 * A picture's brightness, averaged over squares of pixels. Only the tiles that are asked for are
 * computed, since a camera that stood still is known from a few patches.
 */
final class ReducedPicture {
  private static final int TILE = 16;

  final GreyImage grey;

  private final GreyRows rows;
  private final int factor;
  private final BitSet ready = new BitSet();

  ReducedPicture(ImageProcessor picture, int factor) {
    this.factor =
        Math.max(1, Math.min(factor, Math.min(picture.getWidth(), picture.getHeight()) / 2));
    rows = GreyConversion.brightness(picture);
    grey =
        new GreyImage(
            picture.getWidth() / this.factor, picture.getHeight() / this.factor, this.factor);
  }

  /** Computes what lies within so many reduced pixels of a point. */
  synchronized void prepare(Vec2 centre, int reach) {
    int across = (grey.width + TILE - 1) / TILE;
    int x = (int) (centre.x / factor);
    int y = (int) (centre.y / factor);
    for (int row = Math.max(0, y - reach) / TILE;
        row * TILE < Math.min(grey.height, y + reach + 1);
        row++) {
      for (int column = Math.max(0, x - reach) / TILE;
          column * TILE < Math.min(grey.width, x + reach + 1);
          column++) {
        if (!ready.get(row * across + column)) {
          ready.set(row * across + column);
          fill(column * TILE, row * TILE);
        }
      }
    }
  }

  private void fill(int left, int top) {
    float[] source = new float[Math.min(TILE, grey.width - left) * factor];
    for (int y = top * factor; y < Math.min(grey.height, top + TILE) * factor; y++) {
      rows.read(left * factor, y, source);
      int into = y / factor * grey.width + left;
      for (int x = 0; x < source.length; into++) {
        float sum = 0;
        for (int end = x + factor; x < end; x++) {
          sum += source[x];
        }
        grey.values[into] += sum / (factor * factor);
      }
    }
  }
}
