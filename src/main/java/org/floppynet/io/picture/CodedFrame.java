package org.floppynet.io.picture;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** Where a film's file holds one frame, and when it is shown. */
final class CodedFrame {
  final long offset;
  final long size;

  /** In seconds; NaN for a frame that was trimmed off, and is kept because others build on it. */
  final double time;

  CodedFrame(long offset, long size, double time) {
    this.offset = offset;
    this.size = size;
    this.time = time;
  }

  byte[] read(Path file) throws IOException {
    return read(file, size);
  }

  byte[] read(Path file, long mostBytes) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      return FileChunk.bytes(in, offset, Math.min(size, mostBytes)).array();
    }
  }
}
