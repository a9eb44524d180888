package org.floppynet.rigidity;

import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.rigidity.NullSpace.EntryListener;

/** Finds the motions of a network that change no link's length, to first order. */
public final class FloppyModes {
  private FloppyModes() {}

  /** A complete basis of floppy modes, largest first. The same settings give the same basis. */
  public static ModeBasis find(Network network, ModeSettings settings, Progress progress) {
    RigidityMatrix matrix = new RigidityMatrix(network);
    List<Mode> modes =
        settings.method() == ModeSettings.Method.SVD
            ? DenseSvd.modes(matrix, settings.seed(), progress)
            : Snd.run(matrix, settings.seed(), Snd.SPARSE_PIVOTS, EntryListener.NONE, progress)
                .modes();
    return new ModeBasis(network, modes);
  }
}
