package org.floppynet.imagej.workbench;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.floppynet.network.GraphComparison;
import org.floppynet.operation.picture.PictureTraits;
import org.jspecify.annotations.Nullable;

/** What all parts of the window share. It is used on the event thread only. */
final class WorkbenchModel {
  private final List<Runnable> onResults = new ArrayList<>();
  private final List<Runnable> onSelection = new ArrayList<>();
  private final List<Consumer<String>> onSaying = new ArrayList<>();
  private @Nullable ImagePlus rest;
  private @Nullable ImagePlus later;
  private Optional<ShownResult> shown = Optional.empty();
  private SharedSelection selection = SharedSelection.NONE;

  /** The picture at rest, which keeps the results. */
  Optional<ImagePlus> rest() {
    return Optional.ofNullable(rest);
  }

  /** Another image that shows the specimen under load. */
  Optional<ImagePlus> later() {
    return Optional.ofNullable(later);
  }

  /** Whether there is anything to measure in. */
  boolean hasLaterFrames() {
    return later != null || (rest != null && PictureTraits.hasFrames(rest));
  }

  List<ImagePlus> pictures() {
    List<ImagePlus> pictures = new ArrayList<>();
    rest().ifPresent(pictures::add);
    later().ifPresent(pictures::add);
    return pictures;
  }

  Optional<ShownResult> shown() {
    return shown;
  }

  SharedSelection selection() {
    return selection;
  }

  void setPictures(@Nullable ImagePlus atRest, @Nullable ImagePlus underLoad) {
    rest = atRest;
    later = atRest == null || atRest.equals(underLoad) ? null : underLoad;
    reload();
  }

  /** Whether the picture has been cropped or scaled since its results were read. */
  boolean isStale() {
    Optional<ShownResult> now =
        rest().flatMap(picture -> ShownResult.of(picture, shown.orElse(null)));
    return now.isPresent() != shown.isPresent()
        || (now.isPresent()
            && !GraphComparison.isSameGraph(
                now.get().specimen.network(), shown.get().specimen.network()));
  }

  /** Reads what the picture at rest now keeps. */
  void reload() {
    ShownResult before = shown.orElse(null);
    shown = rest().flatMap(picture -> ShownResult.of(picture, before));
    if (before == null || !shown.filter(before::hasSameGraph).isPresent()) {
      selection = SharedSelection.NONE;
    }
    onResults.forEach(Runnable::run);
    onSelection.forEach(Runnable::run);
  }

  void select(SharedSelection chosen) {
    selection = chosen;
    onSelection.forEach(Runnable::run);
  }

  /** Shows a sentence in the window's line of information. */
  void say(String sentence) {
    onSaying.forEach(listener -> listener.accept(sentence));
  }

  void whenResultsChange(Runnable listener) {
    onResults.add(listener);
  }

  void whenSelectionChanges(Runnable listener) {
    onSelection.add(listener);
  }

  void whenSaying(Consumer<String> listener) {
    onSaying.add(listener);
  }
}
