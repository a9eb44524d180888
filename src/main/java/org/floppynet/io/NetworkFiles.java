package org.floppynet.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.protein.ProteinReader;
import org.floppynet.network.Network;

/** Networks in files, whose formats go by the ending of the name, in any letter case. */
public final class NetworkFiles {
  /** In angstroms: about the first shell of neighbours around a residue. */
  public static final double USUAL_CUTOFF = 7;

  private static final String GZIP = ".gz";
  private static final Pattern GRAPHML = Pattern.compile("(?is).*\\.graphmlz?");
  private static final Pattern PROTEIN = Pattern.compile("(?is).*\\.(pdb\\d*|ent|(mm)?cif)");
  private static final String NODES = ".nodes.csv";
  private static final String LINKS = ".links.csv";

  private NetworkFiles() {}

  /** Whether the name is that of a network file, or of a table that may be meant as one. */
  public static boolean isNetworkFile(Path file) {
    return endsWith(file, ".csv") || GRAPHML.matcher(name(file)).matches() || isProtein(file);
  }

  /** The name of any file without its ending: "a" for a.nodes.csv and for a.png. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = isHalfOfPair(file) ? name.length() - NODES.length() : name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /**
   * Reads a network. Either file of a CSV pair brings the other; a PDB file has the usual cutoff.
   */
  public static Network read(Path file) {
    return read(file, USUAL_CUTOFF);
  }

  /** As {@link #read(Path)}, linking a PDB file's C-alpha atoms within so many angstroms. */
  public static Network read(Path file, double cutoff) {
    return read(file, cutoff, warning -> {});
  }

  /** The same, telling of what was left out, and of values that may not say what was meant. */
  public static Network read(Path file, double cutoff, Consumer<String> warn) {
    if (GRAPHML.matcher(name(file)).matches()) {
      return GraphMlReader.read(file, warn);
    }
    if (isProtein(file)) {
      return ProteinReader.read(file, cutoff, warn);
    }
    if (!isHalfOfPair(file)) {
      throw ReadErrors.in(
          file,
          "this is not the name of a network file. Use NAME.nodes.csv with NAME.links.csv,"
              + " NAME.graphml, NAME.pdb or NAME.cif.");
    }
    List<Path> pair = parts(file);
    for (Path part : pair) {
      if (Files.exists(file) && !Files.exists(part)) {
        throw ReadErrors.in(
            file, "its other half, " + part.getFileName() + ", is missing. Put it in that folder.");
      }
    }
    return NetworkTables.toNetwork(
        TableFiles.read(pair.get(0), "id", "x", "y"),
        TableFiles.read(pair.get(1), "source", "target"),
        warn);
  }

  /** All the files that reading this one takes: both of a CSV pair, or else just itself. */
  public static List<Path> parts(Path file) {
    return isHalfOfPair(file)
        ? Arrays.asList(half(file, NODES), half(file, LINKS))
        : Arrays.asList(file);
  }

  /** Writes STEM.nodes.csv and STEM.links.csv, with all node and link data. */
  public static void writeCsv(Network network, Path stem) {
    TableFiles.write(
        NetworkTables.savedLinks(network), stem.resolveSibling(stem.getFileName() + LINKS));
    TableFiles.write(
        NetworkTables.savedNodes(network), stem.resolveSibling(stem.getFileName() + NODES));
  }

  /** Writes GraphML whose attributes are the columns of the CSV pair. */
  public static void writeGraphMl(Network network, Path file) {
    AtomicFiles.writeText(file, out -> GraphMlWriter.write(network, out));
  }

  /** Whether the name is that of a PDB or mmCIF file. */
  public static boolean isProtein(Path file) {
    return PROTEIN.matcher(name(file)).matches();
  }

  /** Any of the formats may be gzipped. */
  private static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(GZIP)
        ? name.substring(0, name.length() - GZIP.length())
        : name;
  }

  private static Path half(Path file, String ending) {
    if (endsWith(file, ending)) {
      return file;
    }
    String capitalised = "." + Character.toUpperCase(ending.charAt(1)) + ending.substring(2);
    return Stream.of(
            ending,
            ending.replace("csv", "CSV"),
            capitalised,
            ending.toUpperCase(Locale.ROOT),
            ending + GZIP)
        .map(spelling -> file.resolveSibling(stem(file) + spelling))
        .filter(Files::exists)
        .findFirst()
        .orElseGet(() -> file.resolveSibling(stem(file) + ending));
  }

  private static boolean isHalfOfPair(Path file) {
    return endsWith(file, NODES) || endsWith(file, LINKS);
  }

  private static boolean endsWith(Path file, String ending) {
    return name(file).toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
