package org.floppynet.mechanics.solid;

import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;

/**
 * A model of a 2D network as a neo-Hookean sheet in plane stress, at large deformation. Young's
 * modulus and the thickness are 1, since all forces are in proportion to them. Immutable.
 *
 * <pre>{@code
 * SolidResponse response = SolidModel.RUBBER.solve(network, Load.pull(-0.05), Progress.NONE);
 * double buckling = -0.05 * response.bucklingShare();
 * }</pre>
 */
@Internal
public final class SolidModel {
  /** Incompressible, on the network's own outline or widths. */
  public static final SolidModel RUBBER = new SolidModel(0.5, 0, 16, Double.NaN);

  final double poisson;
  final int stations;
  final double outlineError;
  private final double width;

  private SolidModel(double poisson, double width, int stations, double outlineError) {
    this.poisson = poisson;
    this.width = width;
    this.stations = stations;
    this.outlineError = outlineError;
  }

  public SolidModel withPoisson(double ratio) {
    if (!(ratio >= 0 && ratio <= 0.5)) {
      throw new InputException("Poisson's ratio is " + ratio + ". Give one from 0 to 0.5.");
    }
    return new SolidModel(ratio, width, stations, outlineError);
  }

  /** The same with all links this wide, in place of the outline and their own widths. */
  public SolidModel withWidth(double strutWidth) {
    return new SolidModel(poisson, strutWidth, stations, outlineError);
  }

  /** The same, stopping at so many even shares of the load at least. */
  public SolidModel withStations(int count) {
    return new SolidModel(poisson, width, count, outlineError);
  }

  /** The same, and it also finds how the forces change if the outline lies this far out. */
  public SolidModel withOutlineError(double distance) {
    return new SolidModel(poisson, width, stations, distance);
  }

  /** The mesh that {@link #solve} works on. */
  public SolidMesh mesh(Network network, Load load, Progress progress) {
    MaterialShape shape = MaterialShape.of(network, width, progress.part(0, 0.3));
    return SolidMesh.of(shape, load, progress.part(0.3, 1));
  }

  /**
   * Raises the load from rest, through any buckling, until it is whole or struts meet. It takes
   * some tens of factorisations, each about in proportion to the length of all struts over their
   * width.
   */
  public SolidResponse solve(Network network, Load load, Progress progress) {
    return new SolidResponse(
        this, mesh(network, load, progress.part(0, 0.1)), load, progress.part(0.1, 1));
  }
}
