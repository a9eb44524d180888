package org.floppynet.mechanics.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidModelTest {
  /** The second moment of area of a strut that is 1 wide and thick. */
  private static final double INERTIA = 1 / 12.0;

  private static final SolidModel BAR = SolidModel.RUBBER.withWidth(1);

  private static SolidResponse solve(SolidModel model, Network network, Load load) {
    return model.solve(network, load, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1", "0.3, 1", "0, 7", "0.5, 1000"})
  void aCantileverBendsAsBeamTheorySays(double poisson, int links) {
    Network beam = Beams.chain(links, 32, 24, false);
    double force = 1e-6;
    SolidState state =
        solve(BAR.withPoisson(poisson), beam, Beams.force(beam, links, -0.6 * force, 0.8 * force))
            .state();

    double deflection = state.placeOf(links).minus(beam.point(links)).dot(new Vec2(-0.6, 0.8));
    assertThat(deflection).isCloseTo(force * Math.pow(40, 3) / (3 * INERTIA), withinPercentage(1));
    assertThat(state.reactions()[0].y).isCloseTo(-0.8 * force, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 3, 40})
  void aClampedColumnBucklesAtEulersStrainInOneWave(double overload) {
    Network column = Beams.chain(4, 0, 50, true);
    double euler = 4 * Math.PI * Math.PI * INERTIA / (50 * 50);
    SolidResponse response = solve(BAR, column, Load.pull(-overload * euler));

    assertThat(response.bucklingShare() * overload).isCloseTo(1, within(0.02));
    assertThat(response.share()).isEqualTo(1);
    // Beyond buckling, the elastica's force rises by half the shortening.
    assertThat(response.state().gripForce())
        .isCloseTo(-euler * (1 + (overload - 1) * euler / 2), withinPercentage(2));
    Vec2[] mode = response.bucklingMode();
    for (int corner = 0; corner < mode.length; corner++) {
      double wave = Math.pow(Math.sin(Math.PI * response.triangles().point(corner).y / 50), 2);
      assertThat(Math.abs(mode[corner].x)).isCloseTo(wave, within(0.05));
    }
  }

  @Test
  void aFreeColumnBucklesAtEulersForce() {
    Network column = Beams.chain(1, 0, 40, false);
    double euler = Math.PI * Math.PI * INERTIA / (4 * 40 * 40);
    assertThat(solve(BAR, column, Beams.force(column, 1, 0, -1.25 * euler)).bucklingShare())
        .isCloseTo(0.8, withinPercentage(2));
  }

  /**
   * Under uniaxial stress, the width shrinks as the stretch to the power of minus Poisson's ratio.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.3, 0})
  void aStripStretchedToTwiceItsLengthFollowsTheLawAndDoesNotBuckle(double poisson) {
    SolidResponse response =
        solve(BAR.withPoisson(poisson), Beams.chain(3, 0, 60, true), Load.pull(1));
    double force = (2 - Math.pow(2, -1 - 2 * poisson)) / (2 * (1 + poisson));

    assertThat(response.state().gripForce()).isCloseTo(force, withinPercentage(0.5));
    assertThat(response.state().force(1)).isCloseTo(force, withinPercentage(0.5));
    assertThat(response.state().stress().peak(1))
        .isCloseTo(force * Math.pow(4, poisson), withinPercentage(1));
    assertThat(response.bucklingShare()).isNaN();
  }

  @Test
  void aProppedCantileverPutsFiveSixteenthsOnItsRoller() {
    Network beam = Beams.withRoller(Beams.chain(2, 60, 0, false), 2, "y");
    Vec2[] reactions = solve(BAR, beam, Beams.force(beam, 1, 0, 16e-7)).state().reactions();
    assertThat(reactions[2].y).isCloseTo(-5e-7, withinPercentage(2));
    assertThat(reactions[2].x).isZero();
  }

  @Test
  void stopsWhereStrutsWouldPassThroughEachOther() {
    NetworkBuilder fingers = Network.builder(2);
    fingers.addLink(fingers.addNode(true, 0, 0), fingers.addNode(false, 0, 4));
    fingers.addLink(fingers.addNode(true, 0, 10), fingers.addNode(false, 0, 6));
    SolidResponse response = solve(BAR, fingers.build(), Load.pull(-0.3));

    // The round tips are 1 apart, and a step may press them a third of their width into each other.
    assertThat(3 * response.share()).isBetween(0.95, 1.35);
    assertThat(response.contact().orElseThrow().distance(new Vec2(0, 5))).isLessThan(1.2);
  }

  @Test
  void theOutlinesErrorMovesTheForceAsWiderStrutsDo() {
    Network lattice = Lattice.of(4, 4).withShare(0.7).withJitter(0.1).generate(3);
    Load shear = Load.shear(0.05);
    double wider = solve(SolidModel.RUBBER.withWidth(0.21), lattice, shear).state().gripForce();
    double narrower = solve(SolidModel.RUBBER.withWidth(0.19), lattice, shear).state().gripForce();
    assertThat(
            solve(SolidModel.RUBBER.withWidth(0.2).withOutlineError(0.01), lattice, shear)
                .gripForceShift())
        .isCloseTo(wider - narrower, withinPercentage(10));
  }

  @Property(tries = 12, seed = "5")
  void theForceDoesNotDependOnTiltOrUnit(
      @ForAll @IntRange(max = 1000) int seed, @ForAll @IntRange(min = -40, max = 40) int degrees) {
    Network lattice =
        Lattice.of(3, 3).withShare(0.85).withJitter(0).generate(seed).withHeldBy(HeldBy.GRIPS);
    double[] turned = new double[2 * lattice.nodeCount()];
    for (int node = 0; node < lattice.nodeCount(); node++) {
      Vec2 at = lattice.point(node).fromFrame(Vec2.polar(Math.toRadians(degrees))).times(1000);
      turned[2 * node] = at.x + 5e4;
      turned[2 * node + 1] = at.y;
    }
    double upright =
        solve(SolidModel.RUBBER.withStations(2), lattice, Load.pull(0.1)).state().gripForce();
    assertThat(
            solve(
                    SolidModel.RUBBER.withStations(2),
                    lattice.withCoordinates(turned),
                    Load.pull(0.1))
                .state()
                .gripForce())
        .isCloseTo(1000 * upright, withinPercentage(1));
  }

  @Property(tries = 25, seed = "6")
  void trianglesFillTheStrutsOfAnyLattice(
      @ForAll @IntRange(max = 1000) int seed, @ForAll @IntRange(min = 3, max = 60) int percent) {
    Network lattice = Lattice.of(4, 4).withShare(0.7).withJitter(0.25 * (seed % 2)).generate(seed);
    double width = percent / 100.0;
    TriangleMesh mesh = MaterialShape.of(lattice, width, Progress.NONE).triangles(Progress.NONE);
    TriangleFinder finder = new TriangleFinder(mesh, mesh::point);
    assertThat(IntStream.range(0, mesh.count())).allMatch(t -> mesh.area(t) > 0);
    SplittableRandom random = new SplittableRandom(seed);
    for (int trial = 0; trial < 500; trial++) {
      Vec2 at = new Vec2(random.nextDouble(-1, 4), random.nextDouble(-1, 4));
      double halfWidths =
          IntStream.range(0, lattice.linkCount())
              .mapToDouble(link -> 2 * lattice.course(link).distanceTo(at) / width)
              .min()
              .orElseThrow();
      if (halfWidths < 0.9 || halfWidths > 1.01) {
        assertThat(finder.near(at, 0).stream().filter(t -> finder.holds(t, at)))
            .hasSize(halfWidths < 1 ? 1 : 0);
      }
    }
  }

  @Test
  void aMeshThatWouldNotFitIsRefusedBeforeAnyWork() {
    Progress noWork = share -> fail("The work has begun");
    assertThatThrownBy(() -> BAR.solve(Beams.chain(2, 0, 1e8, true), Load.pull(0.1), noWork))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("GB", "Use springs");
  }

  @Test
  void progressRisesAndStopsTheWork() {
    List<Double> heard = new ArrayList<>();
    Progress stopping =
        share -> {
          heard.add(share);
          if (share > 0.5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> BAR.solve(Beams.chain(2, 0, 20, true), Load.pull(0.1), stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(heard).isSorted().doesNotContain(1.0);
    assertThat(heard.stream().distinct()).hasSizeGreaterThan(8);
  }
}
