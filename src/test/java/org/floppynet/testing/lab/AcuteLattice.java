package org.floppynet.testing.lab;

import java.util.SplittableRandom;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Lattices whose struts meet at 10 to 20 degrees, of unit spacing around the origin. */
final class AcuteLattice {
  private AcuteLattice() {}

  /** Squares whose facing sides are joined by a diagonal across the narrow gap between them. */
  static Network squares(SplittableRandom random) {
    double side = 2.2;
    double pitch = side * (1 + Math.tan(Math.toRadians(random.nextDouble(10, 20))));
    Vec2 turn = Vec2.polar(random.nextDouble(-0.15, 0.15));
    NetworkBuilder builder = Network.builder(2);
    for (int square = 0; square < 4; square++) {
      for (int corner = 0; corner < 4; corner++) {
        Vec2 centre = new Vec2(square % 2 - 0.5, square / 2 - 0.5).times(pitch);
        Vec2 at =
            centre
                .plus(side / Math.sqrt(2), Vec2.polar(Math.PI * (0.25 + corner / 2.0)))
                .fromFrame(turn);
        builder.addNode(false, at.x, at.y);
      }
      for (int corner = 0; corner < 4; corner++) {
        builder.addLink(4 * square + corner, 4 * square + (corner + 1) % 4);
      }
    }
    builder.addLink(3, 5);
    builder.addLink(4, 14);
    builder.addLink(13, 11);
    builder.addLink(10, 0);
    return builder.build();
  }
}
