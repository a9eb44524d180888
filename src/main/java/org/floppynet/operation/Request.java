package org.floppynet.operation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.jspecify.annotations.Nullable;

/** What one run of an operation is given. */
public final class Request {
  private final List<Source> sources;
  private final Options options;
  private final Progress progress;
  private final Destination destination;

  /** The value of each option that has been read. All parts of a request share it. */
  private final Map<String, String> used;

  /**
   * @param sources the picture or network, then any later pictures
   * @param out the stem of the result files; null if none are wanted
   */
  public Request(List<Source> sources, Options options, Progress progress, @Nullable Path out) {
    this(sources, options, Destination.of(out, options), progress);
  }

  /** A request whose files go to a destination. */
  @Internal
  public Request(
      List<Source> sources, Options options, Destination destination, Progress progress) {
    this(sources, options, progress, destination, new ConcurrentHashMap<>());
  }

  private Request(
      List<Source> sources,
      Options options,
      Progress progress,
      Destination destination,
      Map<String, String> used) {
    this.sources = Collections.unmodifiableList(new ArrayList<>(sources));
    this.options = options;
    this.progress = progress;
    this.destination = destination;
    this.used = used;
  }

  /** The picture or network, then any later pictures. */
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

  /** All values. Looking at one here does not count as using it. */
  public Options options() {
    return options;
  }

  /** An option's value. Ask only where it has an effect, since the summary lists it as used. */
  public <T> T get(Option<T> option) {
    use(option);
    return options.get(option);
  }

  /** Notes that an option has had its effect. */
  @Internal
  public void use(Option<?> option) {
    used.putIfAbsent(option.key(), options.text(option));
  }

  /** Notes the value that an option came to have, as by a selection. */
  @Internal
  public void use(Option<?> option, String text) {
    used.put(option.key(), text);
  }

  Optional<String> usedValue(Option<?> option) {
    return Optional.ofNullable(used.get(option.key()));
  }

  /** The same request on these inputs, with no option used yet. */
  Request afresh(List<Source> inputs) {
    return new Request(inputs, options, destination, progress);
  }

  @Internal
  public Destination destination() {
    return destination;
  }

  /** Hears how far the work is, and may cancel it. */
  public Progress progress() {
    return progress;
  }

  /** Where the front end writes the result. Only an operation that writes files itself needs it. */
  public Optional<Path> out() {
    return destination.stem();
  }

  /** The same request for one step, which takes the progress from {@code from} to {@code to}. */
  public Request part(double from, double to) {
    return new Request(sources, options, progress.part(from, to), destination, used);
  }
}
