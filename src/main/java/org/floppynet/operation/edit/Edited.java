package org.floppynet.operation.edit;

import org.floppynet.common.InputException;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.ViewKind;

/** The result of a correction, which keeps what an undo needs. */
public final class Edited extends Result {
  private final Network before;

  Edited(Specimen specimen, Network after) {
    super(specimen.withNetwork(after).asCorrected());
    before = specimen.network();
    show(specimen.figure("Network").plain(after).keepingDoubts()).showing(ViewKind.NETWORK);
  }

  /** The network before the correction. */
  public Network before() {
    return before;
  }

  /** The node with an id that the user gave. */
  static int node(Network network, String id) {
    int node = network.indexOf(id.trim());
    if (node < 0) {
      throw new InputException("There is no node \"" + id + "\". The node table lists the ids.");
    }
    return node;
  }
}
