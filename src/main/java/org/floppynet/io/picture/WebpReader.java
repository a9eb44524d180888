package org.floppynet.io.picture;

import ij.ImagePlus;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;

/** Reads a still WebP. */
final class WebpReader {
  private WebpReader() {}

  static ImagePlus read(Path file) throws IOException {
    chunks(file);
    return ImageIoDecoding.firstPicture(file, "webp");
  }

  /** Fails if the file is cut short, which the decoder does not notice. */
  static List<FileChunk> chunks(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      FileChunk whole = FileChunk.ofRiff(in, 0, in.length()).get(0);
      return FileChunk.ofRiff(in, whole.start, whole.end);
    }
  }
}
