package org.floppynet.io;

import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A stack that reads each plane from its file when it is asked for, and keeps no file open. */
final class LazyStack extends VirtualStack {
  private final Path file;
  private final int size;
  private final Planes planes;
  private final String @Nullable [] labels;

  /** Reads planes, which count from 0. */
  @FunctionalInterface
  interface Planes {
    ImageProcessor read(int plane) throws IOException;
  }

  LazyStack(Path file, ImageProcessor first, int size, Planes planes, String @Nullable [] labels) {
    super(first.getWidth(), first.getHeight());
    this.file = file;
    this.size = size;
    this.planes = planes;
    this.labels = labels;
    setBitDepth(first.getBitDepth());
  }

  @Override
  public ImageProcessor getProcessor(int slice) {
    if (slice < 1 || slice > size) {
      throw new IllegalArgumentException("No slice " + slice + " among " + size);
    }
    try {
      return planes.read(slice - 1);
    } catch (IOException | RuntimeException e) {
      throw Decoding.damaged(file, e);
    }
  }

  @Override
  public int getSize() {
    return size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable String getSliceLabel(int slice) {
    return labels != null && slice <= labels.length ? labels[slice - 1] : null;
  }
}
