package org.floppynet.operation.extract;

import static java.util.stream.Collectors.toList;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Request;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.vision.extract.Bodies;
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
                  + " picture.")
          .in(OptionGroup.EXTRACTION);

  static final Option<Polarity> POLARITY =
      Option.choice(
              "polarity",
              "Struts",
              Polarity.AUTO,
              "Whether the struts are brighter or darker than their ground.")
          .forExtraction()
          .showing(Polarity.BRIGHT, "bright on dark")
          .showing(Polarity.DARK, "dark on bright");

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
              "Curved fibres",
              ExtractionSettings.DEFAULT.curves(),
              "Whether a smoothly curved fibre is one link, or a chain of links that follows it. auto keeps a smooth strut as one link, with hinges only at corners; link gives none even to a fibre that turns tightly.")
          .forExtraction()
          .showing(Curves.LINK, "one link each")
          .showing(Curves.CHAIN, "chains of links");

  static final Option<Bodies> BODIES =
      Option.choice(
              "bodies",
              "Blocks and rings",
              ExtractionSettings.DEFAULT.bodies(),
              "rigid reads a block or ring as a rigid body with nodes at its hinges, and nodes reads a block as one node. auto takes rigid where the material is blocks with no struts.")
          .forExtraction()
          .showing(Bodies.NODES, "single nodes")
          .showing(Bodies.RIGID, "rigid bodies");

  /** The points on the specimen, and those on the rest. */
  @Internal
  public static final List<Option<?>> MARKS =
      Collections.unmodifiableList(
          Arrays.<Option<?>>asList(SpecimenHints.SPECIMEN, SpecimenHints.GROUND));

  /** The options that say what to read of a picture. */
  @Internal
  public static final List<Option<?>> PICTURE_OPTIONS =
      Collections.unmodifiableList(
          Arrays.<Option<?>>asList(
              Scales.PIXELS_PER_MM,
              PlaneChoice.CHANNEL,
              PlaneChoice.SLICE,
              SpecimenHints.REGION,
              SpecimenHints.SPECIMEN,
              SpecimenHints.GROUND,
              BODIES));

  /** The options that every command on a network offers. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(
          Stream.concat(
                  Stream.<Option<?>>of(
                      BOUNDARY, POLARITY, STRUT_WIDTH, SENSITIVITY, CORNER_ANGLE, CURVES),
                  PICTURE_OPTIONS.stream())
              .collect(toList()));

  private Extracting() {}

  /** The network of the request's first input. */
  public static Specimen specimen(Request request) {
    return specimen(request, selection -> true, false);
  }

  /**
   * The same, for a command that has its own use for some selections or for later frames.
   *
   * @param heeded whether the picture's selection says where the specimen is
   * @param startsSeries whether the picture's later frames are read too
   */
  @Internal
  public static Specimen specimen(Request request, Predicate<Roi> heeded, boolean startsSeries) {
    return warningOfGuess(asItIs(request, heeded, startsSeries), request);
  }

  /** The same without a doubt about what is held, for the commands that correct that. */
  @Internal
  public static Specimen forCorrecting(Request request, Predicate<Roi> heeded) {
    return asItIs(request, heeded, false);
  }

  private static Specimen asItIs(Request request, Predicate<Roi> heeded, boolean startsSeries) {
    Optional<Specimen> stored = request.source().stored(request);
    return stored.isPresent()
        ? heldByRule(stored.get(), request.get(BOUNDARY))
        : found(new FoundNetwork(request, heeded, startsSeries));
  }

  private static Specimen found(FoundNetwork finding) {
    int doubts = finding.extraction.doubts().size();
    return doubts == 0
        ? finding.specimen
        : finding.specimen.withWarning(
            "The network is doubtful in "
                + doubts
                + (doubts == 1 ? " place" : " places")
                + ". Extract Network marks them, and Edit Network corrects them.");
  }

  /** What was computed depends on which nodes are fixed. What was measured does not, and stays. */
  private static Specimen heldByRule(Specimen specimen, BoundaryRule rule) {
    Network network = specimen.network();
    boolean measured = StretchOrigin.of(network).filter(StretchOrigin::isMeasured).isPresent();
    return rule == BoundaryRule.AUTO
        ? specimen
        : specimen.withNetwork(
            rule.apply(
                measured ? StretchOrigin.withoutPredictions(network) : network.withoutResults()));
  }

  static Specimen warningOfGuess(Specimen specimen, Request request) {
    Network network = specimen.network();
    return network.heldBy() == HeldBy.OUTLINE
            && network.fixedCount() > 0
            && !request.options().isChanged(BOUNDARY)
        ? specimen.withWarning(
            "Holding the network at its outline is a guess: nothing was seen to hold it there. If it is held elsewhere, give boundary, or use Set Fixed Nodes.")
        : specimen;
  }
}
