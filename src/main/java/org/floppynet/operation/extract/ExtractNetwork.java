package org.floppynet.operation.extract;

import java.awt.Color;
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
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.vision.extract.Doubt;
import org.floppynet.vision.extract.Extraction;

/** Finds the network in a picture, whether or not it carries one already. */
public final class ExtractNetwork implements Operation {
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
            Extracting.CURVES)
        .moreOptions(Extracting.OPTIONS)
        .withPreview()
        .output("nodes: precision", "the standard error of x and of y")
        .output("links: arc_length", "the length along the strut's centre line")
        .output("links: width", "the strut's width")
        .output("links: confidence", "from 0 to 1, how clearly and evenly the strut stands out")
        .output("summary: cells", "the closed cells; those that a rim closes are not counted")
        .output("summary: rim", "1 if a rim was found")
        .output(
            "summary: found_polarity, found_strut_width",
            "as given or measured; the width in pixels")
        .output("summary: doubts", "the number of doubtful places")
        .output("STEM.doubts.csv", "x, y and kind of each doubtful place, if there are any");
  }

  @Override
  public Result run(Request request) {
    Finding finding = new Finding(request, selection -> true, false);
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
            .show(figure(finding))
            .say(
                String.format(
                    Locale.ROOT,
                    "Nodes: %d (%d fixed). Links: %d. Doubtful places: %d.",
                    network.nodeCount(),
                    network.fixedCount(),
                    network.linkCount(),
                    doubts.size()));
    return doubts.isEmpty()
        ? result
        : result.table(
            "doubts",
            Table.of(
                Column.numbers("x", doubts.size(), k -> position(finding, doubts.get(k))[0]),
                Column.numbers("y", doubts.size(), k -> position(finding, doubts.get(k))[1]),
                Column.texts("kind", doubts.size(), k -> word(doubts.get(k).kind()))));
  }

  private static Figure figure(Finding finding) {
    Figure figure = finding.specimen.figure("Extracted network").plain(finding.specimen.network());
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

  private static Color color(Doubt.Kind kind) {
    switch (kind) {
      case WEAK_LINK:
        return Palette.YELLOW;
      case MISSING_LINK:
        return Palette.VERMILION;
      case LOOSE_END:
        return Palette.PURPLE;
      default:
        return Palette.GREEN;
    }
  }

  private static double[] position(Finding finding, Doubt doubt) {
    return new double[] {doubt.x() * finding.scale.width(), doubt.y() * finding.scale.height()};
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
