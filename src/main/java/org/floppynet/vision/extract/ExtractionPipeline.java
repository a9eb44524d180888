package org.floppynet.vision.extract;

import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.vision.extract.fit.JointFitter;
import org.floppynet.vision.extract.fit.RimCurve;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.PathStraightener;
import org.floppynet.vision.extract.graph.SpurPruner;
import org.floppynet.vision.extract.graph.TracedPaths;
import org.floppynet.vision.image.GreyRows;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.MaterialSegmenter;
import org.floppynet.vision.specimen.PictureArea;
import org.floppynet.vision.specimen.StrutSurvey;
import org.floppynet.vision.specimen.WorkingGrid;

/** One reading of a picture, with the polarity and the strut width of one survey. */
final class ExtractionPipeline {
  /** The strut width on the working grid: enough to keep the smallest cells open. */
  private static final double WORKING_WIDTH = 6;

  /**
   * If many struts are thinner than this share of the bold ones, the work is redone more finely.
   */
  private static final double MUCH_THINNER = 0.65;

  /** Finer filters than those for this width, in pixels, only let more noise through. */
  private static final double FINEST_WIDTH = 3.2;

  private static final int MOST_MASK_CELLS = 6_000_000;
  private static final int BYTES_PER_CELL = 44;

  private final GreyRows bright;
  private final PictureArea area;
  private final boolean isMask;
  private final ExtractionSettings settings;
  private final Polarity polarity;
  private final double width;

  ExtractionPipeline(
      GreyRows channel,
      PictureArea area,
      boolean isMask,
      StrutSurvey survey,
      ExtractionSettings settings) {
    this.area = area;
    this.isMask = isMask;
    this.settings = settings;
    bright = survey.sign > 0 ? channel : channel.negated();
    polarity = survey.sign > 0 ? Polarity.BRIGHT : Polarity.DARK;
    width = settings.strutWidth() > 0 ? settings.strutWidth() : survey.width();
  }

  /** Empty if no link was found. */
  Optional<Extraction> extract(Progress progress) {
    TracedPaths tracing = trace(width, progress.part(0, 0.55));
    double thin = Math.max(FINEST_WIDTH, tracing.thinWidth());
    if (settings.strutWidth() == 0 && !isMask && thin < MUCH_THINNER * width) {
      tracing = trace(thin, progress.part(0.55, 0.7));
    }
    MaterialMap material = tracing.material;
    DraftNetwork sketch = tracing.sketch;
    if (sketch.struts().isEmpty()) {
      return Optional.empty();
    }
    RimCurve rim = RimCurve.find(sketch, material.width);
    PathStraightener.apply(sketch, material);
    new JointFitter(sketch, material, rim).run(!isMask, progress.part(0.7, 0.95));
    // The fit may have cut pieces off.
    int clutter = tracing.clutter + (isMask ? 0 : new SpurPruner(sketch, material).dropClutter());
    DoubtFinder review = new DoubtFinder(sketch, material);
    NetworkAssembler assembly = new NetworkAssembler(sketch, material);
    sketch.struts().stream().filter(strut -> strut.onRim).forEach(sketch::remove);
    CornerClassifier.apply(sketch, material.width, settings);
    if (sketch.struts().isEmpty()) {
      return Optional.empty();
    }
    boolean hasRim = rim != RimCurve.NONE;
    return Optional.of(
        new Extraction(
            assembly.network(settings.boundary(), review),
            polarity,
            width,
            hasRim,
            review.verdict(clutter, hasRim)));
  }

  private TracedPaths trace(double strutWidth, Progress progress) {
    double cell = isMask ? maskCell() : Math.max(1, strutWidth / WORKING_WIDTH);
    requireMemory(area.columns(cell) * (long) area.rows(cell));
    WorkingGrid frame = new WorkingGrid(bright, area, cell);
    progress.report(0.1);
    if (isMask) {
      return TracedPaths.ofMask(MaterialSegmenter.ofMask(frame, strutWidth / cell));
    }
    MaterialMap material =
        MaterialSegmenter.ofGreys(
            frame,
            strutWidth / cell,
            width / cell,
            settings.sensitivity(),
            progress.part(0.1, 0.6));
    return TracedPaths.mended(material, progress.part(0.6, 1));
  }

  /** A mask is shrunk less, so that its thinnest lines and gaps survive. */
  private double maskCell() {
    double forMemory = Math.sqrt(area.box.width * (double) area.box.height / MOST_MASK_CELLS);
    return Math.max(
        1,
        Math.floor(
            Math.max(width / (3 * WORKING_WIDTH), Math.min(width / WORKING_WIDTH, forMemory))));
  }

  private static void requireMemory(long cells) {
    long needed = cells * BYTES_PER_CELL;
    long allowed = Runtime.getRuntime().maxMemory();
    if (needed > allowed) {
      throw new InputException(
          "Struts this thin in a picture this large need about "
              + (needed >> 20)
              + " MB of memory, and Java may use "
              + (allowed >> 20)
              + " MB. Select a part of the picture, or allow more (Edit > Options > Memory & Threads, or java -Xmx).");
    }
  }
}
