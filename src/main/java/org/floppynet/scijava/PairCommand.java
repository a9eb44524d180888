package org.floppynet.scijava;

import ij.ImagePlus;
import java.io.File;
import java.util.List;
import org.floppynet.operation.Source;
import org.scijava.plugin.Parameter;

/** A command on a network at rest and on later pictures of it. */
abstract class PairCommand extends PictureCommand {
  @Parameter(required = false, autoFill = false, description = "The picture or stack under load.")
  ImagePlus after;

  @Parameter(required = false, persist = false, description = "Files, in place of after.")
  File[] afterFiles;

  PairCommand(String name) {
    super(name);
  }

  @Override
  List<Source> sources() {
    List<Source> sources = super.sources();
    if (after != null) {
      sources.add(Source.of(after));
    }
    for (int i = 0; afterFiles != null && i < afterFiles.length; i++) {
      sources.add(Source.of(afterFiles[i].toPath()));
    }
    return sources;
  }
}
