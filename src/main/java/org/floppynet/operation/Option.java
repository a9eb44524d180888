package org.floppynet.operation;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;

/**
 * One setting of an operation. Its value travels as text, the same in a dialog, a macro and on the
 * command line.
 */
public final class Option<T> {
  /** How a dialog asks for the value. */
  public enum Kind {
    NUMBER,
    FLAG,
    CHOICE,
    TEXT,
    FILE,
    FOLDER,
    OUTPUT_FILE
  }

  /** The seed of everything random. */
  public static final Option<Long> SEED =
      new Option<>(
              "seed",
              "Random seed",
              "The same seed gives the same result.",
              "1",
              new Values<>(Kind.NUMBER, "a whole number", text -> decimal(text).longValueExact()))
          .in(OptionGroup.CHANCE);

  /** Whether files that are no earlier results may be replaced. Every front end offers it. */
  public static final Option<Boolean> OVERWRITE =
      flag(
              "overwrite",
              "Replace any files",
              false,
              "Whether files that no earlier run wrote are replaced too. An input never is.")
          .in(OptionGroup.OUTPUT);

  private static final String AUTO = "auto";

  private final String key;
  private final String label;
  private final String help;
  private final String defaultText;
  private final Values<T> values;
  private final boolean forExtraction;
  private final OptionGroup group;
  private final Map<String, String> plainWords;

  private Option(String key, String label, String help, String text, Values<T> values) {
    this.key = key;
    this.label = label;
    this.help = help;
    this.defaultText = text;
    this.values = values;
    forExtraction = false;
    group = OptionGroup.GENERAL;
    plainWords = Collections.emptyMap();
  }

  private Option(
      Option<T> like, boolean forExtraction, OptionGroup group, Map<String, String> plainWords) {
    key = like.key;
    label = like.label;
    help = like.help;
    defaultText = like.defaultText;
    values = like.values;
    this.forExtraction = forExtraction;
    this.group = group;
    this.plainWords = plainWords;
  }

  /** A whole number with a default and a range, both ends included. */
  public static Option<Integer> integer(
      String key, String label, int value, int min, int max, String help) {
    Values<Integer> values =
        new Values<>(
            Kind.NUMBER,
            "a whole number" + range(min, max == Integer.MAX_VALUE ? Double.MAX_VALUE : max),
            text -> (int) within(decimal(text).intValueExact(), min, max));
    return new Option<>(key, label, help, Integer.toString(value), values);
  }

  /** A number between two bounds, which may be infinite. */
  public static Option<Double> number(
      String key, String label, double value, double min, double max, String help) {
    Values<Double> values =
        new Values<>(
            Kind.NUMBER,
            "a number" + range(min, max),
            text -> within(decimal(text).doubleValue(), min, max));
    return new Option<>(key, label, help, Numbers.exact(value), values);
  }

  /** A number whose default is "auto", which reads as NaN. */
  public static Option<Double> autoNumber(
      String key, String label, double min, double max, String help) {
    Values<Double> values =
        new Values<>(
            Kind.NUMBER,
            "auto, or a number" + range(min, max),
            text ->
                text.trim().isEmpty() || text.trim().equalsIgnoreCase(AUTO)
                    ? Double.NaN
                    : within(decimal(text).doubleValue(), min, max));
    return new Option<>(key, label, help, AUTO, values);
  }

  /** A choice between true and false, with a default. */
  public static Option<Boolean> flag(String key, String label, boolean value, String help) {
    List<String> words = Arrays.asList("false", "true", "no", "yes", "0", "1");
    Values<Boolean> values =
        new Values<>(Kind.FLAG, "true or false", text -> indexIn(words, text) % 2 == 1);
    return new Option<>(key, label, help, Boolean.toString(value), values);
  }

  /** One of an enum's constants, written in lower case. */
  public static <E extends Enum<E>> Option<E> choice(
      String key, String label, E value, String help) {
    return choice(
        key, label, value, Arrays.asList(value.getDeclaringClass().getEnumConstants()), help);
  }

  /** One of some values, each written as its {@code toString} in lower case. */
  public static <E> Option<E> choice(
      String key, String label, E value, List<E> offered, String help) {
    List<String> words = offered.stream().map(Option::word).collect(Collectors.toList());
    Values<E> values =
        new Values<>(
            Kind.CHOICE,
            "one of " + String.join(", ", words),
            text -> offered.get(indexIn(words, text.replace('-', '_'))),
            words);
    return new Option<>(key, label, help, word(value), values);
  }

  /** Any text, with a default. */
  public static Option<String> text(String key, String label, String value, String help) {
    return new Option<>(key, label, help, value, new Values<>(Kind.TEXT, "a text", text -> text));
  }

  /**
   * A value with a syntax of its own.
   *
   * @param allowed that syntax in words
   * @param parser throws an IllegalArgumentException for any other text
   */
  @Internal
  public static <T> Option<T> parsed(
      String key,
      String label,
      Kind kind,
      String value,
      String allowed,
      Function<String, T> parser,
      String help) {
    return new Option<>(key, label, help, value, new Values<>(kind, allowed, parser));
  }

  /** A {@link Kind#FILE}, {@link Kind#FOLDER} or {@link Kind#OUTPUT_FILE}; empty by default. */
  public static Option<Optional<Path>> path(String key, String label, Kind kind, String help) {
    Values<Optional<Path>> values =
        new Values<>(
            kind,
            kind == Kind.FOLDER ? "a folder" : "a file",
            text -> text.isEmpty() ? Optional.empty() : Optional.of(Paths.get(text)));
    return new Option<>(key, label, help, "", values);
  }

  /** Marks an option that counts only when a network is found in a picture. */
  public Option<T> forExtraction() {
    return new Option<>(this, true, OptionGroup.EXTRACTION, plainWords);
  }

  /** The same option under a dialog's heading. */
  @Internal
  public Option<T> in(OptionGroup heading) {
    return new Option<>(this, forExtraction, heading, plainWords);
  }

  /** The same choice, with plain words for a value whose key does not explain itself. */
  @Internal
  public Option<T> showing(T value, String words) {
    Map<String, String> more = new HashMap<>(plainWords);
    more.put(word(value), words);
    return new Option<>(this, forExtraction, group, more);
  }

  /** One of the {@link #choices} in plain words, such as "top and bottom" for top_bottom. */
  @Internal
  public String shown(String word) {
    String usual =
        word.equals(AUTO)
            ? "automatic"
            : word.replaceAll("^(top|left)_(bottom|right)$", "$1 and $2").replace('_', ' ');
    return plainWords.getOrDefault(word, usual);
  }

  @Internal
  public OptionGroup group() {
    return group;
  }

  /** The condition that this option has a value, for {@link Description#onlyIf}. */
  @Internal
  public Predicate<Options> is(T value) {
    return options -> value.equals(options.get(this));
  }

  /** The condition that this option differs from its default. */
  @Internal
  public Predicate<Options> isChanged() {
    return options -> options.isChanged(this);
  }

  /** The name in a macro and on the command line. */
  public String key() {
    return key;
  }

  /** The name in a dialog. */
  public String label() {
    return label;
  }

  /** What it means, without its range and default. */
  public String help() {
    return help;
  }

  /** What kind of control it takes. */
  public Kind kind() {
    return values.kind;
  }

  /** The default, as a macro writes it. */
  public String defaultText() {
    return defaultText;
  }

  /** The values that are allowed, in words. */
  public String allowed() {
    return values.allowed;
  }

  /** The help, then the values that are allowed and the default, if it has one. */
  public String fullHelp() {
    if (defaultText.isEmpty()) {
      return help;
    }
    return kind() == Kind.TEXT || kind() == Kind.FLAG
        ? help + " Default: " + defaultText + "."
        : help + " Takes " + allowed() + ". Default: " + defaultText + ".";
  }

  /** The words of a {@link Kind#CHOICE}. */
  public List<String> choices() {
    return values.choices;
  }

  /** Whether it has an effect only while a network is extracted. */
  public boolean isForExtraction() {
    return forExtraction;
  }

  /** The value that a text stands for. */
  public T parse(String text) {
    try {
      return values.parser.apply(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          key
              + " is not a valid path: "
              + text
              + ". If it has accents, start Java with LC_ALL=C.UTF-8.",
          e);
    } catch (IllegalArgumentException | ArithmeticException e) {
      String hint = text.matches("\\s*-?\\d*,\\d+\\s*") ? " Write decimals with a point." : "";
      throw new InputException(
          key + " must be " + values.allowed + ", not \"" + text + "\"." + hint, e);
    }
  }

  /** The usual spelling of a valid text. */
  String normalize(String text) {
    T value = parse(text);
    if (value instanceof Double) {
      return ((Double) value).isNaN() ? AUTO : Numbers.exact((Double) value);
    }
    return (kind() == Kind.NUMBER && value instanceof Number)
            || kind() == Kind.FLAG
            || kind() == Kind.CHOICE
        ? word(value)
        : text;
  }

  private static <E> String word(E value) {
    return String.valueOf(value).toLowerCase(Locale.ROOT);
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.trim());
  }

  private static double within(double value, double min, double max) {
    if (!(value >= min && value <= max && Double.isFinite(value))) {
      throw new IllegalArgumentException("Out of range");
    }
    return value;
  }

  private static int indexIn(List<String> words, String text) {
    int index = words.indexOf(word(text.trim()));
    if (index < 0) {
      throw new IllegalArgumentException("Unknown word");
    }
    return index;
  }

  private static String range(double min, double max) {
    if (max >= Double.MAX_VALUE) {
      return min <= -Double.MAX_VALUE ? "" : " from " + Numbers.brief(min) + " up";
    }
    return " from " + Numbers.brief(min) + " to " + Numbers.brief(max);
  }

  /** The values that an option takes. */
  private static final class Values<T> {
    final Kind kind;
    final String allowed;
    final Function<String, T> parser;
    final List<String> choices;

    Values(Kind kind, String allowed, Function<String, T> parser) {
      this(kind, allowed, parser, Collections.emptyList());
    }

    Values(Kind kind, String allowed, Function<String, T> parser, List<String> choices) {
      this.kind = kind;
      this.allowed = allowed;
      this.parser = parser;
      this.choices = Collections.unmodifiableList(choices);
    }
  }
}
