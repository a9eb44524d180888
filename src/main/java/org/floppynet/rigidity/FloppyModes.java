package org.floppynet.rigidity;

import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/** Finds the motions of a network that change no link's length, to first order. */
public final class FloppyModes {
  private FloppyModes() {}

  /**
   * A complete basis of floppy modes, largest first, of the network as {@link Tolerance} judges it.
   * Each mode stretches no link by more than 1e-8. The same settings give the same basis.
   *
   * <p>The method is the sparse null-space decomposition of Khorramizadeh and Mahdavi-Amiri (2013),
   * as Chen, Giardina, Choi and Mahadevan apply it. Its time is close to linear in the plane; that
   * of the SVD is cubic.
   *
   * @throws org.floppynet.common.InputException if the network is too large for the method
   */
  public static ModeBasis find(Network network, ModeSettings settings, Progress progress) {
    Tolerance tolerance = Tolerance.judge(network, settings.tolerance(), progress.part(0, 0.1));
    RigidityMatrix matrix = new RigidityMatrix(tolerance.judged());
    return basis(
        tolerance, modes(matrix, settings, progress.part(0.1, 1)), settings, progress.part(1, 1));
  }

  static ModeBasis basis(
      Tolerance tolerance, List<Mode> modes, ModeSettings settings, Progress heartbeat) {
    ModeBasis basis = new ModeBasis(tolerance, modes);
    return tolerance.isFitted() && settings.method() == ModeSettings.Method.SND
        ? ToleratedModes.separated(basis, heartbeat)
        : basis;
  }

  /** The modes of a network that is taken as exact, in no order. */
  static List<Mode> modes(RigidityMatrix matrix, ModeSettings settings, Progress progress) {
    switch (settings.method()) {
      case SVD:
        return DenseSvd.modes(matrix, settings.seed(), progress);
      case MULTISCALE:
        return MultiscaleSnd.modes(matrix.network(), settings, progress);
      default:
        return decomposed(matrix, settings, null, progress);
    }
  }

  static List<Mode> decomposed(
      RigidityMatrix matrix,
      ModeSettings settings,
      @Nullable DroppedPivots dropped,
      Progress progress) {
    double share = settings.refine() ? 0.4 : 1;
    List<Mode> modes =
        SparseDecomposition.run(matrix, settings.seed(), dropped, progress.part(0, share)).modes();
    return settings.refine() ? ModeRefiner.refine(matrix, modes, progress.part(share, 1)) : modes;
  }
}
