package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.Load;
import org.floppynet.testing.specimen.SpecimenRecipe;
import org.floppynet.testing.specimen.SpecimenSet;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rubber sheets that finite elements deformed, from picture to strain. */
class CastSpecimenTest {
  static void assertMeasured(Network truth, Tracking tracking, double mostError) {
    Score score = Score.of(truth, tracking.annotated());
    assertThat(score.measured()).isGreaterThanOrEqualTo(0.95);
    assertThat(score.strainError()).isLessThanOrEqualTo(mostError);
    assertThat(score.strainWrong()).isLessThanOrEqualTo(0.02);
    assertThat(Experiment.coverage(truth, tracking)).isGreaterThanOrEqualTo(0.9);
    assertThat(Numbers.median(tracking.linkData().get("strain_uncertainty").toArray()))
        .isLessThanOrEqualTo(2 * mostError);
  }

  /** The median error of a link column over those links of the truth that pass a test. */
  private static double linkError(
      Network truth, Tracking tracking, String column, IntPredicate isWanted) {
    Network found = tracking.annotated();
    int[] match = Score.matches(truth, found);
    List<Double> errors = new ArrayList<>();
    for (int link = 0; link < found.linkCount(); link++) {
      int a = match[found.source(link)];
      int b = match[found.target(link)];
      int real = a < 0 || b < 0 ? -1 : truth.linkBetween(a, b);
      if (real >= 0 && isWanted.test(real)) {
        errors.add(
            Math.abs(
                found.linkData().get(column).number(link)
                    - truth.linkData().get(column).number(real)));
      }
    }
    return Numbers.median(errors.stream().mapToDouble(e -> e).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "JITTERED, PULL, 0.12",
    "HONEYCOMB, PULL, -0.08",
    "NECKED, SHEAR, 0.1",
    "WAVY, PULL, 0.15"
  })
  void measuresChordsArcsTurnsAndGrips(LatticeKind kind, Load load, double strain) {
    SyntheticSpecimen specimen =
        SpecimenRecipe.of(kind, 41).cells(5).strutPixels(12).load(load, strain).make();
    Network truth = specimen.truth();

    Tracking tracking = Experiment.track(specimen.before(), specimen.after());

    assertMeasured(truth, tracking, 0.005);
    assertThat(linkError(truth, tracking, "arc_strain", link -> true)).isLessThan(0.005);
    boolean sheared = load == Load.SHEAR;
    assertThat(tracking.gripStrain()).isCloseTo(sheared ? 0 : specimen.strain(), within(0.005));
    assertThat(tracking.gripShear()).isCloseTo(sheared ? specimen.strain() : 0, within(0.005));
    int[] match = Score.matches(truth, tracking.network());
    double[] turnErrors =
        IntStream.range(0, match.length)
            .filter(node -> match[node] >= 0)
            .mapToDouble(
                node ->
                    Math.abs(
                        tracking.turn(node)
                            + tracking.overallRotation()
                            - truth.nodeData().get("turn").number(match[node])))
            .toArray();
    assertThat(Numbers.median(turnErrors)).isLessThan(1);
  }

  @Test
  void measuresSoftStrutsThatLookLikeTheOthers() {
    SyntheticSpecimen specimen =
        SpecimenRecipe.of(LatticeKind.PATCHY, 42).cells(6).strutPixels(14).make();
    Network truth = specimen.truth();

    Tracking tracking = Experiment.track(specimen.before(), specimen.after());

    assertThat(
            linkError(
                truth, tracking, "strain", link -> truth.linkData().get("soft").number(link) == 1))
        .isLessThan(0.005);
  }

  @ParameterizedTest
  @CsvSource({"JITTERED, 50, 0.03", "AUXETIC, 7, 0.015"})
  void knowsCastJointsWhenStrutsHardlyBend(LatticeKind kind, int seed, double strain) {
    SyntheticSpecimen specimen =
        SpecimenRecipe.of(kind, seed).cells(6).strutPixels(12).load(Load.PULL, strain).make();

    assertMeasured(specimen.truth(), Experiment.track(specimen.before(), specimen.after()), 0.005);
  }

  /** Each step moves the grip by about a strut's width, which is too far to follow edges alone. */
  @Test
  void endsAFilmWhereOneStepEnds() {
    SyntheticSpecimen film = SpecimenRecipe.of(LatticeKind.AUXETIC, 43).cells(6).steps(4).make();
    Tracking oneStep = Experiment.track(film.before(), film.after());
    Tracker tracker = new Tracker(Photo.inPixels(film.before()), oneStep.network(), Progress.NONE);

    for (int step = 1; step <= film.steps(); step++) {
      Tracking tracking = tracker.follow(Photo.inPixels(film.picture(step)), Progress.NONE);
      assertMeasured(film.truth(step), tracking, 0.005);
      if (step == film.steps()) {
        assertThat(tracking.linkData().get("strain").toArray())
            .containsExactly(oneStep.linkData().get("strain").toArray(), within(0.004));
      }
    }
  }

  /** Of a fresh set: side walls that widen, bowed black struts, and grips with no tab in view. */
  @ParameterizedTest
  @ValueSource(ints = {15, 25, 35})
  void holdsOnDifficultSpecimens(int number) {
    SyntheticSpecimen specimen = SpecimenSet.recipe(number, 77).make();

    Tracking tracking = Experiment.track(specimen.before(), specimen.after());

    Score score = Score.of(specimen.truth(), tracking.annotated());
    assertThat(score.linkF1()).isEqualTo(1);
    assertThat(score.measured()).isEqualTo(1);
    assertThat(score.strainError()).isLessThan(0.0045);
    assertThat(Experiment.coverage(specimen.truth(), tracking)).isGreaterThan(0.9);
  }
}
