package org.floppynet.operation.extract;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.floppynet.common.InputException;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.PictureReview;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Request;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Specimen;
import org.floppynet.vision.extract.Extraction;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;

/** The network in the chosen plane and part of a request's picture, in calibrated units. */
final class FoundNetwork {
  final PixelScale scale;
  final ExtractionSettings settings;
  final Extraction extraction;
  final Specimen specimen;

  /**
   * @param heeded whether the picture's selection says where the specimen is
   * @param startsSeries whether the picture's later frames are read too
   */
  FoundNetwork(Request request, Predicate<Roi> heeded, boolean startsSeries) {
    ImagePlus picture = PlaneChoice.projectedIfAsked(request.source(), request).picture();
    int plane;
    List<String> warnings = new ArrayList<>();
    List<String> choice = new ArrayList<>();
    try {
      plane = PlaneChoice.choose(picture, request, startsSeries, choice::add);
      PictureReview.warn(request.source().picture(), warnings::add);
      scale = Scales.of(picture, request, warnings::add);
      Roi selection =
          picture.getRoi() != null && heeded.test(picture.getRoi()) ? picture.getRoi() : null;
      settings =
          SpecimenHints.addTo(settings(request), picture, selection, request)
              .withPixelAspect(scale.height() / scale.width());
      extraction =
          Extractor.extract(
              PlaneChoice.pixels(picture, plane, request), settings, request.progress());
    } catch (InputException e) {
      // The network may well be in another plane.
      throw (choice.isEmpty() ? e : new InputException(e.getMessage() + " " + choice.get(0), e))
          .about(request.source().name());
    }
    warnings.addAll(choice);
    warnings.addAll(extraction.warnings());
    Specimen found =
        Specimen.on(picture, plane, scale, scale.toUnits(extraction.network())).asExtracted();
    for (String warning : warnings) {
      found = found.withWarning(warning);
    }
    specimen = found;
  }

  private static ExtractionSettings settings(Request request) {
    double width = request.get(Extracting.STRUT_WIDTH);
    return ExtractionSettings.DEFAULT
        .withBoundary(request.get(Extracting.BOUNDARY))
        .withPolarity(request.get(Extracting.POLARITY))
        .withStrutWidth(Double.isNaN(width) ? 0 : width)
        .withSensitivity(request.get(Extracting.SENSITIVITY))
        .withCornerAngle(request.get(Extracting.CORNER_ANGLE))
        .withCurves(request.get(Extracting.CURVES))
        .withBodies(request.get(Extracting.BODIES));
  }
}
