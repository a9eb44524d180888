package org.floppynet.testing.specimen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.math.Vector2D;

/** One strut between two tabs, meshed as a specimen is, against the textbook's beam. */
class RubberSheetTest {
  private static final double LENGTH = 100;
  private static final double WIDTH = Lattice.WIDTH;
  private static final double SECOND_MOMENT = WIDTH * WIDTH * WIDTH / 12;

  private static double energy(Load load, double strain, int steps) {
    Vector2D top = new Vector2D(0, 0);
    Vector2D bottom = new Vector2D(0, LENGTH);
    Mount mount = new Mount(LENGTH, false);
    Lattice beam =
        new Lattice(
            List.of(top, bottom), List.of(new Strut(top, bottom, WIDTH, 0, 0, 0, 1)), mount);
    QuadraticMesh mesh = new QuadraticMesh(beam.outline(4, 0.01), beam.innerPoints(1.5), 1.5);
    RubberSheet sheet = new RubberSheet(mesh, mount::holds, beam::modulusAt);
    for (int step = 1; step <= steps; step++) {
      double reached = strain * step / steps;
      sheet.moveHeld(point -> mount.move(point, load).multiply(reached));
    }
    return sheet.energy();
  }

  @Test
  void aGuidedBeamHasTheStiffnessOfTwelveEiOverLCubed() {
    double sway = 0.1;
    assertThat(2 * energy(Load.SHEAR, sway / LENGTH, 1) / (sway * sway))
        .isCloseTo(12 * SECOND_MOMENT / Math.pow(LENGTH, 3), withinPercentage(2));
  }

  @Test
  void aBarStretchedByHalfHasTheNeoHookeanEnergy() {
    assertThat(energy(Load.PULL, 0.5, 5))
        .isCloseTo((1.5 * 1.5 + 2 / 1.5 - 3) / 6 * WIDTH * LENGTH, withinPercentage(1));
  }

  @Test
  void aClampedColumnBucklesAtEulersLoad() {
    double force = (energy(Load.PULL, -0.011, 4) - energy(Load.PULL, -0.01, 4)) / (0.001 * LENGTH);
    assertThat(force)
        .isCloseTo(4 * Math.PI * Math.PI * SECOND_MOMENT / (LENGTH * LENGTH), withinPercentage(3));
  }
}
