package org.floppynet.io.protein;

import static org.floppynet.io.input.ReadErrors.quote;

import java.io.BufferedReader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.network.Network;

/** Finds the alpha carbons of the first model in an mmCIF file's table of atom sites. */
final class MmCifReader {
  private static final String SITE = "_atom_site.";

  /** A quote ends only before white space, so that an atom can be called "O5'". */
  private static final Pattern TOKEN =
      Pattern.compile("'(.*?)'(?=\\s|$)|\"(.*?)\"(?=\\s|$)|#.*|\\S+");

  private static final Pattern END_OF_TABLE = Pattern.compile("_|loop_|data_");
  private static final Pattern AMINO_ACID =
      Pattern.compile(
          "ALA|ARG|ASN|ASP|CYS|GLN|GLU|GLY|HIS|ILE|LEU|LYS|MET|PHE|PRO|SER|THR|TRP|TYR|VAL");

  private final Path file;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> row = new ArrayList<>();
  private final List<AlphaCarbon> atoms = new ArrayList<>();
  private final Set<String> models = new HashSet<>();
  private int line;

  private MmCifReader(Path file) {
    this.file = file;
  }

  static List<AlphaCarbon> read(Path file, String text, Consumer<String> warn) {
    MmCifReader reader = new MmCifReader(file);
    reader.readSites(new BufferedReader(new StringReader(text)).lines().iterator());
    if (reader.models.size() > 1) {
      warn.accept(ProteinReader.furtherModels());
    }
    return reader.atoms;
  }

  private void readSites(Iterator<String> lines) {
    boolean inText = false;
    while (lines.hasNext() && models.size() < 2) {
      String text = lines.next();
      line++;
      inText ^= text.startsWith(";");
      String trimmed = text.trim();
      if (!inText && trimmed.startsWith(SITE)) {
        columns.put(trimmed.substring(SITE.length()).toLowerCase(Locale.ROOT), columns.size());
      } else if (!columns.isEmpty()) {
        if (END_OF_TABLE.matcher(trimmed).lookingAt()) {
          break;
        }
        addValues(trimmed);
      }
    }
    if (!row.isEmpty() && models.size() < 2) {
      throw ReadErrors.at(
          file,
          line,
          "the table of atoms ends in the middle of a row. Copy or fetch the file again.");
    }
  }

  /** A row may run over several lines. */
  private void addValues(String text) {
    for (Matcher token = TOKEN.matcher(text); token.find() && !token.group().startsWith("#"); ) {
      String quoted = token.group(1) == null ? token.group(2) : token.group(1);
      String bare = token.group();
      row.add(quoted != null ? quoted : bare.equals(".") || bare.equals("?") ? "" : bare);
      if (row.size() == columns.size()) {
        addAtom();
        row.clear();
      }
    }
  }

  private void addAtom() {
    models.add(value("pdbx_pdb_model_num"));
    String residue = value("auth_comp_id", "label_comp_id");
    if (models.size() > 1
        || !AlphaCarbon.isOne(
            value("label_atom_id", "auth_atom_id"), value("type_symbol"), residue)) {
      return;
    }
    double[] position = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      String name = Network.axisName(axis);
      position[axis] = DecimalParser.parse(value("cartn_" + name));
      if (!Double.isFinite(position[axis])) {
        throw ReadErrors.at(
            file,
            line,
            "Cartn_" + name + " is " + quote(value("cartn_" + name)) + ". Put a number there.");
      }
    }
    String group = value("group_pdb");
    // Only a polymer's residues have a place in a sequence.
    boolean inPolymer =
        !value("label_seq_id").isEmpty()
            || (group.isEmpty() ? AMINO_ACID.matcher(residue).matches() : group.equals("ATOM"));
    atoms.add(
        new AlphaCarbon(
            residue,
            value("auth_asym_id", "label_asym_id"),
            value("auth_seq_id", "label_seq_id", "id") + value("pdbx_pdb_ins_code"),
            position,
            DecimalParser.parse(value("b_iso_or_equiv")),
            inPolymer,
            !value("label_alt_id").isEmpty()));
  }

  /** The first of these columns that the row has a value in; empty if none. */
  private String value(String... names) {
    for (String name : names) {
      Integer column = columns.get(name);
      if (column != null && column < row.size() && !row.get(column).isEmpty()) {
        return row.get(column);
      }
    }
    return "";
  }
}
