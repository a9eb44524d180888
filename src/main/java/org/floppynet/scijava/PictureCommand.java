package org.floppynet.scijava;

import ij.ImagePlus;
import java.io.File;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Source;
import org.scijava.plugin.Parameter;

/** A command on an image or a file. */
abstract class PictureCommand extends OperationCommand {
  @Parameter(required = false, autoFill = false, description = "The picture; it gets the overlay.")
  ImagePlus image;

  @Parameter(required = false, persist = false, description = "A file, in place of image.")
  File input;

  PictureCommand(String name) {
    super(name);
  }

  @Override
  List<Source> sources() {
    List<Source> sources = super.sources();
    if (image != null) {
      sources.add(Source.of(image));
    }
    if (input != null) {
      sources.add(Source.of(input.toPath()));
    }
    boolean optional = operation().describe().inputs() == Inputs.OPTIONAL_PICTURE;
    if (sources.size() > 1 || (sources.isEmpty() && !optional)) {
      throw new InputException("Give either image (an ImagePlus) or input (a file).");
    }
    return sources;
  }
}
