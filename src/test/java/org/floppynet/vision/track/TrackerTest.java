package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.track.view.NodePlaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackerTest {
  private static final Scene SHEET = Experiment.small(Style.ACRYLIC, 3);

  private static Tracker tracker(Scene scene) {
    return new Tracker(Photo.inPixels(scene.photograph()), scene.network(), Progress.NONE);
  }

  private static Tracking follow(Scene scene, ImageProcessor after, Landmark... landmarks) {
    return tracker(scene).follow(Photo.inPixels(after), List.of(landmarks), Progress.NONE);
  }

  private static Network mapped(Network network, UnaryOperator<Vec2> map) {
    return Experiment.placed(
        network, node -> map.apply(new Vec2(network.x(node), network.y(node))));
  }

  private static double worstMiss(Tracking tracking, Network truth) {
    return IntStream.range(0, truth.nodeCount())
        .filter(tracking::isFound)
        .mapToDouble(n -> Math.hypot(tracking.x(n) - truth.x(n), tracking.y(n) - truth.y(n)))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "SILICONE, STRETCH, 0.2, 140",
    "ACRYLIC, SHEAR, 0.3, -95",
    "PRINTED, PULL, -0.12, 180",
    "FLUORESCENCE, PULL, 0.1, 20"
  })
  void measuresFreshPairsWithHonestErrors(Style style, Load.Kind kind, double strain, double turn) {
    Experiment experiment =
        Experiment.of(Experiment.specimen(style, 8, 2), Experiment.load(kind, strain), turn);
    Tracking tracking = experiment.track();
    Score score = Score.of(experiment.truth(), tracking.annotated());

    assertThat(score.measured()).isGreaterThanOrEqualTo(0.95);
    assertThat(score.strainError()).isLessThanOrEqualTo(0.003);
    assertThat(score.strainWrong()).isLessThanOrEqualTo(0.02);
    assertThat(Experiment.coverage(experiment.truth(), tracking)).isGreaterThanOrEqualTo(0.9);
    assertThat(Numbers.median(tracking.linkData().get("strain_uncertainty").toArray()))
        .isLessThan(0.008);
  }

  @ParameterizedTest
  @CsvSource({"ACRYLIC, 113", "PRINTED, 121"})
  void givesNoNumberWhereAJointHasSlidAlongFoldedStruts(Style style, int seed) {
    Experiment folded =
        Experiment.of(Experiment.specimen(style, 10, seed), Load.pull(-0.15), 67.0 * seed);
    Score score = Score.of(folded.truth(), folded.track().annotated());

    assertThat(score.measured()).isGreaterThan(0.9);
    assertThat(score.strainWrong()).isZero();
  }

  @Test
  void separatesOverallStrainAndTurnFromOneNodesOwnMove() {
    Network network = SHEET.network();
    Vec2 middle = new Vec2(SHEET.width() / 2.0, SHEET.height() / 2.0);
    Affine2 camera = Affine2.similarity(Vec2.polar(Math.toRadians(30)), Vec2.ZERO, middle);
    int odd = network.nodeCount() / 2;
    Network moved =
        Experiment.placed(
            network,
            node ->
                camera.apply(
                    new Vec2(
                        1.1 * (network.x(node) - middle.x) + (node == odd ? 5 : 0),
                        0.95 * (network.y(node) - middle.y))));
    Tracking tracking = follow(SHEET, SHEET.photograph(moved, 1));

    assertThat(tracking.overallStrain(0, 0)).isCloseTo(0.1, within(0.002));
    assertThat(tracking.overallStrain(1, 1)).isCloseTo(-0.05, within(0.002));
    assertThat(tracking.overallStrain(0, 1)).isCloseTo(0, within(0.002));
    assertThat(tracking.overallRotation()).isCloseTo(30, within(0.1));
    assertThat(tracking.nonAffine(odd, 0)).isCloseTo(5, within(0.6));
    assertThat(tracking.displacement(0, 1) - tracking.displacement(odd, 1))
        .isCloseTo(-0.05 * (network.y(0) - network.y(odd)), within(0.6));
    Vec2 link = NodePlaces.along(network, 0, NodePlaces.of(network));
    assertThat(tracking.rotation(0))
        .isCloseTo(Math.toDegrees(link.turnTo(new Vec2(1.1 * link.x, 0.95 * link.y))), within(0.5));
  }

  @Test
  void infersTheLinksOfACornerThatPulledStraight() {
    Experiment experiment =
        Experiment.of(Experiment.small(Style.SILICONE, 4), Load.stretch(0.2), 0);
    Network moved = experiment.moved();
    Tracking tracking = follow(experiment.scene(), experiment.after());
    int[] straightened =
        IntStream.range(0, moved.nodeCount())
            .filter(n -> moved.degree(n) == 2 && !moved.isFixed(n))
            .filter(
                n ->
                    moved.distance(moved.neighbour(n, 0), moved.neighbour(n, 1))
                        > 0.9997
                            * (moved.length(moved.linkAt(n, 0)) + moved.length(moved.linkAt(n, 1))))
            .map(n -> moved.linkAt(n, 0))
            .toArray();

    assertThat(straightened).isNotEmpty();
    for (int link : straightened) {
      assertThat(tracking.status(link)).isEqualTo(LinkStatus.INFERRED);
      assertThat(tracking.strain(link)).isCloseTo(experiment.strain(link), within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.3", "0.9"})
  void callsACutLinkBrokenAndGivesItNoNumber(double gap) {
    Experiment experiment = Experiment.of(SHEET, Load.pull(0.05), 5);
    int cut = Experiment.innerLink(SHEET.network());
    Tracking tracking =
        follow(SHEET, SHEET.photograph(Experiment.cut(experiment.moved(), cut, gap), 1));

    assertThat(tracking.status(cut)).isEqualTo(LinkStatus.BROKEN);
    assertThat(tracking.strain(cut)).isNaN();
    assertThat(tracking.uncertainty(cut)).isNaN();
    assertThat(tracking.numberedCount()).isEqualTo(SHEET.network().linkCount() - 1);
  }

  @Test
  void losesWhatLeftThePicture() {
    Network moved = mapped(SHEET.network(), p -> p.plus(new Vec2(0.3 * SHEET.width(), 0)));
    Tracking tracking = follow(SHEET, SHEET.photograph(moved, 1));

    assertThat(tracking.count(LinkStatus.LOST)).isPositive();
    assertThat(tracking.count(LinkStatus.BROKEN)).isZero();
    assertThat(tracking.numberedCount()).isGreaterThan(moved.linkCount() / 2);
    assertThat(worstMiss(tracking, moved)).isLessThan(2);
  }

  @ParameterizedTest
  @CsvSource({"ACRYLIC", "PRINTED", "SILICONE"})
  void findsNothingInAnotherSpecimenOfTheSameKind(Style style) {
    assertThat(
            follow(Experiment.small(style, 5), Experiment.small(style, 6).photograph()).isFound())
        .isFalse();
  }

  @Test
  void handlesBlankPictures() {
    assertThat(follow(SHEET, new ByteProcessor(300, 200)).isFound()).isFalse();
    assertThat(follow(SHEET, new ByteProcessor(1, 1)).isFound()).isFalse();
    assertThatThrownBy(
            () ->
                new Tracker(
                    Photo.inPixels(new ByteProcessor(300, 200)), SHEET.network(), Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("shows nothing");
  }

  private static Scene squareGrid(int side) {
    NetworkBuilder grid = Network.builder(2);
    for (int node = 0; node < side * side; node++) {
      int row = node / side;
      grid.addNode("n" + node, false, 90 + 40 * (node % side), 90 + 40 * row);
      if (node % side > 0) {
        grid.addLink(node - 1, node);
      }
      if (row > 0) {
        grid.addLink(node - side, node);
      }
    }
    return new Scene(grid.build(), 140 + 40 * side, 140 + 40 * side, 6, false, Style.ACRYLIC, 1);
  }

  @Test
  void takesTheLeastMoveOfARegularLatticeUnlessLandmarksSayOtherwise() {
    Scene grid = squareGrid(7);
    Network network = grid.network();
    Network pulled = mapped(network, p -> new Vec2(p.x + 9, 210 + 1.15 * (p.y - 210)));
    Network flipped = mapped(pulled, p -> new Vec2(420 - p.x, 420 - p.y));
    Tracking still = follow(grid, grid.photograph(pulled, 1));
    Tracking guided =
        follow(
            grid,
            grid.photograph(flipped, 1),
            new Landmark(network.x(0), network.y(0), flipped.x(0) + 3, flipped.y(0)),
            new Landmark(network.x(6), network.y(6), flipped.x(6), flipped.y(6) - 3));

    assertThat(still.isAmbiguous()).isTrue();
    assertThat(worstMiss(still, pulled)).isLessThan(2);
    assertThat(guided.isAmbiguous()).isFalse();
    assertThat(guided.numberedCount()).isEqualTo(network.linkCount());
    assertThat(worstMiss(guided, flipped)).isLessThan(2);
  }

  @Test
  void givesTheSameNumbersOnOneThreadAndCanBeStopped() throws Exception {
    ImageProcessor after = Experiment.of(SHEET, Load.shear(0.1), 10).after();
    ForkJoinPool single = new ForkJoinPool(1);
    Tracking alone = single.submit(() -> follow(SHEET, after)).get();
    single.shutdown();
    Progress escape =
        fraction -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };

    assertThat(follow(SHEET, after).linkData().get("strain").toArray())
        .containsExactly(alone.linkData().get("strain").toArray());
    assertThatThrownBy(() -> tracker(SHEET).follow(Photo.inPixels(after), escape))
        .isInstanceOf(CancellationException.class);
  }
}
