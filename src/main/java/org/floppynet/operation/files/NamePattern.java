package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floppynet.io.NetworkFiles;

/**
 * A pattern for file names, in any letter case and with or without their ending: * is any text, and
 * # any number.
 */
final class NamePattern {
  private final Pattern pattern;

  NamePattern(String text) {
    StringBuilder regex = new StringBuilder();
    for (String part : text.trim().split("(?<=[*#])|(?=[*#])", -1)) {
      regex.append(part.equals("*") ? "(.*)" : part.equals("#") ? "\\d+" : Pattern.quote(part));
    }
    pattern = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  int stars() {
    return pattern.matcher("").groupCount();
  }

  /** What each * stands for in a file's name; empty if the name does not match. */
  Optional<List<String>> match(Path file) {
    Matcher matcher = pattern.matcher(NetworkFiles.stem(file));
    if (!matcher.matches() && !matcher.reset(String.valueOf(file.getFileName())).matches()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    for (int star = 1; star <= stars(); star++) {
      parts.add(matcher.group(star));
    }
    return Optional.of(parts);
  }
}
