package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.vision.extract.Drawing.degreesAt;

import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes a node, and what a link. */
class TopologyTest {
  @Test
  void cornersAreNodesAndLinksHaveTheirWidth() {
    Network found = Drawing.frame().network();
    assertThat(found.nodeCount()).isEqualTo(4);
    assertThat(degreesAt(found, 350, 250)).containsExactly(2);
    assertThat(Numbers.median(found.linkData().get(Network.WIDTH).toArray()))
        .isCloseTo(Drawing.STRUT, within(0.5));
    assertThat(Arrays.stream(found.linkData().get(Network.CONFIDENCE).toArray()))
        .allMatch(c -> c > 0.9);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 15, 35})
  void jointOfAnySizeIsOneNode(int radius) {
    Network found =
        Drawing.frame()
            .line(50, 50, 350, 250)
            .line(350, 50, 50, 250)
            .line(200, 50, 200, 250)
            .line(50, 150, 350, 150)
            .disc(200, 150, radius)
            .network();
    assertThat(degreesAt(found, 200, 150)).containsExactly(8);
    assertThat(found.nodeCount()).isEqualTo(9);
  }

  @Test
  void sharpCornerIsOneNodeAtItsTip() {
    Network found = new Drawing().line(50, 90, 350, 150, 50, 210, 50, 90).network();
    assertThat(found.nodeCount()).isEqualTo(3);
    assertThat(degreesAt(found, 350, 150)).containsExactly(2);
  }

  @Test
  void shortLinkIsKept() {
    Network found =
        Drawing.frame()
            .line(200, 50, 200, 250)
            .line(50, 142, 200, 142)
            .line(200, 158, 350, 158)
            .network();
    assertThat(degreesAt(found, 200, 142)).containsExactly(3);
    assertThat(degreesAt(found, 200, 158)).containsExactly(3);
  }

  @Test
  void looseEndIsKeptButSpurAndDustAreNot() {
    Network found =
        Drawing.frame().line(150, 50, 150, 85).disc(250, 56, 4).disc(200, 150, 5).network();
    assertThat(degreesAt(found, 150, 85)).containsExactly(1);
    assertThat(found.nodeCount()).isEqualTo(6);
  }

  @Test
  void cutLinkStaysCutAndIsMarked() {
    Extraction found =
        Drawing.frame()
            .line(200, 50, 200, 140)
            .line(200, 160, 200, 250)
            .extract(ExtractionSettings.DEFAULT);
    assertThat(found.cellCount()).isEqualTo(1);
    assertThat(found.doubts())
        .hasSize(2)
        .allMatch(doubt -> doubt.kind() == Doubt.Kind.LOOSE_END && Math.abs(doubt.x() - 200) < 1);
  }

  @Test
  void faintLinkIsKeptAndMarked() {
    Extraction found =
        Drawing.frame()
            .pen(8, 0.17)
            .line(200, 57, 200, 243)
            .line(120, 57, 120, 243)
            .extract(ExtractionSettings.DEFAULT.withSensitivity(1.5));
    assertThat(found.cellCount()).isEqualTo(3);
    assertThat(found.doubts()).hasSize(2).allMatch(doubt -> doubt.kind() == Doubt.Kind.WEAK_LINK);
  }

  @Test
  void lineTooFaintToAcceptIsMarked() {
    Drawing drawing =
        new Drawing()
            .pen(8, 0.065)
            .line(150, 150, 250, 150)
            .pen(8, 1)
            .line(50, 50, 350, 50, 350, 250, 50, 250, 50, 50);
    drawing
        .line(150, 50, 150, 250)
        .line(250, 50, 250, 250)
        .line(50, 150, 150, 150)
        .line(250, 150, 350, 150);
    assertThat(drawing.extract(ExtractionSettings.DEFAULT).doubts())
        .singleElement()
        .matches(doubt -> doubt.kind() == Doubt.Kind.MISSING_LINK);
  }

  @Test
  void strutGoesOnAlongDots() {
    Drawing drawing = Drawing.frame().line(150, 50, 150, 250).line(50, 150, 150, 150);
    IntStream.range(1, 10).forEach(k -> drawing.disc(150 + 20 * k, 150, 3.5));
    assertThat(degreesAt(drawing.network(), 150, 150)).containsExactly(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AUTO", "LINK", "CHAIN"})
  void ringAndBothFibresBetweenTwoJointsAreKept(Curves curves) {
    Extraction found =
        new Drawing()
            .outline(new Ellipse2D.Double(80, 30, 240, 80))
            .line(20, 70, 80, 70)
            .line(320, 70, 380, 70)
            .outline(new Ellipse2D.Double(140, 150, 120, 120))
            .extract(ExtractionSettings.DEFAULT.withCurves(curves));
    assertThat(found.cellCount()).isEqualTo(2);
    assertThat(found.hasRim()).isFalse();
  }

  @Test
  void linksThatLeaveThePictureAreFixedAtItsEdge() {
    Network found =
        new Drawing()
            .line(-9, 100, 409, 100)
            .line(-9, 200, 409, 200)
            .line(130, -9, 130, 309)
            .line(270, -9, 270, 309)
            .network();
    assertThat(found.linkCount()).isEqualTo(12);
    assertThat(degreesAt(found, 400, 200)).containsExactly(1);
    for (int node = 0; node < found.nodeCount(); node++) {
      assertThat(found.isFixed(node)).isEqualTo(found.degree(node) == 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12})
  void polygonIsNoRim(int sides) {
    Drawing wheel = new Drawing().pen(12, 1);
    for (int k = 0; k < sides; k++) {
      double from = 2 * Math.PI * k / sides;
      double to = 2 * Math.PI * (k + 1) / sides;
      wheel.line(
          200,
          150,
          200 + 130 * Math.cos(from),
          150 + 130 * Math.sin(from),
          200 + 130 * Math.cos(to),
          150 + 130 * Math.sin(to));
    }
    assertThat(wheel.network().linkCount()).isEqualTo(2 * sides);
  }

  @ParameterizedTest
  @ValueSource(ints = {130, 170})
  void rimIsBoundaryEvenIfOval(int halfAxis) {
    Drawing drawing =
        new Drawing().outline(new Ellipse2D.Double(200 - halfAxis, 20, 2 * halfAxis, 260));
    for (int k = 0; k < 5; k++) {
      drawing.line(210, 140, 200 + halfAxis * Math.cos(1.25 * k), 150 + 130 * Math.sin(1.25 * k));
    }
    Extraction found = drawing.extract(ExtractionSettings.DEFAULT);
    assertThat(found.hasRim()).isTrue();
    assertThat(found.network().linkCount()).isEqualTo(5);
    assertThat(found.network().fixedCount()).isEqualTo(5);
    assertThat(found.warnings()).isEmpty();
  }
}
