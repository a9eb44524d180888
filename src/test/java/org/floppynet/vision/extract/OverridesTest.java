package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.floppynet.vision.extract.Drawing.degreesAt;
import static org.floppynet.vision.extract.ExtractionSettings.DEFAULT;

import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.geom.QuadCurve2D;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

class OverridesTest {
  private static Extraction extract(ImageProcessor picture) {
    return Extractor.extract(picture, DEFAULT, Progress.NONE);
  }

  @Test
  void polarityAndWidthChooseBetweenTwoNetworks() {
    Drawing both = new Drawing().pen(600, 0.5).line(0, 0, 400, 300);
    both.pen(14, 1).line(30, 30, 170, 30, 170, 270, 30, 270, 30, 30);
    both.pen(5, 0).line(230, 50, 370, 150, 230, 250, 230, 50);
    assertThat(both.extract(DEFAULT.withPolarity(Polarity.BRIGHT)).network().nodeCount())
        .isEqualTo(4);
    Extraction dark = both.extract(DEFAULT.withPolarity(Polarity.DARK).withStrutWidth(5));
    assertThat(dark.network().nodeCount()).isEqualTo(3);
    assertThat(dark.strutWidth()).isEqualTo(5);
  }

  @Test
  void sensitivityDecidesOnFaintStrut() {
    Drawing drawing = Drawing.frame().pen(8, 0.12).line(200, 57, 200, 243);
    assertThat(drawing.extract(DEFAULT).cellCount()).isEqualTo(1);
    assertThat(drawing.extract(DEFAULT.withSensitivity(3)).cellCount()).isEqualTo(2);
  }

  @Test
  void cornerAngleDecidesOnKink() {
    double rise = 150 * Math.tan(Math.toRadians(25 / 2.0));
    Drawing drawing = Drawing.frame().line(50, 150, 200, 150 + rise, 350, 150);
    assertThat(degreesAt(drawing.network(), 200, 150 + rise)).containsExactly(2);
    assertThat(drawing.extract(DEFAULT.withCornerAngle(30)).network().nodeCount()).isEqualTo(6);
  }

  @Test
  void curvedFibreIsOneLinkOrChain() {
    Drawing bent = Drawing.frame().outline(new QuadCurve2D.Double(50, 120, 200, 230, 350, 120));
    assertThat(bent.extract(DEFAULT.withCurves(Curves.LINK)).network().nodeCount()).isEqualTo(6);
    int chain = bent.extract(DEFAULT.withCurves(Curves.CHAIN)).network().nodeCount();
    assertThat(chain).isGreaterThan(7);
    assertThat(bent.network().nodeCount()).isEqualTo(6);
    Drawing nearlyStraight =
        Drawing.frame().outline(new QuadCurve2D.Double(50, 140, 200, 170, 350, 140));
    assertThat(nearlyStraight.network().nodeCount()).isEqualTo(6);
  }

  @Test
  void selectionLimitsTheWork() {
    Drawing drawing = Drawing.frame().line(200, 50, 200, 250).line(50, 150, 350, 150);
    Network oval = drawing.extract(DEFAULT.withArea(new OvalRoi(120, 80, 160, 140))).network();
    assertThat(degreesAt(oval, 200, 150)).containsExactly(4);
    assertThat(degreesAt(oval, 280, 150)).containsExactly(1);
    assertThat(oval.fixedCount()).isEqualTo(4);
    Network overhanging = drawing.extract(DEFAULT.withArea(new Roi(260, 100, 500, 100))).network();
    assertThat(degreesAt(overhanging, 350, 150)).containsExactly(3);
    assertThat(drawing.extract(DEFAULT.withArea(new Line(0, 0, 99, 99))).cellCount()).isEqualTo(4);
  }

  @Test
  void thresholdIsUsedAsItIs() {
    ByteProcessor picture = Drawing.frame().pen(8, 0.5).line(200, 57, 200, 243).picture(3);
    assertThat(extract(picture).cellCount()).isEqualTo(2);
    picture.setThreshold(140, 255, ImageProcessor.NO_LUT_UPDATE);
    assertThat(extract(picture).cellCount()).isEqualTo(1);
  }

  @Test
  void maskKeepsItsGapsAndItsThinnestLines() {
    ByteProcessor labels =
        Drawing.frame().line(200, 50, 200, 144).line(200, 156, 200, 250).picture(0);
    labels.threshold(115);
    labels.setValue(255);
    labels.drawLine(120, 50, 120, 250);
    for (int i = 0; i < labels.getPixelCount(); i++) {
      labels.set(i, labels.get(i) == 0 ? 2 : 1);
    }
    Extraction found = extract(labels);
    assertThat(found.cellCount()).isEqualTo(2);
    assertThat(found.network().nodeCount()).isEqualTo(10);
  }

  @Test
  void boundaryRuleIsApplied() {
    assertThat(Drawing.frame().network().fixedCount()).isEqualTo(4);
    assertThat(
            Drawing.frame().extract(DEFAULT.withBoundary(BoundaryRule.NONE)).network().fixedCount())
        .isZero();
  }

  @Test
  void valueOutOfRangeIsNamed() {
    assertThatThrownBy(() -> DEFAULT.withSensitivity(Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("sensitivity");
  }
}
