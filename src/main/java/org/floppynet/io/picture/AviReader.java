package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.AVI_Reader;
import ij.process.ByteProcessor;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Lists an AVI's frames with their times, which also proves that it is whole. ImageJ's reader,
 * which does neither, unpacks the uncompressed kinds.
 */
final class AviReader {
  /** The uncompressed kinds that ImageJ knows. */
  private static final Pattern UNCOMPRESSED =
      Pattern.compile(
          "\0{4}|RGB |RAW |Y800|Y8  |GREY|Y16 |MIL |AYUV|UYVY|Y422|UYNV|cyuv|V422|YUY2|YUNV|YUYV|YVYU|I420|IYUV|YV12|NV12|NV21");

  /** Where a stream's header has its ticks, and its format the picture's size and codec. */
  private static final int SCALE_AT = 20;

  private static final int RATE_AT = 24;
  private static final int WIDTH_AT = 4;
  private static final int HEIGHT_AT = 8;
  private static final int BITS_AT = 14;
  private static final int CODEC_AT = 16;
  private static final int FORMAT_BYTES = 40;

  private static final int MAIN_WIDTH_AT = 32;
  private static final int INDEX_ENTRY_BYTES = 16;
  private static final int INDEX_OFFSET_AT = 8;
  private static final int INDEX_SIZE_AT = 12;

  private final Path file;
  private final RandomAccessFile in;

  private String frameName = "";

  private AviReader(Path file, RandomAccessFile in) {
    this.file = file;
    this.in = in;
  }

  static ImagePlus read(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      return new AviReader(file, in).film();
    }
  }

  private List<FileChunk> inside(FileChunk list) throws IOException {
    return FileChunk.ofRiff(in, list.start, list.end);
  }

  private ImagePlus film() throws IOException {
    // A film of over 1 GB goes on in further parts.
    List<FileChunk> parts = FileChunk.ofRiff(in, 0, in.length());
    List<FileChunk> streams =
        FileChunk.named(inside(FileChunk.first(inside(parts.get(0)), "hdrl")), "strl");
    for (int number = 0; number < streams.size(); number++) {
      List<FileChunk> stream = inside(streams.get(number));
      ByteBuffer header =
          FileChunk.first(stream, "strh").content(in).order(ByteOrder.LITTLE_ENDIAN);
      if (FileChunk.name(header, 0).equals("vids")) {
        frameName = String.format(Locale.ROOT, "%02dd[bc]", number);
        double interval = (double) header.getInt(SCALE_AT) / Math.max(1, header.getInt(RATE_AT));
        return film(
            frames(parts, interval),
            FileChunk.first(stream, "strf").content(in).order(ByteOrder.LITTLE_ENDIAN));
      }
    }
    throw UnreadableKinds.film(file, "a kind of AVI without a stream of frames");
  }

  /** An empty chunk stands for a frame that the camera dropped. */
  private List<CodedFrame> frames(List<FileChunk> parts, double interval) throws IOException {
    Pattern name = Pattern.compile(frameName);
    List<CodedFrame> frames = new ArrayList<>();
    int tick = 0;
    for (FileChunk part : parts) {
      for (FileChunk entry : inside(FileChunk.first(inside(part), "movi"))) {
        for (FileChunk chunk :
            entry.name.equals("rec ") ? inside(entry) : Collections.singletonList(entry)) {
          if (name.matcher(chunk.name).matches()) {
            frames.add(new CodedFrame(chunk.start, chunk.end - chunk.start, interval * tick++));
          }
        }
      }
    }
    frames.removeIf(frame -> frame.size == 0);
    return frames;
  }

  private ImagePlus film(List<CodedFrame> frames, ByteBuffer format) throws IOException {
    String codec = FileChunk.name(format, CODEC_AT);
    if (UNCOMPRESSED.matcher(codec).matches()) {
      return uncompressed(new VideoTrack(file, codec, frames), frames, format);
    }
    byte[] extra = new byte[format.limit() - FORMAT_BYTES];
    format.get(new byte[FORMAT_BYTES]).get(extra);
    byte[] configuration = extra.length > 0 && extra[0] == 1 ? extra : new byte[0];
    List<CodedFrame> timed =
        VideoTrack.isH264(codec) ? new H264Stream(file, frames, configuration).retimed() : frames;
    return new VideoTrack(file, codec, timed).decode(configuration, ExifOrientation.UPRIGHT);
  }

  private ImagePlus uncompressed(VideoTrack track, List<CodedFrame> frames, ByteBuffer format)
      throws IOException {
    // ImageJ would answer a short frame with a dialog.
    long bytes =
        Math.abs((long) format.getInt(WIDTH_AT) * format.getInt(HEIGHT_AT))
            * format.getChar(BITS_AT)
            / Byte.SIZE;
    if (bytes == 0 || frames.stream().anyMatch(frame -> frame.size < bytes)) {
      throw new EOFException();
    }
    if (FileChunk.name(format, CODEC_AT).matches("Y800|Y8 {2}|GREY")
        && frames.get(0).size == bytes) {
      // ImageJ expects each row to be padded to four bytes, which this kind need not be.
      int width = format.getInt(WIDTH_AT);
      return track.play(
          k -> new ByteProcessor(width, (int) (bytes / width), frames.get(k).read(file)));
    }
    requireHeadersAgree(frames, format);
    long paddedRow = ((long) format.getInt(WIDTH_AT) * format.getChar(BITS_AT) + 31) / 32 * 4;
    boolean planar = FileChunk.name(format, CODEC_AT).matches("I420|IYUV|YV12|NV12|NV21");
    if (planar && format.getChar(BITS_AT) != 12) {
      throw new IOException("The codec and the depth disagree");
    }
    if (!planar && frames.get(0).size < paddedRow * Math.abs((long) format.getInt(HEIGHT_AT))) {
      throw UnreadableKinds.film(file, "an uncompressed AVI with unpadded rows");
    }
    AVI_Reader reader = new AVI_Reader();
    ImageStack stack = reader.makeStack(file.toString(), 1, 0, true, false, false);
    if (stack == null || reader.getSize() != frames.size()) {
      throw UnreadableKinds.film(file, "a rare kind of uncompressed AVI");
    }
    return track.play(frame -> reader.getProcessor(frame + 1));
  }

  /** ImageJ goes by the main header and the index, and reads whatever damaged ones point to. */
  private void requireHeadersAgree(List<CodedFrame> frames, ByteBuffer format) throws IOException {
    List<FileChunk> top = inside(FileChunk.ofRiff(in, 0, in.length()).get(0));
    ByteBuffer main =
        FileChunk.first(inside(FileChunk.first(top, "hdrl")), "avih")
            .content(in)
            .order(ByteOrder.LITTLE_ENDIAN);
    if (main.getInt(MAIN_WIDTH_AT) != format.getInt(WIDTH_AT)) {
      throw new IOException("The headers give two widths");
    }
    for (FileChunk chunk : FileChunk.named(top, "idx1")) {
      ByteBuffer index = chunk.content(in).order(ByteOrder.LITTLE_ENDIAN);
      Set<Long> shifts = new HashSet<>();
      for (int at = 0, frame = 0;
          at + INDEX_ENTRY_BYTES <= index.limit();
          at += INDEX_ENTRY_BYTES) {
        int size = index.getInt(at + INDEX_SIZE_AT);
        if (size != 0 && FileChunk.name(index, at).matches(frameName)) {
          CodedFrame listed = frames.get(frame++);
          // Offsets count from the file's start or from the list's, but all alike.
          shifts.add(listed.offset - Integer.toUnsignedLong(index.getInt(at + INDEX_OFFSET_AT)));
          if (size != listed.size || shifts.size() > 1) {
            throw new IOException("The index does not match the frames");
          }
        }
      }
    }
  }
}
