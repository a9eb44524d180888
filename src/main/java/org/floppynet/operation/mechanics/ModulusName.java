package org.floppynet.operation.mechanics;

import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;

/** What the modulus under each kind of strain is called. */
enum ModulusName {
  SHEAR("shear", "G"),
  BULK("bulk", "K"),
  TENSILE("tensile", "E");

  private final String word;
  final String symbol;

  ModulusName(String word, String symbol) {
    this.word = word;
    this.symbol = symbol;
  }

  static ModulusName under(Load load) {
    return load.kind() == Load.Kind.SHEAR ? SHEAR : load.kind() == Load.Kind.PULL ? TENSILE : BULK;
  }

  /** Its name in tables. */
  String column() {
    return word + "_modulus";
  }

  /** Its name and unit on the axis of a plot. */
  String label(Network network) {
    return word + " modulus " + symbol + " (" + unit(network) + ")";
  }

  static String unit(Network network) {
    String length = network.unit().isEmpty() ? "length" : network.unit();
    return "force/" + length + (network.dimension() == 3 ? "\u00B2" : "");
  }
}
