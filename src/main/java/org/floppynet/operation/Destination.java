package org.floppynet.operation;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/** Where a run's files go, and whether they may take the place of files that are the user's. */
@Internal
public final class Destination {
  private static final int MOST_NAMED_FILES = 3;

  private final @Nullable Path stem;
  private final boolean pictures;
  private final Predicate<List<Path>> mayReplace;

  private Destination(@Nullable Path stem, boolean pictures, Predicate<List<Path>> mayReplace) {
    this.stem = stem;
    this.pictures = pictures;
    this.mayReplace = mayReplace;
  }

  /**
   * With overlays and plots, and as {@link Option#OVERWRITE} says. The stem is null if no files are
   * wanted.
   */
  public static Destination of(@Nullable Path stem, Options options) {
    boolean overwrite = options.get(Option.OVERWRITE);
    return new Destination(stem, true, files -> overwrite);
  }

  public Destination at(Path other) {
    return new Destination(other, pictures, mayReplace);
  }

  public Destination withPictures(boolean wanted) {
    return new Destination(stem, wanted, mayReplace);
  }

  /** Puts the question to somebody, unless the options have answered it. */
  public Destination asking(Predicate<List<Path>> question) {
    return new Destination(stem, pictures, mayReplace.or(question));
  }

  public Optional<Path> stem() {
    return Optional.ofNullable(stem);
  }

  /** Those of some endings that are written here. */
  public List<String> wanted(List<String> endings) {
    return endings.stream()
        .filter(ending -> pictures || !ending.matches("(.*\\.)?(png|tif)"))
        .collect(toList());
  }

  /** Refuses to go on unless these files of the user's may be replaced. */
  public void requireConsent(List<Path> foreign) {
    if (!foreign.isEmpty() && !mayReplace.test(foreign)) {
      throw new InputException(
          warning(foreign) + " Give the results another name, or give overwrite=true.");
    }
  }

  /** Says which files are at stake. */
  public static String warning(List<Path> foreign) {
    int more = foreign.size() - MOST_NAMED_FILES;
    return "This would replace "
        + foreign.stream().limit(MOST_NAMED_FILES).map(Path::toString).collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "")
        + ", which Floppy Networks did not write, or which "
        + (foreign.size() == 1 ? "has" : "have")
        + " been changed since.";
  }
}
