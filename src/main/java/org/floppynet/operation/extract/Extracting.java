package org.floppynet.operation.extract;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Specimen;
import org.floppynet.vision.extract.Curves;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Polarity;

/** Gives a command its network: the one that is stored, or else one found in the picture. */
public final class Extracting {
  /** Holds for a stored network too. */
  public static final Option<BoundaryRule> BOUNDARY =
      Option.choice(
          "boundary",
          "Fixed nodes",
          BoundaryRule.AUTO,
          "Which nodes are held. auto keeps those of a stored network, or finds them in the"
              + " picture.");

  static final Option<Polarity> POLARITY =
      Option.choice(
              "polarity",
              "Struts are",
              Polarity.AUTO,
              "Whether the struts are brighter or darker than their ground.")
          .forExtraction();

  static final Option<Double> STRUT_WIDTH =
      Option.autoNumber(
              "strut_width",
              "Strut width (pixels)",
              1,
              10_000,
              "The width of a typical strut. Give that of the thin ones if they are missed.")
          .forExtraction();

  static final Option<Double> SENSITIVITY =
      Option.number(
              "sensitivity",
              "Sensitivity",
              ExtractionSettings.DEFAULT.sensitivity(),
              0.1,
              10,
              "Raise it to find fainter struts; lower it to drop scratches and shadows.")
          .forExtraction();

  static final Option<Double> CORNER_ANGLE =
      Option.number(
              "corner_angle",
              "Corner angle (degrees)",
              ExtractionSettings.DEFAULT.cornerAngle(),
              0,
              180,
              "A kink in a strut is a node if it turns by at least this much.")
          .forExtraction();

  static final Option<Curves> CURVES =
      Option.choice(
              "curves",
              "A curved fibre is a",
              ExtractionSettings.DEFAULT.curves(),
              "Whether a smoothly curved fibre is one link, or a chain of links that follows it. auto divides only a clearly bent one.")
          .forExtraction();

  /** The options that every command on a network offers. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(
          Arrays.<Option<?>>asList(
              BOUNDARY, POLARITY, STRUT_WIDTH, SENSITIVITY, CORNER_ANGLE, CURVES));

  private Extracting() {}

  /** The network of the request's first input. */
  public static Specimen specimen(Request request) {
    Optional<Specimen> stored = request.source().stored();
    if (!stored.isPresent()) {
      Finding finding = new Finding(request);
      int doubts = finding.extraction.doubts().size();
      return doubts == 0
          ? finding.specimen
          : finding.specimen.withWarning(
              "The network is doubtful in "
                  + doubts
                  + (doubts == 1 ? " place" : " places")
                  + ". Extract Network marks them, and Edit Network corrects them.");
    }
    Specimen specimen = stored.get();
    for (Option<?> option : OPTIONS) {
      if (option.isForExtraction() && request.options().isChanged(option)) {
        specimen =
            specimen.withWarning(
                option.key() + " was not used, since the network had already been extracted.");
      }
    }
    BoundaryRule rule = request.get(BOUNDARY);
    Network network = specimen.network();
    return rule == BoundaryRule.AUTO
        ? specimen
        : specimen.withNetwork(rule.apply(network.withoutResults()));
  }
}
