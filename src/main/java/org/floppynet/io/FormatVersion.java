package org.floppynet.io;

import java.nio.file.Path;

/** The version that network files carry: a column of the node table, or a graph attribute. */
final class FormatVersion {
  static final String KEY = "floppynet_format";
  static final int CURRENT = 1;

  private FormatVersion() {}

  /** Accepts this version, older ones, and no version at all, as in other programs' files. */
  static void requireReadable(Path file, String version) {
    if (!version.isEmpty() && !(Decimals.parse(version) <= CURRENT)) {
      throw FileErrors.in(
          file,
          "its "
              + KEY
              + " is "
              + FileErrors.quote(version)
              + ", and this version of Floppy Networks reads formats up to "
              + CURRENT
              + ". Update Floppy Networks.");
    }
  }
}
