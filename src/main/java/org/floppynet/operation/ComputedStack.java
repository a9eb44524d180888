package org.floppynet.operation;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A stack whose planes are made from another picture's when they are asked for. */
final class ComputedStack extends VirtualStack {
  private final int size;
  private final IntFunction<ImageProcessor> plane;
  private final IntFunction<@Nullable String> label;

  /** The functions take a plane's number, counted from 1. */
  ComputedStack(
      ImagePlus origin,
      int size,
      IntFunction<ImageProcessor> plane,
      IntFunction<@Nullable String> label) {
    super(origin.getWidth(), origin.getHeight());
    this.size = size;
    this.plane = plane;
    this.label = label;
    setBitDepth(origin.getBitDepth());
  }

  @Override
  public ImageProcessor getProcessor(int n) {
    return plane.apply(n);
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
  public @Nullable String getSliceLabel(int n) {
    return label.apply(n);
  }
}
