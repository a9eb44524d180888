package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.floppynet.operation.Description;

/** One analysis of a batch: a file, or a before picture with its after pictures. */
final class BatchItem {
  /** Differs from every other item's, and starts the names of its results. */
  final String name;

  final List<Path> files;

  /** Why it cannot be analysed; empty if nothing is known against it. */
  final String problem;

  BatchItem(String name, List<Path> files, String problem) {
    this.name = name;
    this.files = files;
    this.problem = problem;
  }

  /**
   * Renames each item whose name is another's followed by that of a result, as a.deformed is beside
   * a: the overlay of the one would be a further picture of the other.
   */
  static List<BatchItem> withOwnFiles(List<BatchItem> items, Description description) {
    Set<String> results = new HashSet<>(Arrays.asList("thumbnail"));
    Matcher declared =
        Pattern.compile("STEM\\.(\\w+)\\.").matcher(String.join(" ", description.outputs()));
    while (declared.find()) {
      results.add(declared.group(1));
    }
    Set<String> given =
        items.stream().map(item -> item.name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(given);
    List<BatchItem> distinct = new ArrayList<>();
    for (BatchItem item : items) {
      String name = item.name;
      Matcher parts =
          Pattern.compile("(.*)\\.([a-z_]+)\\d*").matcher(name.toLowerCase(Locale.ROOT));
      if (parts.matches() && given.contains(parts.group(1)) && results.contains(parts.group(2))) {
        name = name.replace('.', '_');
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
          name += "_";
        }
      }
      distinct.add(new BatchItem(name, item.files, item.problem));
    }
    return distinct;
  }
}
