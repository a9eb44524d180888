package org.floppynet.operation.reach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.gui.PointRoi;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachTargetTest {
  private static final Network ARM = Models.robotArm();

  private static Run reach(String options, Network network) {
    return Runs.run(new ReachTarget(), "animate=false " + options, Runs.drawing(network));
  }

  private static String text(Run run, String name) {
    return run.summary().get(name).text(0);
  }

  @Test
  void armPinchesWithItsFingersAndIsComparedWithTheSvd() {
    Run run = Runs.run(new ReachTarget(), "target=2.5,2", Runs.drawing(ARM));

    assertThat(text(run, "fingers")).isEqualTo("finger1,finger2");
    assertThat(text(run, "outcome")).isEqualTo("reached");
    assertThat(text(run, "svd_outcome")).isEqualTo("reached");
    assertThat(run.result().network().nodeData().get("y_after").number(4))
        .isCloseTo(2, within(0.011));
    assertThat(run.result().network().coordinates()).isEqualTo(ARM.coordinates());
    assertThat((double) run.result().tables().get("steps").rowCount())
        .isEqualTo(Runs.summary(run, "steps") + Runs.summary(run, "svd_steps"));
    ImagePlus animation = run.result().images().get("animation");
    assertThat(animation.getStack().getPixels(1)).isNotEqualTo(animation.getStack().getPixels(15));
  }

  @Test
  void pointsChooseTheNodeAndThenTheTarget() {
    Source image = Runs.drawing(ARM);
    Placement placement = image.stored().orElseThrow().placement();
    Point2D wrist = placement.toPixels(ARM.position(2));
    Point2D target = placement.toPixels(2, 2);
    PointRoi points = new PointRoi(wrist.getX() + 9, wrist.getY());
    points.addPoint(target.getX() - 0.5, target.getY() - 0.5);
    image.picture().setRoi(points);

    Run run = Runs.run(new ReachTarget(), "compare=false animate=false", image);

    assertThat(text(run, "fingers")).isEqualTo("wrist");
    assertThat(
            Arrays.stream(text(run, "target").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {2, 2}, within(1e-5));
    assertThat(run.result().specimen().orElseThrow().picture()).isSameAs(image.picture());
  }

  @Test
  void farTargetEndsWithTheClosestApproachOnSheetThatHoldsIt() {
    Run run = reach("target=-10,2.2 compare=false", ARM);

    assertThat(text(run, "outcome")).isEqualTo("closest_approach");
    assertThat(Runs.summary(run, "distance"))
        .isCloseTo(10 - ARM.length(0) - ARM.length(1) - ARM.length(2), within(1e-3));
    Specimen shown = run.result().specimen().orElseThrow();
    assertThat(shown.placement().toPixels(-4.05, 2.2).getX()).isPositive();
  }

  @Test
  void trialsCanBeRedoneFromTheirTable() {
    Network lattice = Lattice.of(4, 4).withShare(0.6).withFixed(Lattice.Fixed.BOTTOM).generate(1);
    Run run = reach("trials=6", lattice);
    Table trials = run.result().tables().get("trials");

    Run again =
        reach(
            "seed=4 fingers="
                + trials.get("fingers").text(3)
                + " target="
                + trials.get("target").text(3),
            lattice);

    assertThat(Runs.summary(again, "energy")).isEqualTo(trials.get("energy").number(3));
    assertThat(Runs.summary(again, "svd_energy")).isEqualTo(trials.get("svd_energy").number(3));
    assertThat(Runs.summary(run, "both_reached"))
        .isEqualTo(
            IntStream.range(0, 6)
                .filter(i -> trials.get("outcome").text(i).equals("reached"))
                .filter(i -> trials.get("svd_outcome").text(i).equals("reached"))
                .count());
  }

  @Test
  void largeNetworkSaysThatItSkipsTheSvd() {
    Run run = reach("max_steps=1", Lattice.of(14, 14).withShare(0.5).withJitter(0.1).generate(1));

    assertThat(run.summary().find("svd_energy")).isEmpty();
    assertThat(text(run, "warnings")).contains("too large", "Raise max_steps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fingers=thumb | no node \"thumb\"",
        "fingers=shoulder | shoulder is fixed",
        "fingers=elbow,wrist,finger1 | one or two",
        "target=1 | target must be x,y",
        "target=1,NaN | target must be x,y",
        "trials=3 method=svd | trials=0"
      })
  void badOptionsNameTheirCause(String options, String cause) {
    assertThatThrownBy(() -> reach(options, ARM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
