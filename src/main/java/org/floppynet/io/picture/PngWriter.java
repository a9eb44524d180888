package org.floppynet.io.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;

/**
 * Writes RGB pictures as PNG, in strips on all cores. ImageIO takes seconds for a large photograph.
 */
@Internal
public final class PngWriter {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] ZLIB_HEADER = {0x78, 0x01};

  /** Eight bits of red, green and blue, with the one compression and filtering, not interlaced. */
  private static final byte[] RGB = {8, 2, 0, 0, 0};

  /** The filter that stores each sample less the one above it. */
  private static final byte UP = 2;

  private static final int STRIP_BYTES = 1 << 19;
  private static final int STRIPS_AT_ONCE = 16;

  private PngWriter() {}

  public static void write(BufferedImage image, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    int height = image.getHeight();
    out.write(SIGNATURE);
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(height).put(RGB).array());
    chunk(out, "IDAT", ZLIB_HEADER);
    int rows = Math.max(1, STRIP_BYTES / (3 * image.getWidth()));
    int strips = (height + rows - 1) / rows;
    Adler32 checksum = new Adler32();
    for (int first = 0; first < strips; first += STRIPS_AT_ONCE) {
      int top = first * rows;
      for (Strip strip :
          Parallel.map(
              Math.min(STRIPS_AT_ONCE, strips - first),
              Progress.NONE,
              k -> new Strip(image, top + k * rows, Math.min(height, top + (k + 1) * rows)))) {
        checksum.update(strip.filtered);
        chunk(out, "IDAT", strip.deflated);
      }
    }
    chunk(out, "IDAT", ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    chunk(out, "IEND", new byte[0]);
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }

  /** Some rows, deflated so that they end on a byte and the next strip can follow. */
  private static final class Strip {
    final byte[] filtered;
    final byte[] deflated;

    Strip(BufferedImage image, int top, int bottom) {
      int width = image.getWidth();
      filtered = new byte[(bottom - top) * (1 + 3 * width)];
      int[] above = top == 0 ? new int[width] : row(image, top - 1);
      for (int y = top, k = 0; y < bottom; y++) {
        int[] row = row(image, y);
        filtered[k++] = UP;
        for (int x = 0; x < width; x++) {
          filtered[k++] = (byte) ((row[x] >> 16) - (above[x] >> 16));
          filtered[k++] = (byte) ((row[x] >> 8) - (above[x] >> 8));
          filtered[k++] = (byte) (row[x] - above[x]);
        }
        above = row;
      }
      deflated = deflate(bottom == image.getHeight());
    }

    private static int[] row(BufferedImage image, int y) {
      int[] row = new int[image.getWidth()];
      if (image.getType() == BufferedImage.TYPE_INT_RGB) {
        image.getRaster().getDataElements(0, y, row.length, 1, row);
        return row;
      }
      return image.getRGB(0, y, row.length, 1, row, 0, row.length);
    }

    /** In a photograph's grain, looking for repeats takes most of the time and finds few. */
    private boolean isGrainy() {
      int step = 61;
      int changes = 0;
      for (int k = 0; k < filtered.length; k += step) {
        changes += filtered[k] == 0 ? 0 : step;
      }
      return changes > filtered.length / 3;
    }

    private byte[] deflate(boolean isLast) {
      Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
      try {
        ByteArrayOutputStream out = new ByteArrayOutputStream(filtered.length / 2);
        byte[] buffer = new byte[1 << 16];
        if (isGrainy()) {
          deflater.setStrategy(Deflater.HUFFMAN_ONLY);
          // A new strategy takes effect in a call of its own.
          out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.setInput(filtered);
        if (isLast) {
          deflater.finish();
        }
        int count;
        do {
          count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
          out.write(buffer, 0, count);
        } while (isLast ? !deflater.finished() : count == buffer.length);
        return out.toByteArray();
      } finally {
        deflater.end();
      }
    }
  }
}
