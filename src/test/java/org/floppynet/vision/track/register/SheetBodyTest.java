package org.floppynet.vision.track.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.numeric.PlanarLeastSquares;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.Struts;
import org.junit.jupiter.api.Test;

class SheetBodyTest {
  /** A hairpin whose arms pass within one element of each other. */
  private static RestShape hairpin() {
    NetworkBuilder pin = Network.builder(2);
    pin.addNode(false, 90, 41);
    pin.addNode(false, 30, 41);
    pin.addNode(false, 30, 51);
    pin.addNode(false, 90, 51);
    IntStream.range(0, 3).forEach(node -> pin.addLink(node, node + 1));
    Network network = pin.build();
    return new RestShape(network, Struts.draw(120, 7, network, point -> point), 7);
  }

  @Test
  void strutsThatPassCloseByShareNoVertex() {
    RestShape shape = hairpin();
    SheetBody sheet = new SheetBody(shape, new FaceMask(shape), new RodBody(shape, node -> false));

    for (int x = 50; x < 90; x++) {
      assertThat(sheet.point(new Vec2(x, 43), 0).vertices)
          .doesNotContain(sheet.point(new Vec2(x, 49), 2).vertices);
    }
  }

  @Property(tries = 10, seed = "1")
  void aTurnCostsNothingAndAStretchSpringsBack(
      @ForAll @DoubleRange(min = -3, max = 3) double angle) {
    RestShape shape = hairpin();
    RodBody rods = new RodBody(shape, node -> false);
    SheetBody sheet = new SheetBody(shape, new FaceMask(shape), rods);
    PlanarLeastSquares equations = new PlanarLeastSquares(sheet.vertexCount(), sheet.groups());
    Affine2 map = Affine2.similarity(Vec2.polar(angle).times(1.1), Vec2.ZERO, Vec2.ZERO);
    double[] pose =
        sheet.poseLike(
            rods.poseAlong(
                map.apply(NodePlaces.of(shape.network)),
                link -> shape.course(link).mapped(map::apply)));

    equations.reset(1e-9);
    sheet.addStiffness(pose, equations);
    Vectors.add(pose, 1, equations.solve().orElseThrow(), pose);

    Vec2 tip = sheet.point(shape.network.point(0), 0).in(pose);
    assertThat(tip.distance(sheet.point(shape.network.point(1), 0).in(pose)))
        .isCloseTo(60, within(1e-3));
    assertThat(sheet.turn(1, pose)).isCloseTo(angle, within(1e-4));
  }
}
