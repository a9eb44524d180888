package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.Locale;
import org.floppynet.io.NetworkFiles;
import org.floppynet.operation.ResultFiles;

/** What a network is exported as. */
enum ExportFormat {
  /** As the file's name says. */
  AUTO(""),
  CSV("nodes.csv"),
  GRAPHML("graphml"),
  SVG("svg"),
  OUTLINE("outline.svg"),
  INP("inp"),
  STL("stl");

  final String ending;

  ExportFormat(String ending) {
    this.ending = ending;
  }

  /** The format that a name asks for; AUTO if it has no known ending. */
  static ExportFormat named(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (ExportFormat format : new ExportFormat[] {OUTLINE, SVG, GRAPHML, INP, STL}) {
      if (name.endsWith("." + format.ending)) {
        return format;
      }
    }
    return name.endsWith(".csv") ? CSV : AUTO;
  }

  /** The name that was typed, with this format's ending if it lacks one. */
  Path file(Path typed) {
    ExportFormat named = named(typed);
    if (this != CSV && (named == this || (named == SVG && this == OUTLINE))) {
      return typed;
    }
    Path stem = named == AUTO ? typed : typed.resolveSibling(NetworkFiles.stem(typed));
    return ResultFiles.file(stem, ending);
  }
}
