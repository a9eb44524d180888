package org.floppynet.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;

/** Tells from two pictures' names that they may have been given in the wrong order. */
@Internal
public final class PairOrder {
  private static final Pattern AT_REST =
      Pattern.compile("before|rest|relaxed|un(deformed|loaded|stretched|strained)");
  private static final Pattern LOADED =
      Pattern.compile("after|deformed|loaded|stretched|strained|pulled|compressed|sheared|buckled");

  /** These often mean something else, so they count only in names that are otherwise alike. */
  private static final Pattern EARLY =
      Pattern.compile("pre(load|test)?|ref(erence)?|init(ial)?|start|begin|first|orig(inal)?");

  private static final Pattern LATE =
      Pattern.compile("post(load|test)?|def|load|final|end|last|second");

  /** What may be left over in names that are alike, as in "10 percent" against "at rest". */
  private static final Pattern FILLER = Pattern.compile("[\\d.]+|pct|pc|percent|mm|n|s|at|under");

  private static final Pattern TOKEN =
      Pattern.compile("(\\d+(?:[.,p]\\d+)?)(?: ?(ms|sec|s|min|h)(?!\\p{L}))?|\\p{L}+");

  private PairOrder() {}

  /** Whether the names suggest that the picture taken as at rest is the later one. */
  public static boolean looksSwapped(String restName, String loadedName) {
    List<String> rest = tokens(restName);
    List<String> loaded = tokens(loadedName);
    List<String> onlyRest = without(rest, loaded);
    List<String> onlyLoaded = without(loaded, rest);
    int plain = stage(onlyRest, AT_REST, LOADED) - stage(onlyLoaded, AT_REST, LOADED);
    int vague = stage(onlyRest, EARLY, LATE) - stage(onlyLoaded, EARLY, LATE);
    if (plain != 0 || vague != 0) {
      boolean alike = tellOnlyStage(onlyRest) && tellOnlyStage(onlyLoaded);
      return plain == 2 || (alike && (plain == 1 || (plain == 0 && vague == 2)));
    }
    return hasHigherNumber(rest, loaded);
  }

  /** What every front end says about such a pair. */
  public static String warning(String restName, String loadedName) {
    return "The pictures may be in the wrong order: "
        + restName
        + " is taken as at rest, but by their names "
        + loadedName
        + " comes first. If so, swap them, or a pull reads as a compression.";
  }

  /** Words in lower case and numbers, without the file's ending. A duration is in seconds. */
  private static List<String> tokens(String name) {
    String words =
        name.replaceFirst("\\.[A-Za-z][A-Za-z0-9]{1,4}$", "")
            .replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2")
            .toLowerCase(Locale.ROOT)
            .replaceAll("(?<!\\p{L})un[ _-]", "un");
    List<String> tokens = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(words); token.find(); ) {
      if (token.group(1) == null) {
        tokens.add(token.group());
      } else {
        double number = Double.parseDouble(token.group(1).replaceAll("[,p]", "."));
        tokens.add(
            String.format(Locale.ROOT, "%f", number * seconds(String.valueOf(token.group(2)))));
      }
    }
    return tokens;
  }

  private static double seconds(String unit) {
    return unit.equals("h") ? 3600 : unit.equals("min") ? 60 : unit.equals("ms") ? 1e-3 : 1;
  }

  private static List<String> without(List<String> tokens, List<String> others) {
    return tokens.stream().filter(token -> !others.contains(token)).collect(Collectors.toList());
  }

  /** -1 for early, 1 for late, and 0 if the words say neither or both. */
  private static int stage(List<String> tokens, Pattern early, Pattern late) {
    return Boolean.compare(
        tokens.stream().anyMatch(token -> late.matcher(token).matches()),
        tokens.stream().anyMatch(token -> early.matcher(token).matches()));
  }

  private static boolean tellOnlyStage(List<String> tokens) {
    List<Pattern> known = Arrays.asList(AT_REST, LOADED, EARLY, LATE, FILLER);
    return tokens.stream()
        .allMatch(token -> known.stream().anyMatch(p -> p.matcher(token).matches()));
  }

  /** Whether two names differ in numbers alone, and the first that differs is higher in one. */
  private static boolean hasHigherNumber(List<String> one, List<String> other) {
    if (one.size() != other.size()) {
      return false;
    }
    int order = 0;
    for (int k = 0; k < one.size(); k++) {
      if (isNumber(one.get(k)) && isNumber(other.get(k))) {
        int here = Double.compare(Double.parseDouble(one.get(k)), Double.parseDouble(other.get(k)));
        order = order == 0 ? here : order;
      } else if (!one.get(k).equals(other.get(k))) {
        return false;
      }
    }
    return order > 0;
  }

  private static boolean isNumber(String token) {
    return Character.isDigit(token.charAt(0));
  }
}
