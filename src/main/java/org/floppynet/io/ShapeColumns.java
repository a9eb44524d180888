package org.floppynet.io;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.network.CentreLine;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.RigidBody;
import org.jspecify.annotations.Nullable;

/**
 * The columns of format 2, which carry what holds a network, its links' centre lines, its bodies
 * and the material's outline. Each cell says where it belongs, so that rows may be sorted or turned
 * round, and holds no separator of any spreadsheet.
 */
final class ShapeColumns {
  private static final String HELD_BY = "floppynet_held_by";
  private static final String CENTRE_LINE = "floppynet_centre_line";
  private static final String OUTLINE = "floppynet_outline";

  private static final String BODY = "floppynet_body";
  static final List<String> NAMES = Arrays.asList(HELD_BY, CENTRE_LINE, OUTLINE, BODY);

  private static final String FROM = "from ";
  private static final String BREAK = "/";
  private static final Pattern BRACE = Pattern.compile("body ([1-9]\\d{0,8})(?::(.*)/)?");
  private static final Pattern PIECE = Pattern.compile("part (\\d{1,9}) of (\\d{1,9}):(.*)");

  /** Far below the 32,767 characters of a spreadsheet's cell. */
  private static final int WORDS_IN_A_PIECE = 100;

  private ShapeColumns() {}

  /** What holds each fixed node, unless that is simply given. */
  static Table holder(Network network) {
    return network.heldBy() == HeldBy.GIVEN
        ? Table.EMPTY
        : Table.of(
            Column.texts(
                HELD_BY,
                network.nodeCount(),
                node -> network.isFixed(node) ? network.heldBy().label() : ""));
  }

  /** What each link stands for: a strut along its centre line, or a part of a body. */
  static Table centreLines(Network network) {
    return struts(network).with(bodies(network));
  }

  /** "body K" on each brace, and on the first of them ": x y x y ... /" for each ring. */
  private static Table bodies(Network network) {
    String[] cells = new String[network.linkCount()];
    Arrays.fill(cells, "");
    for (RigidBody body : network.bodies()) {
      IntStream.of(body.links()).forEach(link -> cells[link] = "body " + body.number());
      cells[body.links()[0]] += ": " + String.join(" ", words(body.outline()));
    }
    return network.hasBodies()
        ? Table.of(Column.texts(BODY, cells.length, link -> cells[link]))
        : Table.EMPTY;
  }

  private static List<String> words(List<Polyline> rings) {
    List<String> words = new ArrayList<>();
    for (Polyline ring : rings) {
      IntStream.range(0, ring.size()).forEach(k -> words.add(spell(ring.point(k))));
      words.add(BREAK);
    }
    return words;
  }

  /** "from ID: along across width / ...", in a frame where the link runs from (0, 0) to (1, 0). */
  private static Table struts(Network network) {
    if (IntStream.range(0, network.linkCount())
        .noneMatch(link -> network.centreLine(link).isPresent())) {
      return Table.EMPTY;
    }
    return Table.of(
        Column.texts(
            CENTRE_LINE,
            network.linkCount(),
            link ->
                network
                    .centreLine(link)
                    .map(line -> FROM + network.id(network.source(link)) + ": " + spell(line))
                    .orElse("")));
  }

  private static String spell(CentreLine line) {
    return IntStream.range(0, line.shape().size())
        .mapToObj(
            k ->
                spell(line.shape().point(k))
                    + " "
                    + (Double.isNaN(line.width(k)) ? "NaN" : Numbers.exact(line.width(k))))
        .collect(joining(" " + BREAK + " "));
  }

  private static String spell(Vec2 point) {
    return Numbers.exact(point.x) + " " + Numbers.exact(point.y);
  }

  /** "part K of N: x y x y ... /" over the first rows of a table; a slash ends a ring. */
  static Table outline(Network network, int rows) {
    List<String> words = words(network.materialOutline());
    int pieces = Math.min(rows, (words.size() + WORDS_IN_A_PIECE - 1) / WORDS_IN_A_PIECE);
    IntUnaryOperator start = piece -> (int) ((long) piece * words.size() / pieces);
    return pieces == 0
        ? Table.EMPTY
        : Table.of(
            Column.texts(
                OUTLINE,
                rows,
                row ->
                    row >= pieces
                        ? ""
                        : "part "
                            + (row + 1)
                            + " of "
                            + pieces
                            + ": "
                            + String.join(
                                " ",
                                words.subList(start.applyAsInt(row), start.applyAsInt(row + 1)))));
  }

  /** The network of these tables, with the shape that they carry. */
  static Network addTo(Network network, TextTable nodes, TextTable links, Consumer<String> warn) {
    Network shaped = network.withHeldBy(heldBy(network, nodes));
    if (links.has(CENTRE_LINE)) {
      shaped =
          shaped.withCentreLines(link -> centreLine(links, link, network.id(network.target(link))));
    }
    if (links.has(BODY) && network.dimension() == 2) {
      shaped = withBodies(shaped, links, warn);
    }
    TextTable carrier = links.has(OUTLINE) ? links : nodes;
    return carrier.has(OUTLINE) ? shaped.withMaterialOutline(rings(carrier, warn)) : shaped;
  }

  /** A body that has lost a row, or a node's place in it, may not be rigid any more. */
  private static Network withBodies(Network network, TextTable links, Consumer<String> warn) {
    int[] numbers = new int[network.linkCount()];
    Map<Integer, List<Polyline>> outlines = new HashMap<>();
    for (int row = 0; row < numbers.length; row++) {
      Matcher brace = BRACE.matcher(links.text(row, BODY));
      if (brace.matches()) {
        numbers[row] = Integer.parseInt(brace.group(1));
        if (brace.group(2) != null) {
          outlines.put(numbers[row], rings(brace.group(2), links, row, BODY));
        }
      } else if (!links.text(row, BODY).isEmpty()) {
        throw garbled(links, row, BODY);
      }
    }
    network.withBodies(link -> numbers[link], outlines).bodies().stream()
        .filter(body -> body.links().length < 2 * body.nodes().length - 3)
        .forEach(body -> outlines.remove(body.number()));
    long broken =
        IntStream.of(numbers).filter(k -> k > 0 && !outlines.containsKey(k)).distinct().count();
    if (broken > 0) {
      warn.accept(
          links.about(
              "rows of "
                  + broken
                  + " of its bodies are missing, so their other braces are read as plain links."));
    }
    return network.withBodies(link -> numbers[link], outlines);
  }

  /** Once the user has fixed or freed a node, the fixed nodes are the user's. */
  private static HeldBy heldBy(Network network, TextTable nodes) {
    for (HeldBy holder : HeldBy.values()) {
      if (nodes.has(HELD_BY)
          && network.fixedCount() > 0
          && IntStream.range(0, nodes.rowCount())
              .allMatch(
                  row ->
                      nodes
                          .text(row, HELD_BY)
                          .equalsIgnoreCase(network.isFixed(row) ? holder.label() : ""))) {
        return holder;
      }
    }
    return HeldBy.GIVEN;
  }

  private static @Nullable CentreLine centreLine(TextTable links, int row, String target) {
    String cell = links.text(row, CENTRE_LINE);
    if (cell.isEmpty()) {
      return null;
    }
    int colon = cell.lastIndexOf(':');
    double[] numbers = numbers(cell.substring(colon + 1).replace(BREAK, " "));
    int count = numbers.length / 3;
    if (!cell.startsWith(FROM)
        || colon < FROM.length()
        || count < 2
        || numbers.length != 3 * count) {
      throw garbled(links, row, CENTRE_LINE);
    }
    // Graph libraries feel free to swap the ends of an undirected edge.
    boolean turned = cell.substring(FROM.length(), colon).equals(target);
    Vec2[] points = new Vec2[count];
    double[] widths = new double[count];
    for (int k = 0; k < count; k++) {
      int at = 3 * (turned ? count - 1 - k : k);
      Vec2 point = new Vec2(numbers[at], numbers[at + 1]);
      points[k] = turned ? Vec2.X.minus(point) : point;
      widths[k] = numbers[at + 2];
    }
    Polyline shape = new Polyline(points);
    if (!Double.isFinite(shape.length())
        || points[0].length() + points[count - 1].distance(Vec2.X) > 1e-6) {
      throw garbled(links, row, CENTRE_LINE);
    }
    return CentreLine.ofShape(shape, widths);
  }

  private static List<Polyline> rings(TextTable table, Consumer<String> warn) {
    Map<Integer, String> pieces = new TreeMap<>();
    int expected = 0;
    int lastRow = 0;
    for (int row = 0; row < table.rowCount(); row++) {
      Matcher piece = PIECE.matcher(table.text(row, OUTLINE));
      if (piece.matches()) {
        pieces.put(Integer.valueOf(piece.group(1)), piece.group(3));
        expected = Integer.parseInt(piece.group(2));
        lastRow = row;
      } else if (!table.text(row, OUTLINE).isEmpty()) {
        throw garbled(table, row, OUTLINE);
      }
    }
    String whole = String.join(" ", pieces.values());
    if (pieces.size() != expected || !whole.endsWith(BREAK)) {
      if (!pieces.isEmpty()) {
        warn.accept(
            table.about(
                "the material's outline is left out, as rows that carried parts of it are missing."));
      }
      return Collections.emptyList();
    }
    return rings(whole.substring(0, whole.length() - 1), table, lastRow, OUTLINE);
  }

  private static List<Polyline> rings(String text, TextTable table, int row, String column) {
    List<Polyline> rings = new ArrayList<>();
    for (String ring : text.split(BREAK, -1)) {
      double[] numbers = numbers(ring);
      if (numbers.length < 4
          || numbers.length % 2 != 0
          || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
        throw garbled(table, row, column);
      }
      rings.add(
          new Polyline(
              IntStream.range(0, numbers.length / 2)
                  .mapToObj(k -> new Vec2(numbers[2 * k], numbers[2 * k + 1]))
                  .collect(toList())));
    }
    return rings;
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.trim().split("\\s+")).mapToDouble(DecimalParser::parse).toArray();
  }

  private static InputException garbled(TextTable table, int row, String column) {
    return table.error(
        row,
        column + " is not as it was written. Export the network again, or delete that column.");
  }
}
