package org.floppynet.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toList;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** A named stretch of a file. PNG, RIFF (AVI, WebP) and MP4 files all consist of such. */
final class FileChunk {
  private static final int HEADER_BYTES = 8;
  private static final int NAME_BYTES = 4;
  private static final int PNG_SIGNATURE_BYTES = 8;

  final String name;

  /** Where the content starts and ends. */
  final long start;

  final long end;

  private FileChunk(String name, long start, long length) throws EOFException {
    if (length < 0) {
      throw new EOFException();
    }
    this.name = name;
    this.start = start;
    end = Math.addExact(start, length);
  }

  static List<FileChunk> ofPng(RandomAccessFile in) throws IOException {
    List<FileChunk> chunks = new ArrayList<>();
    String name = "";
    for (long at = PNG_SIGNATURE_BYTES; !name.equals("IEND"); ) {
      ByteBuffer header = bytes(in, at, HEADER_BYTES);
      name = name(header, NAME_BYTES);
      FileChunk chunk = new FileChunk(name, at + HEADER_BYTES, header.getInt(0));
      chunks.add(chunk);
      at = chunk.end + Integer.BYTES;
      // Decoders do without the closing chunk, and so do some writers.
      name = at == in.length() ? "IEND" : name;
    }
    return chunks;
  }

  /** A list of chunks goes by the name of its kind, such as "movi". */
  static List<FileChunk> ofRiff(RandomAccessFile in, long from, long to) throws IOException {
    List<FileChunk> chunks = new ArrayList<>();
    for (long at = from; at + HEADER_BYTES <= to; ) {
      ByteBuffer header = bytes(in, at, HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
      String name = name(header, 0);
      if (from == 0 && !name.equals("RIFF")) {
        break; // Some programs append notes of their own.
      }
      long length = Integer.toUnsignedLong(header.getInt(NAME_BYTES));
      long start = at + HEADER_BYTES;
      requireWithin(start, length, in.length());
      chunks.add(
          name.equals("RIFF") || name.equals("LIST")
              ? new FileChunk(
                  name(bytes(in, start, NAME_BYTES), 0), start + NAME_BYTES, length - NAME_BYTES)
              : new FileChunk(name, start, length));
      at = start + length + length % 2;
    }
    return chunks;
  }

  /** Ends at the first thing that is no box, as phones append notes of their own. */
  static List<FileChunk> ofMp4(RandomAccessFile in, long from, long to) throws IOException {
    List<FileChunk> chunks = new ArrayList<>();
    for (long at = from; at + HEADER_BYTES <= to; ) {
      ByteBuffer header = bytes(in, at, HEADER_BYTES);
      long size = Integer.toUnsignedLong(header.getInt(0));
      int skipped = size == 1 ? HEADER_BYTES + Long.BYTES : HEADER_BYTES;
      size =
          size == 0
              ? to - at
              : size == 1 ? bytes(in, at + HEADER_BYTES, Long.BYTES).getLong() : size;
      if (size < skipped || size > to - at) {
        if (name(header, NAME_BYTES).matches("mdat|moov|moof")) {
          throw new EOFException();
        }
        break;
      }
      chunks.add(new FileChunk(name(header, NAME_BYTES), at + skipped, size - skipped));
      at += size;
    }
    return chunks;
  }

  static String name(ByteBuffer bytes, int at) {
    return new String(
        ByteBuffer.allocate(NAME_BYTES)
            .putInt(bytes.duplicate().order(ByteOrder.BIG_ENDIAN).getInt(at))
            .array(),
        ISO_8859_1);
  }

  static List<FileChunk> named(List<FileChunk> chunks, String name) {
    return chunks.stream().filter(chunk -> chunk.name.equals(name)).collect(toList());
  }

  /** The first of that name, which a whole file has. */
  static FileChunk first(List<FileChunk> chunks, String name) throws IOException {
    return named(chunks, name).stream()
        .findFirst()
        .orElseThrow(() -> new IOException("No " + name));
  }

  ByteBuffer content(RandomAccessFile in) throws IOException {
    return bytes(in, start, end - start);
  }

  static ByteBuffer bytes(RandomAccessFile in, long offset, long length) throws IOException {
    requireWithin(offset, length, in.length());
    byte[] bytes = new byte[Math.toIntExact(length)];
    in.seek(offset);
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  static void requireWithin(long offset, long length, long size) throws EOFException {
    if (offset < 0 || length < 0 || length > size - offset) {
      throw new EOFException();
    }
  }
}
