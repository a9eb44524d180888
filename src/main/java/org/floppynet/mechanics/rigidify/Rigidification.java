package org.floppynet.mechanics.rigidify;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.floppynet.network.Network;

/** One sequence of added links, with the modulus after each. */
public final class Rigidification {
  private final Network network;
  private final double[] moduli;
  private final double reach;

  Rigidification(Network network, double[] moduli, double reach) {
    this.reach = reach;
    this.network = network;
    this.moduli = moduli;
  }

  /** The network with the new links at the end, in the order in which they were added. */
  public Network network() {
    return network;
  }

  /** The number of links at the start, which is also the index of the first new one. */
  public int startingLinks() {
    return network.linkCount() - added();
  }

  /** The longest that a new link could be. */
  public double reach() {
    return reach;
  }

  /** How many links were added. */
  public int added() {
    return moduli.length - 1;
  }

  /** The modulus with the first links added, from none to all; NaN where it did not converge. */
  public double modulus(int addedLinks) {
    return moduli[addedLinks];
  }

  /** The number of links, old and new, at which the modulus is first above zero. */
  public OptionalInt firstRigid() {
    return IntStream.rangeClosed(0, added())
        .filter(step -> moduli[step] > 0)
        .map(step -> startingLinks() + step)
        .findFirst();
  }
}
