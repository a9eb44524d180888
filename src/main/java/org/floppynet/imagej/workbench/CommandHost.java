package org.floppynet.imagej.workbench;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Run;

/** What the window needs of the menu's machinery. */
@Internal
public interface CommandHost {
  /** The value of {@link #after} for no other picture. */
  String NO_PICTURE = "none";

  /** The later picture's title, and the stem of files to write: options that only ImageJ has. */
  Option<String> after();

  Option<Optional<Path>> out();

  /** Runs a command on a picture and records it, as the menu does, but opens no table or plot. */
  Run run(Operation operation, ImagePlus picture, Options options, Progress progress);

  /** Shows the figure that a command would give until it is closed; it stores nothing. */
  Runnable preview(
      Operation operation, ImagePlus picture, Options options, BiConsumer<String, Boolean> say);

  /** The open images that could show a network, in the order in which they were opened. */
  List<ImagePlus> pictures();

  /** Picks the tool that corrects a network with the mouse. */
  void pickEditTool();

  /** Takes back the last correction, and records that. */
  void undo(ImagePlus picture);

  /** Opens a montage or an animation. */
  void showImage(ImagePlus image);
}
