package org.floppynet.io;

import static org.floppynet.io.input.ReadErrors.quote;

import java.io.BufferedReader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.io.input.Decimals;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.input.TextFiles;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * Makes a protein's C-alpha network from the first model of a PDB file: a node for each residue, at
 * its first alternate location, and a link between any two within a cutoff.
 */
final class PdbReader {
  private static final String ANGSTROM = "\u00C5";

  private final Path file;
  private final List<Atom> atoms = new ArrayList<>();
  private final Set<String> endedChains = new HashSet<>();
  private String chain = "";
  private boolean hasHeader;
  private boolean insideChain;

  private PdbReader(Path file) {
    this.file = file;
  }

  static Network read(Path file, double cutoff) {
    PdbReader reader = new PdbReader(file);
    reader.readFirstModel(TextFiles.read(file));
    return Contacts.link(reader.residues(), cutoff, file);
  }

  private void readFirstModel(String text) {
    Iterator<String> lines = new BufferedReader(new StringReader(text)).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (line.startsWith("END")) {
        insideChain = false;
        break;
      } else if (line.startsWith("TER")) {
        insideChain = false;
        endedChains.add(chain);
      } else if (line.startsWith("ATOM") || line.startsWith("HETATM")) {
        add(new Atom(line, number));
      } else if (line.startsWith("HEADER")) {
        hasHeader = true;
      }
    }
    // Hand-made files may lack TER and END, but one from the archive never does.
    if (hasHeader && insideChain) {
      throw ReadErrors.in(file, "the file ends in the middle of a chain. Copy or fetch it again.");
    }
    if (atoms.isEmpty()) {
      throw ReadErrors.in(
          file, "there are no C-alpha atoms (ATOM records named CA). Use a protein in PDB format.");
    }
  }

  private void add(Atom atom) {
    if (atom.line.length() < Atom.END_OF_POSITION) {
      throw ReadErrors.at(
          file, atom.number, "the atom's record is cut short. Copy or fetch the file again.");
    }
    chain = atom.chain();
    // A HETATM before its chain's end is a modified residue, and one after it a ligand.
    boolean inChain = atom.line.startsWith("ATOM") || !endedChains.contains(chain);
    boolean alternate =
        !atom.field(17, 17).isEmpty()
            && !atoms.isEmpty()
            && atoms.get(atoms.size() - 1).id(true).equals(atom.id(true));
    if (atom.isAlphaCarbon() && inChain && !alternate) {
      atoms.add(atom);
      insideChain = true;
    }
  }

  private Network residues() {
    boolean severalChains = atoms.stream().map(Atom::chain).distinct().count() > 1;
    NetworkBuilder builder = Network.builder(3).unit(ANGSTROM);
    Map<String, Integer> uses = new HashMap<>();
    for (Atom atom : atoms) {
      String id = atom.id(severalChains);
      // Simulation programs leave out the chain, and count each one's residues from 1.
      int use = uses.merge(id, 1, Integer::sum);
      builder.addNode(use == 1 ? id : id + "#" + use, false, position(atom));
    }
    int count = atoms.size();
    return builder
        .build()
        .withNodeData(
            Table.of(
                Column.texts("residue", count, n -> atoms.get(n).residue()),
                Column.texts("chain", count, n -> atoms.get(n).chain()),
                Column.numbers(
                    "b_factor", count, n -> Decimals.parse(atoms.get(n).field(61, 66)))));
  }

  private double[] position(Atom atom) {
    double[] position = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int first = 31 + 8 * axis;
      String field = atom.field(first, first + 7);
      position[axis] = Decimals.parse(field);
      if (!Double.isFinite(position[axis])) {
        throw ReadErrors.at(
            file,
            atom.number,
            Network.axisName(axis)
                + " is "
                + quote(field)
                + ". Put a number in columns "
                + first
                + " to "
                + (first + 7)
                + ".");
      }
    }
    return position;
  }

  /** An ATOM or HETATM record. Columns count from 1, as in the format's description. */
  private static final class Atom {
    static final int END_OF_POSITION = 54;

    final String line;
    final int number;

    Atom(String line, int number) {
      this.line = line;
      this.number = number;
    }

    String field(int first, int last) {
      return first > line.length()
          ? ""
          : line.substring(first - 1, Math.min(last, line.length())).trim();
    }

    String residue() {
      return field(18, 21);
    }

    String chain() {
      return field(22, 22);
    }

    /** The residue's number with its insertion code. */
    String id(boolean withChain) {
      return (withChain ? chain() + ":" : "") + field(23, 27);
    }

    /** Calcium is called CA too, but so is its element or its residue. */
    boolean isAlphaCarbon() {
      return field(13, 16).equals("CA")
          && !field(77, 78).equalsIgnoreCase("CA")
          && !residue().matches("CA(L|2\\+?)?");
    }
  }
}
