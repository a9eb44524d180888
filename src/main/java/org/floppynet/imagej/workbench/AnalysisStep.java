package org.floppynet.imagej.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floppynet.operation.kept.ViewKind;

/** The steps from photo to figure, in the user's order. */
enum AnalysisStep {
  PICTURES("Pictures", "extract", "pixels_per_mm channel slice"),
  NETWORK("Network", "extract", "boundary polarity bodies stage"),
  PREDICTION("Prediction", "loads", "method threshold load strain young thickness"),
  MEASUREMENT("Measurement", "stretch", "every correct_camera machine arrows"),
  COMPARISON("Comparison", "compare", "extension_threshold machine"),
  SAVE("Save", "report", "");

  final String title;

  /** The command whose options it offers. */
  final String command;

  private final String usualKeys;

  AnalysisStep(String title, String command, String usualKeys) {
    this.title = title;
    this.command = command;
    this.usualKeys = usualKeys;
  }

  /** The keys of the options that always show. */
  List<String> usualKeys() {
    return Arrays.asList(usualKeys.split(" ", -1));
  }

  /** The view that it gives; empty for the first and the last. */
  Optional<ViewKind> view() {
    switch (this) {
      case NETWORK:
        return Optional.of(ViewKind.NETWORK);
      case PREDICTION:
        return Optional.of(ViewKind.LOADS);
      case MEASUREMENT:
        return Optional.of(ViewKind.STRAIN);
      case COMPARISON:
        return Optional.of(ViewKind.COMPARISON);
      default:
        return Optional.empty();
    }
  }

  /** The step that a view belongs to. */
  static AnalysisStep of(ViewKind kind) {
    switch (kind) {
      case NETWORK:
        return NETWORK;
      case STRAIN:
      case UNCERTAINTY:
      case EXTENSOMETER:
        return MEASUREMENT;
      case COMPARISON:
      case DIFFERENCES:
        return COMPARISON;
      default:
        return PREDICTION;
    }
  }
}
