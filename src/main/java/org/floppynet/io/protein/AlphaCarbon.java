package org.floppynet.io.protein;

import org.floppynet.common.Vectors;

/** An atom called CA, from either format. It may yet turn out to be a ligand's. */
final class AlphaCarbon {
  final String residue;
  final String chain;

  /** The residue's number with its insertion code. */
  final String number;

  final double[] position;
  final double bFactor;

  /**
   * Whether the file says that it is part of a polymer; it does not say so of modified residues.
   */
  final boolean inPolymer;

  /** Whether it is one of several locations that the file gives for the atom. */
  final boolean alternative;

  AlphaCarbon(
      String residue,
      String chain,
      String number,
      double[] position,
      double bFactor,
      boolean inPolymer,
      boolean alternative) {
    this.residue = residue;
    this.chain = chain;
    this.number = number;
    this.position = position;
    this.bFactor = bFactor;
    this.inPolymer = inPolymer;
    this.alternative = alternative;
  }

  /** Calcium is called CA too, but so is its element or its residue. */
  static boolean isOne(String atom, String element, String residue) {
    return atom.equals("CA") && !element.equalsIgnoreCase("CA") && !residue.matches("CA(L|2\\+?)?");
  }

  String id(boolean withChain) {
    return (withChain ? chain + ":" : "") + number;
  }

  double distance(AlphaCarbon other) {
    return Vectors.distance(position, other.position);
  }
}
