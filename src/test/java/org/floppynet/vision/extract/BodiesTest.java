package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.io.Opener;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.RigidBody;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.testing.Shared;
import org.floppynet.testing.sheet.HingedSheet;
import org.floppynet.testing.sheet.SheetPhoto;
import org.floppynet.testing.sheet.SheetVariation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodiesTest {
  private static final ExtractionSettings FREE =
      ExtractionSettings.DEFAULT.withBoundary(BoundaryRule.NONE);
  private static final ExtractionSettings RIGID = FREE.withBodies(Bodies.RIGID);

  private static Extraction extract(ImageProcessor picture, ExtractionSettings settings) {
    return Extractor.extract(picture, settings, Progress.NONE);
  }

  private static ImageProcessor open(String shared) {
    return new Opener().openImage(Shared.path(shared).toString()).getProcessor();
  }

  private static int modes(Network network) {
    return FloppyModes.find(network, ModeSettings.DEFAULT, Progress.NONE).count();
  }

  @ParameterizedTest
  @EnumSource
  void eachKindGivesItsBodiesAndModes(SheetVariation.Kind kind) {
    SheetVariation drawn = SheetVariation.of(kind, kind.ordinal() + 1);
    boolean struts = drawn.sheet().hinges().isEmpty();
    Network network = extract(drawn.picture(), struts ? RIGID : FREE).network();
    assertThat(network.bodies()).hasSameSizeAs(drawn.sheet().centres());
    assertThat(modes(network)).isEqualTo(drawn.sheet().modes());
    for (RigidBody body : network.bodies()) {
      assertThat(drawn.sheet().centres())
          .anyMatch(
              centre ->
                  drawn.photo().pixel(centre).distance(body.centre()) < 0.1 * drawn.photo().scale);
    }
    assertThat(struts || drawn.hingeError(network) < 0.05 * drawn.photo().scale).isTrue();
  }

  @Test
  void nodesKeepsTheOldReadingAndRingsAreBodiesOnlyIfAsked() {
    SheetPhoto photo = new SheetPhoto();
    assertThat(
            extract(photo.of(HingedSheet.holey(5, 4, 0.15)), FREE.withBodies(Bodies.NODES))
                .network()
                .hasBodies())
        .isFalse();
    Extraction rings = extract(photo.of(HingedSheet.chiral(3, 3, 0.1, false, 0)), FREE);
    assertThat(rings.network().hasBodies()).isFalse();
    assertThat(rings.warnings()).anyMatch(warning -> warning.matches("9 rings .*bodies=rigid."));
  }

  @Test
  void strutsStayStrutsEvenIfAsked() {
    Extraction frame = extract(Drawing.frame().line(50, 50, 350, 250).picture(3), RIGID);
    assertThat(frame.network().linkCount()).isEqualTo(5);
    assertThat(frame.warnings()).anyMatch(warning -> warning.startsWith("No block or ring"));
  }

  @Test
  void aHubAmongPlainJointsIsOneBody() {
    Drawing wheel =
        Drawing.frame().line(50, 50, 350, 250).line(50, 250, 350, 50).disc(200, 150, 16);
    Network network = extract(wheel.picture(3), RIGID).network();
    assertThat(network.bodies()).singleElement().matches(hub -> hub.nodes().length == 4);
    assertThat(network.nodeCount()).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tabsAndClampsHoldTheSheet(boolean ofItsMaterial) {
    HingedSheet sheet = HingedSheet.squares(6, 6, 25, 0.1);
    SheetPhoto photo = new SheetPhoto();
    photo.height = 640;
    photo.cover = sheet.grips(0.4);
    photo.material = new Color(0xe0c030);
    photo.coverColour = ofItsMaterial ? photo.material : new Color(0x607090);
    Network network = extract(photo.of(sheet), ExtractionSettings.DEFAULT).network();
    assertThat(network.heldBy()).isEqualTo(HeldBy.GRIPS);
    double[] heights =
        IntStream.range(0, network.nodeCount())
            .filter(network::isFixed)
            .mapToDouble(n -> (network.y(n) - 320) / photo.scale)
            .toArray();
    assertThat(Arrays.stream(heights).filter(y -> y < -2.4).count()).isGreaterThanOrEqualTo(6);
    assertThat(Arrays.stream(heights).filter(y -> y > 2.4).count()).isEqualTo(heights.length / 2);
  }

  @Test
  void aTornHingeIsMarked() {
    HingedSheet sheet = HingedSheet.squares(7, 6, 25, 0.1);
    SheetPhoto photo = new SheetPhoto();
    Vec2 torn = Collections.min(sheet.hinges(), Comparator.comparingDouble(Vec2::length));
    sheet
        .material()
        .subtract(new Area(new Ellipse2D.Double(torn.x - 0.12, torn.y - 0.12, 0.24, 0.24)));
    Extraction found = extract(photo.of(sheet), FREE);
    assertThat(found.network().nodeCount()).isEqualTo(sheet.hinges().size() - 1);
    assertThat(found.doubts())
        .hasSize(2)
        .allMatch(
            doubt -> photo.pixel(torn).distance(new Vec2(doubt.x(), doubt.y())) < photo.scale);
  }

  @Test
  void theSharedCasesHaveTheirModes() {
    assertThat(modes(extract(open("cases/chiral-rings/chiral.b.jpg"), RIGID).network()))
        .isEqualTo(29);
    Extraction squares = extract(open("cases/rotating-squares/rotsq.b.jpg"), FREE);
    assertThat(modes(squares.network())).isEqualTo(4);
    assertThat(squares.cellCount()).isEqualTo(12);
  }

  @Test
  void thePrintedRingsComeOutAlike() {
    List<RigidBody> rings =
        extract(open("photos/printed_tetrachiral.jpg"), RIGID).network().bodies();
    double usual =
        Numbers.median(
            rings.stream().mapToDouble(ring -> Polygons.area(ring.outline().get(0))).toArray());
    assertThat(rings)
        .hasSize(12)
        .allSatisfy(
            ring -> {
              assertThat(ring.nodes()).hasSize(4);
              assertThat(Polygons.area(ring.outline().get(0)) / usual).isCloseTo(1, within(0.15));
            });
  }

  @Test
  void theHoleySheetIsBlocksOfGreenBetweenPlatens() {
    ImageProcessor photo = open("photos/holey_sheet.jpg");
    Network network = extract(photo, ExtractionSettings.DEFAULT).network();
    assertThat(network.bodies().size()).isBetween(62, 64);
    assertThat(network.heldBy()).isEqualTo(HeldBy.GRIPS);
    assertThat(
            IntStream.range(0, network.nodeCount())
                .filter(n -> !network.isFixed(n))
                .mapToObj(n -> new Color(photo.getPixel((int) network.x(n), (int) network.y(n)))))
        .allMatch(colour -> colour.getGreen() > colour.getBlue() + 40);
  }
}
