package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.operation.Source;

/** The open images that could show a picture's network under load. */
final class AfterPictures {
  private static final String NONE = "none";

  private final ImagePlus before;
  private final List<ImagePlus> others = new ArrayList<>();

  /** Plots and drawings, which count only if a macro names one. */
  private final List<ImagePlus> ours = new ArrayList<>();

  AfterPictures(ImagePlus before) {
    this.before = before;
    int[] ids = WindowManager.getIDList();
    for (int id : ids == null ? new int[0] : ids) {
      ImagePlus image = WindowManager.getImage(id);
      if (image != null && id != before.getID()) {
        (Presenter.isOutput(image) || isDrawing(image) ? ours : others).add(image);
      }
    }
    others.sort(Comparator.comparingInt(image -> -sharedStart(image.getTitle())));
  }

  private static boolean isDrawing(ImagePlus image) {
    try {
      return StoredNetwork.in(image).filter(stored -> !stored.isPhotographed()).isPresent();
    } catch (InputException damaged) {
      return false;
    }
  }

  private int sharedStart(String title) {
    int length = 0;
    while (length < title.length()
        && before.getTitle().startsWith(title.substring(0, length + 1))) {
      length++;
    }
    return length;
  }

  /** What a dialog offers, the likeliest first. */
  List<String> choices() {
    List<String> choices = titles();
    choices.add(needsNoOther() ? 0 : choices.size(), NONE);
    return choices;
  }

  /** The input that a value of {@link Form#AFTER} means. */
  Optional<Source> resolve(String title) {
    Optional<ImagePlus> named =
        Stream.concat(others.stream(), ours.stream())
            .filter(image -> image.getTitle().equals(title))
            .findFirst();
    if (named.isPresent()) {
      return named.map(Source::of);
    }
    if (title.equals(NONE) || (title.isEmpty() && (needsNoOther() || others.isEmpty()))) {
      return Optional.empty();
    }
    if (title.isEmpty() && others.size() == 1) {
      return Optional.of(Source.of(others.get(0)));
    }
    if (title.equals(before.getTitle())) {
      if (hasFrames()) {
        return Optional.empty();
      }
      throw new InputException(
          "after names the current image. Select the picture at rest before this command.");
    }
    if (!title.isEmpty() && new File(title).exists()) {
      return Optional.of(Source.of(new File(title).toPath()));
    }
    throw new InputException(
        (title.isEmpty() ? "Several images are open." : "No image is titled \"" + title + "\".")
            + (others.isEmpty()
                ? " Open the picture under load."
                : " Give after one of: " + String.join(", ", titles()) + "."));
  }

  private List<String> titles() {
    return others.stream()
        .map(ImagePlus::getTitle)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean needsNoOther() {
    return hasFrames() || isDrawing(before);
  }

  private boolean hasFrames() {
    return before.getStackSize() > before.getNChannels();
  }
}
