package org.floppynet.operation.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.ImageRoi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.io.TableFiles;
import org.floppynet.network.Network;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.modes.PredictLoads;
import org.floppynet.operation.stretch.CompareLoads;
import org.floppynet.testing.Beams;
import org.floppynet.testing.FlawScore;
import org.floppynet.testing.Runs;
import org.floppynet.testing.Shared;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.Load;
import org.floppynet.testing.specimen.SpecimenRecipe;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The solid and the machine's table through the commands, against an independent solver's
 * specimens.
 */
class SolidCommandsTest {
  private static final SyntheticSpecimen FOAM =
      SpecimenRecipe.of(LatticeKind.FOAM, 3)
          .cells(4)
          .strutPixels(14)
          .load(Load.PULL, 0.15)
          .steps(3)
          .make();

  @TempDir Path folder;

  private static Source picture(SyntheticSpecimen specimen, int step) {
    return Source.of(new ImagePlus("step " + step, specimen.picture(step)));
  }

  private static String sized(SyntheticSpecimen specimen) {
    return " thickness=4 pixels_per_mm=" + specimen.pixelsPerMm();
  }

  private String machine(String text) throws IOException {
    return " machine=[" + Files.writeString(folder.resolve("machine.csv"), text) + "]";
  }

  /** The record of {@link #FOAM} at 2.5 MPa and 4 mm, one step every 2 s from 6 s on. */
  private String foamRecord() throws IOException {
    StringBuilder text = new StringBuilder("Test 7\nTime,Position,Load\ns,mm,kN\n0,80,0\n");
    for (int step = 0; step <= FOAM.steps(); step++) {
      text.append(6 + 2 * step).append(',').append(80 + FOAM.gripMove(step)).append(',');
      text.append(10e-3 * FOAM.gripForce(step)).append('\n');
    }
    return machine(text.toString());
  }

  @Test
  void onePhotoGivesNewtonsAndTheMachineTheModulus() throws IOException {
    Run run =
        Runs.run(
            new Simulate(), "model=solid young=2.5" + sized(FOAM) + foamRecord(), picture(FOAM, 0));
    ResultFiles.write(run, folder.resolve("s"), true);

    assertThat(run.summary().get("load").text(0)).isEqualTo("pull");
    assertThat(run.summary().get("force_unit").text(0)).isEqualTo("N");
    assertThat(Runs.summary(run, "strain")).isCloseTo(FOAM.strain(), withinPercentage(1));
    assertThat(Runs.summary(run, "grip_force"))
        .isCloseTo(10 * FOAM.gripForce(3), withinPercentage(15));
    assertThat(Runs.summary(run, "young_fitted")).isCloseTo(2.5, withinPercentage(15));
    // A pixel on 14 changes stretching by 7%, and bending by three times that.
    assertThat(Runs.summary(run, "grip_force_uncertainty") / Runs.summary(run, "grip_force"))
        .isBetween(0.07, 0.25);
    assertThat(run.result().tables().get("hotspots").get("stress").number(0))
        .isEqualTo(Numbers.quantile(run.result().network().linkData().get("stress").toArray(), 1));
    assertThat(Source.of(folder.resolve("s.tif")).picture().getOverlay().get(0))
        .isInstanceOf(ImageRoi.class);
  }

  @Test
  void aFilmGivesForceAgainstMeasuredStrainThoughTheClocksDiffer() throws IOException {
    ImageStack frames = new ImageStack();
    IntStream.rangeClosed(0, FOAM.steps()).forEach(step -> frames.addSlice(FOAM.picture(step)));
    ImagePlus film = new ImagePlus("film", frames);
    film.setDimensions(1, 1, frames.size());
    film.getCalibration().frameInterval = 2;
    Run run =
        Runs.run(new CompareLoads(), "method=solid" + sized(FOAM) + foamRecord(), Source.of(film));
    Table table = run.result().tables().get("force");

    assertThat(run.summary().get("machine_aligned_by").text(0)).isEqualTo("time");
    for (int step = 1; step <= FOAM.steps(); step++) {
      assertThat(table.get("force").number(step - 1))
          .isCloseTo(10 * FOAM.gripForce(step), withinPercentage(3));
      assertThat(table.get("grip_strain").number(step - 1))
          .isCloseTo(FOAM.strain() * step / 3, within(0.003));
    }
    assertThat(Runs.summary(run, "young_fitted")).isCloseTo(2.5, withinPercentage(15));
    assertThat(Runs.summary(run, "strain_r2")).isGreaterThan(0.9);
  }

  @Test
  void aComparisonFollowsTheMeasuredShearAndKeepsItsThresholdAboveTheNoise() {
    SyntheticSpecimen sheared =
        SpecimenRecipe.of(LatticeKind.JITTERED, 2)
            .cells(4)
            .strutPixels(12)
            .load(Load.SHEAR, -0.1)
            .alongX()
            .make();
    Run run =
        Runs.run(
            new CompareLoads(),
            "method=solid extension_threshold=0",
            picture(sheared, 0),
            picture(sheared, 1));

    assertThat(run.summary().get("load").text(0)).isEqualTo("shear");
    assertThat(Runs.summary(run, "strain"))
        .isCloseTo(Runs.summary(run, "grip_shear"), within(0.002));
    assertThat(Runs.summary(run, "strain_r2")).isGreaterThan(0.9);
    assertThat(Runs.summary(run, "extension_threshold")).isPositive();
    assertThat(run.summary().get("force_unit").text(0)).isEqualTo("relative");
  }

  @Test
  void theMapPicksOutSoftStrutsThatBearLoad() {
    SyntheticSpecimen patchy =
        SpecimenRecipe.of(LatticeKind.PATCHY, 4).cells(6).strutPixels(12).make();
    Network found =
        Runs.run(new CompareLoads(), "method=solid", picture(patchy, 0), picture(patchy, 1))
            .result()
            .network();
    FlawScore score = FlawScore.of(patchy.truth(), found);

    assertThat(score.loadedSoft()).isGreaterThan(2);
    assertThat((double) score.found()).isGreaterThan(0.8 * score.loadedSoft());
    assertThat(score.falseAlarms()).isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=springs", "model=solid poisson=0"})
  void aBarOfKnownSizeBearsItsNewtons(String model) {
    Network bar = Beams.chain(2, 0, 5, true).withUnit("cm");
    Run run =
        Runs.run(
            new Simulate(),
            model + " load=pull strain=0.001 beam_width=0.2 young=2000 thickness=3",
            Runs.drawing(bar));

    assertThat(Runs.summary(run, "grip_force")).isCloseTo(12, withinPercentage(0.2));
    assertThat(Runs.summary(run, "grip_move")).isCloseTo(0.05, within(1e-9));
    assertThat(run.result().network().linkData().get("stress").number(0))
        .isCloseTo(2, withinPercentage(5));
    assertThat(run.result().network().nodeData().get("reaction_y").number(0))
        .isCloseTo(-12, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.2, 1", "-0.3, 1", "0, -1"})
  void theFitAllowsForPreloadSlackAndEitherSign(double preloadMm, int sign) throws IOException {
    StringBuilder text = new StringBuilder("Stroke (mm),Force (N)\n");
    for (int k = 0; k <= 30; k++) {
      // The bar's stiffness is 7 MPa times 2 by 3 mm over 100 mm. It is unloaded in the end.
      double move = Math.min(k, 40 - k) / 20.0 * 1.5;
      text.append(sign * move)
          .append(',')
          .append(sign * 0.42 * Math.max(0, move + preloadMm) * (k > 20 ? 0.5 : 1))
          .append('\n');
    }
    Run run =
        Runs.run(
            new Simulate(),
            "load=pull strain=0.02 beam_width=2 thickness=3" + machine(text.toString()),
            Runs.drawing(Beams.chain(2, 0, 100, true)));
    assertThat(Runs.summary(run, "young_fitted")).isCloseTo(7, withinPercentage(0.5));
  }

  @Test
  void aTableThatCannotBeAlignedIsRefused() throws IOException {
    Source bar = Runs.drawing(Beams.chain(2, 0, 100, true).withUnit(Network.PIXEL));
    String byTime = "load=pull" + machine("Time (s),Force (N)\n0,0\n1,1\n");
    assertThatThrownBy(() -> Runs.run(new Simulate(), byTime, bar))
        .hasMessageContaining("only a time");
    String byMove = "load=pull" + machine("Move (mm),Force (N)\n0,0\n1,1\n");
    assertThatThrownBy(() -> Runs.run(new Simulate(), byMove, bar))
        .hasMessageContaining("pixels_per_mm");
  }

  @Test
  void rigidifysLinksStiffenTheSolidAsTheyDoCastSprings() {
    Network lattice = Lattice.of(4, 4).withShare(0.6).generate(2);
    Run run =
        Runs.run(
            new Rigidify(),
            "model=solid joints=cast beam_width=0.1 strain=0.01 count=4 baseline=false",
            Runs.drawing(lattice));
    double springs = Runs.summary(run, "modulus_after") / Runs.summary(run, "modulus_before");
    assertThat(Runs.summary(run, "solid_gain"))
        .isGreaterThan(1.5)
        .isCloseTo(springs, withinPercentage(40));
  }

  @ParameterizedTest
  @CsvSource({
    "auxetic.plain, pull, 0.2, 8.50595, 0.08",
    "disc.plain, stretch, 0.1, 10.63862, 0.08",
    "necked, pull, 0.08, 6.44653, 0.15"
  })
  void sharedSpecimensBearTheirMachinesForce(
      String name, String load, double strain, double scale, double error) {
    Path record = Shared.path("specimens/" + name.replace(".plain", "") + ".machine.csv");
    Run run =
        Runs.run(
            new PredictLoads(),
            "method=solid young=1 thickness=5 load="
                + load
                + " strain="
                + strain
                + " pixels_per_mm="
                + scale,
            Source.of(Shared.path("specimens/" + name + ".before.jpg")));
    assertThat(Runs.summary(run, "grip_force"))
        .isCloseTo(
            TableFiles.read(record, "force_n").number(8, "force_n"), withinPercentage(100 * error));
  }

  @Test
  void aRealLatticeBucklesNearItsMeasuredStrain() {
    Run run =
        Runs.run(
            new Simulate(),
            "model=solid strain=-0.04",
            Source.of(Shared.path("photos/lattice_d.before.png")));
    assertThat(Runs.summary(run, "buckling_strain")).isCloseTo(-0.0225, withinPercentage(30));
    assertThat(run.result().images()).containsKey("buckling");
  }
}
