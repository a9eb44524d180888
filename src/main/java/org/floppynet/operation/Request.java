package org.floppynet.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.jspecify.annotations.Nullable;

/** What one run of an operation is given. */
public final class Request {
  private final List<Source> sources;
  private final Options options;
  private final Progress progress;
  private final @Nullable Path out;

  /**
   * @param sources the picture or network, then any later pictures
   * @param out the stem of the result files; null if none are wanted
   */
  public Request(List<Source> sources, Options options, Progress progress, @Nullable Path out) {
    this.sources = Collections.unmodifiableList(new ArrayList<>(sources));
    this.options = options;
    this.progress = progress;
    this.out = out;
  }

  public List<Source> sources() {
    return sources;
  }

  /** The first input. */
  public Source source() {
    if (sources.isEmpty()) {
      throw new InputException(
          "No image is open. Open a picture of a network, or choose Open Sample Network.");
    }
    return sources.get(0);
  }

  /** The inputs after the first. With none, the later frames of the first may be meant. */
  public List<Source> afters() {
    return sources.subList(Math.min(1, sources.size()), sources.size());
  }

  public Options options() {
    return options;
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public Progress progress() {
    return progress;
  }

  /** Where the front end writes the result. Only an operation that writes files itself needs it. */
  public Optional<Path> out() {
    return Optional.ofNullable(out);
  }

  /** The same request for one step, which takes the progress from {@code from} to {@code to}. */
  public Request part(double from, double to) {
    return new Request(sources, options, progress.part(from, to), out);
  }
}
