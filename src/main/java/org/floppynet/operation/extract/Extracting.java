package org.floppynet.operation.extract;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Specimen;

/** Gives a command its network: the one that is stored, or else one found in the picture. */
public final class Extracting {
  /** Holds for a stored network too. */
  public static final Option<BoundaryRule> BOUNDARY =
      Option.choice(
          "boundary",
          "Fixed nodes",
          BoundaryRule.AUTO,
          "Which nodes are held. auto keeps those of a stored network, or finds them in the"
              + " picture.");

  /** The options that every command on a network offers. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(Arrays.<Option<?>>asList(BOUNDARY));

  private Extracting() {}

  /** The network of the request's first input. */
  public static Specimen specimen(Request request) {
    Optional<Specimen> stored = request.source().stored();
    if (!stored.isPresent()) {
      throw new InputException("The picture carries no network. Run Extract Network first.");
    }
    Specimen specimen = stored.get();
    for (Option<?> option : OPTIONS) {
      if (option.isForExtraction() && request.options().isChanged(option)) {
        specimen =
            specimen.withWarning(
                option.key() + " was not used, since the network had already been extracted.");
      }
    }
    BoundaryRule rule = request.get(BOUNDARY);
    Network network = specimen.network();
    return rule == BoundaryRule.AUTO
        ? specimen
        : specimen.withNetwork(rule.apply(network.withoutResults()));
  }
}
