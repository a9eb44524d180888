package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import org.floppynet.common.InputException;
import org.floppynet.io.input.ReadErrors;
import org.jspecify.annotations.Nullable;

/** A stack that reads each plane from its file when it is asked for, and keeps no file open. */
final class LazyStack extends VirtualStack {
  private final Path file;
  private final int size;
  private final Planes planes;
  private final String @Nullable [] labels;
  private double[] times = {};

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
      ImageProcessor plane = planes.read(slice - 1);
      if (plane.getWidth() != getWidth() || plane.getHeight() != getHeight()) {
        throw ReadErrors.in(
            file, "frame " + slice + " has another size than the first. Use frames of one size.");
      }
      return plane.getBitDepth() == getBitDepth() ? plane : convert(plane, slice);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw ReadErrors.damagedPicture(file, e);
    }
  }

  /** A grey frame among coloured ones is no fault, nor the reverse. */
  private ImageProcessor convert(ImageProcessor plane, int slice) {
    if (plane.getBitDepth() + getBitDepth() != 8 + 24) {
      throw ReadErrors.in(
          file,
          "frame " + slice + " has another bit depth than the first. Use frames of one kind.");
    }
    return getBitDepth() == 8 ? plane.convertToByteProcessor() : plane.convertToColorProcessor();
  }

  /** A film with one frame for each of these times, which are in seconds. */
  static ImagePlus film(Path file, double[] times, Planes frames) throws IOException {
    ImageProcessor first = frames.read(0);
    if (times.length == 1) {
      return new ImagePlus("", first);
    }
    ImagePlus film = new ImagePlus("", new LazyStack(file, first, times.length, frames, null));
    film.setDimensions(1, 1, times.length);
    FrameTimes.set(film, times);
    return film;
  }

  /** Each frame's time in seconds; none if they are not known. */
  double[] times() {
    return times.clone();
  }

  void setTimes(double[] seconds) {
    times = seconds.clone();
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
