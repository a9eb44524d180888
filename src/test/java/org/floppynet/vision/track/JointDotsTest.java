package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.testing.specimen.SpecimenSet;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;
import org.floppynet.vision.track.view.JointDots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dots of paint on the joints. */
class JointDotsTest {
  private static final Scene SHEET = Experiment.small(Style.ACRYLIC, 3);
  private static final Experiment PULLED = Experiment.of(SHEET, Load.pull(0.06), 20);

  static ImageProcessor dotted(ImageProcessor picture, Network network, double radius, int rgb) {
    BufferedImage image = picture.getBufferedImage();
    Graphics2D brush = image.createGraphics();
    brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    brush.setColor(new Color(rgb));
    for (int node = 0; node < network.nodeCount(); node++) {
      brush.fill(
          new Ellipse2D.Double(
              network.x(node) - radius, network.y(node) - radius, 2 * radius, 2 * radius));
    }
    return new ColorProcessor(image);
  }

  private static Tracking follow(ImageProcessor before, ImageProcessor after) {
    return new Tracker(Photo.inPixels(before), SHEET.network(), Progress.NONE)
        .follow(Photo.inPixels(after), Progress.NONE);
  }

  /** A broad, dull patch hides the struts, and bright paint still shows through it. */
  private static ImageProcessor partlyHidden() {
    ImageProcessor after = PULLED.after();
    after.setColor(new Color(0x909090));
    after.fillOval(170, 170, 110, 110);
    return after;
  }

  @ParameterizedTest
  @ValueSource(ints = {0xd02020, 0x20b030})
  void dotsPlaceJointsWhoseStrutsDoNotShow(int paint) {
    Tracking bare = follow(SHEET.photograph(), partlyHidden());
    Tracking marked =
        follow(
            dotted(SHEET.photograph(), SHEET.network(), 5, paint),
            dotted(partlyHidden(), PULLED.moved(), 5, paint));
    Score score = Score.of(PULLED.truth(), marked.annotated());

    assertThat(bare.count(LinkStatus.LOST)).isGreaterThan(10);
    assertThat(marked.count(LinkStatus.LOST)).isLessThan(bare.count(LinkStatus.LOST) / 4);
    assertThat(marked.count(LinkStatus.INFERRED)).isPositive();
    assertThat(score.strainWrong()).isZero();
    assertThat(score.strainError()).isLessThan(0.003);
    assertThat(Experiment.coverage(PULLED.truth(), marked)).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({"9, 6.3, 0x101010", "10, 12.5, 0xd02020"})
  void dotsThatCutTheStrutsAreStillJoints(int number, double radius, int paint) {
    SyntheticSpecimen specimen = SpecimenSet.recipe(number, 79).make();
    Network found =
        Extractor.extract(
                dotted(specimen.before(), specimen.truth(), radius, paint),
                ExtractionSettings.DEFAULT,
                Progress.NONE)
            .network();

    assertThat(Score.of(specimen.truth(), found).linkF1()).isGreaterThan(0.97);
  }

  @Test
  void aDotThatIsPartlyHiddenGivesNoWrongNumber() {
    ImageProcessor after = dotted(PULLED.after(), PULLED.moved(), 6, 0xd02020);
    Vec2 joint =
        PULLED.moved().point(SHEET.network().source(Experiment.innerLink(SHEET.network())));
    after.setColor(new Color(0x707070));
    after.fillRect((int) joint.x + 1, 0, 30, after.getHeight());
    Tracking tracking = follow(dotted(SHEET.photograph(), SHEET.network(), 6, 0xd02020), after);

    assertThat(tracking.count(LinkStatus.BROKEN)).isZero();
    assertThat(Score.of(PULLED.truth(), tracking.annotated()).strainWrong()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void plainJointsAreNoDots(Style style) {
    Scene scene = Scene.random(style, 6, 1);
    assertThat(JointDots.of(scene.photograph(), new Vec2(1, 1), scene.network())).isEmpty();
  }
}
