package org.floppynet.testing;

import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;

/** Runs operations as a front end does. */
public final class Runs {
  private Runs() {}

  /** Runs an operation with options written as in a macro. */
  public static Run run(Operation operation, String options, Source... sources) {
    Options parsed = Options.parse(operation.describe().allOptions(), options);
    return Run.of(operation, new Request(List.of(sources), parsed, Progress.NONE, null));
  }

  /** An image that carries a network, as Generate Network leaves one. */
  public static Source drawing(Network network) {
    Specimen drawn = Specimen.drawn("drawing", network);
    StoredNetwork.store(drawn.picture(), 1, network, drawn.placement(), false);
    return Source.of(drawn.picture());
  }

  /** A number of the summary. */
  public static double summary(Run run, String name) {
    return run.summary().get(name).number(0);
  }
}
