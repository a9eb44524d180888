package org.floppynet.io;

import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.floppynet.common.Numbers;
import org.floppynet.io.input.DecimalParser;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.input.TextFiles;
import org.floppynet.network.Network;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads GraphML as a node table and a link table, which are then checked as a CSV pair's are.
 * JGraphT's importer refuses ports, keys for no stated kind, and all that yEd writes.
 */
final class GraphMlReader extends DefaultHandler {
  static final List<String> LINK_ENDS = Arrays.asList("source", "target");

  private final Rows nodes = new Rows(Collections.singletonList("id"));
  private final Rows links = new Rows(LINK_ENDS);
  private final Map<String, Key> keys = new LinkedHashMap<>();

  /**
   * The elements that are open, innermost first, with the rows of the nodes and edges among them.
   */
  private final Deque<String> open = new ArrayDeque<>();

  private final Deque<Row> openRows = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private Key key = new Key("", "");
  private int graphs;

  private GraphMlReader() {}

  static Network read(Path file, Consumer<String> warn) {
    String xml = TextFiles.read(file).trim();
    // Entities can only be declared there, so the parser never sees one.
    if (xml.contains("<!DOCTYPE")) {
      throw ReadErrors.in(
          file, "it has a DOCTYPE, which could pull in other files. Remove that declaration.");
    }
    GraphMlReader reader = new GraphMlReader();
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.newSAXParser().parse(new InputSource(new StringReader(xml)), reader);
    } catch (SAXException | IOException e) {
      throw ReadErrors.at(
          file,
          e instanceof SAXParseException ? ((SAXParseException) e).getLineNumber() : 1,
          "this cannot be read as GraphML. " + e.getMessage() + " Correct it, or export it again.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Java has no XML parser", e);
    }
    TextTable nodeTable = reader.nodes.toTable(file);
    if (!nodeTable.has("x") || !nodeTable.has("y")) {
      throw ReadErrors.in(
          file,
          "it has no nodes with positions. Give each node the attributes x, y and, in 3D, z.");
    }
    return NetworkTables.toNetwork(nodeTable, reader.links.toTable(file), warn);
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
      throws SAXParseException {
    if (open.contains("data") || open.contains("default")) {
      startDrawing(name, attributes);
    } else if (name.equals("key")) {
      String id = value(attributes, "id");
      boolean drawing = attributes.getValue("yfiles.type") != null;
      key =
          new Key(
              drawing
                  ? ""
                  : attributes.getValue("attr.name") == null ? id : value(attributes, "attr.name"),
              value(attributes, "for"));
      keys.put(id, key);
    } else if (name.equals("data")) {
      key = keys.getOrDefault(value(attributes, "key"), new Key(value(attributes, "key"), ""));
    } else if (name.equals("node")) {
      start(nodes, name, attributes);
    } else if (name.equals("edge")) {
      start(links, name, attributes);
    } else if (name.equals("hyperedge")) {
      throw new SAXParseException("A link has two ends, and this is a hyperedge.", locator);
    } else if (name.equals("graph") && !openRows.isEmpty()) {
      // A node that holds a graph is a group, whose members are the nodes.
      nodes.all.remove(openRows.getFirst());
    } else if (name.equals("graph") && ++graphs > 1) {
      throw new SAXParseException("A file may hold one graph, and this is a second.", locator);
    }
    open.push(name);
    text.setLength(0);
  }

  private static String value(Attributes attributes, String name) {
    String value = attributes.getValue(name);
    return value == null ? "" : value.trim();
  }

  private void start(Rows rows, String kind, Attributes attributes) {
    Row row = new Row(rows, locator.getLineNumber());
    rows.all.add(row);
    openRows.push(row);
    rows.ownNames.forEach(name -> row.cells.put(name, value(attributes, name)));
    for (Key other : keys.values()) {
      if (!other.usual.isEmpty() && (other.kind.equals(kind) || other.kind.matches("|all"))) {
        row.set(other.name, other.usual);
      }
    }
  }

  /** yEd gives a node's place as the corner and size of its shape. */
  private void startDrawing(String name, Attributes attributes) {
    if (name.equals("Geometry") && !openRows.isEmpty()) {
      for (String[] axis : new String[][] {{"x", "width"}, {"y", "height"}}) {
        double size = DecimalParser.parse(value(attributes, axis[1]));
        openRows
            .getFirst()
            .drawn
            .put(
                axis[0],
                Numbers.exact(
                    DecimalParser.parse(value(attributes, axis[0]))
                        + (Double.isNaN(size) ? 0 : size / 2)));
      }
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    open.pop();
    if (open.contains("data") || open.contains("default")) {
      return;
    }
    if (name.equals("default")) {
      key.usual = text.toString().trim();
    } else if (name.equals("data")
        && !key.name.isEmpty()
        && ("node".equals(open.peek()) || "edge".equals(open.peek()))) {
      openRows.getFirst().set(key.name, text.toString().trim());
    } else if (name.equals("node") || name.equals("edge")) {
      openRows.pop();
    }
  }

  /** A declared attribute. One of yEd's drawings has no name. */
  private static final class Key {
    final String name;
    final String kind;
    String usual = "";

    Key(String name, String kind) {
      this.name = name;
      this.kind = kind;
    }
  }

  /** A node or an edge, with its cells by the names of their columns. */
  private static final class Row {
    final Rows table;
    final int line;
    final Map<String, String> cells = new HashMap<>();
    final Map<String, String> drawn = new TreeMap<>();

    Row(Rows table, int line) {
      this.table = table;
      this.line = line;
    }

    void set(String attribute, String value) {
      cells.put(table.column(attribute), value);
    }
  }

  /** The nodes or the edges. */
  private static final class Rows {
    final List<String> ownNames;
    final Set<Row> all = new LinkedHashSet<>();
    private final Map<String, ColumnHeading> headings = new LinkedHashMap<>();
    private final Map<String, String> columns = new HashMap<>();

    Rows(List<String> ownNames) {
      this.ownNames = ownNames;
      ownNames.forEach(name -> headings.put(name, new ColumnHeading(name)));
    }

    /** igraph, for one, writes an attribute "id" beside the id that the edges use. */
    String column(String attribute) {
      return columns.computeIfAbsent(
          attribute,
          unused -> {
            ColumnHeading heading = new ColumnHeading(attribute);
            while (headings.containsKey(heading.name)) {
              heading = new ColumnHeading(heading.name + "_attribute");
            }
            headings.put(heading.name, heading);
            return heading.name;
          });
    }

    TextTable toTable(Path file) {
      if (!headings.containsKey("x") && !headings.containsKey("y")) {
        all.forEach(row -> row.drawn.forEach(row::set));
      }
      TextTable.Builder table =
          new TextTable.Builder(file, new ArrayList<>(headings.values()), '.');
      for (Row row : all) {
        table.addRow(
            row.line,
            headings.keySet().stream()
                .map(name -> row.cells.getOrDefault(name, ""))
                .collect(toList()));
      }
      return table.build();
    }
  }
}
