package org.floppynet.operation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.floppynet.io.AtomicFiles;

/** STEM.files.txt: the files of a result with their checksums, by which a later run knows them. */
final class FileList {
  static final String ENDING = "files.txt";

  private static final String HEAD = "Floppy Networks file list, format 1: ending, bytes, CRC-32";
  private static final int BUFFER_BYTES = 1 << 16;

  private FileList() {}

  /** Lists files by their endings. */
  static void write(Map<String, Path> files, Path list) {
    AtomicFiles.writeText(
        list,
        out -> {
          out.write(HEAD + "\n");
          for (Map.Entry<String, Path> file : files.entrySet()) {
            out.write(file.getKey() + " " + proof(file.getValue()) + "\n");
          }
        });
  }

  /**
   * For each listed ending, whether that file is still as it was written. Empty without a list of
   * ours.
   */
  static Map<String, Boolean> check(Path stem) {
    return check(stem, ending -> true);
  }

  /** The same for one file, without reading the others. */
  static boolean isIntact(Path stem, String ending) {
    return check(stem, ending::equals).getOrDefault(ending, false);
  }

  private static Map<String, Boolean> check(Path stem, Predicate<String> wanted) {
    Map<String, Boolean> unchanged = new LinkedHashMap<>();
    String[] lines = OwnFiles.start(ResultFiles.file(stem, ENDING), 1 << 20).split("\r?\n", -1);
    for (int k = 1; k < lines.length && lines[0].equals(HEAD); k++) {
      String[] parts = lines[k].split(" ", 2);
      if (parts.length == 2 && parts[0].matches("[\\w.-]+") && wanted.test(parts[0])) {
        unchanged.put(parts[0], matches(ResultFiles.file(stem, parts[0]), parts[1]));
      }
    }
    return unchanged;
  }

  private static boolean matches(Path file, String proof) {
    try {
      return proof.startsWith(Files.size(file) + " ") && proof.equals(proof(file));
    } catch (IOException e) {
      return false;
    }
  }

  private static String proof(Path file) throws IOException {
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
      }
    }
    return Files.size(file) + " " + Long.toHexString(crc.getValue());
  }
}
