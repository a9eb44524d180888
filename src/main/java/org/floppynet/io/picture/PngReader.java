package org.floppynet.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ij.ImagePlus;
import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Reads a PNG. Each frame of an animated one is made a PNG of its own, for Java to decode. */
final class PngReader {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;

  /** Where a frame's control chunk has its fields, and its data chunks their pixels. */
  private static final int SIZE_AT = 4;

  private static final int PLACE_AT = 12;
  private static final int DELAY_AT = 20;
  private static final int DISPOSAL_AT = 24;
  private static final int BLEND_AT = 25;
  private static final int FRAME_DATA_AT = 4;
  private static final int USUAL_TICKS_PER_SECOND = 100;

  private static final List<AnimationPlayer.Disposal> DISPOSALS =
      Arrays.asList(
          AnimationPlayer.Disposal.KEEP,
          AnimationPlayer.Disposal.CLEAR,
          AnimationPlayer.Disposal.UNDO);

  private final Path file;
  private final List<FileChunk> chunks;

  private PngReader(Path file, List<FileChunk> chunks) {
    this.file = file;
    this.chunks = chunks;
  }

  static ImagePlus read(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      List<FileChunk> chunks = FileChunk.ofPng(in);
      int frames = FileChunk.named(chunks, "fcTL").size();
      List<FileChunk> control = FileChunk.named(chunks, "acTL");
      if (!control.isEmpty() && control.get(0).content(in).getInt() != frames) {
        throw new EOFException();
      }
      return frames > 1
          ? new PngReader(file, chunks).animation(in)
          : ImageIoDecoding.firstPicture(file, "png");
    }
  }

  private ImagePlus animation(RandomAccessFile in) throws IOException {
    ByteBuffer header = FileChunk.first(chunks, "IHDR").content(in);
    AnimationPlayer animation = new AnimationPlayer(file, header.getInt(), header.getInt());
    for (int k = 0; k < chunks.size(); k++) {
      if (chunks.get(k).name.equals("fcTL")) {
        int index = k;
        ByteBuffer control = chunks.get(k).content(in);
        Rectangle area =
            new Rectangle(
                control.getInt(PLACE_AT),
                control.getInt(PLACE_AT + 4),
                control.getInt(SIZE_AT),
                control.getInt(SIZE_AT + 4));
        int ticks = control.getChar(DELAY_AT + 2);
        animation.add(
            new AnimationPlayer.Patch(
                area,
                (double) control.getChar(DELAY_AT) / (ticks == 0 ? USUAL_TICKS_PER_SECOND : ticks),
                control.get(BLEND_AT) != 0,
                DISPOSALS.get(control.get(DISPOSAL_AT)),
                () ->
                    ImageIoDecoding.with(
                        file, asPng(index, area), "png", reader -> reader.read(0))));
      }
    }
    return animation.toPicture();
  }

  private byte[] asPng(int control, Rectangle area) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.write(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      write(
          png,
          "IHDR",
          FileChunk.first(chunks, "IHDR")
              .content(in)
              .putInt(area.width)
              .putInt(area.height)
              .array());
      for (FileChunk chunk : chunks) {
        if (chunk.name.equals("PLTE") || chunk.name.equals("tRNS")) {
          write(png, chunk.name, chunk.content(in).array());
        }
      }
      for (int k = control + 1; k < chunks.size() && !chunks.get(k).name.equals("fcTL"); k++) {
        String name = chunks.get(k).name;
        if (name.equals("IDAT") || name.equals("fdAT")) {
          byte[] data = chunks.get(k).content(in).array();
          write(
              png,
              "IDAT",
              Arrays.copyOfRange(data, name.equals("fdAT") ? FRAME_DATA_AT : 0, data.length));
        }
      }
    }
    write(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static void write(OutputStream png, String name, byte[] content) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(content.length + 3 * Integer.BYTES);
    chunk.putInt(content.length).put(name.getBytes(ISO_8859_1)).put(content);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), Integer.BYTES, Integer.BYTES + content.length);
    png.write(chunk.putInt((int) sum.getValue()).array());
  }
}
