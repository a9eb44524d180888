package org.floppynet.io.picture;

import ij.io.FileInfo;
import ij.io.ImageReader;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;

/** Undoes TIFF's lossless compressions. Data that end early are an error. */
final class TiffCompression {
  static final int NONE = 1;
  static final int JPEG = 7;

  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int PACK_BITS = 32_773;
  private static final int OLD_DEFLATE = 32_946;
  private static final int ZSTANDARD = 50_000;

  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int MAX_CODE_BITS = 12;

  private TiffCompression() {}

  static boolean isKnown(int scheme) {
    return scheme == NONE
        || scheme == LZW
        || scheme == DEFLATE
        || scheme == OLD_DEFLATE
        || scheme == PACK_BITS
        || scheme == ZSTANDARD;
  }

  /** At least {@code length} bytes. */
  static byte[] expand(int scheme, byte[] packed, int length) throws IOException {
    byte[] plain = packed;
    if (scheme == LZW) {
      plain = lzw(ByteBuffer.wrap(packed), length);
    } else if (scheme == PACK_BITS) {
      plain = new ImageReader(new FileInfo()).packBitsUncompress(packed, length);
    } else if (scheme != NONE) {
      plain = new byte[length];
      InputStream source = new ByteArrayInputStream(packed);
      try (DataInputStream in =
          new DataInputStream(
              scheme == ZSTANDARD
                  ? new ZstdInputStream(source)
                  : new InflaterInputStream(source))) {
        in.readFully(plain);
      }
    }
    if (plain.length < length) {
      throw new EOFException();
    }
    return plain;
  }

  /** TIFF 6.0, section 13. A code stands for a run of the output so far, and one byte more. */
  private static byte[] lzw(ByteBuffer packed, int length) throws IOException {
    byte[] plain = new byte[length];
    int[] starts = new int[(1 << MAX_CODE_BITS) + 1];
    int next = END + 1;
    long bit = 0;
    for (int at = 0; at < length; ) {
      int codeBits = Math.min(MAX_CODE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(next));
      int code = bits(packed, bit, codeBits);
      bit += codeBits;
      if (code == END || code >= next) {
        throw new IOException("Bad LZW code");
      }
      if (code == CLEAR) {
        next = END + 1;
        continue;
      }
      if (next < starts.length) {
        starts[next++] = at;
      }
      if (code < CLEAR) {
        plain[at++] = (byte) code;
      } else {
        for (int from = starts[code]; from <= starts[code + 1] && at < length; from++) {
          plain[at++] = plain[from];
        }
      }
    }
    return plain;
  }

  /** A number of up to 16 bits, which starts at any bit and has its highest first. */
  static int bits(ByteBuffer bytes, long first, int count) {
    int last = (int) ((first + count - 1) / 8);
    int window = 0;
    for (int i = (int) (first / 8); i <= last; i++) {
      window = window << 8 | (bytes.get(i) & 255);
    }
    return window >> (int) (8 * (last + 1L) - first - count) & ((1 << count) - 1);
  }
}
