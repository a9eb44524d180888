package org.floppynet.vision.extract;

import ij.process.ImageProcessor;
import java.util.stream.Collectors;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.vision.image.GreyConversion;
import org.floppynet.vision.specimen.PictureArea;
import org.floppynet.vision.specimen.SourcePicture;

/**
 * Finds the mechanical network in a picture: one node at each joint, corner and loose end.
 *
 * <p>It surveys the struts' colour, polarity and width; shrinks the picture until they are a few
 * cells wide; separates them from the ground; takes the skeleton as a first guess; and then fits
 * each strut's centre line to its edges and puts the nodes where these meet. Grips and other
 * apparatus are left out. Time and memory grow in proportion to the pixels.
 */
public final class Extractor {
  /** The largest picture or selection, in pixels. */
  public static final long MOST_PIXELS = 250_000_000;

  private static final int LEAST_SIDE = 16;

  private Extractor() {}

  /**
   * Extracts the network. The picture is only read. If it has a threshold, or only two values, that
   * mask is used as it is.
   *
   * @throws InputException if the picture shows no network, or is too small or too large
   */
  public static Extraction extract(
      ImageProcessor picture, ExtractionSettings settings, Progress progress) {
    PictureArea area = new PictureArea(picture, settings.area(), settings.pixelAspect());
    requireWorkableSize(area);
    SourcePicture source = new SourcePicture(picture, area);
    Polarity polarity =
        GreyConversion.isThresholded(picture) ? Polarity.BRIGHT : settings.polarity();
    Extraction best =
        new ReadingSearch(picture, source, settings, sign(polarity)).best(progress).orElse(null);
    if (best == null) {
      throw settings.specimenPoints().isEmpty() ? noNetwork() : noMaterial(settings);
    }
    progress.report(1);
    return best;
  }

  private static int sign(Polarity polarity) {
    return polarity == Polarity.AUTO ? 0 : polarity == Polarity.BRIGHT ? 1 : -1;
  }

  private static void requireWorkableSize(PictureArea area) {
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

  private static InputException noMaterial(ExtractionSettings settings) {
    String places =
        settings.specimenPoints().stream()
            .map(point -> Numbers.brief(point.getX()) + "," + Numbers.brief(point.getY()))
            .collect(Collectors.joining(";"));
    return new InputException(
        "No strut was found at one of the specimen's points ("
            + places
            + "). Put each in the middle of a strut, not in a cell or on a grip, and give it in pixels from the top left corner.");
  }

  private static InputException noNetwork() {
    return new InputException(
        "No network was found: the picture shows no struts that stand out from their ground. Check the slice, the selection and any threshold, or set the polarity and the strut width.");
  }
}
