package org.floppynet.operation.kept;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Internal;

/** What an overlay can show. A picture keeps the latest of each kind. The names are stored. */
@Internal
public enum ViewKind {
  NETWORK("Network", "length", "width"),
  MODES("Floppy modes"),
  GLOBALITY("Globality", "globality"),
  LOADS("Predicted load", "load_score", "loaded", "predicted_strain", "force"),
  STRESS("Predicted stress", "stress", "force"),
  STRAIN("Measured strain", "strain", "strain_uncertainty", "status", "body_turn"),
  UNCERTAINTY("Uncertainty", "strain_uncertainty", "strain", "status"),
  COMPARISON("Comparison", "strain", "agreement", "predicted_strain", "load_score"),
  DIFFERENCES("Links that differ", "strain", "predicted_strain", "excess"),
  EXTENSOMETER("Extensometer", "strain"),
  SIMULATION("Simulation", "strain", "force", "stress"),
  RIGIDIFICATION("Added links"),
  REACH("Reach");

  private final String title;
  private final String leadingColumns;

  ViewKind(String title, String... leadingColumns) {
    this.title = title;
    this.leadingColumns = String.join(" ", leadingColumns);
  }

  public String title() {
    return title;
  }

  /** The columns that the view is about, the main one first. A result may lack some. */
  public List<String> leadingColumns() {
    return Arrays.asList(leadingColumns.split(" ", -1));
  }
}
