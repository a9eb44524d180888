package org.floppynet.vision.extract;

import ij.process.ImageProcessor;
import java.util.ArrayList;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;

/**
 * Finds the mechanical network in a picture: one node at each joint, corner and loose end.
 *
 * <p>It surveys the struts' colour, polarity and width; shrinks the picture until they are a few
 * cells wide; separates them from the ground; takes the skeleton as a first guess; and then fits
 * lines to the struts' edges and puts the nodes where these meet. Time and memory grow in
 * proportion to the pixels.
 */
public final class Extractor {
  /** The largest picture or selection, in pixels. */
  public static final long MOST_PIXELS = 250_000_000;

  private static final int LEAST_SIDE = 16;

  /** The strut width on the working grid: enough to keep the smallest cells open. */
  private static final double WORKING_WIDTH = 6;

  private static final int BRIDGING_ROUNDS = 2;

  private Extractor() {}

  /**
   * Extracts the network. The picture is only read. If it has a threshold, or only two values, that
   * mask is used as it is.
   *
   * @throws InputException if the picture shows no network, or is too small or too large
   */
  public static Extraction extract(
      ImageProcessor picture, ExtractionSettings settings, Progress progress) {
    Area area = new Area(picture, settings);
    requireWorkableSize(area);
    Channel channel = Channels.best(picture, area.box);
    boolean isMask = Channels.isTwoValued(channel, area.box);
    Polarity polarity = Channels.isThresholded(picture) ? Polarity.BRIGHT : settings.polarity();
    Survey survey =
        Survey.of(channel, area, polarity, settings.strutWidth(), progress.part(0, 0.2));
    if (!survey.foundLines()) {
      throw noNetwork();
    }
    double width = settings.strutWidth() > 0 ? settings.strutWidth() : survey.width();
    double cell = Math.max(1, width / WORKING_WIDTH);
    Frame frame = new Frame(survey.sign > 0 ? channel : channel.negated(), area, cell);
    Material material =
        new Material(frame, width / cell, isMask, settings.sensitivity(), progress.part(0.25, 0.5));
    Sketch sketch = trace(material, progress.part(0.5, 0.7));
    if (sketch.struts().isEmpty()) {
      throw noNetwork();
    }
    Rim rim = Rim.find(sketch, material.width);
    Straightening.apply(sketch, material);
    new Fitting(sketch, material, rim).run(progress.part(0.7, 0.95));
    Assembly assembly = new Assembly(sketch, material);
    sketch.struts().stream().filter(strut -> strut.onRim).forEach(sketch::remove);
    Corners.apply(sketch, settings);
    Network network = assembly.network(settings.boundary());
    if (network.linkCount() == 0) {
      throw noNetwork();
    }
    progress.report(1);
    return new Extraction(
        network,
        survey.sign > 0 ? Polarity.BRIGHT : Polarity.DARK,
        width,
        rim != Rim.NONE,
        new ArrayList<>(),
        new ArrayList<>());
  }

  private static Sketch trace(Material material, Progress progress) {
    for (int round = 0; ; round++) {
      progress.report(round / (BRIDGING_ROUNDS + 1.0));
      Sketch sketch = Skeleton.trace(material.mask);
      Pruning pruning = new Pruning(sketch, material);
      pruning.dropSpurs();
      if (material.given || round == BRIDGING_ROUNDS || !Bridges.build(sketch, material)) {
        if (!material.given) {
          pruning.dropFaint();
          pruning.dropClutter();
        }
        pruning.dropSpecks();
        return sketch;
      }
    }
  }

  private static void requireWorkableSize(Area area) {
    if (area.box.width < LEAST_SIDE || area.box.height < LEAST_SIDE) {
      throw new InputException(
          "The picture or selection is too small to hold a network. Select at least "
              + LEAST_SIDE
              + " x "
              + LEAST_SIDE
              + " pixels of the picture, or nothing.");
    }
    long pixels = area.box.width * (long) area.box.height;
    if (pixels > MOST_PIXELS) {
      throw new InputException(
          "The picture has "
              + pixels / 1_000_000
              + " megapixels, and the limit is "
              + MOST_PIXELS / 1_000_000
              + ". Select a part of it, or shrink it with Image > Scale.");
    }
  }

  private static InputException noNetwork() {
    return new InputException(
        "No network was found: the picture shows no struts that stand out from their ground. Check the slice, the selection and any threshold, or set the polarity and the strut width.");
  }
}
