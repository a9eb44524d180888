package org.floppynet.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.control.Reach.Outcome;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.rigidity.ModeSettings.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReachingTest {
  private static final int[] FINGERS = {3, 4};

  /** Nodes at x0, y0, x1, y1 and so on, linked in a row. The first is fixed. */
  private static Network chain(double... xy) {
    NetworkBuilder chain = Network.builder(2);
    for (int node = 0; node < xy.length / 2; node++) {
      chain.addNode(node == 0, xy[2 * node], xy[2 * node + 1]);
      if (node > 0) {
        chain.addLink(node - 1, node);
      }
    }
    return chain.build();
  }

  private static Reach reach(Network network, int finger, double... target) {
    return run(Task.of(network, new int[] {finger}, target), ReachSettings.DEFAULT);
  }

  private static Reach run(Task task, ReachSettings settings) {
    return Reaching.run(task, settings, Progress.NONE);
  }

  private static void assertLengthsAndFixedNodesKept(Reach reach) {
    Network start = reach.task().network();
    for (Network pose : reach.poses().values()) {
      for (int link = 0; link < start.linkCount(); link++) {
        assertThat(pose.length(link) / start.length(link)).isCloseTo(1, within(1e-9));
      }
      IntStream.range(0, start.nodeCount())
          .filter(start::isFixed)
          .forEach(node -> assertThat(pose.position(node)).isEqualTo(start.position(node)));
    }
  }

  @Test
  void pendulumSpendsHalfItsArcAsEnergy() {
    Reach reach = reach(chain(0, 0, 2, 0), 1, 0, 2);

    assertThat(reach.outcome()).isEqualTo(Outcome.REACHED);
    assertThat(reach.energy()).isCloseTo(Math.PI / 2, within(0.011));
    assertThat(reach.activeShare(0, 0.25, 0.75)).isCloseTo(0.5, within(1e-12));
    assertThat(reach.meanMoment(0)).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void armPinchesTheTargetWithBothFingers(Method method) {
    Reach reach =
        run(
            Task.of(Models.robotArm(), FINGERS, 1.5, 3.0),
            ReachSettings.DEFAULT.withMethod(method));

    assertThat(reach.outcome()).isEqualTo(Outcome.REACHED);
    for (int finger : FINGERS) {
      assertThat(reach.end().position(finger))
          .containsExactly(new double[] {1.5, 3}, within(0.011));
    }
    assertLengthsAndFixedNodesKept(reach);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void farTargetEndsWithTheArmStraightTowardsIt(Method method) {
    Task task = Task.of(chain(0, 0, 1, 0, 1, 1, 2, 1), new int[] {3}, -3, 4);

    Reach reach = run(task, ReachSettings.DEFAULT.withMethod(method));

    assertThat(reach.outcome()).isEqualTo(Outcome.CLOSEST_APPROACH);
    assertThat(reach.distance()).isCloseTo(5 - 3, within(1e-3));
    assertThat(reach.poses().size()).isBetween(20, 62);
    assertLengthsAndFixedNodesKept(reach);
  }

  @Test
  void modesKeepTheirNumbersWhileTheArmTurns() {
    Reach reach = run(Task.of(Models.robotArm(), FINGERS, -1.5, 3.5), ReachSettings.DEFAULT);

    assertThat(reach.steps()).extracting(Step::mode).contains(0, 1, 2, 3);
    assertThat(reach.steps())
        .allMatch(step -> step.modeSize() == reach.modes().mode(step.mode()).size());
  }

  @Test
  void atEqualSpeedEnergyGrowsWithTheNodesThatMove() {
    Network lever = chain(0, 0, 1, 0, 0, 1).withLink(2, 0);
    Reach reach =
        run(Task.of(lever, new int[] {1}, 0, 1), ReachSettings.DEFAULT.withPace(Pace.SPEED));

    assertThat(reach.time()).isCloseTo(Math.PI / 2, within(0.011));
    assertThat(reach.energy()).isCloseTo(2 * reach.time() / 2, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void straightArmBendsForTargetOnItsOwnLine(Method method) {
    Task task = Task.of(chain(0, 0, 1, 0, 2, 0), new int[] {2}, 1.2, 0);

    assertThat(run(task, ReachSettings.DEFAULT.withMethod(method)).outcome())
        .isEqualTo(Outcome.REACHED);
  }

  @Test
  void tautLineHasModeButCannotMove() {
    Reach reach = reach(chain(0, 0, 1, 0, 2, 0).withFixed(node -> node != 1), 1, 1, 0.5);

    assertThat(reach.modes().count()).isEqualTo(1);
    assertThat(reach.outcome()).isEqualTo(Outcome.CLOSEST_APPROACH);
    assertThat(reach.distance()).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void parallelogramWithRedundantLinkStillSwings() {
    NetworkBuilder frame = Network.builder(2);
    for (int post = 0; post < 3; post++) {
      double y = post == 1 ? 0.3 : 0;
      frame.addLink(frame.addNode(true, post, y), frame.addNode(false, post, y + 1));
    }
    frame.addLink(1, 3);
    frame.addLink(3, 5);
    frame.addLink(5, 1);

    Reach reach = reach(frame.build(), 1, 0.6, 0.8);

    assertThat(reach.outcome()).isEqualTo(Outcome.REACHED);
    assertThat(reach.end().position(5)).containsExactly(new double[] {2.6, 0.8}, within(0.011));
  }

  @Test
  void rigidNetworkStaysWhereItIs() {
    Reach reach = reach(Lattice.of(3, 3).generate(1), 4, 5, 5);

    assertThat(reach.outcome()).isEqualTo(Outcome.CLOSEST_APPROACH);
    assertThat(reach.steps()).isEmpty();
    assertThat(reach.energy()).isZero();
  }

  @Test
  void sideChainSwingsInSpaceAndLeavesTheOtherStill() {
    Network molecule = Models.molecule();
    double[] anchor = molecule.position(molecule.indexOf("backbone4"));
    double arm = molecule.length(molecule.linkCount() - 1);

    Reach reach = reach(molecule, molecule.indexOf("right"), anchor[0], anchor[1] + 3, anchor[2]);

    assertThat(reach.distance()).isCloseTo(3 - arm, within(1e-3));
    int left = molecule.indexOf("left1");
    assertThat(reach.end().position(left)).isEqualTo(molecule.position(left));
  }

  @Test
  void randomTargetsInNetworksAreReachedWithLengthsKept() {
    for (int seed = 1; seed <= 5; seed++) {
      for (Network network :
          new Network[] {Packing.generate(seed), Lattice.of(7, 7).withShare(0.5).generate(seed)}) {
        Reach reach =
            run(Task.random(network, new int[0], seed, Progress.NONE), ReachSettings.DEFAULT);

        assertThat(reach.outcome()).isEqualTo(Outcome.REACHED);
        assertThat(reach.startDistance()).isGreaterThanOrEqualTo(0.1 * network.medianLength());
        assertLengthsAndFixedNodesKept(reach);
      }
    }
  }

  @Test
  void unitAndOriginDoNotMatter() {
    Network arm = Models.robotArm();
    Network far =
        arm.withCoordinates(Arrays.stream(arm.coordinates()).map(c -> 1e6 + 300 * c).toArray());

    Reach small = run(Task.of(arm, FINGERS, 1.5, 3), ReachSettings.DEFAULT);
    Reach large = run(Task.of(far, FINGERS, 1e6 + 450, 1e6 + 900), ReachSettings.DEFAULT);

    assertThat(large.energy() / 300).isCloseTo(small.energy(), within(1e-6));
  }

  @Test
  void runningOutOfStepsIsNotCalledTheClosestApproach() {
    Task task = Task.of(Models.robotArm(), FINGERS, 1.5, 3);

    Reach reach = run(task, ReachSettings.DEFAULT.withMaxSteps(3));

    assertThat(reach.outcome()).isEqualTo(Outcome.STEP_LIMIT);
    assertThat(reach.steps()).hasSize(3);
  }

  @Test
  void canBeCancelledOnTheWay() {
    Task task = Task.of(Models.robotArm(), FINGERS, 1.5, 3);
    Progress halfway =
        fraction -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };

    assertThatThrownBy(() -> Reaching.run(task, ReachSettings.DEFAULT, halfway))
        .isInstanceOf(CancellationException.class);
  }
}
