package org.floppynet.operation.extract;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.vision.extract.Doubt;
import org.floppynet.vision.extract.Extraction;

/** Finds the network in a picture, whether or not it carries one already. */
public final class ExtractNetwork implements Operation {
  private static final Option<ShownStage> STAGE =
      Option.choice(
              "stage",
              "Show",
              ShownStage.FINAL_GRAPH,
              "The stage that the overlay shows. Where the network is wrong, the first stage that is wrong says why.")
          .in(OptionGroup.EXTRACTION);
  private static final Option<Boolean> SAVE_STAGES =
      Option.flag(
              "save_stages",
              "Picture of each stage",
              false,
              "Whether each stage is drawn on a picture of its own too.")
          .in(OptionGroup.OUTPUT);

  @Override
  public Description describe() {
    return new Description(
            "extract",
            "Extract Network",
            Description.Inputs.PICTURE,
            "Finds the nodes and links in the current slice, and marks doubtful places. An area selection limits the work, and points say which thing is the specimen; a threshold or a mask is used as it is.")
        .options(
            Extracting.POLARITY,
            Extracting.BOUNDARY,
            Extracting.STRUT_WIDTH,
            Extracting.SENSITIVITY,
            Extracting.CORNER_ANGLE,
            Extracting.CURVES,
            STAGE,
            SpecimenHints.SPECIMEN,
            SpecimenHints.GROUND)
        .moreOptions(Extracting.OPTIONS)
        .moreOptions(SAVE_STAGES)
        .withPreview()
        .moreOptions(StyleOptions.ALL)
        .output("nodes: precision", "the standard error of x and of y")
        .output("links: arc_length", "the length along the strut's centre line")
        .output("links: width", "the strut's width")
        .output("links: confidence", "from 0 to 1, how clearly and evenly the strut stands out")
        .output("summary: cells", "the closed cells; those that a rim closes are not counted")
        .output("summary: rim", "1 if a rim was found")
        .output(
            "summary: found_polarity, found_strut_width",
            "as given or measured; the width in pixels")
        .output(
            "summary: allowed_for",
            "what was told from the specimen by a second reading: shadows, texture, hue, paint, clear_sheet or skeleton")
        .output(
            "STEM.material.png, STEM.outline.png, STEM.first_graph.png, STEM.final_graph.png",
            "the stages, with save_stages")
        .output("summary: doubts", "the number of doubtful places")
        .output("STEM.doubts.csv", "x, y and kind of each doubtful place, if there are any");
  }

  @Override
  public Result run(Request request) {
    FoundNetwork finding = new FoundNetwork(request, selection -> true, false);
    Extraction extraction = finding.extraction;
    Network network = finding.specimen.network();
    List<Doubt> doubts = extraction.doubts();
    Result result =
        new Result(Extracting.warningOfGuess(finding.specimen, request))
            .summary("cells", extraction.cellCount())
            .summary("rim", extraction.hasRim() ? 1 : 0)
            .summary("found_polarity", word(extraction.polarity()))
            .summary("found_strut_width", extraction.strutWidth())
            .summary("doubts", doubts.size())
            .summary("allowed_for", String.join(" ", extraction.allowances()))
            .show(figure(finding, request.get(STAGE)))
            .as(ViewKind.NETWORK)
            .say(
                String.format(
                    Locale.ROOT,
                    "Nodes: %d (%d fixed). Links: %d. Doubtful places: %d.",
                    network.nodeCount(),
                    network.fixedCount(),
                    network.linkCount(),
                    doubts.size()));
    if (request.get(SAVE_STAGES)) {
      for (ShownStage stage : ShownStage.values()) {
        result.image(
            stage.ending,
            PlacedFigure.on(finding.specimen, figure(finding, stage)).named(stage.ending));
      }
    }
    return doubts.isEmpty()
        ? result
        : result.table(
            "doubts",
            Table.of(
                Column.numbers("x", doubts.size(), k -> position(finding, doubts.get(k))[0]),
                Column.numbers("y", doubts.size(), k -> position(finding, doubts.get(k))[1]),
                Column.texts("kind", doubts.size(), k -> word(doubts.get(k).kind()))));
  }

  private static Figure figure(FoundNetwork finding, ShownStage stage) {
    Figure figure = stage.figure(finding);
    mark(figure, finding, finding.settings.specimenPoints(), Palette.GREEN, "marked as specimen");
    mark(figure, finding, finding.settings.groundPoints(), Palette.YELLOW, "marked as ground");
    if (stage != ShownStage.FINAL_GRAPH) {
      return figure;
    }
    for (Doubt.Kind kind : Doubt.Kind.values()) {
      int count = 0;
      for (Doubt doubt : finding.extraction.doubts()) {
        if (doubt.kind() == kind) {
          figure.doubt(position(finding, doubt), color(kind));
          count++;
        }
      }
      if (count > 0) {
        figure
            .legend()
            .key(
                Symbol.RING,
                color(kind),
                "check: " + word(kind).replace('_', ' ') + " (" + count + ")");
      }
    }
    return figure;
  }

  private static void mark(
      Figure figure, FoundNetwork finding, List<Point2D> points, Color color, String caption) {
    for (Point2D point : points) {
      figure.mark(
          new double[] {
            point.getX() * finding.scale.width(), point.getY() * finding.scale.height()
          },
          Symbol.DIAMOND,
          color,
          1);
    }
    if (!points.isEmpty()) {
      figure.legend().key(Symbol.DIAMOND, color, caption);
    }
  }

  private static Color color(Doubt.Kind kind) {
    switch (kind) {
      case WEAK_LINK:
        return Palette.YELLOW;
      case MISSING_LINK:
        return Palette.VERMILION;
      case LOOSE_END:
        return Palette.PURPLE;
      case COVERED:
        return Color.WHITE;
      case MODE_COUNT:
        return Palette.BLUE;
      default:
        return Palette.GREEN;
    }
  }

  private static double[] position(FoundNetwork finding, Doubt doubt) {
    return new double[] {doubt.x() * finding.scale.width(), doubt.y() * finding.scale.height()};
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
