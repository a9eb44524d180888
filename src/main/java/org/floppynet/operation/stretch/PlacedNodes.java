package org.floppynet.operation.stretch;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;

/** Nodes that the user has put right in later pictures. */
@Internal
public final class PlacedNodes {
  public static final Option<String> OPTION =
      Option.text(
          "placed",
          "Nodes placed by hand",
          "",
          "Puts wrongly tracked nodes right: frame,id,x,y in pixels of that frame, with ; between nodes. A single after picture is frame 2. In Analyze Network, drag the node.");

  private static final String NUMBER = "\\s*(\\d+(?:\\.\\d*)?)\\s*";
  private static final Pattern ENTRY =
      Pattern.compile("\\s*(\\d{1,9})\\s*,(.+)," + NUMBER + "," + NUMBER);

  /** By frame and node, in stored pixels. */
  private final Map<Integer, Map<Integer, Vec2>> pixels = new TreeMap<>();

  private final List<Integer> usedFrames = new ArrayList<>();

  PlacedNodes(String text, Network network) {
    for (String entry : text.split(";", -1)) {
      Matcher parts = ENTRY.matcher(entry);
      if (parts.matches()) {
        int node = network.indexOf(parts.group(2).trim());
        if (node < 0) {
          throw new InputException(
              "placed names the node \""
                  + parts.group(2).trim()
                  + "\", which the network lacks. The node table lists the ids.");
        }
        pixels
            .computeIfAbsent(Integer.parseInt(parts.group(1)), frame -> new TreeMap<>())
            .put(
                node,
                new Vec2(Double.parseDouble(parts.group(3)), Double.parseDouble(parts.group(4))));
      } else if (!entry.trim().isEmpty()) {
        throw new InputException("A placed node is frame,id,x,y, not \"" + entry.trim() + "\".");
      }
    }
  }

  /** The option's text with one more node, in place of an earlier entry for it in that frame. */
  public static String with(String text, int frame, String id, Vec2 pixel) {
    String start = frame + "," + id + ",";
    return Stream.concat(
            Stream.of(text.split(";", -1))
                .map(String::trim)
                .filter(entry -> !entry.isEmpty() && !entry.startsWith(start)),
            Stream.of(start + String.format(Locale.ROOT, "%.1f,%.1f", pixel.x, pixel.y)))
        .collect(joining(";"));
  }

  /** The places in a frame, in the tracker's coordinates. */
  Map<Integer, Vec2> in(int frame, LaterPicture picture) {
    usedFrames.add(frame);
    Map<Integer, Vec2> places = new TreeMap<>();
    pixels
        .getOrDefault(frame, places)
        .forEach(
            (node, pixel) -> {
              if (!picture.contains(pixel)) {
                throw new InputException(
                    "A placed node lies outside frame " + frame + ". Give it in pixels.");
              }
              places.put(node, picture.turning.turned(pixel.x, pixel.y));
            });
    return places;
  }

  void warnOfUnused(Consumer<String> warn) {
    pixels.keySet().stream()
        .filter(frame -> !usedFrames.contains(frame))
        .forEach(
            frame ->
                warn.accept(
                    "The nodes placed in frame "
                        + frame
                        + " were not used, since that frame was not measured."));
  }
}
