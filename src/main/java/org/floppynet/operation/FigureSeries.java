package org.floppynet.operation;

import ij.ImagePlus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Overlays;
import org.floppynet.operation.picture.SavedPicture;

/** Figures on the slices of a further input. */
final class FigureSeries {
  private final Source source;
  private final Map<Integer, Figure> bySlice = new LinkedHashMap<>();
  private int lastSlice;

  FigureSeries(Source source) {
    this.source = source;
  }

  void add(int slice, Figure figure) {
    bySlice.put(slice, figure);
    lastSlice = slice;
  }

  Source source() {
    return source;
  }

  /** Puts these figures on the open image. */
  void apply() {
    Overlays.replace(source.picture(), bySlice);
  }

  /** A stand-in for the picture, with these figures as its overlay. */
  ImagePlus forSaving() {
    SavedPicture saved = new SavedPicture(source.picture(), bySlice.keySet());
    saved.draw(bySlice);
    return saved.picture;
  }

  Map<Integer, Figure> figures() {
    return bySlice;
  }

  PlacedFigure last() {
    return PlacedFigure.on(
        source.picture(), lastSlice, Objects.requireNonNull(bySlice.get(lastSlice)));
  }
}
