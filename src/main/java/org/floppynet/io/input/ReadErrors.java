package org.floppynet.io.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/** The messages that all readers share. */
@Internal
public final class ReadErrors {
  private static final int LONGEST_QUOTE = 40;

  private ReadErrors() {}

  /** The size of a file, which must exist and hold something. */
  public static long requireContent(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw in(file, "this is a folder. Choose a file in it.");
    }
    if (!Files.exists(file)) {
      throw in(file, "there is no such file. Check its name and folder.");
    }
    long size = Files.size(file);
    if (size == 0) {
      throw in(file, "the file is empty. Save or copy it again.");
    }
    return size;
  }

  public static InputException in(Path file, String problem) {
    return new InputException(file + ": " + problem);
  }

  public static InputException at(Path file, long line, String problem) {
    return new InputException(file + ", line " + line + ": " + problem);
  }

  /** A value from a file, in quotes and short enough for a message. */
  public static String quote(String value) {
    String line = value.replaceAll("\\p{Cntrl}", " ");
    return '"'
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + '"';
  }

  public static InputException cannotRead(Path file, IOException cause) {
    return new InputException(
        "Cannot read " + file + ": " + reason(cause) + ". Check that you can open it.", cause);
  }

  public static InputException damagedPicture(Path file, @Nullable Throwable cause) {
    return new InputException(
        file + ": the picture is cut short or damaged. Copy or save it again.", cause);
  }

  /** Why the file system refused, in a few words. */
  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is a file, not a folder";
    }
    String reason =
        cause instanceof FileSystemException
            ? ((FileSystemException) cause).getReason()
            : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
