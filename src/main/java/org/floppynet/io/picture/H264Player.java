package org.floppynet.io.picture;

import ij.process.ColorProcessor;
import java.io.IOException;
import java.util.TreeMap;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/**
 * Decodes the frames of an H.264 film. They build on each other and are coded out of order, so it
 * goes on from the last one or from a key frame, and keeps only those that are yet to be shown.
 */
final class H264Player {
  /** The standard lets a decoder hold no more. */
  private static final int MOST_WAITING = 16;

  private static final int BT_709 = 1;
  private static final int FIXED_POINT = 16;

  private final H264Stream stream;
  private final H264Decoder decoder = RepairedFrameReader.newDecoder();
  private final TreeMap<Integer, byte[][]> waiting = new TreeMap<>();

  /** The frame that the decoder is ready for; beyond the end if it has to start anew. */
  private int next = Integer.MAX_VALUE;

  H264Player(H264Stream stream) {
    this.stream = stream;
  }

  /** A frame, by its place in the order of decoding. */
  synchronized ColorProcessor frame(int wanted) throws IOException {
    double time = stream.frames.get(wanted).time;
    waiting.keySet().removeIf(frame -> !(stream.frames.get(frame).time >= time));
    byte[][] planes = waiting.get(wanted);
    return toRgb(planes == null ? decodeUpTo(wanted, time) : planes);
  }

  private byte[][] decodeUpTo(int wanted, double time) throws IOException {
    int key = stream.keyAtOrBefore(wanted);
    int start = next >= key && next <= wanted ? next : key;
    boolean anew = start != next;
    next = Integer.MAX_VALUE;
    byte[][] planes = {};
    for (int frame = start; frame <= wanted; frame++) {
      boolean toBeShown = stream.frames.get(frame).time >= time;
      if (toBeShown || stream.isReference(frame)) {
        planes =
            Picture.create(stream.codedWidth(), stream.codedHeight(), ColorSpace.YUV420).getData();
        if (decoder.decodeFrameFromNals(stream.units(frame, anew), planes) == null) {
          throw new IOException("A frame has no slice");
        }
        anew = false;
      }
      if (toBeShown) {
        waiting.put(frame, planes);
      }
      if (waiting.size() > MOST_WAITING) {
        waiting.pollFirstEntry();
      }
    }
    next = wanted + 1;
    return planes;
  }

  /** JCodec's samples are less 128. Chroma has half the size, and lies on the even columns. */
  private ColorProcessor toRgb(byte[][] planes) {
    SeqParameterSet sequence = stream.sequence;
    int left = 2 * sequence.frameCropLeftOffset;
    int top = 2 * sequence.frameCropTopOffset;
    int stride = stream.codedWidth();
    int right = stride - 2 * sequence.frameCropRightOffset;
    int bottom = stream.codedHeight() - 2 * sequence.frameCropBottomOffset;
    VUIParameters display = sequence.vuiParams;
    boolean full = display != null && display.videoFullRangeFlag;
    boolean hd = display != null && display.matrixCoefficients == BT_709;
    double redShare = hd ? 0.2126 : 0.299;
    double blueShare = hd ? 0.0722 : 0.114;
    int lumaGain = (int) ((1 << FIXED_POINT) * (full ? 1 : 255.0 / 219));
    int lumaOffset = lumaGain * (full ? 128 : 112) + (1 << (FIXED_POINT - 1));
    // An interpolated chroma sample is eight times its value.
    double chromaGain = (1 << FIXED_POINT) * (full ? 1 : 255.0 / 224) / 8;
    int toRed = (int) (chromaGain * 2 * (1 - redShare));
    int toBlue = (int) (chromaGain * 2 * (1 - blueShare));
    int redToGreen = (int) (toRed * redShare / (1 - redShare - blueShare));
    int blueToGreen = (int) (toBlue * blueShare / (1 - redShare - blueShare));
    int[] rgb = new int[(right - left) * (bottom - top)];
    for (int y = top, at = 0; y < bottom; y++) {
      int near = y / 2 * (stride / 2);
      int far = Math.max(0, Math.min(bottom - 1, y % 2 == 0 ? y - 1 : y + 1)) / 2 * (stride / 2);
      for (int x = left; x < right; x++) {
        int a = x >> 1;
        int b = Math.min(x + 1, right - 1) >> 1;
        int blue =
            3 * (planes[1][near + a] + planes[1][near + b])
                + planes[1][far + a]
                + planes[1][far + b];
        int red =
            3 * (planes[2][near + a] + planes[2][near + b])
                + planes[2][far + a]
                + planes[2][far + b];
        int luma = lumaGain * planes[0][y * stride + x] + lumaOffset;
        rgb[at++] =
            JpegReader.pack(
                (luma + toRed * red) >> FIXED_POINT,
                (luma - redToGreen * red - blueToGreen * blue) >> FIXED_POINT,
                (luma + toBlue * blue) >> FIXED_POINT);
      }
    }
    return new ColorProcessor(right - left, bottom - top, rgb);
  }
}
