package org.floppynet.operation;

import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.output.StagedFiles;

/**
 * The files STEM.* of one run. They are written all or none, take the place of all files of the run
 * before, and replace nothing else without consent. Every front end writes through here.
 */
@Internal
public final class FileSet {
  /** What the files are. */
  public enum Kind {
    /** A result, whose files are listed in one more. */
    RESULT,
    /** A batch's summary and sheets. Several machines write them at once, so they have no list. */
    BATCH,
    /** One named file or CSV pair, which leaves the stem's other files alone. */
    EXPORT
  }

  private final Kind kind;
  private final Path stem;
  private final Destination destination;
  private final List<Path> inputs;
  private final Map<String, Consumer<Path>> writers = new LinkedHashMap<>();

  /** Starts an empty set. The inputs are neither replaced nor removed, whatever they are. */
  public FileSet(Kind kind, Path stem, Destination destination, List<Path> inputs) {
    this.kind = kind;
    this.stem = stem;
    this.destination = destination;
    this.inputs = inputs;
  }

  /** The ending of a contact sheet's page, counted from 1. */
  public static String sheet(int page) {
    return page == 1 ? "sheet.png" : "sheet-" + page + ".png";
  }

  /** Adds the file STEM.ENDING. Its writer is given another place to make it in. */
  public FileSet add(String ending, Consumer<Path> writer) {
    writers.put(ending, writer);
    return this;
  }

  /** The endings that have been added. */
  public List<String> endings() {
    return new ArrayList<>(writers.keySet());
  }

  /** Refuses before the work is done, if files with these endings could not be written. */
  public void check(List<String> endings) {
    StagedFiles.requireWritable(stem);
    destination.requireConsent(foreign(endings));
  }

  /** The same for the files that have been added. */
  public void check() {
    check(endings());
  }

  /** The user's files that stand where files with these endings would go. */
  public List<Path> foreign(List<String> endings) {
    return foreign(endings, new Earlier());
  }

  private List<Path> foreign(List<String> endings, Earlier earlier) {
    List<Path> foreign = new ArrayList<>();
    for (String ending : withList(endings)) {
      Path file = ResultFiles.file(stem, ending);
      if (isInput(file)) {
        throw new InputException(
            "The results would overwrite the input " + file + ". Give them another name.");
      }
      if (Files.isDirectory(file)) {
        throw new InputException("Cannot write " + file + ": it is a folder. Choose another name.");
      }
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !earlier.wrote(ending)) {
        foreign.add(file);
      }
    }
    return foreign;
  }

  /** Whether nothing stands in a file's place but one of the last run. */
  boolean isFree(String ending) {
    Path file = ResultFiles.file(stem, ending);
    return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || FileList.isIntact(stem, ending);
  }

  private List<String> withList(List<String> endings) {
    List<String> all = new ArrayList<>(endings);
    if (kind == Kind.RESULT) {
      all.add(FileList.ENDING);
    }
    return all;
  }

  private boolean isInput(Path file) {
    return Files.exists(file)
        && inputs.stream().anyMatch(input -> AtomicFiles.isSameFile(input, file));
  }

  /** Writes the files, and returns them without their list. */
  public List<Path> write() {
    List<String> endings = endings();
    // The summary comes last and leaves first, so it never stands beside a part of a set.
    endings.sort(Comparator.comparing(ResultFiles.SUMMARY::equals));
    try (StagedFiles staged = StagedFiles.beside(stem)) {
      Map<String, Path> made = new LinkedHashMap<>();
      for (String ending : endings) {
        made.put(ending, staged.write(name(ending), Objects.requireNonNull(writers.get(ending))));
      }
      List<String> coming = new ArrayList<>(endings);
      if (kind == Kind.RESULT) {
        staged.write(name(FileList.ENDING), list -> FileList.write(made, list));
        coming.add(0, FileList.ENDING);
      }
      Earlier earlier = new Earlier();
      destination.requireConsent(foreign(endings, earlier));
      staged.commit(names(outdated(coming, earlier)), names(coming));
    }
    return endings.stream().map(ending -> ResultFiles.file(stem, ending)).collect(toList());
  }

  private List<String> outdated(List<String> coming, Earlier earlier) {
    Set<String> leaving = new LinkedHashSet<>(coming);
    if (kind != Kind.EXPORT) {
      leaving.addAll(earlier.set);
    } else if (earlier.set.contains(ResultFiles.SUMMARY)
        && coming.stream().anyMatch(ending -> earlier.set.contains(ending) && !isDrawing(ending))) {
      // That result is no longer whole.
      leaving.add(ResultFiles.SUMMARY);
    }
    return leaving.stream()
        .filter(ending -> !isInput(ResultFiles.file(stem, ending)))
        .sorted(
            Comparator.comparingInt(
                e -> e.equals(ResultFiles.SUMMARY) ? 0 : e.equals(FileList.ENDING) ? 2 : 1))
        .collect(toList());
  }

  /** A result's SVG, whose place an export may take. */
  private static boolean isDrawing(String ending) {
    return ending.equals("svg");
  }

  private List<String> names(List<String> endings) {
    return endings.stream().map(this::name).collect(toList());
  }

  String name(String ending) {
    return stem.getFileName() + "." + ending;
  }

  /** What earlier runs have left at the stem. */
  private final class Earlier {
    private final Map<String, Boolean> listed = FileList.check(stem);

    /** The endings of the last run's files that are still as it wrote them. */
    final Set<String> set = new LinkedHashSet<>();

    Earlier() {
      OwnFiles own = new OwnFiles(stem);
      listed.keySet().stream().filter(listed::get).forEach(set::add);
      if (!listed.isEmpty()) {
        set.add(FileList.ENDING);
      }
      if (listed.isEmpty()
          || (!set.contains(ResultFiles.SUMMARY) && own.version().equals("0.1.0"))) {
        set.addAll(own.ofUnlistedResult());
      }
      set.addAll(own.ofBatch());
    }

    boolean wrote(String ending) {
      boolean underSummary =
          listed.containsKey(ending)
              && !isDrawing(ending)
              && Files.exists(ResultFiles.file(stem, ResultFiles.SUMMARY));
      return set.contains(ending)
          || (!underSummary && OwnFiles.isExport(ResultFiles.file(stem, ending)));
    }
  }
}
