package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImageStack;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.floppynet.network.RigidBody;
import org.floppynet.testing.Shared;
import org.floppynet.testing.sheet.HingedSheet;
import org.floppynet.testing.sheet.SheetPhoto;
import org.floppynet.vision.extract.Bodies;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;
import org.junit.jupiter.api.Test;

class BodyTrackingTest {
  private final SheetPhoto photo = new SheetPhoto();

  BodyTrackingTest() {
    photo.scale = 40;
    photo.shading = 0.3;
  }

  private Tracker tracker(HingedSheet sheet) {
    ImageProcessor before = photo.of(sheet);
    Network network =
        Extractor.extract(
                before, ExtractionSettings.DEFAULT.withBodies(Bodies.RIGID), Progress.NONE)
            .network();
    assertThat(network.bodies()).hasSameSizeAs(sheet.centres());
    photo.seed++;
    return new Tracker(Photo.inPixels(before), network, Progress.NONE);
  }

  private Tracking follow(Tracker tracker, HingedSheet sheet) {
    return tracker.follow(Photo.inPixels(photo.of(sheet)), Progress.NONE);
  }

  private static double pitch(double degrees) {
    return Math.cos(Math.toRadians(degrees)) + Math.sin(Math.toRadians(degrees));
  }

  @Test
  void squaresTurnBothWaysThoughTheCameraMovesByTwoOfThem() {
    Tracker tracker = tracker(HingedSheet.squares(6, 5, 10, 0.1));
    photo.shift = new Vec2(2 * 40 * pitch(32), 10);
    photo.degrees = 6;
    Tracking tracking = follow(tracker, HingedSheet.squares(6, 5, 32, 0.1));
    assertThat(tracking.count(LinkStatus.MEASURED)).isEqualTo(tracking.network().linkCount());
    assertThat(tracking.isAmbiguous()).isFalse();
    assertThat(tracking.overallRotation()).isCloseTo(6, within(0.5));
    assertThat(tracking.overallStrain(0, 0)).isCloseTo(pitch(32) / pitch(10) - 1, within(0.02));
    for (RigidBody body : tracking.network().bodies()) {
      Vec2 at = body.centre().minus(new Vec2(320, 280)).times(1 / (40 * pitch(10)));
      int sign = (Math.round(at.x + 2.5) + Math.round(at.y + 2)) % 2 == 0 ? 1 : -1;
      assertThat(tracking.linkData().get("body_turn").number(body.links()[0]))
          .isCloseTo(sign * 22, within(1.0));
    }
  }

  @Test
  void ringsTurnAndTheirStrutsBend() {
    Tracking tracking =
        follow(
            tracker(HingedSheet.chiral(4, 3, 0.12, false, 0)),
            HingedSheet.chiral(4, 3, 0.12, false, 12));
    Network network = tracking.network();
    for (int link = 0; link < network.linkCount(); link++) {
      if (network.bodyOf(link) > 0) {
        assertThat(tracking.bodyTurn(link)).isCloseTo(12, within(2.5));
      } else {
        assertThat(tracking.bend(link)).isBetween(0.015, 0.09);
      }
    }
  }

  @Test
  void whatIsHiddenIsLostAndFoundAgain() {
    Tracker tracker = tracker(HingedSheet.squares(7, 6, 15, 0.1));
    HingedSheet opened = HingedSheet.squares(7, 6, 22, 0.1);
    photo.cover = new Area(new Rectangle2D.Double(-1.3, -9, 2.6, 9));
    Tracking hidden = follow(tracker, opened);
    assertThat(hidden.count(LinkStatus.LOST)).isBetween(10, 60);
    assertThat(hidden.overallStrain(1, 1)).isCloseTo(pitch(22) / pitch(15) - 1, within(0.01));
    photo.cover = new Area();
    assertThat(follow(tracker, opened).count(LinkStatus.LOST)).isZero();
  }

  @Test
  void anotherSheetIsNotFound() {
    Tracker tracker = tracker(HingedSheet.triangles(8, 4, 20, 0.1));
    assertThat(follow(tracker, HingedSheet.chiral(4, 3, 0.12, false, 0)).isFound()).isFalse();
  }

  @Test
  void theFabricIsPulledAsItsMarkersSay() {
    ImageStack film = PictureFiles.open(Shared.path("photos/fabric_pull.mp4")).getStack();
    ImageProcessor before = film.getProcessor(1);
    ExtractionSettings region = ExtractionSettings.DEFAULT.withArea(new Roi(300, 370, 420, 545));
    Network network = Extractor.extract(before, region, Progress.NONE).network();
    Tracker tracker = new Tracker(Photo.inPixels(before), network, Progress.NONE);
    for (double[] pull : new double[][] {{300, 0.058}, {400, 0.14}}) {
      Tracking tracking =
          tracker.follow(Photo.inPixels(film.getProcessor((int) pull[0])), Progress.NONE);
      assertThat(tracking.numberedCount()).isGreaterThan(network.linkCount() * 9 / 10);
      assertThat(tracking.gripStrain()).isCloseTo(pull[1], within(0.02));
      assertThat(tracking.overallStrain(1, 1)).isCloseTo(pull[1], within(0.02));
    }
  }
}
