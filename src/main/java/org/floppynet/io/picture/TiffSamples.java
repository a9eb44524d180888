package org.floppynet.io.picture;

import static org.floppynet.io.picture.TiffDirectory.BITS;
import static org.floppynet.io.picture.TiffDirectory.COMPRESSION;
import static org.floppynet.io.picture.TiffDirectory.FILL_ORDER;
import static org.floppynet.io.picture.TiffDirectory.PLANAR;
import static org.floppynet.io.picture.TiffDirectory.PREDICTOR;
import static org.floppynet.io.picture.TiffDirectory.ROWS_PER_STRIP;
import static org.floppynet.io.picture.TiffDirectory.SAMPLES;
import static org.floppynet.io.picture.TiffDirectory.SAMPLE_FORMAT;
import static org.floppynet.io.picture.TiffDirectory.STRIP_BYTES;
import static org.floppynet.io.picture.TiffDirectory.STRIP_OFFSETS;
import static org.floppynet.io.picture.TiffDirectory.TILE_BYTES;
import static org.floppynet.io.picture.TiffDirectory.TILE_HEIGHT;
import static org.floppynet.io.picture.TiffDirectory.TILE_OFFSETS;
import static org.floppynet.io.picture.TiffDirectory.TILE_WIDTH;

import com.twelvemonkeys.imageio.metadata.tiff.Half;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.io.input.ReadErrors;

/**
 * Unpacks a TIFF page's strips or tiles into one plane for each sample. ImageJ and Java each refuse
 * or garble common kinds, such as the compressed 16-bit colour that photo editors save, and
 * TwelveMonkeys cannot be taught Zstandard.
 */
final class TiffSamples {
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;
  private static final int UNDEFINED = 4;
  private static final int DIFFERENCES = 2;
  private static final int BYTE_DIFFERENCES = 3;

  private final Path file;
  private final TiffDirectory page;
  private final int bits;
  private final int format;
  private final int predictor;

  /** The samples that a strip or tile has for each pixel. */
  private final int interleaved;

  private final int blockWidth;
  private final int blockHeight;
  private final int rowBytes;

  private TiffSamples(Path file, TiffDirectory page) {
    this.file = file;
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
    int scheme = page.get(COMPRESSION, 1);
    if (scheme == TiffCompression.JPEG) {
      return bits == 8;
    }
    return TiffCompression.isKnown(scheme)
        && page.get(FILL_ORDER, 1) == 1
        && page.get(SAMPLE_FORMAT, 1) <= UNDEFINED
        && (bits == 32 || bits == 64 || (floating ? bits == 16 : bits <= 16));
  }

  /** As in ImageJ, signed samples of up to 16 bits are shifted to start at 0. */
  static List<ImageProcessor> read(Path file, TiffDirectory page) throws IOException {
    TiffSamples samples = new TiffSamples(file, page);
    if (Math.min(samples.rowBytes, samples.blockHeight) < 1) {
      throw ReadErrors.damagedPicture(file, null);
    }
    ImageIoDecoding.requireRoom(file, samples.blockWidth, samples.blockHeight);
    long bytes =
        (long) page.width() * page.height() * page.get(SAMPLES, 1) * (samples.bits + 7) / 8;
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw ReadErrors.in(
          file,
          "a page's "
              + page.get(SAMPLES, 1)
              + " channels are too many for the memory. Give Java more (-Xmx), or crop it.");
    }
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
        planes.add(SamplePlanes.plane(page.width(), page.height(), format == FLOATING ? 32 : bits));
      }
      for (int y = 0; y < page.height(); y += blockHeight) {
        for (int x = 0; x < page.width(); x += blockWidth) {
          Rectangle area =
              new Rectangle(x, y, blockWidth, blockHeight).intersection(planes.get(0).getRoi());
          int length = Math.multiplyExact(rowBytes, area.height);
          long stored = lengths.length == 0 ? length : lengths[block];
          byte[] packed = FileChunk.bytes(in, offsets[block++], stored).array();
          int scheme = page.get(COMPRESSION, 1);
          byte[] plain =
              scheme == TiffCompression.JPEG
                  ? fromJpeg(packed, area)
                  : TiffCompression.expand(scheme, packed, length);
          unpack(plain, area, planes.subList(first, planes.size()));
        }
      }
    }
    return planes;
  }

  /** The blocks share their tables, which go in after each one's first marker. */
  private byte[] fromJpeg(byte[] packed, Rectangle area) throws IOException {
    long[] tables = page.all(TiffDirectory.JPEG_TABLES);
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    jpeg.write(packed, 0, 2);
    for (int k = 2; k < tables.length - 2; k++) {
      jpeg.write((int) tables[k]);
    }
    jpeg.write(packed, 2, packed.length - 2);
    Raster raster = JpegReader.channels(file, jpeg.toByteArray());
    byte[] plain = new byte[rowBytes * area.height];
    int[] row = new int[area.width * interleaved];
    for (int y = 0; y < area.height; y++) {
      raster.getPixels(0, y, area.width, 1, row);
      for (int k = 0; k < row.length; k++) {
        plain[y * rowBytes + k] = (byte) row[k];
      }
    }
    return plain;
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
      return bits == 16
          ? Half.shortBitsToFloat((short) raw)
          : bits == 32 ? Float.intBitsToFloat((int) raw) : (float) Double.longBitsToDouble(raw);
    }
    if (bits == 64) {
      return (float) raw;
    }
    if (format == SIGNED && bits == 32) {
      return (float) (int) raw;
    }
    long shift = format == SIGNED ? 1L << (bits - 1) : 0;
    return (float) ((raw + shift) & ((1L << bits) - 1));
  }
}
