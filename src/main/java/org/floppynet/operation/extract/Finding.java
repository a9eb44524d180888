package org.floppynet.operation.extract;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Request;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Specimen;
import org.floppynet.vision.extract.Extraction;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;

/** The network in the current slice and selection of a request's picture, in calibrated units. */
final class Finding {
  final PixelScale scale;
  final Extraction extraction;
  final Specimen specimen;

  Finding(Request request) {
    ImagePlus picture = request.source().picture();
    List<String> warnings = new ArrayList<>();
    try {
      scale = Scales.of(picture, warnings::add);
      ExtractionSettings settings =
          settings(request)
              .withArea(picture.getRoi())
              .withPixelAspect(scale.height() / scale.width());
      extraction = Extractor.extract(picture.getProcessor(), settings, request.progress());
    } catch (InputException e) {
      throw e.about(request.source().name());
    }
    warnings.addAll(extraction.warnings());
    Specimen found = Specimen.on(picture, scale, scale.toUnits(extraction.network())).asExtracted();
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
        .withCurves(request.get(Extracting.CURVES));
  }
}
