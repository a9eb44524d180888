package org.floppynet.operation.extract;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.geometry.Polyline;
import org.floppynet.vision.extract.ExtractionStages;

/** A step on the way from a picture to its network, which the user can look at. */
enum ShownStage {
  MATERIAL("material", "Material"),
  OUTLINE("outline", "Outline of the front face"),
  FIRST_GRAPH("first_graph", "First graph"),
  FINAL_GRAPH("final_graph", "Extracted network");

  /** How much of the picture the material's colour hides, out of 255. */
  private static final int OPACITY = 150;

  final String ending;
  private final String title;

  ShownStage(String ending, String title) {
    this.ending = ending;
    this.title = title;
  }

  /** Blocks are found from their outline at once, so that stands in for the earlier stages. */
  Figure figure(FoundNetwork finding) {
    Figure figure = finding.specimen.figure(title);
    Optional<ExtractionStages> stages = finding.extraction.stages();
    List<Polyline> outline = finding.extraction.network().materialOutline();
    switch (this) {
      case MATERIAL:
        Color shade = new Color((Palette.PURPLE.getRGB() & 0xffffff) | (OPACITY << 24), true);
        figure.area(stages.map(ExtractionStages::material).orElse(outline), shade);
        figure.legend().key(Symbol.SQUARE, Palette.PURPLE, "taken for material");
        return figure;
      case OUTLINE:
        figure.lines(outline, true, Palette.VERMILION);
        figure.legend().key(Symbol.LINE, Palette.VERMILION, "closed ring (" + outline.size() + ")");
        return figure;
      case FIRST_GRAPH:
        if (!stages.isPresent()) {
          return figure.plain(finding.specimen.network());
        }
        List<Polyline> paths = stages.get().firstGraph();
        figure.lines(paths, false, Palette.VERMILION);
        figure
            .legend()
            .key(Symbol.LINE, Palette.VERMILION, "path of the skeleton (" + paths.size() + ")");
        return figure;
      default:
        return figure.plain(finding.specimen.network());
    }
  }
}
