package org.floppynet.io.output;

import java.io.IOException;
import java.nio.file.Path;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.input.ReadErrors;

/** The message that all writers share. */
@Internal
public final class WriteErrors {
  private WriteErrors() {}

  public static InputException cannotWrite(Path file, IOException cause) {
    return new InputException(
        "Cannot write "
            + file
            + ": "
            + ReadErrors.reason(cause)
            + ". Close it in other programs, or choose another folder.",
        cause);
  }
}
