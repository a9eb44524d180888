package org.floppynet.scijava;

import java.io.File;
import org.floppynet.common.Internal;
import org.floppynet.operation.Option;

/** The input that stands for an option in a SciJava command. */
@Internal
public final class CommandInputs {
  private CommandInputs() {}

  public static Class<?> type(Option<?> option) {
    switch (option.kind()) {
      case FLAG:
      case NUMBER:
        Object value = option.parse(option.defaultText());
        return value instanceof Number || value instanceof Boolean
            ? value.getClass()
            : String.class;
      case CHOICE:
      case TEXT:
        return String.class;
      default:
        return File.class;
    }
  }

  /** The key in camel case. */
  public static String name(Option<?> option) {
    StringBuilder name = new StringBuilder(option.key());
    for (int at = name.indexOf("_"); at >= 0; at = name.indexOf("_")) {
      name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
    }
    return name.toString();
  }
}
