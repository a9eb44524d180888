package org.floppynet.operation.files;

import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.picture.FrameFiles;

/** The files of a folder, without its subfolders and hidden files, as the items of a batch. */
final class BatchFolder {

  private static final String NOTES = ".*\\.(csv|txt|md|log|xlsx?|svg|json|xml|ini|db)";

  private static final char UNKNOWN_LETTER = '\uFFFD';
  private static final String ILLEGIBLE =
      "Java cannot read the letters of its name. Set LC_ALL=C.UTF-8, or rename it.";

  /** Puts frame2 before frame10. */
  private static final Comparator<Path> BY_NAME =
      Comparator.comparing(file -> String.valueOf(file.getFileName()), FrameFiles.NATURAL_ORDER);

  private final List<Path> files;

  BatchFolder(Path folder, Predicate<Path> wanted) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + " is not a folder. Choose the one that holds the inputs.");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      files =
          entries
              .filter(file -> !Files.isDirectory(file) && !name(file).startsWith("."))
              .filter(wanted)
              .sorted(BY_NAME)
              .collect(toList());
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot list " + folder + ". Check that you can open it.", e);
    }
  }

  /** Each picture and each network on its own. */
  List<BatchItem> singles() {
    List<BatchItem> items = new ArrayList<>();
    for (Path file : files) {
      boolean loneLinks =
          name(file).endsWith(".links.csv")
              && isLegible(file)
              && !Files.exists(NetworkFiles.parts(file).get(0));
      if (isPicture(file) || isNetwork(file) || loneLinks) {
        items.add(single(file, ""));
      }
    }
    return withDistinctNames(items);
  }

  /**
   * Pictures belong together when the stars of both patterns stand for the same texts. One that
   * matches neither is taken alone, since it may be a stack.
   */
  List<BatchItem> pairs(NamePattern before, NamePattern after) {
    if (before.stars() != after.stars()) {
      throw new InputException("before_pattern and after_pattern need the same number of *.");
    }
    List<Path> pictures = files.stream().filter(BatchFolder::isPicture).collect(toList());
    Map<String, List<Path>> afters = new LinkedHashMap<>();
    for (Path file : pictures) {
      if (!before.match(file).isPresent()) {
        after
            .match(file)
            .ifPresent(
                stars -> afters.computeIfAbsent(key(stars), k -> new ArrayList<>()).add(file));
      }
    }
    List<BatchItem> items = new ArrayList<>();
    Set<String> paired = new HashSet<>();
    for (Path file : pictures) {
      Optional<List<String>> stars = before.match(file);
      if (stars.isPresent()) {
        paired.add(key(stars.get()));
        items.add(
            pair(file, stars.get(), afters.getOrDefault(key(stars.get()), new ArrayList<>())));
      } else if (!after.match(file).isPresent()) {
        items.add(single(file, ""));
      }
    }
    afters.keySet().removeAll(paired);
    for (List<Path> orphans : afters.values()) {
      orphans.forEach(
          f -> items.add(single(f, "No before picture goes with it. Check the names.")));
    }
    items.sort(Comparator.comparing(item -> item.files.get(0), BY_NAME));
    return withDistinctNames(items);
  }

  /** Files that may have been meant as inputs, but are of no known kind. */
  List<Path> strangers() {
    return files.stream()
        .filter(file -> !isPicture(file) && !isNetwork(file) && !name(file).matches(NOTES))
        .collect(toList());
  }

  private static BatchItem single(Path file, String problem) {
    return new BatchItem(NetworkFiles.stem(file), singletonList(file), problem);
  }

  private static BatchItem pair(Path before, List<String> stars, List<Path> afters) {
    List<Path> all = new ArrayList<>(afters);
    all.add(0, before);
    String name = String.join("", stars).replaceAll("^[-_. ]+|[-_. ]+$|(?<=[-_. ])[-_. ]", "");
    boolean twice = afters.stream().map(NetworkFiles::stem).distinct().count() < afters.size();
    return new BatchItem(
        name.isEmpty() ? NetworkFiles.stem(before) : name,
        all,
        twice ? "Its after picture is there in two formats. Choose one with include." : "");
  }

  /** Compares without letter case, as some file systems do. */
  private static List<BatchItem> withDistinctNames(List<BatchItem> items) {
    Map<String, Long> uses = items.stream().collect(groupingBy(i -> lower(i.name), counting()));
    Set<String> taken = new HashSet<>(uses.keySet());
    List<BatchItem> distinct = new ArrayList<>();
    for (BatchItem item : items) {
      String name = item.name;
      if (uses.getOrDefault(lower(name), 0L) > 1) {
        name = String.valueOf(item.files.get(0).getFileName()).replace('.', '_');
        while (!taken.add(lower(name))) {
          name += "_";
        }
      }
      boolean legible = item.files.stream().allMatch(BatchFolder::isLegible);
      distinct.add(new BatchItem(name, item.files, legible ? item.problem : ILLEGIBLE));
    }
    return distinct;
  }

  /** Without a UTF-8 locale, as on many clusters, Java can list such a name but not use it. */
  private static boolean isLegible(Path file) {
    return name(file).indexOf(UNKNOWN_LETTER) < 0;
  }

  private static String key(List<String> stars) {
    return lower(String.join("/", stars));
  }

  private static String name(Path file) {
    return lower(String.valueOf(file.getFileName()));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static boolean isPicture(Path file) {
    return PictureFiles.isPictureFile(file) || PictureFiles.isFilm(file);
  }

  private static boolean isNetwork(Path file) {
    return name(file).matches(".*\\.(nodes\\.csv|graphml)") || NetworkFiles.isProtein(file);
  }
}
