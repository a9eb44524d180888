package org.floppynet.operation.kept;

import static java.util.stream.Collectors.joining;

import ij.ImagePlus;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.floppynet.common.Internal;

/**
 * The image properties that hold a picture's results: one for each, numbered from 1, as
 * VERSION:COMMAND:VIEWS:DATA. So a new result neither reads nor rewrites the data of the others.
 */
@Internal
public final class ResultProperties {
  private static final String RESULT = "floppynet.result.";
  private static final String SHOWN = "floppynet.shown";
  private static final String VERSION = "1";

  /** The window asks at each click. */
  private static final Map<String, SoftReference<KeptResult>> DECODED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ResultProperties() {}

  /** Adds a result, in place of those that it leaves without a view of their own. */
  public static void add(ImagePlus picture, KeptResult result) {
    String views = result.views().keySet().stream().map(ViewKind::name).collect(joining(","));
    String text =
        String.join(":", VERSION, result.command(), views, KeptResultCodec.encode(result));
    DECODED.put(text, new SoftReference<>(result));
    List<String> all = texts(picture);
    all.add(text);
    Set<String> later = new HashSet<>();
    for (int k = all.size() - 1; k >= 0; k--) {
      String[] head = head(all.get(k));
      // What another release wrote is not ours to judge.
      if (head[0].equals(VERSION) && !later.addAll(Arrays.asList(head[2].split(",", -1)))) {
        all.remove(k);
      }
    }
    write(picture, all);
  }

  /** Notes what the overlay shows, and its style as a macro's options. */
  public static void show(ImagePlus picture, ViewKind kind, String style) {
    picture.setProp(SHOWN, kind.name() + ":" + style);
  }

  /** All of these properties, to {@link #restore} them later or elsewhere. */
  public static Map<String, String> of(ImagePlus picture) {
    Map<String, String> properties = new LinkedHashMap<>();
    texts(picture).forEach(text -> properties.put(RESULT + (properties.size() + 1), text));
    if (picture.getProp(SHOWN) != null) {
      properties.put(SHOWN, picture.getProp(SHOWN));
    }
    return properties;
  }

  /** Puts these properties in the place of a picture's own. */
  public static void restore(ImagePlus picture, Map<String, String> properties) {
    of(picture).keySet().forEach(key -> picture.setProp(key, null));
    properties.forEach(picture::setProp);
  }

  static Optional<ViewKind> shown(ImagePlus picture) {
    String text = String.valueOf(picture.getProp(SHOWN));
    return Arrays.stream(ViewKind.values())
        .filter(kind -> text.startsWith(kind.name() + ":"))
        .findFirst();
  }

  static String shownStyle(ImagePlus picture) {
    String text = picture.getProp(SHOWN);
    return text == null ? "" : text.substring(text.indexOf(':') + 1);
  }

  static void read(ImagePlus picture, Consumer<KeptResult> sound, Consumer<String> problem) {
    for (String text : texts(picture)) {
      String[] head = head(text);
      SoftReference<KeptResult> reference = DECODED.get(text);
      KeptResult result = reference == null ? null : reference.get();
      if (result == null && !head[0].equals(VERSION) && head[0].matches("\\d+")) {
        problem.accept(
            "A kept result has format version "
                + head[0]
                + ", which this release cannot read. Update Floppy Networks.");
        continue;
      }
      try {
        if (result == null) {
          result = KeptResultCodec.decode(text.substring(text.lastIndexOf(':') + 1));
          DECODED.put(text, new SoftReference<>(result));
        }
        sound.accept(result);
      } catch (IOException damaged) {
        problem.accept("The kept result of " + head[1] + " is damaged. Run that command again.");
      }
    }
  }

  /** The version, the command and the views. */
  private static String[] head(String text) {
    String[] parts = text.substring(0, Math.min(text.length(), 300)).split(":", 4);
    return parts.length == 4 ? parts : new String[] {"", "a command", ""};
  }

  private static List<String> texts(ImagePlus picture) {
    List<String> texts = new ArrayList<>();
    while (picture.getProp(RESULT + (texts.size() + 1)) != null) {
      texts.add(picture.getProp(RESULT + (texts.size() + 1)));
    }
    return texts;
  }

  private static void write(ImagePlus picture, List<String> texts) {
    for (int k = texts(picture).size(); k > texts.size(); k--) {
      picture.setProp(RESULT + k, null);
    }
    for (int k = 0; k < texts.size(); k++) {
      picture.setProp(RESULT + (k + 1), texts.get(k));
    }
  }
}
