package org.floppynet.io.picture;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jcodec.codecs.common.biari.MDecoder;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.decode.FrameReader;
import org.jcodec.codecs.h264.decode.SliceReader;
import org.jcodec.codecs.h264.io.CABAC;
import org.jcodec.codecs.h264.io.model.MBType;
import org.jcodec.codecs.h264.io.model.SliceHeader;

/**
 * Mends three faults of JCodec 0.2.5, its last release. It smooths the edges of blocks even where a
 * film switches that off, as fast encoders do, and the error grows from frame to frame. And two of
 * its loops never end on a damaged frame.
 */
final class RepairedFrameReader extends FrameReader {
  private static final int DEBLOCKING_OFF = 1;

  /** An offset of the deblocking threshold that no edge passes. */
  private static final int NEVER = -100;

  /** The standard's limits. */
  private static final int MOST_REFERENCES = 32;

  private static final int MOST_QUANTIZER_BINS = 104;

  /** Coded as a list of references: more entries than are allowed, and then its end. */
  private static final byte[] OVERLONG_LIST = {
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0x21, 0x08, 0x42, 0x10
  };

  static H264Decoder newDecoder() {
    H264Decoder decoder = new H264Decoder();
    replace(decoder, "reader", new RepairedFrameReader());
    return decoder;
  }

  private static void replace(Object owner, String name, Object part) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      field.set(owner, part);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not the JCodec that the jar was built with", e);
    }
  }

  @Override
  public List<SliceReader> readFrame(List<ByteBuffer> units) {
    List<SliceReader> slices = new ArrayList<>();
    for (ByteBuffer unit : units) {
      if (H264Stream.isSlice(unit)) {
        requireHeaderEnds(unit);
      }
      slices.addAll(super.readFrame(Collections.singletonList(unit)));
    }
    for (SliceReader slice : slices) {
      SliceHeader header = slice.getSliceHeader();
      if (header.disableDeblockingFilterIdc == DEBLOCKING_OFF) {
        header.sliceAlphaC0OffsetDiv2 = NEVER;
      }
      replace(slice, "cabac", new BoundedCabac(header.sps.picWidthInMbsMinus1 + 1));
    }
    return slices;
  }

  /** Beyond the data, JCodec reads a list of references for ever. A trial gives it an end there. */
  private void requireHeaderEnds(ByteBuffer unit) {
    int length = Math.min(unit.limit(), H264Stream.SLICE_HEADER_BYTES);
    byte[] trial = new byte[length + OVERLONG_LIST.length];
    unit.duplicate().get(trial, 0, length);
    System.arraycopy(OVERLONG_LIST, 0, trial, length, OVERLONG_LIST.length);
    SliceHeader header =
        super.readFrame(Collections.singletonList(ByteBuffer.wrap(trial))).get(0).getSliceHeader();
    for (int[][] list : header.refPicReordering) {
      if (list != null && list[0].length > MOST_REFERENCES) {
        throw new IllegalArgumentException("A slice's header has no end");
      }
    }
  }

  /** Beyond the data, JCodec counts up a change of the quantizer for ever. */
  private static final class BoundedCabac extends CABAC {
    BoundedCabac(int macroblocksAcross) {
      super(macroblocksAcross);
    }

    @Override
    public int readMBQpDelta(MDecoder decoder, MBType previous) {
      MDecoder counting =
          new MDecoder(ByteBuffer.allocate(2), new int[0][]) {
            private int bins;

            @Override
            public int decodeBin(int context) {
              if (++bins > MOST_QUANTIZER_BINS) {
                throw new IllegalArgumentException("A macroblock has no end");
              }
              return decoder.decodeBin(context);
            }
          };
      return super.readMBQpDelta(counting, previous);
    }
  }
}
