package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.List;

/** One analysis of a batch: a file, or a before picture with its after pictures. */
final class Item {
  /** Differs from every other item's, and starts the names of its results. */
  final String name;

  final List<Path> files;

  /** Why it cannot be analysed; empty if nothing is known against it. */
  final String problem;

  Item(String name, List<Path> files, String problem) {
    this.name = name;
    this.files = files;
    this.problem = problem;
  }
}
