package org.floppynet.imagej;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;

/** The options of a menu command: its operation's, and those that only ImageJ has. */
final class Form {
  static final Option<String> AFTER =
      Option.text(
          "after",
          "After picture",
          "",
          "The title of the open image or stack under load, or a file or a folder of frames. none takes the later frames"
              + " of this stack. Without it: those frames, or else the only other open image.");
  static final Option<Optional<Path>> OUT =
      Option.path(
          "out",
          "Also save as",
          Option.Kind.OUTPUT_FILE,
          "A folder and the start of a name. The files are those of the command line.");
  static final Option<Boolean> TABLES =
      Option.flag("tables", "Show tables", true, "Whether the results tables open.");

  private final Description description;

  Form(Description description) {
    this.description = description;
  }

  Description description() {
    return description;
  }

  /** Those that the dialog always shows. */
  List<Option<?>> main() {
    List<Option<?>> main = new ArrayList<>();
    if (description.inputs() == Description.Inputs.BEFORE_AFTER) {
      main.add(AFTER);
    }
    main.addAll(description.mainOptions());
    return main;
  }

  List<Option<?>> all() {
    List<Option<?>> all = main();
    description.allOptions().stream().filter(option -> !all.contains(option)).forEach(all::add);
    all.add(TABLES);
    all.add(Option.OVERWRITE);
    if (all.stream().noneMatch(option -> option.key().equals(OUT.key()))) {
      all.add(OUT);
    }
    return all;
  }

  /** The main options, and any others that differ from their defaults. */
  List<Option<?>> worthShowing(Options options) {
    List<Option<?>> main = main();
    return all().stream()
        .filter(option -> main.contains(option) || options.isChanged(option))
        .collect(Collectors.toList());
  }
}
