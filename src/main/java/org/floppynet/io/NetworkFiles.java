package org.floppynet.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.floppynet.network.Network;

/** Networks in files, whose formats go by the ending of the name, in any letter case. */
public final class NetworkFiles {
  private static final String NODES = ".nodes.csv";
  private static final String LINKS = ".links.csv";

  private NetworkFiles() {}

  /** Whether the name is that of a network file, or of a table that may be meant as one. */
  public static boolean isNetworkFile(Path file) {
    return endsWith(file, ".csv");
  }

  /** The name of any file without its ending: "a" for a.nodes.csv and for a.png. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = isHalfOfPair(file) ? name.length() - NODES.length() : name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Reads a network. Either file of a CSV pair brings the other. */
  public static Network read(Path file) {
    if (!isHalfOfPair(file)) {
      throw FileErrors.in(
          file,
          "this is not the name of a network file. Name two tables NAME.nodes.csv and"
              + " NAME.links.csv.");
    }
    List<Path> pair = parts(file);
    for (Path part : pair) {
      if (Files.exists(file) && !Files.exists(part)) {
        throw FileErrors.in(
            file, "its other half, " + part.getFileName() + ", is missing. Put it in that folder.");
      }
    }
    return CsvPair.read(pair.get(0), pair.get(1));
  }

  /** All the files that reading this one takes: both of a CSV pair, or else just itself. */
  public static List<Path> parts(Path file) {
    return isHalfOfPair(file)
        ? Arrays.asList(half(file, NODES), half(file, LINKS))
        : Arrays.asList(file);
  }

  /** Writes STEM.nodes.csv and STEM.links.csv, with all node and link data. */
  public static void writeCsv(Network network, Path stem) {
    CsvPair.write(
        network,
        stem.resolveSibling(stem.getFileName() + NODES),
        stem.resolveSibling(stem.getFileName() + LINKS));
  }

  private static Path half(Path file, String ending) {
    if (endsWith(file, ending)) {
      return file;
    }
    String capitalised = "." + Character.toUpperCase(ending.charAt(1)) + ending.substring(2);
    return Stream.of(
            ending, ending.replace("csv", "CSV"), capitalised, ending.toUpperCase(Locale.ROOT))
        .map(spelling -> file.resolveSibling(stem(file) + spelling))
        .filter(Files::exists)
        .findFirst()
        .orElseGet(() -> file.resolveSibling(stem(file) + ending));
  }

  private static boolean isHalfOfPair(Path file) {
    return endsWith(file, NODES) || endsWith(file, LINKS);
  }

  private static boolean endsWith(Path file, String ending) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
