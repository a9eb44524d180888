package org.floppynet.vision.extract;

import java.util.Collections;
import java.util.List;

/** What a {@link Review} concludes. */
final class Verdict {
  /** Whether the result looks like a planar network of struts. */
  final boolean clear;

  final List<Doubt> doubts;
  final List<String> warnings;

  Verdict(boolean clear, List<Doubt> doubts, List<String> warnings) {
    this.clear = clear;
    this.doubts = Collections.unmodifiableList(doubts);
    this.warnings = Collections.unmodifiableList(warnings);
  }
}
