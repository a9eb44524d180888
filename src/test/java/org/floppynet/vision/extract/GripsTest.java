package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.floppynet.vision.extract.Drawing.degreesAt;
import static org.floppynet.vision.extract.ExtractionSettings.DEFAULT;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is the specimen, and what holds it. */
class GripsTest {
  /** Two zigzags and a cross bar between y = 80 and y = 220. */
  private static Drawing lattice(Drawing drawing) {
    return drawing
        .line(130, 80, 165, 150, 200, 80, 235, 150, 270, 80)
        .line(130, 220, 165, 150, 200, 220, 235, 150, 270, 220)
        .line(165, 150, 235, 150);
  }

  private static Drawing betweenTabs(Drawing drawing) {
    return lattice(drawing)
        .fill(new Rectangle(110, 58, 180, 22))
        .fill(new Rectangle(110, 220, 180, 22));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 40, 90})
  void strutsEndInFixedNodesOnTheFaceAtAnyTilt(int degrees) {
    Network found = betweenTabs(new Drawing().turn(degrees)).network();
    assertThat(found.heldBy()).isEqualTo(HeldBy.GRIPS);
    assertThat(found.linkCount()).isEqualTo(9);
    assertThat(found.fixedCount()).isEqualTo(6);
    Vec2 shared = new Vec2(0, -70).fromFrame(Vec2.polar(Math.toRadians(degrees)));
    assertThat(degreesAt(found, 200 + shared.x, 150 + shared.y)).containsExactly(2);
  }

  @Test
  void gripsOfAnotherGreyAndTheirRodsAreLeftOut() {
    Drawing drawing =
        lattice(new Drawing()).pen(30, 0.6).line(200, -20, 200, 40).line(200, 260, 200, 320);
    drawing.fill(new Rectangle(100, 30, 200, 50)).fill(new Rectangle(100, 220, 200, 50));
    drawing.pen(1, 0).disc(140, 50, 7).disc(260, 50, 7).disc(140, 250, 7).disc(260, 250, 7);
    Network found = drawing.network();
    assertThat(found.linkCount()).isEqualTo(9);
    assertThat(found.fixedCount()).isEqualTo(6);
  }

  @Test
  void singleGripIsMentioned() {
    Extraction found =
        lattice(new Drawing()).fill(new Rectangle(110, 58, 180, 22)).extract(DEFAULT);
    assertThat(found.network().fixedCount()).isEqualTo(3);
    assertThat(found.warnings()).singleElement().asString().contains("one grip");
  }

  @Test
  void straightRowOfStrutsIsNoGrip() {
    Network found =
        lattice(new Drawing()).line(130, 80, 270, 80).line(130, 220, 270, 220).network();
    assertThat(found.heldBy()).isEqualTo(HeldBy.OUTLINE);
    assertThat(found.linkCount()).isEqualTo(13);
  }

  @Test
  void namedSidesMeanTheGripsThere() {
    Drawing tilted = betweenTabs(new Drawing().turn(30));
    Network found = tilted.extract(DEFAULT.withBoundary(BoundaryRule.TOP_BOTTOM)).network();
    assertThat(found.fixedCount()).isEqualTo(6);
    assertThat(found.heldBy()).isEqualTo(HeldBy.GRIPS);
    assertThat(tilted.extract(DEFAULT.withBoundary(BoundaryRule.LEFT_RIGHT)).network().heldBy())
        .isEqualTo(HeldBy.GIVEN);
  }

  @Test
  void apparatusBesideHeldSpecimenIsLeftOutWithoutWarning() {
    Extraction found =
        betweenTabs(new Drawing())
            .line(20, -9, 20, 309)
            .line(330, 250, 380, 250, 380, 285, 330, 285, 330, 250)
            .extract(DEFAULT);
    assertThat(found.network().linkCount()).isEqualTo(9);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void pointsChooseAmongPiecesAndMustHitOne() {
    Drawing two =
        new Drawing()
            .line(30, 30, 190, 30, 190, 270, 30, 270, 30, 30)
            .line(250, 80, 370, 150, 250, 220, 250, 80);
    assertThat(two.network().nodeCount()).isEqualTo(7);
    assertThat(
            two.extract(DEFAULT.withSpecimenPoints(List.of(new Point2D.Double(251, 150))))
                .network()
                .nodeCount())
        .isEqualTo(3);
    assertThatThrownBy(
            () -> two.extract(DEFAULT.withSpecimenPoints(List.of(new Point2D.Double(110, 150)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("110,150");
    assertThatThrownBy(
            () -> two.extract(DEFAULT.withSpecimenPoints(List.of(new Point2D.Double(9000, -4)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("9000,-4");
  }
}
