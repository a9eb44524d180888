package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.vision.extract.ExtractionSettings.DEFAULT;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

/** Clicks and strokes, where nothing in the picture says which thing is meant. */
class ShownSpecimenTest {
  private static List<Point2D> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .<Point2D>mapToObj(k -> new Point2D.Double(xy[2 * k], xy[2 * k + 1]))
        .toList();
  }

  @Test
  void clicksTellTwoGreysApart() {
    assertThat(Drawing.overWires().network().linkCount()).isGreaterThan(30);
    Network found =
        Drawing.overWires()
            .extract(DEFAULT.withSpecimenPoints(points(150, 50)).withGroundPoints(points(20, 140)))
            .network();
    assertThat(found.linkCount()).isEqualTo(5);
    assertThat(Drawing.degreesAt(found, 350, 250)).containsExactly(3);
  }

  @Test
  void strokeMayStrayFromTheStruts() {
    List<Point2D> stroke = points(130, 50, 140, 51, 150, 52, 160, 60, 170, 66, 180, 51, 240, 49);
    assertThat(
            Drawing.overWires()
                .extract(DEFAULT.withSpecimenPoints(stroke).withGroundPoints(points(20, 140)))
                .network()
                .linkCount())
        .isEqualTo(5);
  }

  @Test
  void clickOnFaintStrutStandsInForSensitivity() {
    Drawing drawing = Drawing.frame().pen(8, 0.12).line(200, 57, 200, 243);
    assertThat(drawing.extract(DEFAULT).cellCount()).isEqualTo(1);
    assertThat(drawing.extract(DEFAULT.withSpecimenPoints(points(120, 50, 200, 150))).cellCount())
        .isEqualTo(2);
  }

  @Test
  void groundOfTheSameColourIsToldByItsWidth() {
    Drawing drawing =
        new Drawing()
            .pen(4, 1)
            .line(120, 50, 120, 250)
            .line(280, 50, 280, 250)
            .line(50, 150, 350, 150);
    drawing.pen(14, 1).line(50, 50, 350, 50, 350, 250, 50, 250, 50, 50);
    assertThat(drawing.extract(DEFAULT).cellCount()).isEqualTo(6);
    assertThat(
            drawing
                .extract(
                    DEFAULT.withSpecimenPoints(points(200, 50)).withGroundPoints(points(120, 100)))
                .cellCount())
        .isEqualTo(1);
  }

  @Test
  void noLinkRunsThroughGround() {
    Drawing drawing = Drawing.frame().line(150, 50, 150, 250).line(250, 50, 250, 250);
    Network found = drawing.extract(DEFAULT.withGroundPoints(points(150, 140))).network();
    assertThat(found.linkCount()).isEqualTo(7);
    assertThat(Drawing.degreesAt(found, 250, 50)).containsExactly(3);
  }
}
