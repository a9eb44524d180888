package org.floppynet.io;

import static org.floppynet.io.input.ReadErrors.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.UnitSizes;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;

/** Checks a node table and a link table, from any format, and makes a network of them. */
final class NetworkTables {
  private static final String UNIT = "unit";
  private static final String FORMAT = "floppynet_format";
  private static final int CURRENT_FORMAT = 2;

  private static final List<String> NODE_COLUMNS =
      Arrays.asList("id", "x", "y", "z", "fixed", UNIT, FORMAT);
  private static final List<String> LINK_COLUMNS = Arrays.asList("source", "target", "length");

  private static final Pattern AXES = Pattern.compile("[xyz]{1,3}");

  private final TextTable nodes;
  private final TextTable links;
  private final Map<String, Integer> nodeById = new HashMap<>();

  /** Whether x, y and z among the words in the column "fixed" name axes. */
  private boolean namesAxes;

  private NetworkTables(TextTable nodes, TextTable links) {
    this.nodes = nodes;
    this.links = links;
  }

  static Network toNetwork(TextTable nodes, TextTable links, Consumer<String> warn) {
    if (nodes.rowCount() == 0) {
      throw nodes.error("there are no nodes below the header. Add a row for each.");
    }
    requireReadable(nodes);
    NetworkTables tables = new NetworkTables(nodes, links);
    tables.findRollers(warn);
    Network network = ShapeColumns.addTo(tables.build().withUnit(unit(nodes)), nodes, links, warn);
    if (links.rowCount() == 0) {
      warn.accept(links.about("it lists no link, so every node is loose."));
    }
    CoordinateDoubts.check(network, nodes, warn);
    return network
        .withNodeData(
            tables.withRollers(
                new FurtherColumns(nodes, network.unit(), warn).without(NODE_COLUMNS)))
        .withLinkData(tables.linkData(network, warn));
  }

  /**
   * The nodes as they are saved. The unit and the format's version are on every row, so that they
   * last when a spreadsheet sorts or filters the rows, or a graph library takes a subgraph.
   */
  static Table savedNodes(Network network) {
    int rows = network.nodeCount();
    return network
        .nodeTable()
        .with(Column.texts(UNIT, rows, row -> network.unit()))
        .with(ShapeColumns.holder(network))
        .with(Column.numbers(FORMAT, rows, row -> CURRENT_FORMAT))
        .with(ShapeColumns.outline(network, network.linkCount() == 0 ? rows : 0));
  }

  /** The links as they are saved. The long texts come last, where they are in nobody's way. */
  static Table savedLinks(Network network) {
    return network
        .linkTable()
        .with(ShapeColumns.centreLines(network))
        .with(ShapeColumns.outline(network, network.linkCount()));
  }

  /** Accepts this version, older ones, and no version at all, as in other programs' files. */
  private static void requireReadable(TextTable nodes) {
    String version = sharedValue(nodes, FORMAT);
    if (!version.isEmpty() && !(DecimalParser.parse(version) <= CURRENT_FORMAT)) {
      throw nodes.error(
          "its "
              + FORMAT
              + " is "
              + quote(version)
              + ", and this version of Floppy Networks reads formats up to "
              + CURRENT_FORMAT
              + ". Update Floppy Networks.");
    }
  }

  private static String unit(TextTable nodes) {
    String unit = sharedValue(nodes, UNIT);
    for (int axis = 0; axis < 3 && nodes.has(Network.axisName(axis)); axis++) {
      String inHeading = nodes.unit(Network.axisName(axis));
      if (unit.isEmpty()) {
        unit = inHeading;
      } else if (!inHeading.isEmpty() && !UnitSizes.same(inHeading, unit)) {
        throw nodes.error(
            "coordinates are in "
                + quote(unit)
                + " and in "
                + quote(inHeading)
                + ". Use one unit.");
      }
    }
    return unit;
  }

  /** The one value that a column has wherever it is not empty; empty without the column. */
  private static String sharedValue(TextTable table, String column) {
    String shared = "";
    for (int row = 0; table.has(column) && row < table.rowCount(); row++) {
      String value = table.text(row, column);
      if (shared.isEmpty()) {
        shared = value;
      } else if (!value.isEmpty() && !UnitSizes.same(value, shared)) {
        throw table.error(
            row,
            column + " is " + quote(value) + " here and " + quote(shared) + " above. Use one.");
      }
    }
    return shared;
  }

  private Network build() {
    double[] position = new double[nodes.has("z") ? 3 : 2];
    NetworkBuilder builder = Network.builder(position.length);
    for (int row = 0; row < nodes.rowCount(); row++) {
      String id = newId(row);
      for (int axis = 0; axis < position.length; axis++) {
        position[axis] = nodes.number(row, Network.axisName(axis));
      }
      builder.addNode(id, isFixed(row), position);
    }
    NodeIds ids = new NodeIds(nodeById);
    for (int row = 0; row < links.rowCount(); row++) {
      int source = ids.node(links, row, "source");
      int target = ids.node(links, row, "target");
      if (source == target) {
        throw links.error(
            row, "the link joins node " + name(source) + " to itself. Remove the link.");
      }
      builder.addLink(source, target);
    }
    Network network = builder.build();
    requireLengths(network);
    requireNoTotal(network);
    return network;
  }

  /**
   * In a table of supports, "y" holds a node along y alone. As the one word for yes, it is a yes.
   */
  private void findRollers(Consumer<String> warn) {
    Set<String> words = new HashSet<>();
    Set<String> yeses = new HashSet<>();
    for (int row = 0; nodes.has("fixed") && row < nodes.rowCount(); row++) {
      String word = word(row, "fixed");
      if (words.add(word) && (AXES.matcher(word).matches() || nodes.flag(row, "fixed"))) {
        yeses.add(word);
      }
    }
    namesAxes =
        words.stream().anyMatch(word -> AXES.matcher(word).matches())
            && (yeses.size() > 1 || !(yeses.contains("x") || yeses.contains("y")));
    if (!namesAxes && yeses.contains("y") && !words.contains("n")) {
      warn.accept(
          nodes.about(
              "fixed is \"y\", which may mean yes or a roller that is held along that axis alone. It is read as"
                  + " yes. For a roller, write y in a column called roller."));
    }
    boolean mayBeYes = yeses.contains("y") && (words.contains("n") || yeses.contains("yes"));
    if (namesAxes && mayBeYes) {
      warn.accept(
          nodes.about(
              "fixed is \"y\" beside another word for yes, and is read as a roller that is held along y alone. If it means yes, write 1."));
    }
  }

  private String word(int row, String column) {
    return nodes.has(column) ? nodes.text(row, column).toLowerCase(Locale.ROOT) : "";
  }

  private boolean fixedNamesAxes(int row) {
    return namesAxes && AXES.matcher(word(row, "fixed")).matches();
  }

  /** The axes that a row's support holds, in their order. */
  private String heldAxes(int row) {
    String column = fixedNamesAxes(row) ? "fixed" : Network.ROLLER;
    String word = word(row, column);
    if (word.isEmpty()) {
      return word;
    }
    String all = nodes.has("z") ? "xyz" : "xy";
    if (!word.matches("[" + all + "]*|0")) {
      throw nodes.error(
          row,
          column
              + " is "
              + quote(word)
              + ". Write the axes along which the node is held, out of "
              + all
              + ".");
    }
    return all.replaceAll("[^0" + word + "]", "");
  }

  private boolean isFixed(int row) {
    return heldAxes(row).length() == (nodes.has("z") ? 3 : 2)
        || (nodes.has("fixed") && !fixedNamesAxes(row) && nodes.flag(row, "fixed"));
  }

  private Table withRollers(Table data) {
    int rows = nodes.rowCount();
    IntFunction<String> axes = row -> isFixed(row) ? "" : heldAxes(row);
    return nodes.has(Network.ROLLER)
            || IntStream.range(0, rows).anyMatch(row -> !axes.apply(row).isEmpty())
        ? data.with(Column.texts(Network.ROLLER, rows, axes))
        : data;
  }

  private String newId(int row) {
    String id = nodes.text(row, "id");
    if (id.isEmpty()) {
      throw nodes.error(row, "the node has no id. Give it one, or remove the row.");
    }
    Integer earlier = nodeById.put(id, row);
    if (earlier != null) {
      throw nodes.error(
          row,
          "the id " + quote(id) + " is on line " + nodes.line(earlier) + " too. Ids must differ.");
    }
    return id;
  }

  /** A spreadsheet's row of sums would pass for a loose node, and add its modes. */
  private void requireNoTotal(Network network) {
    int last = network.nodeCount() - 1;
    if (network.degree(last) == 0 && network.id(last).matches("(?i)total|summe?|mean|average")) {
      throw nodes.error(last, name(last) + " has no link and looks like no node. Remove the row.");
    }
  }

  private void requireLengths(Network network) {
    for (int link = 0; link < network.linkCount(); link++) {
      double length = network.length(link);
      if (length == 0 || Double.isInfinite(length)) {
        String ends = name(network.source(link)) + " and " + name(network.target(link));
        throw links.error(
            link,
            length == 0
                ? "the link has zero length, as nodes "
                    + ends
                    + " are in one place. Move one of them, or remove the link."
                : "nodes " + ends + " are too far apart to compute with. Use a larger unit.");
      }
    }
  }

  private String name(int node) {
    return quote(nodes.text(node, "id"));
  }

  /** Lengths are never read, as they follow from the nodes and the centre lines. */
  private Table linkData(Network network, Consumer<String> warn) {
    FurtherColumns columns = new FurtherColumns(links, network.unit(), warn);
    boolean curved =
        IntStream.range(0, network.linkCount())
            .anyMatch(link -> network.centreLine(link).isPresent());
    Table data =
        columns
            .without(LINK_COLUMNS)
            .keep(
                name ->
                    !(curved && name.equals("arc_length"))
                        && !(network.hasBodies() && name.equals("body")));
    String given = links.has(Network.STIFFNESS) ? Network.STIFFNESS : "ea";
    return links.has(given)
        ? data.keep(name -> name.equals(Network.STIFFNESS) || !name.equals(given))
            .with(columns.stiffness(given))
        : data;
  }
}
