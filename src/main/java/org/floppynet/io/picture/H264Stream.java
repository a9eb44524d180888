package org.floppynet.io.picture;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jcodec.codecs.h264.H264Const;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.POCManager;
import org.jcodec.codecs.h264.decode.FrameReader;
import org.jcodec.codecs.h264.decode.SliceReader;
import org.jcodec.codecs.h264.io.model.NALUnit;
import org.jcodec.codecs.h264.io.model.NALUnitType;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.logging.LogLevel;
import org.jcodec.common.logging.Logger;
import org.jcodec.common.model.ColorSpace;

/**
 * An H.264 film's coded frames as NAL units. Every frame's header is read at the start, so that a
 * film that JCodec would decode wrongly is refused before any work is done.
 */
final class H264Stream {
  private static final int MACROBLOCK = 16;
  private static final int SLICE = 1;
  private static final int KEY_SLICE = 5;
  private static final int SEQUENCE_PARAMETERS = 7;
  private static final int PICTURE_PARAMETERS = 8;

  /** The size of the standard's highest level. */
  private static final int MOST_MACROBLOCKS = 139_264;

  /** Enough for a slice's header with all its weights. */
  static final int SLICE_HEADER_BYTES = 512;

  /** Nearly always enough for a frame's parameters, the encoder's notes and that header. */
  private static final int FRAME_START_BYTES = 4096;

  static {
    // JCodec would write its remarks among the results.
    Logger.setLevel(LogLevel.ERROR);
  }

  final Path file;
  final List<CodedFrame> frames;
  final SeqParameterSet sequence;

  private final List<ByteBuffer> parameters = new ArrayList<>();

  /** The bytes that give each unit's length; 0 where start codes part the units. */
  private final int lengthBytes;

  private final BitSet keys = new BitSet();
  private final BitSet references = new BitSet();

  /** Numbers that rise in the order of showing. */
  private final long[] order;

  H264Stream(Path file, List<CodedFrame> frames, byte[] configuration) throws IOException {
    this.file = file;
    this.frames = frames;
    if (configuration.length > 0) {
      AvcCBox box = AvcCBox.parseAvcCBox(ByteBuffer.wrap(configuration));
      lengthBytes = box.getNalLengthSize();
      box.getSpsList().forEach(set -> parameters.add(unit(SEQUENCE_PARAMETERS, set)));
      box.getPpsList().forEach(set -> parameters.add(unit(PICTURE_PARAMETERS, set)));
    } else {
      lengthBytes = 0;
    }
    for (ByteBuffer unit : split(frames.get(0).read(file), lengthBytes)) {
      if (type(unit) == SEQUENCE_PARAMETERS || type(unit) == PICTURE_PARAMETERS) {
        parameters.add(unit);
      }
    }
    sequence =
        decodable(
            file,
            parameters.stream()
                .filter(unit -> type(unit) == SEQUENCE_PARAMETERS)
                .findFirst()
                .orElseThrow(() -> new IOException("No parameter set")));
    order = new long[frames.size()];
    readHeaders();
  }

  private static ByteBuffer unit(int type, ByteBuffer payload) {
    return ByteBuffer.wrap(
        ByteBuffer.allocate(1 + payload.remaining()).put((byte) type).put(payload).array());
  }

  private static int type(ByteBuffer unit) {
    return unit.get(0) & 0x1F;
  }

  static boolean isSlice(ByteBuffer unit) {
    return type(unit) == SLICE || type(unit) == KEY_SLICE;
  }

  private static SeqParameterSet decodable(Path file, ByteBuffer unit) throws IOException {
    int profile = Byte.toUnsignedInt(unit.get(1));
    if (profile != H264Const.PROFILE_BASELINE
        && profile != H264Const.PROFILE_MAIN
        && profile != H264Const.PROFILE_HIGH) {
      throw UnreadableKinds.film(file, "a studio's kind of H.264 (10 bits, 4:2:2 or 4:4:4)");
    }
    ByteBuffer payload = NIOUtils.clone(unit);
    NALUnit.read(payload);
    SeqParameterSet set = H264Utils.readSPS(payload);
    if (!set.frameMbsOnlyFlag || set.chromaFormatIdc != ColorSpace.YUV420J) {
      throw UnreadableKinds.film(file, set.frameMbsOnlyFlag ? "grey H.264" : "interlaced H.264");
    }
    long macroblocks = (set.picWidthInMbsMinus1 + 1L) * (set.picHeightInMapUnitsMinus1 + 1L);
    if (macroblocks < 1 || macroblocks > MOST_MACROBLOCKS || set.log2MaxFrameNumMinus4 > 12) {
      throw new IOException("Beyond the standard's limits");
    }
    return set;
  }

  private void readHeaders() throws IOException {
    FrameReader reader = new RepairedFrameReader();
    POCManager counter = new POCManager();
    long group = 0;
    for (int frame = 0; frame < order.length; frame++) {
      List<ByteBuffer> units = upToFirstSlice(units(frame, frame == 0, FRAME_START_BYTES));
      if (units.isEmpty()
          || (frames.get(frame).size > FRAME_START_BYTES
              && units.get(units.size() - 1).limit() < SLICE_HEADER_BYTES)) {
        units = upToFirstSlice(units(frame, frame == 0));
      }
      SliceReader slice = reader.readFrame(units).get(0);
      SliceHeader header = slice.getSliceHeader();
      // JCodec miscomputes the motion of temporal direct blocks, and lacks the other feature.
      if ((header.sliceType == SliceType.B && !header.directSpatialMvPredFlag)
          || header.pps.constrainedIntraPredFlag) {
        throw UnreadableKinds.film(file, "H.264 with temporal direct or constrained prediction");
      }
      keys.set(frame, slice.getNALUnit().type == NALUnitType.IDR_SLICE);
      references.set(frame, slice.getNALUnit().nal_ref_idc != 0);
      group += keys.get(frame) ? 1 : 0;
      order[frame] = (group << Integer.SIZE) + counter.calcPOC(header, slice.getNALUnit());
      if (frame == 0 && !keys.get(0)) {
        throw UnreadableKinds.film(file, "H.264 that was cut between its key frames");
      }
    }
  }

  /** Empty if there is no slice. */
  private static List<ByteBuffer> upToFirstSlice(List<ByteBuffer> units) {
    return units.subList(
        0,
        1
            + IntStream.range(0, units.size())
                .filter(k -> isSlice(units.get(k)))
                .findFirst()
                .orElse(-1));
  }

  int codedWidth() {
    return MACROBLOCK * (sequence.picWidthInMbsMinus1 + 1);
  }

  int codedHeight() {
    return MACROBLOCK * (sequence.picHeightInMapUnitsMinus1 + 1);
  }

  boolean hasSquarePixels() {
    VUIParameters display = sequence.vuiParams;
    return display == null
        || !display.aspectRatioInfoPresentFlag
        || display.aspectRatio.getValue() <= 1
        || (display.sarWidth != 0 && display.sarWidth == display.sarHeight);
  }

  /** The units of a frame. The first that a decoder gets needs the parameters in front. */
  List<ByteBuffer> units(int frame, boolean withParameters) throws IOException {
    return units(frame, withParameters, Long.MAX_VALUE);
  }

  private List<ByteBuffer> units(int frame, boolean withParameters, long mostBytes)
      throws IOException {
    List<ByteBuffer> units = new ArrayList<>();
    if (withParameters) {
      parameters.forEach(unit -> units.add(NIOUtils.clone(unit)));
    }
    units.addAll(split(frames.get(frame).read(file, mostBytes), lengthBytes));
    for (ByteBuffer unit : units) {
      if (type(unit) == SEQUENCE_PARAMETERS) {
        SeqParameterSet other = decodable(file, unit);
        if (other.picWidthInMbsMinus1 != sequence.picWidthInMbsMinus1
            || other.picHeightInMapUnitsMinus1 != sequence.picHeightInMapUnitsMinus1) {
          throw UnreadableKinds.film(file, "H.264 whose frames change their size");
        }
      }
    }
    return units;
  }

  /** The last unit is cut short where only the start of a frame was read. */
  private static List<ByteBuffer> split(byte[] bytes, int lengthBytes) {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    List<ByteBuffer> units = new ArrayList<>();
    while (rest.remaining() > lengthBytes) {
      ByteBuffer source = lengthBytes == 0 ? H264Utils.nextNALUnit(rest) : rest;
      if (source == null) {
        break;
      }
      long length = lengthBytes == 0 ? source.remaining() : 0;
      for (int k = 0; k < lengthBytes; k++) {
        length = length << Byte.SIZE | Byte.toUnsignedInt(rest.get());
      }
      byte[] unit = new byte[(int) Math.min(length, source.remaining())];
      source.get(unit);
      if (unit.length > 0) {
        units.add(ByteBuffer.wrap(unit));
      }
    }
    return units;
  }

  /** The last frame up to this one at which decoding can start. */
  int keyAtOrBefore(int frame) {
    return keys.previousSetBit(frame);
  }

  /** Whether later frames may build on this one. */
  boolean isReference(int frame) {
    return references.get(frame);
  }

  /** The same frames with their times dealt out in the order of showing, which an AVI lacks. */
  List<CodedFrame> retimed() {
    long[] sorted = Arrays.stream(order).sorted().toArray();
    return IntStream.range(0, order.length)
        .mapToObj(
            k ->
                new CodedFrame(
                    frames.get(k).offset,
                    frames.get(k).size,
                    frames.get(Arrays.binarySearch(sorted, order[k])).time))
        .collect(toList());
  }
}
