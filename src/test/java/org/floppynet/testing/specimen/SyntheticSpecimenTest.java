package org.floppynet.testing.specimen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

/** The truth and the pictures tell the same story. */
class SyntheticSpecimenTest {
  @Test
  void theUprightsOfAPulledSquareLatticeTakeTheGripsStrain() {
    Network truth = SpecimenRecipe.of(LatticeKind.SQUARE, 1).cells(3).alongX().make().truth();
    for (int link = 0; link < truth.linkCount(); link++) {
      double dx = Math.abs(truth.x(truth.source(link)) - truth.x(truth.target(link)));
      double strain = truth.linkData().get("strain").number(link);
      assertThat(strain).isCloseTo(dx > truth.length(link) / 2 ? 0.1 : 0, within(0.012));
      assertThat(truth.linkData().get("arc_strain").number(link)).isCloseTo(strain, within(0.001));
    }
  }

  @Test
  void theMovedCentreLinesLieOnTheMaterialOfTheAfterPicture() {
    SyntheticSpecimen specimen =
        SpecimenRecipe.of(LatticeKind.WAVY, 2).cells(3).load(Load.SHEAR, 0.25).plain().make();
    ImageProcessor after = specimen.after().convertToFloat();
    double ground = after.getf(2, 2);
    double[] contrasts =
        IntStream.range(0, specimen.truth().linkCount())
            .mapToObj(link -> specimen.centreLine(link, 0.3, 1))
            .mapToDouble(point -> Math.abs(after.getf((int) point[0], (int) point[1]) - ground))
            .sorted()
            .toArray();
    assertThat(contrasts[0]).isGreaterThan(25).isGreaterThan(0.5 * Numbers.median(contrasts));
  }

  @Test
  void aLoadThatWouldPushStrutsThroughEachOtherIsLowered() {
    assertThat(
            SpecimenRecipe.of(LatticeKind.AUXETIC, 3)
                .cells(3)
                .load(Load.PULL, -0.6)
                .make()
                .strain())
        .isBetween(-0.4, -0.02);
  }
}
