package org.floppynet.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.floppynet.common.Internal;
import org.jspecify.annotations.Nullable;

/** What users see of an operation: its names, inputs, options and outputs. */
public final class Description {
  /** What an operation works on. In ImageJ, the first input is the current image. */
  public enum Inputs {
    NONE,
    /** The current image, if there is one. */
    OPTIONAL_PICTURE,
    PICTURE,
    /** A picture, a picture that carries a network, or a network file. */
    NETWORK,
    /** A network, then any number of later pictures. */
    BEFORE_AFTER
  }

  private final String command;
  private final String title;
  private final Inputs inputs;
  private final String help;
  private final List<Option<?>> main = new ArrayList<>();
  private final List<Option<?>> more = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();
  private @Nullable Option<?> positional;
  private final Map<String, Predicate<Options>> conditions = new HashMap<>();
  private @Nullable Option<?> selectable;
  private boolean preview;
  private boolean saves;

  /**
   * @param command the name on the command line; empty if it is in the menu only
   * @param title the menu entry without its dots; empty if it is on the command line only
   * @param help one or two plain sentences
   */
  public Description(String command, String title, Inputs inputs, String help) {
    this.command = command;
    this.title = title;
    this.inputs = inputs;
    this.help = help;
  }

  /** Adds options that the dialog always shows. */
  public Description options(Option<?>... options) {
    main.addAll(Arrays.asList(options));
    return this;
  }

  /** Adds options that the dialog shows on request, but for those that it already shows. */
  public Description moreOptions(Option<?>... options) {
    return moreOptions(Arrays.asList(options));
  }

  /** As {@link #moreOptions(Option...)}. */
  public Description moreOptions(List<Option<?>> options) {
    options.stream().filter(option -> !main.contains(option)).forEach(more::add);
    return this;
  }

  /** Says that some options have an effect only under a condition, beside any earlier ones. */
  @Internal
  public Description onlyIf(Predicate<Options> condition, Option<?>... options) {
    for (Option<?> option : options) {
      conditions.merge(option.key(), condition, Predicate::and);
    }
    return this;
  }

  /** False if, with these other values, an option changes nothing on any input. */
  @Internal
  public boolean hasEffect(Option<?> option, Options values) {
    return conditions.getOrDefault(option.key(), any -> true).test(values);
  }

  /** Lets the command line take one of the options as its bare argument. */
  public Description positional(Option<?> option) {
    positional = option;
    return this;
  }

  /**
   * Names the option that selected points stand for. They are recorded as its value, and offered
   * for the next picture.
   */
  @Internal
  public Description selectable(Option<?> option) {
    selectable = option;
    return this;
  }

  @Internal
  public Optional<Option<?>> selectableOption() {
    return Optional.ofNullable(selectable);
  }

  /** Says that its files are what it is for, so the dialog always asks for their name. */
  @Internal
  public Description saving() {
    saves = true;
    return this;
  }

  @Internal
  public boolean isSaving() {
    return saves;
  }

  /** Gives the dialog a live preview of the result's figure. */
  public Description withPreview() {
    preview = true;
    return this;
  }

  /**
   * Explains one result in the reference.
   *
   * @param name a column such as "links: strain", or a file such as "STEM.modes.csv"
   */
  public Description output(String name, String meaning) {
    outputs.add("`" + name + "`: " + meaning);
    return this;
  }

  /** The name on the command line; empty if it is in the menu only. */
  public String command() {
    return command;
  }

  /** The menu entry without its dots; empty if it is on the command line only. */
  public String title() {
    return title;
  }

  /** The title, or the command where there is none. */
  public String name() {
    return title.isEmpty() ? command : title;
  }

  /** What it works on. */
  public Inputs inputs() {
    return inputs;
  }

  /** What it does, in a sentence or two. */
  public String help() {
    return help;
  }

  /** The options that the dialog always shows. */
  public List<Option<?>> mainOptions() {
    return Collections.unmodifiableList(main);
  }

  /** A new list of all options, the main ones first. */
  public List<Option<?>> allOptions() {
    List<Option<?>> all = new ArrayList<>(main);
    all.addAll(more);
    return all;
  }

  /** The option that the command line takes as its bare argument, if any. */
  public Optional<Option<?>> positionalOption() {
    return Optional.ofNullable(positional);
  }

  /** Whether the dialog shows the figure while values are chosen. */
  public boolean hasPreview() {
    return preview;
  }

  /** One line for each result, with its name between backticks. */
  public List<String> outputs() {
    return Collections.unmodifiableList(outputs);
  }
}
