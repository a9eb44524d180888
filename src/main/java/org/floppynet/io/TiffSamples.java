package org.floppynet.io;

import static org.floppynet.io.TiffDirectory.BITS;
import static org.floppynet.io.TiffDirectory.COMPRESSION;
import static org.floppynet.io.TiffDirectory.FILL_ORDER;
import static org.floppynet.io.TiffDirectory.PLANAR;
import static org.floppynet.io.TiffDirectory.PREDICTOR;
import static org.floppynet.io.TiffDirectory.ROWS_PER_STRIP;
import static org.floppynet.io.TiffDirectory.SAMPLES;
import static org.floppynet.io.TiffDirectory.SAMPLE_FORMAT;
import static org.floppynet.io.TiffDirectory.STRIP_BYTES;
import static org.floppynet.io.TiffDirectory.STRIP_OFFSETS;
import static org.floppynet.io.TiffDirectory.TILE_BYTES;
import static org.floppynet.io.TiffDirectory.TILE_HEIGHT;
import static org.floppynet.io.TiffDirectory.TILE_OFFSETS;
import static org.floppynet.io.TiffDirectory.TILE_WIDTH;

import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Unpacks a TIFF page's strips or tiles into one plane for each sample. ImageJ and Java each refuse
 * or garble common kinds, such as the compressed 16-bit colour that photo editors save.
 */
final class TiffSamples {
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;
  private static final int DIFFERENCES = 2;
  private static final int BYTE_DIFFERENCES = 3;

  private final TiffDirectory page;
  private final int bits;
  private final int format;
  private final int predictor;

  /** The samples that a strip or tile has for each pixel. */
  private final int interleaved;

  private final int blockWidth;
  private final int blockHeight;
  private final int rowBytes;

  private TiffSamples(TiffDirectory page) {
    this.page = page;
    bits = page.get(BITS, 1);
    format = page.get(SAMPLE_FORMAT, 1);
    predictor = page.get(COMPRESSION, 1) == TiffCompression.NONE ? 1 : page.get(PREDICTOR, 1);
    interleaved = page.get(PLANAR, 1) == 2 ? 1 : page.get(SAMPLES, 1);
    blockWidth = page.get(TILE_WIDTH, page.width());
    blockHeight =
        page.get(TILE_HEIGHT, Math.min(page.height(), page.get(ROWS_PER_STRIP, page.height())));
    rowBytes = Math.toIntExact(((long) blockWidth * interleaved * bits + 7) / 8);
  }

  static boolean canRead(TiffDirectory page) {
    int bits = page.get(BITS, 1);
    boolean floating = page.get(SAMPLE_FORMAT, 1) == FLOATING;
    return TiffCompression.isKnown(page.get(COMPRESSION, 1))
        && page.get(FILL_ORDER, 1) == 1
        && (bits == 32 || (floating ? bits == 64 : bits <= 16));
  }

  /** As in ImageJ, signed samples of up to 16 bits are shifted to start at 0. */
  static List<ImageProcessor> read(Path file, TiffDirectory page) throws IOException {
    TiffSamples samples = new TiffSamples(page);
    if (Math.min(samples.rowBytes, samples.blockHeight) < 1) {
      throw Decoding.damaged(file, null);
    }
    Decoding.requireRoom(file, samples.blockWidth, samples.blockHeight);
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      return samples.planes(in);
    }
  }

  private List<ImageProcessor> planes(RandomAccessFile in) throws IOException {
    long[] offsets = page.all(page.isTiled() ? TILE_OFFSETS : STRIP_OFFSETS);
    long[] lengths = page.all(page.isTiled() ? TILE_BYTES : STRIP_BYTES);
    List<ImageProcessor> planes = new ArrayList<>();
    int block = 0;
    while (planes.size() < page.get(SAMPLES, 1)) {
      int first = planes.size();
      for (int i = 0; i < interleaved; i++) {
        planes.add(Channels.plane(page.width(), page.height(), bits));
      }
      for (int y = 0; y < page.height(); y += blockHeight) {
        for (int x = 0; x < page.width(); x += blockWidth) {
          Rectangle area =
              new Rectangle(x, y, blockWidth, blockHeight).intersection(planes.get(0).getRoi());
          int length = Math.multiplyExact(rowBytes, area.height);
          long stored = lengths.length == 0 ? length : lengths[block];
          byte[] packed = TiffDirectory.bytes(in, offsets[block++], stored).array();
          byte[] plain = TiffCompression.expand(page.get(COMPRESSION, 1), packed, length);
          unpack(plain, area, planes.subList(first, planes.size()));
        }
      }
    }
    return planes;
  }

  private void unpack(byte[] block, Rectangle area, List<ImageProcessor> planes) {
    for (int y = 0; y < area.height; y++) {
      ByteBuffer row = row(block, y * rowBytes);
      for (int sample = 0; sample < interleaved; sample++) {
        ImageProcessor plane = planes.get(sample);
        long raw = 0;
        for (int x = 0; x < area.width; x++) {
          raw = (predictor == DIFFERENCES ? raw : 0) + raw(row, x * interleaved + sample);
          plane.setf(area.x + x, area.y + y, value(raw));
        }
      }
    }
  }

  /** Adobe's predictor for floats groups a row's bytes by significance, and stores differences. */
  private ByteBuffer row(byte[] block, int start) {
    byte[] row = new byte[rowBytes];
    if (predictor != BYTE_DIFFERENCES) {
      System.arraycopy(block, start, row, 0, rowBytes);
      return ByteBuffer.wrap(row).order(page.order);
    }
    int count = blockWidth * interleaved;
    for (int i = 0; i < rowBytes; i++) {
      if (i >= interleaved) {
        block[start + i] += block[start + i - interleaved];
      }
      row[i % count * (bits / 8) + i / count] = block[start + i];
    }
    return ByteBuffer.wrap(row).order(ByteOrder.BIG_ENDIAN);
  }

  private long raw(ByteBuffer row, int index) {
    switch (bits) {
      case 8:
        return row.get(index);
      case 16:
        return row.getShort(2 * index);
      case 32:
        return row.getInt(4 * index);
      case 64:
        return row.getLong(8 * index);
      default:
        return TiffCompression.bits(row, (long) index * bits, bits);
    }
  }

  private float value(long raw) {
    if (format == FLOATING) {
      return bits == 32 ? Float.intBitsToFloat((int) raw) : (float) Double.longBitsToDouble(raw);
    }
    if (format == SIGNED && bits == 32) {
      return (float) (int) raw;
    }
    long shift = format == SIGNED ? 1L << (bits - 1) : 0;
    return (float) ((raw + shift) & ((1L << bits) - 1));
  }
}
