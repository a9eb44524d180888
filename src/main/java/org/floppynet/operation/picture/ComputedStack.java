package org.floppynet.operation.picture;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/** A stack whose planes are made from another picture's when they are asked for. */
@Internal
public final class ComputedStack extends VirtualStack {
  private final int size;
  private final IntFunction<ImageProcessor> plane;
  private final IntFunction<@Nullable String> label;

  /** The functions take a plane's number, counted from 1. */
  public ComputedStack(
      ImagePlus origin,
      int size,
      IntFunction<ImageProcessor> plane,
      IntFunction<@Nullable String> label) {
    this(origin.getWidth(), origin.getHeight(), origin.getBitDepth(), size, plane, label);
  }

  /** The same for planes of another size or depth. */
  public ComputedStack(
      int width,
      int height,
      int bitDepth,
      int size,
      IntFunction<ImageProcessor> plane,
      IntFunction<@Nullable String> label) {
    super(width, height);
    this.size = size;
    this.plane = plane;
    this.label = label;
    setBitDepth(bitDepth);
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
