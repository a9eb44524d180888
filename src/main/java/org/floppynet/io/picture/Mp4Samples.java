package org.floppynet.io.picture;

import static java.util.stream.Collectors.toList;
import static org.floppynet.io.picture.Mp4Reader.VERSION_BYTES;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** Lists where an MP4 track's frames lie and when they are shown, from its tables and fragments. */
final class Mp4Samples {
  /** Over nine hours at 60 frames a second. */
  private static final int MOST_FRAMES = 2_000_000;

  /** The flags that say which fields a fragment's header and its runs of frames have. */
  private static final int HAS_BASE = 0x1;

  private static final int HAS_DESCRIPTION = 0x2;
  private static final int HAS_USUAL_DURATION = 0x8;
  private static final int HAS_USUAL_SIZE = 0x10;
  private static final int BASE_IS_FRAGMENT = 0x20000;
  private static final int HAS_OFFSET = 0x1;
  private static final int HAS_FIRST_FLAGS = 0x4;
  private static final int HAS_DURATIONS = 0x100;
  private static final int HAS_SIZES = 0x200;
  private static final int HAS_FLAGS = 0x400;
  private static final int HAS_DELAYS = 0x800;
  private static final int BOX_HEADER_BYTES = 8;

  private final RandomAccessFile in;

  /** Each frame's offset, size and tick. */
  private final List<long[]> samples = new ArrayList<>();

  private long clock;

  Mp4Samples(RandomAccessFile in) {
    this.in = in;
  }

  List<CodedFrame> frames(LongToDoubleFunction secondsOfTick) {
    return samples.stream()
        .map(s -> new CodedFrame(s[0], s[1], secondsOfTick.applyAsDouble(s[2])))
        .collect(toList());
  }

  private void add(long offset, long size, long duration, long delay) throws IOException {
    if (samples.size() >= Math.min(MOST_FRAMES, in.length())) {
      throw new IOException("Too many frames");
    }
    samples.add(new long[] {offset, size, clock + delay});
    clock += duration;
  }

  /** A table's numbers, without its version. */
  private int[] table(List<FileChunk> boxes, String name) throws IOException {
    FileChunk box = FileChunk.first(boxes, name);
    int[] numbers = new int[Math.toIntExact((box.end - box.start - VERSION_BYTES) / Integer.BYTES)];
    FileChunk.bytes(in, box.start + VERSION_BYTES, (long) numbers.length * Integer.BYTES)
        .asIntBuffer()
        .get(numbers);
    return numbers;
  }

  /** Spells out a table of counts and values. */
  private static int[] unrolled(int[] runs, int count) {
    int[] values = new int[count];
    for (int run = 0, at = 0; run < runs[0]; run++) {
      for (int k = 0; k < runs[1 + 2 * run] && at < count; k++) {
        values[at++] = runs[2 + 2 * run];
      }
    }
    return values;
  }

  /** Frames lie in chunks, and a table gives the frames in each run of chunks. */
  void addTables(List<FileChunk> boxes) throws IOException {
    int[] sizes = table(boxes, "stsz");
    int count = sizes[1];
    if (count > Math.min(MOST_FRAMES, in.length())) {
      throw new IOException("Too many frames");
    }
    int[] durations = unrolled(table(boxes, "stts"), count);
    int[] delays =
        FileChunk.named(boxes, "ctts").isEmpty()
            ? new int[count]
            : unrolled(table(boxes, "ctts"), count);
    int[] runs = table(boxes, "stsc");
    boolean wide = FileChunk.named(boxes, "stco").isEmpty();
    int[] starts = table(boxes, wide ? "co64" : "stco");
    for (int chunk = 1, run = 0, frame = 0; frame < count; chunk++) {
      if (run + 1 < runs[0] && runs[1 + 3 * (run + 1)] == chunk) {
        run++;
      }
      long offset =
          wide
              ? (long) starts[2 * chunk - 1] << Integer.SIZE
                  | Integer.toUnsignedLong(starts[2 * chunk])
              : Integer.toUnsignedLong(starts[chunk]);
      for (int k = 0; k < runs[2 + 3 * run] && frame < count; k++, frame++) {
        int size = sizes[0] == 0 ? sizes[2 + frame] : sizes[0];
        add(offset, size, durations[frame], delays[frame]);
        offset += size;
      }
    }
  }

  /** Screen recorders and some cameras write a film in fragments, each with its own tables. */
  void addFragment(FileChunk fragment, int track, List<FileChunk> defaults) throws IOException {
    long start = fragment.start - BOX_HEADER_BYTES;
    // Without a base of its own, a track's data follow those of the one before it.
    long end = start;
    for (FileChunk part :
        FileChunk.named(FileChunk.ofMp4(in, fragment.start, fragment.end), "traf")) {
      List<FileChunk> boxes = FileChunk.ofMp4(in, part.start, part.end);
      ByteBuffer header = FileChunk.first(boxes, "tfhd").content(in);
      int flags = header.getInt();
      int id = header.getInt();
      int[] usual = usual(defaults, id);
      long base =
          (flags & HAS_BASE) != 0
              ? header.getLong()
              : (flags & BASE_IS_FRAGMENT) != 0 ? start : end;
      field(header, flags, HAS_DESCRIPTION, 0);
      int duration = field(header, flags, HAS_USUAL_DURATION, usual[2]);
      int size = field(header, flags, HAS_USUAL_SIZE, usual[3]);
      if (id == track && !FileChunk.named(boxes, "tfdt").isEmpty()) {
        ByteBuffer time = FileChunk.first(boxes, "tfdt").content(in);
        clock = time.getInt() >> 24 == 0 ? Integer.toUnsignedLong(time.getInt()) : time.getLong();
      }
      end = base;
      for (FileChunk run : FileChunk.named(boxes, "trun")) {
        end = addRun(run.content(in), base, end, duration, size, id == track);
      }
    }
  }

  /** A track's number, and its usual description, duration and size. */
  private int[] usual(List<FileChunk> defaults, int track) throws IOException {
    for (FileChunk box : FileChunk.named(defaults, "trex")) {
      int[] fields = table(Collections.singletonList(box), "trex");
      if (fields[0] == track) {
        return fields;
      }
    }
    throw new IOException("A fragment belongs to no track");
  }

  /** Returns where the run ends, as the next may go on from there. */
  private long addRun(
      ByteBuffer run, long base, long after, int usualDuration, int usualSize, boolean wanted)
      throws IOException {
    int flags = run.getInt();
    int count = run.getInt();
    FileChunk.requireWithin(0, count, in.length());
    long offset = (flags & HAS_OFFSET) == 0 ? after : base + run.getInt();
    field(run, flags, HAS_FIRST_FLAGS, 0);
    for (int k = 0; k < count; k++) {
      int duration = field(run, flags, HAS_DURATIONS, usualDuration);
      int size = field(run, flags, HAS_SIZES, usualSize);
      field(run, flags, HAS_FLAGS, 0);
      int delay = field(run, flags, HAS_DELAYS, 0);
      if (wanted) {
        add(offset, size, duration, delay);
      }
      offset += size;
    }
    return offset;
  }

  private static int field(ByteBuffer box, int flags, int flag, int absent) {
    return (flags & flag) == 0 ? absent : box.getInt();
  }
}
