package org.floppynet.operation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.floppynet.io.AtomicFiles;

/** The bundled pair: synthetic pictures of a cast silicone network, at rest and stretched. */
public enum Sample {
  BEFORE("synthetic-before.jpg"),
  AFTER("synthetic-after.jpg");

  private final String fileName;

  Sample(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  /** The JPEG, which the caller closes. */
  public InputStream open() throws IOException {
    return Objects.requireNonNull(
        Sample.class.getResourceAsStream("/org/floppynet/sample/" + fileName), fileName);
  }

  /** Copies the picture into a folder, and gives the file. */
  public Path copyTo(Path folder) {
    Path file = folder.resolve(fileName);
    AtomicFiles.write(
        file,
        out -> {
          try (InputStream in = open()) {
            byte[] buffer = new byte[8192];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
              out.write(buffer, 0, count);
            }
          }
        });
    return file;
  }
}
