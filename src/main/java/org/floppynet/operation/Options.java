package org.floppynet.operation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;

/** Checked values for options. Immutable. An option without one has its default. */
public final class Options {
  public static final Options DEFAULTS = new Options(Collections.emptyMap());

  private final Map<String, String> texts;

  private Options(Map<String, String> texts) {
    this.texts = texts;
  }

  /** Checks texts by key. A key that is not declared is an error. */
  public static Options of(List<Option<?>> declared, Map<String, String> texts) {
    Options options = DEFAULTS;
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      options = options.with(find(declared, entry.getKey()), entry.getValue());
    }
    return options;
  }

  /** Reads the options of a macro, such as {@code method=svd file=[my table.csv] refine}. */
  public static Options parse(List<Option<?>> declared, String macroText) {
    Map<String, String> texts = new LinkedHashMap<>();
    MacroText.split(
        macroText,
        (key, text) -> {
          Option<?> option = find(declared, key);
          if (text == null && option.kind() != Option.Kind.FLAG) {
            throw new InputException(key + " needs a value. Write " + key + "=VALUE.");
          }
          if (texts.put(option.key(), text == null ? "true" : text) != null) {
            throw new InputException(key + " is given twice. Keep one.");
          }
        });
    return of(declared, texts);
  }

  private static Option<?> find(List<Option<?>> declared, String key) {
    String wanted = key.toLowerCase(Locale.ROOT).replace('-', '_');
    return declared.stream()
        .filter(option -> option.key().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no option \""
                        + key
                        + "\". The options are: "
                        + declared.stream().map(Option::key).collect(Collectors.joining(", "))
                        + "."));
  }

  /** These values with one more, given as text. */
  public Options with(Option<?> option, String text) {
    Map<String, String> copy = new LinkedHashMap<>(texts);
    copy.put(option.key(), option.normalize(text));
    return new Options(copy);
  }

  /** An option's value, or its default. */
  public <T> T get(Option<T> option) {
    return option.parse(text(option));
  }

  /** The same as a macro writes it. */
  public String text(Option<?> option) {
    return texts.getOrDefault(option.key(), option.defaultText());
  }

  /** Whether the value differs from the default. */
  public boolean isChanged(Option<?> option) {
    return !text(option).equals(option.defaultText());
  }

  /** Whether a dialog has been given a picture under load. */
  @Internal
  public boolean namesLaterPicture() {
    return !texts.getOrDefault("after", "").matches("|none");
  }

  /** The inverse of {@link #parse}, for these options. */
  public String toMacroText(List<Option<?>> options) {
    return options.stream()
        .map(option -> option.key() + "=" + MacroText.quote(text(option)))
        .collect(Collectors.joining(" "));
  }
}
