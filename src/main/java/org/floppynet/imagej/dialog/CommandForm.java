package org.floppynet.imagej.dialog;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.imagej.edit.EditHistory;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Options;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.modes.ModeOptions;
import org.floppynet.operation.picture.PictureTraits;

/** The options of a menu command: its operation's, and those that only ImageJ has. */
@Internal
public final class CommandForm {
  public static final Option<String> BEFORE =
      Option.text(
              "before",
              "At rest",
              "",
              "The title of the open image at rest. Without it: the current image.")
          .in(OptionGroup.INPUTS);
  public static final Option<String> AFTER =
      Option.text(
              "after",
              "Under load",
              "",
              "The title of the open image or stack under load, or a file, files with | between them, or a folder of frames. none takes the later frames"
                  + " of this stack. Without it: those frames, or else the only other open image.")
          .in(OptionGroup.INPUTS);
  public static final Option<Optional<Path>> OUT =
      Option.path(
              "out",
              "Save results as",
              Option.Kind.OUTPUT_FILE,
              "A folder and the start of a name. The files are those of the command line.")
          .in(OptionGroup.OUTPUT);
  public static final Option<Boolean> TABLES =
      Option.flag("tables", "Show tables", true, "Whether the results tables open.")
          .in(OptionGroup.OUTPUT);

  private final Description description;

  public CommandForm(Description description) {
    this.description = description;
  }

  public Description description() {
    return description;
  }

  /** Those that the dialog always shows. */
  public List<Option<?>> main() {
    List<Option<?>> main = new ArrayList<>();
    if (description.inputs() == Description.Inputs.BEFORE_AFTER) {
      main.add(BEFORE);
      main.add(AFTER);
    }
    main.addAll(description.mainOptions());
    if (description.isSaving()) {
      main.add(OUT);
    }
    return main;
  }

  public List<Option<?>> all() {
    List<Option<?>> all = main();
    description.allOptions().stream().filter(option -> !all.contains(option)).forEach(all::add);
    all.add(TABLES);
    if (all.stream().noneMatch(option -> option.key().equals(OUT.key()))) {
      all.add(OUT);
    }
    all.add(Option.OVERWRITE);
    return all;
  }

  /** The main options, and any others that differ from their defaults. */
  List<Option<?>> worthShowing(Options options) {
    List<Option<?>> main = main();
    return all().stream()
        .filter(option -> main.contains(option) || options.isChanged(option))
        .collect(Collectors.toList());
  }

  /** A recording works on the current image, unless the user has chosen another. */
  public List<Option<?>> worthRecording(Options options) {
    List<Option<?>> recorded = worthShowing(options);
    recorded.removeIf(option -> option.equals(BEFORE) && !options.isChanged(BEFORE));
    return recorded;
  }

  /** The options that have no effect on a picture, each with the reason. */
  Map<Option<?>, String> idleOn(ImagePlus picture) {
    Map<Option<?>, String> idle = new HashMap<>();
    Optional<Specimen> stored = EditHistory.fitting(picture);
    Description.Inputs inputs = description.inputs();
    if (stored.isPresent() && inputs != Description.Inputs.PICTURE) {
      all().stream()
          .filter(Option::isForExtraction)
          // The later pictures of a pair have yet to be read.
          .filter(
              o ->
                  inputs != Description.Inputs.BEFORE_AFTER
                      || !(o.equals(PlaneChoice.CHANNEL) || o.equals(PlaneChoice.SLICE)))
          .forEach(option -> idle.put(option, "the picture carries its network already"));
    }
    if (inputs != Description.Inputs.BEFORE_AFTER && !PictureTraits.hasFrames(picture)) {
      idle.put(PlaneChoice.SLICE, "the picture has one slice");
    }
    if (stored.isPresent() && !stored.get().isPhotographed()) {
      idle.put(Scales.PIXELS_PER_MM, "the picture is a drawing");
    }
    if (!stored.filter(specimen -> specimen.network().dimension() == 3).isPresent()) {
      idle.put(ModeOptions.PROJECTION, "the network is flat");
    }
    return idle;
  }
}
