package org.floppynet.vision.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.testing.scene.RandomNetworks;
import org.floppynet.vision.track.view.NodePlaces;
import org.junit.jupiter.api.Test;

/** Against the loads of the simulation, whose signs the figures promise. */
class GripMotionTest {
  private static Network ladder(boolean alongX) {
    NetworkBuilder ladder = Network.builder(2);
    for (int node = 0; node < 12; node++) {
      int row = node / 4;
      double across = node % 4 + 0.3 * row;
      ladder.addNode(row != 1, alongX ? row : across, alongX ? across : row);
      if (row > 0) {
        ladder.addLink(node - 4, node);
      }
      if (row > 0 && node % 4 > 0) {
        ladder.addLink(node - 5, node);
      }
    }
    return ladder.build();
  }

  private static Vec2[] loaded(Network network, Load load, double cameraTurn) {
    Network moved = Springs.PINNED.solve(network, load, Progress.NONE).deformed();
    return Affine2.similarity(Vec2.polar(cameraTurn), Vec2.ZERO, new Vec2(3, -2))
        .apply(NodePlaces.of(moved));
  }

  @Property(tries = 20, seed = "1")
  void readsPullAndShearAtAnyTurnOfTheCamera(
      @ForAll boolean alongX,
      @ForAll @DoubleRange(min = -0.1, max = 0.2) double strain,
      @ForAll @DoubleRange(min = -3, max = 3) double turn) {
    Network network = ladder(alongX);

    GripMotion pulled = GripMotion.of(network, loaded(network, Load.pull(strain), turn));
    GripMotion sheared = GripMotion.of(network, loaded(network, Load.shear(strain), turn));

    assertThat(new double[] {pulled.strain, pulled.shear, sheared.strain, sheared.shear})
        .containsExactly(new double[] {strain, 0, 0, strain}, within(1e-6));
  }

  @Test
  void readsARimRadially() {
    Network disc = RandomNetworks.disc(6, 1).withHeldBy(HeldBy.RIM);

    GripMotion motion = GripMotion.of(disc, loaded(disc, Load.stretch(0.1), 1));

    assertThat(motion.radial).isTrue();
    assertThat(motion.strain).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void saysNothingOfAGuessOfRowsThatStretchOrOfALostGrip() {
    Network network = ladder(false);
    Vec2[] places = NodePlaces.of(network);

    assertThat(GripMotion.of(network.withHeldBy(HeldBy.OUTLINE), places).strain).isNaN();
    assertThat(
            GripMotion.of(
                    network,
                    Arrays.stream(places).map(p -> new Vec2(1.1 * p.x, p.y)).toArray(Vec2[]::new))
                .strain)
        .isNaN();
    Arrays.fill(places, 0, 4, new Vec2(Double.NaN, Double.NaN));
    assertThat(GripMotion.of(network, places).strain).isNaN();
  }
}
