package org.floppynet.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** What the segments before a JPEG's pixels say. */
final class JpegHeader {
  private static final int BASELINE_FRAME = 0xFFC0;
  private static final int PROGRESSIVE_FRAME = 0xFFC2;
  private static final int HUFFMAN_TABLES = 0xFFC4;
  private static final int LAST_FRAME = 0xFFCF;
  private static final int START_OF_SCAN = 0xFFDA;
  private static final int EXIF = 0xFFE1;
  private static final int ADOBE = 0xFFEE;
  private static final int ADOBE_TRANSFORM_AT = 11;
  private static final int FIRST_CHANNEL_NAME_AT = 6;

  private int adobeTransform = -1;
  private boolean namedRgb;
  private boolean rare;
  private byte[] exif = {};

  JpegHeader(InputStream jpeg) throws IOException {
    DataInputStream in = new DataInputStream(jpeg);
    in.readUnsignedShort();
    for (int marker = nextMarker(in); marker != START_OF_SCAN; marker = nextMarker(in)) {
      byte[] segment = new byte[in.readUnsignedShort() - 2];
      in.readFully(segment);
      String text = new String(segment, ISO_8859_1);
      if (marker == ADOBE && text.startsWith("Adobe")) {
        adobeTransform = segment[ADOBE_TRANSFORM_AT];
      } else if (marker == EXIF && text.startsWith("Exif") && exif.length == 0) {
        exif = segment;
      } else if (marker <= LAST_FRAME && marker != HUFFMAN_TABLES) {
        rare |= marker > PROGRESSIVE_FRAME || segment[0] != Byte.SIZE;
        namedRgb = !rare && segment[FIRST_CHANNEL_NAME_AT] == 'R';
      }
    }
  }

  /** Passes over the padding that some cameras leave between segments. */
  private static int nextMarker(DataInputStream in) throws IOException {
    int marker = 0;
    while (marker < BASELINE_FRAME || marker == 0xFFFF) {
      marker = (marker & 255) << 8 | in.readUnsignedByte();
    }
    return marker;
  }

  /** Adobe's segment says how colours are coded; without it, the channels' number and names do. */
  boolean hasLumaAndChroma(int channels) {
    return adobeTransform < 0 ? channels == 3 && !namedRgb : adobeTransform != 0;
  }

  /** Whether it is coded in a way that Java cannot decode. */
  boolean isRare() {
    return rare;
  }

  /** Empty if there is no such segment. */
  ByteBuffer exif() {
    return ByteBuffer.wrap(exif);
  }
}
