package org.floppynet.common;

import org.jspecify.annotations.Nullable;

/**
 * Something the user can put right. The message is shown as it is, with no stack trace, so it names
 * the cause and the remedy in plain words.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message for the user, which names the cause and the remedy. */
  public InputException(String message) {
    super(message);
  }

  /** The same, with the fault behind it. */
  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The same error with the file or image that it is about named in front, once. */
  public InputException about(String subject) {
    return getMessage().contains(subject)
        ? this
        : new InputException(subject + ": " + getMessage(), this);
  }
}
