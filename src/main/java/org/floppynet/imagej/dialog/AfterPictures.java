package org.floppynet.imagej.dialog;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.imagej.window.ResultFigures;
import org.floppynet.operation.Source;
import org.floppynet.operation.picture.PictureTraits;

/** The open images that could show a picture's network under load. */
@Internal
public final class AfterPictures {
  static final String NONE = "none";

  private final ImagePlus before;
  private final List<ImagePlus> others = new ArrayList<>();

  /** Plots and drawings, which count only if a macro names one. */
  private final List<ImagePlus> ours = new ArrayList<>();

  public AfterPictures(ImagePlus before) {
    this.before = before;
    int[] ids = WindowManager.getIDList();
    for (int id : ids == null ? new int[0] : ids) {
      ImagePlus image = WindowManager.getImage(id);
      if (image != null && id != before.getID()) {
        (ResultFigures.isOutput(image) || PictureTraits.isDrawing(image) ? ours : others)
            .add(image);
      }
    }
    // A corrected or cropped copy has a title much like its original's, and a partner of its own
    // size.
    others.sort(
        Comparator.comparing((ImagePlus image) -> !hasSizeOf(image, before))
            .thenComparingInt(image -> -PictureTraits.sharedStart(image, before)));
  }

  private static boolean hasSizeOf(ImagePlus one, ImagePlus other) {
    return one.getWidth() == other.getWidth() && one.getHeight() == other.getHeight();
  }

  /** What a dialog offers: this picture, then the others with the likeliest first. */
  List<ImagePlus> candidates() {
    List<ImagePlus> all = new ArrayList<>(others);
    all.add(0, before);
    return all;
  }

  String likeliest() {
    return needsNoOther() || others.isEmpty() ? NONE : others.get(0).getTitle();
  }

  String meaningOfNone() {
    return PictureTraits.hasFrames(before) ? "the later frames of its stack" : NONE;
  }

  /** The picture that a value of {@link CommandForm#BEFORE} means. */
  public ImagePlus atRest(String title) {
    return Stream.concat(candidates().stream(), ours.stream())
        .filter(image -> title.isEmpty() || image.getTitle().equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "No image is titled \"" + title + "\". Open the picture at rest."));
  }

  /** The inputs that a value of {@link CommandForm#AFTER} means. */
  public List<Source> resolve(String text) {
    List<File> files = Stream.of(text.split("\\|", -1)).map(File::new).collect(Collectors.toList());
    if (files.size() > 1 && files.stream().allMatch(File::isFile)) {
      return files.stream().map(file -> Source.of(file.toPath())).collect(Collectors.toList());
    }
    return one(text).map(Collections::singletonList).orElse(Collections.emptyList());
  }

  private Optional<Source> one(String title) {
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
      if (PictureTraits.hasFrames(before)) {
        return Optional.empty();
      }
      throw new InputException(
          "after names the picture at rest. Select the one at rest before this command, or give it as before.");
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
    return PictureTraits.hasFrames(before) || PictureTraits.isDrawing(before);
  }
}
