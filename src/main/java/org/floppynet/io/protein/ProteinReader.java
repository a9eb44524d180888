package org.floppynet.io.protein;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Table;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.input.TextFiles;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/**
 * Makes a protein's C-alpha network from the first model of its file: a node for each residue, at
 * its first alternate location, and a link between any two within a cutoff.
 */
@Internal
public final class ProteinReader {
  private static final String ANGSTROM = "\u00C5";
  private static final Pattern MMCIF = Pattern.compile("(?m)^\\s*_atom_site\\.|\\Adata_");

  /** In angstroms. Neighbours along a chain are 3.8 apart, and unbonded ones hardly under 4.5. */
  private static final double LONGEST_BOND = 4.3;

  private ProteinReader() {}

  public static Network read(Path file, double cutoff, Consumer<String> warn) {
    // Text that was pasted from a web page has no-break spaces.
    String text = TextFiles.read(file).replace('\u00A0', ' ');
    Consumer<String> named = warning -> warn.accept(file.getFileName() + ": " + warning);
    List<AlphaCarbon> atoms =
        MMCIF.matcher(text).find()
            ? MmCifReader.read(file, text, named)
            : PdbReader.read(file, text, named);
    List<AlphaCarbon> residues = withoutLigands(firstLocations(atoms), named);
    if (residues.isEmpty()) {
      throw ReadErrors.in(
          file,
          "there are no C-alpha atoms (ATOM records named CA). Use a protein in PDB or mmCIF format.");
    }
    return ResidueContacts.link(toNodes(residues), cutoff, file);
  }

  static String furtherModels() {
    return "only its first model is read. The others are further conformations, or the further copies of an assembly.";
  }

  private static List<AlphaCarbon> firstLocations(List<AlphaCarbon> atoms) {
    Set<String> located = new HashSet<>();
    List<AlphaCarbon> first = new ArrayList<>();
    for (AlphaCarbon atom : atoms) {
      if (located.add(atom.id(true)) || !atom.alternative) {
        first.add(atom);
      }
    }
    return first;
  }

  /** TER records are often missing or misplaced, so a modified residue is known by its bonds. */
  private static List<AlphaCarbon> withoutLigands(List<AlphaCarbon> atoms, Consumer<String> warn) {
    List<AlphaCarbon> residues = new ArrayList<>();
    Set<String> ligands = new TreeSet<>();
    for (int k = 0; k < atoms.size(); k++) {
      AlphaCarbon atom = atoms.get(k);
      if (atom.inPolymer
          || (k > 0 && bonded(atoms.get(k - 1), atom))
          || (k + 1 < atoms.size() && bonded(atom, atoms.get(k + 1)))) {
        residues.add(atom);
      } else {
        ligands.add(atom.residue);
      }
    }
    if (!ligands.isEmpty()) {
      warn.accept(
          String.join(", ", ligands)
              + " is bonded to no chain, and is left out as a ligand. Change its HETATM to ATOM to keep it.");
    }
    return residues;
  }

  private static boolean bonded(AlphaCarbon a, AlphaCarbon b) {
    return a.chain.equals(b.chain) && a.distance(b) <= LONGEST_BOND;
  }

  private static Network toNodes(List<AlphaCarbon> atoms) {
    boolean severalChains = atoms.stream().map(atom -> atom.chain).distinct().count() > 1;
    NetworkBuilder builder = Network.builder(3).unit(ANGSTROM);
    Map<String, Integer> uses = new HashMap<>();
    for (AlphaCarbon atom : atoms) {
      String id = atom.id(severalChains);
      // Simulation programs leave out the chain, and count each one's residues from 1.
      int use = uses.merge(id, 1, Integer::sum);
      builder.addNode(use == 1 ? id : id + "#" + use, false, atom.position);
    }
    int count = atoms.size();
    return builder
        .build()
        .withNodeData(
            Table.of(
                Column.texts("residue", count, n -> atoms.get(n).residue),
                Column.texts("chain", count, n -> atoms.get(n).chain),
                Column.numbers("b_factor", count, n -> atoms.get(n).bFactor)));
  }
}
