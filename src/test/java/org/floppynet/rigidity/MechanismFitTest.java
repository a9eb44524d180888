package org.floppynet.rigidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.rigidity.Frameworks.modes;
import static org.floppynet.rigidity.Frameworks.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.floppynet.common.Column;
import org.floppynet.common.Progress;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BodyBracing;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.sheet.HingedSheet;
import org.junit.jupiter.api.Test;

class MechanismFitTest {
  /** Rotating squares as plain braced links, so that nothing tells the tolerance of bodies. */
  private static Network squares(int columns, int rows, double degrees) {
    HingedSheet sheet = HingedSheet.squares(columns, rows, degrees, 0.1);
    NetworkBuilder nodes = Network.builder(2);
    sheet.hinges().forEach(hinge -> nodes.addNode(false, hinge.x, hinge.y));
    BodyBracing bracing = new BodyBracing(nodes.build());
    for (int k = 0; k < sheet.centres().size(); k++) {
      Vec2 centre = sheet.centres().get(k);
      int[] own =
          IntStream.range(0, sheet.hinges().size())
              .filter(n -> sheet.hinges().get(n).distance(centre) < 0.71)
              .toArray();
      bracing.add(k + 1, own, List.of(new Polyline(centre, centre)), 0);
    }
    return bracing.build().withBodies(link -> 0, Map.of());
  }

  private static Network measured(Network network, double precision) {
    return network.withNodeData(
        Table.of(Column.numbers(Network.PRECISION, network.nodeCount(), node -> precision)));
  }

  @Property(tries = 12, seed = "1")
  void rotatingSquaresKeepTheirMechanismUnderNoise(
      @ForAll @IntRange(min = 5, max = 9) int columns,
      @ForAll @IntRange(min = 5, max = 40) int degrees,
      @ForAll @IntRange(min = 0, max = 1000) int seed) {
    Network exact = squares(columns, 5, degrees);
    Network copy = noisy(exact, 0.004, seed);
    ModeBasis basis = modes(measured(copy, 0.004));
    assertThat(Dense.count(exact)).isEqualTo(4);
    assertThat(Dense.count(copy)).isEqualTo(3);
    assertThat(basis.count()).isEqualTo(4);
    Dense.assertFloppy(basis.network(), basis.modes());
    assertThat(
            IntStream.range(0, copy.nodeCount())
                .mapToDouble(n -> copy.point(n).distance(basis.network().point(n))))
        .allMatch(move -> move < 8 * 0.004);
  }

  @Test
  void disorderBeyondThePrecisionLocksThem() {
    for (int seed = 0; seed < 6; seed++) {
      assertThat(modes(measured(noisy(squares(6, 5, 20), 0.04, seed), 0.004)).count()).isEqualTo(3);
    }
  }

  @Test
  void onlyTheMechanismIsMarked() {
    // Perspective keeps the links from falling into a few directions.
    ModeBasis basis = modes(measured(noisy(askew(squares(6, 5, 20)), 0.003, 1), 0.003));
    boolean[] tolerated = basis.toleratedModes(Progress.NONE);
    assertThat(basis.tolerance().isFitted()).isTrue();
    assertThat(tolerated).hasSize(4).containsOnlyOnce(true);
    RigidityMatrix given = new RigidityMatrix(basis.tolerance().given());
    double[] scratch = new double[2 * basis.network().nodeCount()];
    for (int index = 0; index < 4; index++) {
      Mode mode = basis.mode(index);
      mode.addTo(scratch, 1);
      // A rigid motion keeps even the distance between nodes that no link joins.
      int last = basis.network().nodeCount() - 1;
      Vec2 parting = new Vec2(scratch[0] - scratch[2 * last], scratch[1] - scratch[2 * last + 1]);
      double stretch =
          Math.abs(parting.dot(basis.network().point(0).directionTo(basis.network().point(last))));
      assertThat(stretch > 1e-3).isEqualTo(tolerated[index]);
      mode.addTo(scratch, -1);
      assertThat(given.residual(mode, scratch)).isLessThan(0.03);
    }
  }

  /** A projective map, which keeps every mode. */
  private static Network askew(Network network) {
    double[] x = network.coordinates();
    Arrays.setAll(x, i -> x[i] / (1 + 0.06 * network.x(i / 2) + 0.04 * network.y(i / 2)));
    return network.withCoordinates(x);
  }

  @Test
  void threeLinksThatAimAtOnePointLetATriangleTurn() {
    Network exact =
        Frameworks.plane(
                "0-1 1-2 2-0 0-3 1-4 2-5", 0, 30, -20, -10, 25, -15, 0, 90, -80, -40, 75, -45)
            .withFixed(n -> n > 2);
    Network copy = noisy(exact, 0.003, 2);
    assertThat(Dense.count(exact)).isEqualTo(1);
    assertThat(modes(copy).count()).isZero();
    assertThat(modes(measured(copy, 0.3)).count()).isEqualTo(1);
    assertThat(modes(measured(copy, 1e-5)).count()).isZero();
  }

  @Test
  void itWorksInSpace() {
    // A node on five links in one plane can leave that plane.
    NetworkBuilder builder = Network.builder(3);
    builder.addNode(false, 0, 0, 0);
    for (int k = 0; k < 5; k++) {
      builder.addLink(0, builder.addNode(true, 10 * Math.cos(1.1 * k), 10 * Math.sin(1.1 * k), 0));
    }
    Network copy = noisy(builder.build(), 0.002, 3);
    assertThat(modes(copy).count()).isZero();
    assertThat(modes(copy, ModeSettings.DEFAULT.withTolerance(0.02)).count()).isEqualTo(1);
  }
}
