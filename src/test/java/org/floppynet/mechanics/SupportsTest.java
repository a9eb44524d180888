package org.floppynet.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rollers, reactions and measured loads, on springs. */
class SupportsTest {
  /** A span of 8 and a height of 3, pinned at its left end and on a roller at its right. */
  private static Network kingPost() {
    NetworkBuilder truss = Network.builder(2);
    truss.addNode(true, 0, 0);
    truss.addNode(false, 4, 0);
    truss.addNode(false, 8, 0);
    truss.addNode(false, 4, -3);
    for (int[] link : new int[][] {{0, 1}, {1, 2}, {0, 3}, {3, 2}, {1, 3}}) {
      truss.addLink(link[0], link[1]);
    }
    return Beams.withRoller(truss.build(), 2, "y");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTrussOnARollerPullsOnItsBottomChord(boolean linear) {
    Network truss = kingPost();
    Equilibrium state =
        Springs.PINNED
            .withLinear(linear)
            .solve(truss, Beams.force(truss, 3, 0, 30e-6), Progress.NONE);

    assertThat(state.force(0)).isCloseTo(20e-6, withinPercentage(0.1));
    assertThat(state.reaction(0, 1)).isCloseTo(-15e-6, withinPercentage(0.1));
    assertThat(state.reaction(2, 1)).isCloseTo(-15e-6, withinPercentage(0.1));
    assertThat(state.displacement(2, 0)).isPositive();
    assertThat(state.displacement(2, 1)).isZero();
    assertThat(state.mechanism()).isEmpty();
  }

  @Test
  void rollersAloneCarryNoForceAlongThem() {
    Network truss = kingPost().withFixed(node -> false);
    assertThatThrownBy(
            () -> Springs.PINNED.solve(truss, Beams.force(truss, 2, 1, 0), Progress.NONE))
        .hasMessageContaining("cannot be carried");
  }

  @ParameterizedTest
  @CsvSource({
    "200, true, 0.5",
    "1000, true, 0.5",
    "1000, false, 0.5",
    "1000, true, 2",
    "1000, false, 0.01"
  })
  void aCantileverOfManyLinksConverges(int links, boolean linear, double width) {
    Network beam = Beams.chain(links, 10, 0, false);
    double force = 0.016 * 3 * width * width / 12 / 1000;
    Equilibrium state =
        Springs.PINNED
            .withLinear(linear)
            .withCastJoints(width)
            .solve(beam, Beams.force(beam, links, 0, force), Progress.NONE);

    assertThat(state.displacement(links, 1)).isCloseTo(0.016, withinPercentage(0.5));
    assertThat(state.reactionMoment(0)).isCloseTo(-10 * force, withinPercentage(0.5));
  }

  @Test
  void theGripForceIsTheSlopeOfTheEnergy() {
    Network lattice = Lattice.of(5, 5).withShare(0.9).withJitter(0.1).generate(2);
    for (Load load : List.of(Load.pull(0.1), Load.shear(-0.1), Load.stretch(0.1))) {
      double rise =
          Springs.PINNED.solve(lattice, load.times(1.001), Progress.NONE).energy()
              - Springs.PINNED.solve(lattice, load.times(0.999), Progress.NONE).energy();
      assertThat(Springs.PINNED.solve(lattice, load, Progress.NONE).gripForce())
          .isCloseTo(rise / (0.002 * load.strain() * load.gauge(lattice)), withinPercentage(0.1));
    }
  }

  @Test
  void aMeasuredLoadRepeatsTheGripsMotionWhateverTheCameraDid() {
    Network lattice = Lattice.of(5, 5).withShare(1).withJitter(0).generate(1);
    Affine2 camera = Affine2.similarity(Vec2.polar(0.3), Vec2.ZERO, new Vec2(7, -2));
    Vec2[] places = new Vec2[lattice.nodeCount()];
    Arrays.setAll(
        places, n -> camera.apply(lattice.point(n).plus(lattice.y(n), new Vec2(0.04, -0.1))));
    places[0] = new Vec2(Double.NaN, Double.NaN);
    Load load = MeasuredLoad.of(lattice, places).orElseThrow();
    Equilibrium state = Springs.PINNED.solve(lattice, load, Progress.NONE);

    assertThat(load.kind()).isEqualTo(Load.Kind.PULL);
    assertThat(load.strain()).isCloseTo(-0.1, within(1e-6));
    assertThat(state.displacement(24, 0) - state.displacement(1, 0))
        .isCloseTo(0.04 * lattice.y(24), within(1e-6));
  }

  @Test
  void aRimThatWasShearedIsNotTakenAsStretched() {
    Network lattice =
        BoundaryRule.OUTLINE.apply(Lattice.of(6, 6).withShare(1).withJitter(0).generate(1));
    Vec2[] places = new Vec2[lattice.nodeCount()];
    Arrays.setAll(places, n -> lattice.point(n).plus(0.02 * lattice.y(n), Vec2.X));
    Load load = MeasuredLoad.of(lattice, places).orElseThrow();

    assertThat(load.kind()).isEqualTo(Load.Kind.SHEAR);
    assertThat(Springs.PINNED.solve(lattice, load, Progress.NONE).energy())
        .isCloseTo(
            Springs.PINNED.solve(lattice, Load.shear(0.02), Progress.NONE).energy(),
            withinPercentage(0.1));
  }
}
