package org.floppynet.operation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import org.floppynet.common.Internal;
import org.floppynet.io.AtomicFiles;

/** The bundled pictures, all synthetic: two networks, each at rest and stretched. */
public enum Sample {
  /** A silicone network with straight struts, which its rim pulls outwards. */
  BEFORE("synthetic-before.jpg"),
  AFTER("synthetic-after.jpg"),

  /** A rubber lattice on a test bench, which two grips pull so that its struts bend. */
  GRIPPED_BEFORE("synthetic-gripped-before.jpg"),
  GRIPPED_AFTER("synthetic-gripped-after.jpg");

  private final String fileName;

  Sample(String fileName) {
    this.fileName = fileName;
  }

  /** The name under which it is opened or saved. */
  public String fileName() {
    return fileName;
  }

  /** The JPEG, which the caller closes. */
  public InputStream open() throws IOException {
    return Objects.requireNonNull(
        Sample.class.getResourceAsStream("/org/floppynet/sample/" + fileName), fileName);
  }

  /**
   * Copies the picture into a folder, and gives the file. Another file of its name is not replaced.
   */
  public Path copyTo(Path folder) {
    return copyTo(folder, Destination.of(null, Options.DEFAULTS));
  }

  /** The same, with the destination's consent to replacing another file. */
  @Internal
  public Path copyTo(Path folder, Destination destination) {
    Path file = folder.resolve(fileName);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in = open()) {
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String ours = new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1);
    if (Files.exists(file) && !OwnFiles.start(file, ours.length() + 1).equals(ours)) {
      destination.requireConsent(Collections.singletonList(file));
    }
    AtomicFiles.write(file, bytes::writeTo);
    return file;
  }
}
