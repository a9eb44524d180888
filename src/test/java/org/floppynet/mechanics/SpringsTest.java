package org.floppynet.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.Overdamped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpringsTest {
  private static final Springs LINEAR = Springs.PINNED.withLinear(true);

  private static Equilibrium solve(Springs springs, Network network, Load load) {
    return springs.solve(network, load, Progress.NONE);
  }

  /** Links in a row along x, fixed at the left end and perhaps at the right. */
  private static Network chain(int links, double linkLength, boolean bothEnds) {
    NetworkBuilder chain = Network.builder(2);
    chain.addNode(true, 0, 0);
    for (int i = 1; i <= links; i++) {
      chain.addLink(i - 1, chain.addNode(bothEnds && i == links, i * linkLength, 0));
    }
    return chain.build();
  }

  private static Load force(Network network, int node, double x, double y) {
    double[] forces = new double[2 * network.nodeCount()];
    forces[2 * node] = x;
    forces[2 * node + 1] = y;
    return Load.forces(forces);
  }

  @Test
  void fullTriangularLatticeHasTheAnalyticModuli() {
    Network lattice = Lattice.of(9, 8).withFixed(Lattice.Fixed.OUTLINE).generate(1);
    double shearModulus = Math.sqrt(3) / 4;
    assertThat(solve(LINEAR, lattice, Load.shear(0.08)).modulus())
        .isCloseTo(shearModulus, within(1e-12));
    assertThat(solve(Springs.PINNED, lattice, Load.shear(1e-4)).modulus())
        .isCloseTo(shearModulus, within(1e-6));
    Network large = Lattice.of(60, 60).withFixed(Lattice.Fixed.OUTLINE).generate(1);
    assertThat(solve(LINEAR, large, Load.stretch(0.01)).modulus())
        .isCloseTo(2 * shearModulus, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void reachesTheEnergyOfThePapersDynamics(int seed) {
    Network lattice = Lattice.of(7, 7).withShare(0.75).generate(seed);
    Overdamped reference = Overdamped.sheared(lattice, 0.08).run(3000, 1e-4).run(20_000, 0);
    assertThat(solve(Springs.PINNED, lattice, Load.shear(0.08)).energy())
        .isCloseTo(reference.energy(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.55, 0.62, 0.7, 0.9})
  void leavesNoForceOnEitherSideOfTheThreshold(double share) {
    for (int seed = 0; seed < 6; seed++) {
      Network lattice =
          Lattice.of(16, 16).withShare(share).withJitter(seed % 2 * 0.1).generate(seed);
      Equilibrium state =
          solve(Springs.PINNED, lattice, seed < 4 ? Load.shear(0.08) : Load.pull(-0.1));
      double residual = new Overdamped(lattice, state.deformed().coordinates()).residual();
      assertThat(residual).isLessThan(2e-10).isCloseTo(state.residual(), within(1e-13));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e6})
  void strainsDoNotDependOnTheUnits(double factor) {
    Network network = Packing.generate(2);
    Network scaled =
        network
            .withCoordinates(Arrays.stream(network.coordinates()).map(c -> factor * c).toArray())
            .withLinkData(
                Table.of(Column.numbers(Network.STIFFNESS, network.linkCount(), l -> 1 / factor)));
    Equilibrium expected = solve(Springs.PINNED, network, Load.stretch(0.1));
    Equilibrium actual = solve(Springs.PINNED, scaled, Load.stretch(0.1));
    assertThat(actual.energy()).isCloseTo(expected.energy(), withinPercentage(1e-6));
    for (int link = 0; link < network.linkCount(); link++) {
      assertThat(actual.strain(link)).isCloseTo(expected.strain(link), within(1e-7));
    }
  }

  @Test
  void springsInSeriesShareOneForce() {
    Network pair =
        chain(2, 1, true).withLinkData(Table.of(Column.numbers(Network.STIFFNESS, 1, 3)));
    Equilibrium state = solve(Springs.PINNED, pair, Load.pull(0.1));
    assertThat(state.extension(0)).isCloseTo(0.15, within(1e-9));
    assertThat(state.force(1)).isCloseTo(0.15, within(1e-9));
  }

  @Test
  void straightChainBucklesInsteadOfCarryingCompression() {
    Network chain = chain(6, 1, true);
    assertThat(solve(LINEAR, chain, Load.pull(-0.1)).strain(0)).isCloseTo(-0.1, within(1e-9));
    assertThat(solve(Springs.PINNED, chain, Load.pull(-0.1)).energy()).isZero();
  }

  @Test
  void castColumnBucklesAtEulersLoad() {
    double width = 0.2;
    double euler = 4 * Math.PI * Math.PI * width * width / 12 / (20 * 20);
    Equilibrium state =
        solve(Springs.PINNED.withCastJoints(width), chain(40, 0.5, true), Load.pull(-4 * euler));
    assertThat(state.force(0)).isCloseTo(-euler, withinPercentage(1));
  }

  @Test
  void castCantileverBendsAsBeamTheorySays() {
    Network beam = chain(20, 0.5, false);
    double bending = 0.1 * 0.1 / 12;
    Load load = force(beam, 20, 0, bending / 100);
    Springs cast = Springs.PINNED.withCastJoints(0.1);
    assertThat(solve(cast.withLinear(true), beam, load).displacement(20, 1))
        .isCloseTo(10 / 3.0, within(1e-6));
    // The elastica's tip deflection at F L^2 / EI = 1 is 0.30172 L.
    assertThat(solve(cast, beam, load).displacement(20, 1)).isCloseTo(3.0172, within(2e-3));
  }

  @Test
  void stringCarriesASidewaysForceOnlyBySagging() {
    Network string = chain(2, 1, true);
    Load load = force(string, 1, 0, 2 * 0.25 * 0.6);
    Equilibrium state = solve(Springs.PINNED, string, load);
    assertThat(state.displacement(1, 1)).isCloseTo(0.75, within(1e-8));
    assertThat(state.mechanism().orElseThrow().node()).isEqualTo(1);
    assertThatThrownBy(() -> solve(LINEAR, string, load))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("(0, 0.3) on node 2", "mode 1", "node 2 by (0, 1)");
  }

  @Test
  void forceThatDoesNoWorkOnAModeIsCarried() {
    Network string = chain(2, 1, true);
    Equilibrium state = solve(LINEAR, string, force(string, 1, 2, 0));
    assertThat(state.force(0)).isCloseTo(1, within(1e-9));
    assertThat(state.displacement(1, 1)).isZero();
    assertThat(state.mechanism()).isEmpty();
  }

  @Test
  void pendulumPushedAtItsPivotSwingsRound() {
    Network pendulum = chain(1, 1, false);
    Equilibrium state = solve(Springs.PINNED, pendulum, force(pendulum, 1, -0.01, 0));
    assertThat(state.deformed().x(1)).isCloseTo(-1.01, within(1e-8));
  }

  @Test
  void loosePartCarriesOnlyForcesThatCancel() {
    Network loose = chain(1, 1, false).withFixed(node -> false);
    assertThat(solve(Springs.PINNED, loose, Load.forces(new double[] {-0.1, 0, 0.1, 0})).force(0))
        .isCloseTo(0.1, within(1e-9));
    assertThatThrownBy(() -> solve(Springs.PINNED, loose, force(loose, 1, 1, 0)))
        .hasMessageContainingAll("node 2", "a shift");
    Load couple = Load.forces(new double[] {0, -1, 0, 1});
    assertThatThrownBy(() -> solve(LINEAR.withCastJoints(0), loose, couple))
        .hasMessageContaining("a turn");
  }

  @Test
  void clampsDoNotLoadTheRaggedRowsThatTheyHold() {
    Network lattice = Lattice.of(7, 7).withJitter(0.2).generate(1);
    Network rows =
        lattice.subnetwork(
            node -> true,
            l -> lattice.isFixed(lattice.source(l)) && lattice.isFixed(lattice.target(l)));
    assertThat(solve(Springs.PINNED, rows, Load.shear(0.08)).energy()).isZero();
  }

  @Test
  void pullFollowsTheClamps() {
    Network lattice = Lattice.of(7, 7).withFixed(Lattice.Fixed.LEFT_RIGHT).generate(1);
    Equilibrium state = solve(Springs.PINNED, lattice, Load.pull(0.1));
    assertThat(state.displacement(6, 0) - state.displacement(0, 0)).isCloseTo(0.6, within(1e-12));
    assertThat(state.displacement(6, 1)).isZero();
  }

  @Test
  void estimatedGainOfAStifferLinkIsExactToFirstOrder() {
    Network lattice = Lattice.of(8, 8).withShare(0.8).withJitter(0.1).generate(3);
    Equilibrium state = solve(LINEAR, lattice, Load.shear(0.1));
    Stiffening estimates = state.stiffening(Progress.NONE);
    for (int link = 0; link < lattice.linkCount(); link += 7) {
      int chosen = link;
      Column stiffness =
          Column.numbers(Network.STIFFNESS, lattice.linkCount(), l -> l == chosen ? 3 : 1);
      double after =
          solve(LINEAR, lattice.withLinkData(Table.of(stiffness)), Load.shear(0.1)).energy();
      assertThat(estimates.gain(link, 2))
          .isCloseTo(after - state.energy(), within(1e-11))
          .isLessThanOrEqualTo(estimates.bound(link, 2));
    }
  }

  @Test
  void estimatesStayExactAfterOtherLinksWereStiffened() {
    Network lattice = Lattice.of(8, 8).withShare(0.8).withJitter(0.1).generate(3);
    Stiffening estimates = solve(LINEAR, lattice, Load.shear(0.1)).stiffening(Progress.NONE);
    double[] stiffness = new double[lattice.linkCount()];
    Arrays.fill(stiffness, 1);
    double energy = solve(LINEAR, lattice, Load.shear(0.1)).energy();
    for (int link = 40; link < 50; link++) {
      stiffness[link] += 2;
      Table data = Table.of(Column.numbers(Network.STIFFNESS, stiffness));
      double after = solve(LINEAR, lattice.withLinkData(data), Load.shear(0.1)).energy();
      assertThat(estimates.gain(link, 2)).isCloseTo(after - energy, within(1e-11));
      estimates.stiffen(link, 2);
      energy = after;
    }
  }

  @Test
  void neverReturnsAStateThatHasNotConverged() {
    Network pendulum = chain(1, 1, false);
    assertThatThrownBy(() -> solve(Springs.PINNED, pendulum, force(pendulum, 1, 1e200, 1e200)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did not come to rest");
  }

  @Test
  void namesLinksThatCannotBeSprings() {
    Network slack =
        chain(2, 1, true).withLinkData(Table.of(Column.numbers(Network.STIFFNESS, 1, 0)));
    assertThatThrownBy(() -> solve(LINEAR, slack, Load.pull(0.1)))
        .hasMessageContaining("node 2 to node 3 has stiffness");
    assertThatThrownBy(() -> solve(LINEAR, chain(2, 0, true), Load.pull(0.1)))
        .hasMessageContaining("has no length");
  }

  @Test
  void stopsWhenCancelledHalfway() {
    Progress escape =
        fraction -> {
          if (fraction > 0.3) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Springs.PINNED.solve(Packing.generate(1), Load.stretch(0.1), escape))
        .isInstanceOf(CancellationException.class);
  }
}
