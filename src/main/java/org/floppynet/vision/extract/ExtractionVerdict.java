package org.floppynet.vision.extract;

import java.util.Collections;
import java.util.List;

/** What a {@link DoubtFinder} concludes. */
final class ExtractionVerdict {
  /** Whether the result looks like a planar network of struts. */
  final boolean clear;

  /** Whether a rim or grips were seen. */
  final boolean held;

  final List<Doubt> doubts;
  final List<String> warnings;

  ExtractionVerdict(boolean clear, boolean held, List<Doubt> doubts, List<String> warnings) {
    this.clear = clear;
    this.held = held;
    this.doubts = Collections.unmodifiableList(doubts);
    this.warnings = Collections.unmodifiableList(warnings);
  }
}
