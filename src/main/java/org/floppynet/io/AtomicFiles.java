package org.floppynet.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.floppynet.common.InputException;
import org.floppynet.io.output.WriteErrors;

/** Writes a file so that it is either complete or as it was before, whatever goes wrong. */
public final class AtomicFiles {
  private static final int BUFFER_BYTES = 1 << 16;

  private AtomicFiles() {}

  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  /** Writes to a temporary file beside the target and then moves it. Creates missing folders. */
  public static void write(Path file, Content<OutputStream> content) {
    if (Files.isDirectory(file)) {
      throw new InputException("Cannot write " + file + ": it is a folder. Choose another name.");
    }
    // Not createTempFile, whose files only their owner can read.
    Path temporary = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Path folder = temporary.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      writeAndMove(temporary, file, content);
    } catch (IOException e) {
      throw WriteErrors.cannotWrite(file, e);
    }
  }

  /** As {@link #write}, for text in UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Whether two names lead to one existing file or folder, as an input and an output must not. */
  public static boolean isSameFile(Path a, Path b) {
    try {
      return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
    } catch (IOException e) {
      throw new InputException("Cannot tell whether " + b + " is an input.", e);
    }
  }

  private static void writeAndMove(Path temporary, Path file, Content<OutputStream> content)
      throws IOException {
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), BUFFER_BYTES)) {
        content.writeTo(out);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
