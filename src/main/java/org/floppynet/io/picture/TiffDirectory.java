package org.floppynet.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.floppynet.io.picture.FileChunk.bytes;
import static org.floppynet.io.picture.FileChunk.requireWithin;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tags of one page of a TIFF (revision 6.0) or BigTIFF. Reading them proves that the file is
 * whole, which ImageJ's decoder never checks.
 */
final class TiffDirectory {
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int FILL_ORDER = 266;
  static final int DESCRIPTION = 270;
  static final int STRIP_OFFSETS = 273;
  static final int ORIENTATION = 274;
  static final int SAMPLES = 277;
  static final int ROWS_PER_STRIP = 278;
  static final int STRIP_BYTES = 279;
  static final int X_RESOLUTION = 282;
  static final int Y_RESOLUTION = 283;
  static final int PLANAR = 284;
  static final int RESOLUTION_UNIT = 296;
  static final int PREDICTOR = 317;
  static final int COLOR_MAP = 320;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_BYTES = 325;
  static final int EXTRA_SAMPLES = 338;
  static final int SAMPLE_FORMAT = 339;
  static final int JPEG_TABLES = 347;

  private static final int SUBFILE_TYPE = 254;
  private static final int LAST_PICTURE_TAG = 532;
  private static final int IMAGEJ_LENGTHS = 50_838;
  private static final int IMAGEJ_METADATA = 50_839;
  private static final int BIG_TIFF = 43;
  private static final int RATIONAL = 5;

  /** The bytes of one value, by field type. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  final ByteOrder order;
  final boolean big;

  private final Map<Integer, long[]> tags = new HashMap<>();
  private final StringBuilder description = new StringBuilder();

  private TiffDirectory(ByteOrder order, boolean big) {
    this.order = order;
    this.big = big;
  }

  /** Every page's directory. Fails if one of them, or any of its pixels, lies beyond the end. */
  static List<TiffDirectory> readAll(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      ByteBuffer header = bytes(in, 0, 16);
      header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      boolean big = header.getShort(2) == BIG_TIFF;
      long offset = big ? header.getLong(8) : Integer.toUnsignedLong(header.getInt(4));
      List<TiffDirectory> all = new ArrayList<>();
      Set<Long> seen = new HashSet<>();
      while (offset != 0) {
        if (!seen.add(offset)) {
          throw new IOException("The pages form a circle");
        }
        TiffDirectory directory = new TiffDirectory(header.order(), big);
        offset = directory.read(in, offset);
        directory.requirePixels(in.length());
        all.add(directory);
      }
      return all;
    }
  }

  /** Returns the offset of the next directory. */
  private long read(RandomAccessFile in, long offset) throws IOException {
    int word = big ? 8 : 4;
    int countBytes = big ? 8 : 2;
    long count = unsigned(bytes(in, offset, countBytes).order(order), countBytes);
    ByteBuffer entries = bytes(in, offset + countBytes, count * (4 + 2 * word) + word).order(order);
    for (long i = 0; i < count; i++) {
      int tag = entries.getChar();
      int type = entries.getChar();
      int size = type < TYPE_BYTES.length ? TYPE_BYTES[type] : 0;
      // ImageJ reads these as whole numbers whatever their type.
      size = tag == IMAGEJ_LENGTHS ? Integer.BYTES : size;
      long length = size * unsigned(entries, word);
      byte[] inline = new byte[word];
      entries.get(inline);
      ByteBuffer value = ByteBuffer.wrap(inline).order(order);
      if ((tag <= LAST_PICTURE_TAG || tag == IMAGEJ_LENGTHS) && length != 0) {
        value = length > word || length < 0 ? bytes(in, unsigned(value, word), length) : value;
        keep(tag, value.order(order), (int) length, type == RATIONAL ? 4 : size);
      } else if (tag == IMAGEJ_METADATA && length > word) {
        requireImageJsItems(in, unsigned(value, word), length);
      }
    }
    return unsigned(entries, word);
  }

  /**
   * ImageJ's overlay and properties are items of listed lengths. The first lists the others' kinds
   * and counts, and ImageJ allocates whatever these ask for.
   */
  private void requireImageJsItems(RandomAccessFile in, long offset, long length)
      throws IOException {
    requireWithin(offset, length, in.length());
    long[] lengths = all(IMAGEJ_LENGTHS);
    requireWithin(offset, Arrays.stream(lengths).sum(), in.length());
    ByteBuffer kinds = bytes(in, offset, lengths.length == 0 ? 0 : lengths[0]).order(order);
    for (int at = 2 * Integer.BYTES; at + Integer.BYTES <= kinds.limit(); at += 2 * Integer.BYTES) {
      requireWithin(0, kinds.getInt(at), lengths.length);
    }
  }

  private void keep(int tag, ByteBuffer value, int length, int size) {
    if (tag == DESCRIPTION) {
      byte[] text = new byte[length];
      value.get(text);
      description.append(new String(text, ISO_8859_1).replace('\0', '\n'));
      return;
    }
    long[] numbers = new long[length / size];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = unsigned(value, size);
    }
    tags.put(tag, numbers);
  }

  private static long unsigned(ByteBuffer from, int bytes) {
    switch (bytes) {
      case 1:
        return Byte.toUnsignedLong(from.get());
      case 2:
        return from.getChar();
      case 4:
        return Integer.toUnsignedLong(from.getInt());
      default:
        return from.getLong();
    }
  }

  private void requirePixels(long size) throws EOFException {
    long[] offsets = all(isTiled() ? TILE_OFFSETS : STRIP_OFFSETS);
    long[] lengths = all(isTiled() ? TILE_BYTES : STRIP_BYTES);
    for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
      requireWithin(offsets[i], lengths[i], size);
    }
  }

  /** A tag's values, with two for each fraction; none if it is absent. */
  long[] all(int tag) {
    return tags.getOrDefault(tag, new long[0]);
  }

  int get(int tag, int absent) {
    return all(tag).length == 0 ? absent : (int) Math.min(all(tag)[0], Integer.MAX_VALUE);
  }

  String description() {
    return description.toString();
  }

  /** An entry of ImageJ's description, such as "slices=3"; empty if it has none. */
  String described(String key) {
    Matcher entry = Pattern.compile("(?m)^" + key + "=(.+)$").matcher(description);
    return entry.find() ? entry.group(1).trim() : "";
  }

  int width() {
    return get(WIDTH, 0);
  }

  int height() {
    return get(HEIGHT, 0);
  }

  /** Where the first strip lies in the file. */
  long start() {
    return all(STRIP_OFFSETS).length == 0 ? 0 : all(STRIP_OFFSETS)[0];
  }

  long plainBytes() {
    return ((long) width() * get(SAMPLES, 1) * get(BITS, 1) + 7) / 8 * height();
  }

  boolean isPreview() {
    return (get(SUBFILE_TYPE, 0) & 1) != 0;
  }

  boolean isTiled() {
    return tags.containsKey(TILE_WIDTH);
  }

  /** Whether two pages can be planes of one stack, as a picture and its thumbnail cannot. */
  boolean isLike(TiffDirectory other) {
    return width() == other.width()
        && height() == other.height()
        && get(BITS, 1) == other.get(BITS, 1)
        && get(SAMPLES, 1) == other.get(SAMPLES, 1);
  }
}
