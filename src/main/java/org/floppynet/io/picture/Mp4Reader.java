package org.floppynet.io.picture;

import ij.ImagePlus;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.io.input.ReadErrors;

/**
 * Finds the video track of an MP4 or MOV file (ISO 14496-12). JCodec's demuxer takes frames of
 * equal size for sound, reads no fragments, and allocates whatever a damaged count asks for.
 */
final class Mp4Reader {
  /** The version and flags that most boxes start with. */
  static final int VERSION_BYTES = 4;

  private static final int HANDLER_AT = 8;
  private static final int SAMPLE_ENTRY_BYTES = 78;
  private static final int MATRIX_FROM_END = 44;

  private final Path file;
  private final RandomAccessFile in;

  private Mp4Reader(Path file, RandomAccessFile in) {
    this.file = file;
    this.in = in;
  }

  static ImagePlus read(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      return new Mp4Reader(file, in).film();
    }
  }

  private List<FileChunk> inside(FileChunk box) throws IOException {
    return FileChunk.ofMp4(in, box.start, box.end);
  }

  private FileChunk find(FileChunk box, String... path) throws IOException {
    FileChunk found = box;
    for (String name : path) {
      found = FileChunk.first(inside(found), name);
    }
    return found;
  }

  private ImagePlus film() throws IOException {
    List<FileChunk> top = FileChunk.ofMp4(in, 0, in.length());
    FileChunk movie = FileChunk.first(top, "moov");
    for (FileChunk track : FileChunk.named(inside(movie), "trak")) {
      if (FileChunk.name(find(track, "mdia", "hdlr").content(in), HANDLER_AT).equals("vide")) {
        return film(top, movie, track);
      }
    }
    throw ReadErrors.in(file, "this file holds sound but no film. Choose the film.");
  }

  private ImagePlus film(List<FileChunk> top, FileChunk movie, FileChunk track) throws IOException {
    FileChunk tables = find(track, "mdia", "minf", "stbl");
    FileChunk descriptions = find(tables, "stsd");
    List<FileChunk> entries =
        FileChunk.ofMp4(in, descriptions.start + VERSION_BYTES + Integer.BYTES, descriptions.end);
    FileChunk entry = entries.get(0);
    if (entries.size() > 1) {
      throw UnreadableKinds.film(file, "parts with different settings");
    }
    ByteBuffer header = find(track, "tkhd").content(in);
    Mp4Samples samples = new Mp4Samples(in);
    samples.addTables(inside(tables));
    for (FileChunk fragment : FileChunk.named(top, "moof")) {
      samples.addFragment(fragment, afterDates(header), inside(find(movie, "mvex")));
    }
    double ticks = afterDates(find(track, "mdia", "mdhd").content(in));
    double movieTicks = afterDates(find(movie, "mvhd").content(in));
    if (ticks <= 0 || movieTicks <= 0) {
      throw new IOException("No time scale");
    }
    List<double[]> spans =
        shownSpans(track, ticks / movieTicks, !FileChunk.named(top, "moof").isEmpty());
    List<CodedFrame> frames =
        samples.frames(
            tick ->
                spans.isEmpty() || spans.stream().anyMatch(s -> tick >= s[0] && tick < s[1])
                    ? tick / ticks
                    : Double.NaN);
    byte[] configuration =
        VideoTrack.isH264(entry.name)
            ? FileChunk.first(
                    FileChunk.ofMp4(in, entry.start + SAMPLE_ENTRY_BYTES, entry.end), "avcC")
                .content(in)
                .array()
            : new byte[0];
    int matrix = header.limit() - MATRIX_FROM_END;
    ExifOrientation orientation =
        ExifOrientation.ofMatrix(
            header.getInt(matrix),
            header.getInt(matrix + 4),
            header.getInt(matrix + 12),
            header.getInt(matrix + 16));
    return new VideoTrack(file, entry.name, frames).decode(configuration, orientation);
  }

  /** A header's field after its two dates: a track's number, or the ticks in a second. */
  private static int afterDates(ByteBuffer header) {
    return header.getInt(VERSION_BYTES + 2 * (header.get(0) == 0 ? Integer.BYTES : Long.BYTES));
  }

  /** A phone trims a film by listing the spans to show, in the track's ticks. None means all. */
  private List<double[]> shownSpans(FileChunk track, double ticksPerMovieTick, boolean openEnded)
      throws IOException {
    List<double[]> spans = new ArrayList<>();
    for (FileChunk edits : FileChunk.named(inside(track), "edts")) {
      for (FileChunk box : FileChunk.named(inside(edits), "elst")) {
        ByteBuffer list = box.content(in);
        boolean wide = list.getInt() >> 24 != 0;
        for (int left = list.getInt(); left > 0; left--) {
          long duration = wide ? list.getLong() : Integer.toUnsignedLong(list.getInt());
          long start = wide ? list.getLong() : list.getInt();
          list.getInt(); // The rate of playing, which does not change when a frame was taken.
          if (start >= 0) {
            spans.add(
                new double[] {
                  (double) start,
                  duration == 0 || openEnded
                      ? Double.POSITIVE_INFINITY
                      : start + duration * ticksPerMovieTick
                });
          }
        }
      }
    }
    return spans;
  }
}
