package org.floppynet.io.protein;

import static org.floppynet.io.input.ReadErrors.quote;

import java.io.BufferedReader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.network.Network;

/**
 * Finds the alpha carbons of a PDB file's first model. Columns count from 1, as the format's do.
 */
final class PdbReader {
  private static final int END_OF_POSITION = 54;
  private static final Pattern SHIFTED_ATOM = Pattern.compile("[^A-Z#]+(ATOM|HETATM) *\\d");

  private final Path file;
  private final List<AlphaCarbon> atoms = new ArrayList<>();

  /** Selenomethionine, and what the file's MODRES records name. */
  private final Set<String> modified = new HashSet<>(Collections.singleton("MSE"));

  private boolean insideChain;

  private PdbReader(Path file) {
    this.file = file;
  }

  static List<AlphaCarbon> read(Path file, String text, Consumer<String> warn) {
    PdbReader reader = new PdbReader(file);
    Iterator<String> lines = new BufferedReader(new StringReader(text)).lines().iterator();
    reader.readModel(lines);
    while (lines.hasNext()) {
      if (isAtom(lines.next())) {
        warn.accept(ProteinReader.furtherModels());
        break;
      }
    }
    return reader.atoms;
  }

  private static boolean isAtom(String line) {
    return line.startsWith("ATOM") || line.startsWith("HETATM");
  }

  private void readModel(Iterator<String> lines) {
    boolean hasHeader = false;
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (line.startsWith("END")) {
        return;
      } else if (line.startsWith("TER")) {
        insideChain = false;
      } else if (isAtom(line)) {
        add(line, number);
      } else if (SHIFTED_ATOM.matcher(line).lookingAt()) {
        throw ReadErrors.at(
            file,
            number,
            "the atom's record does not start in the first column. Remove what is in front of it.");
      } else if (line.startsWith("MODRES")) {
        modified.add(field(line, 13, 15));
      }
      hasHeader |= line.startsWith("HEADER");
    }
    // Hand-made files may lack TER and END, but one from the archive never does.
    if (hasHeader && insideChain) {
      throw ReadErrors.in(file, "the file ends in the middle of a chain. Copy or fetch it again.");
    }
  }

  private void add(String line, int number) {
    if (line.length() < END_OF_POSITION) {
      throw ReadErrors.at(
          file, number, "the atom's record is cut short. Copy or fetch the file again.");
    }
    String residue = field(line, 18, 21);
    if (AlphaCarbon.isOne(field(line, 13, 16), field(line, 77, 78), residue)) {
      boolean inPolymer = line.startsWith("ATOM") || (insideChain && modified.contains(residue));
      atoms.add(
          new AlphaCarbon(
              residue,
              field(line, 22, 22),
              field(line, 23, 27),
              position(line, number),
              DecimalParser.parse(field(line, 61, 66)),
              inPolymer,
              !field(line, 17, 17).isEmpty()));
      insideChain |= inPolymer;
    }
  }

  private double[] position(String line, int number) {
    double[] position = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int first = 31 + 8 * axis;
      String field = field(line, first, first + 7);
      position[axis] = DecimalParser.parse(field);
      if (!Double.isFinite(position[axis])) {
        throw ReadErrors.at(
            file,
            number,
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

  private static String field(String line, int first, int last) {
    return first > line.length()
        ? ""
        : line.substring(first - 1, Math.min(last, line.length())).trim();
  }
}
