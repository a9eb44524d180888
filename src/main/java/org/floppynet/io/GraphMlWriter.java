package org.floppynet.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;

/** Writes GraphML with a typed attribute for each column, and none for a value not measured. */
final class GraphMlWriter {
  private GraphMlWriter() {}

  static void write(Network network, Writer out) throws IOException {
    Table nodes = NetworkTables.savedNodes(network).keep(name -> !name.equals("id"));
    Table links =
        NetworkTables.savedLinks(network).keep(name -> !GraphMlReader.LINK_ENDS.contains(name));
    GraphMLExporter<Integer, Integer> exporter = new GraphMLExporter<>(network::id);
    // Frees the name "weight", which JGraphT reserves, for a user's column.
    exporter.setEdgeWeightAttributeName("");
    for (Column column : nodes.columns()) {
      exporter.registerAttribute(column.heading(), AttributeCategory.NODE, type(column));
    }
    for (Column column : links.columns()) {
      // JGraphT has one key for each name, so nodes and links may have to share it.
      Column twin =
          nodes.find(column.name()).filter(c -> c.heading().equals(column.heading())).orElse(null);
      exporter.registerAttribute(
          column.heading(),
          twin == null ? AttributeCategory.EDGE : AttributeCategory.ALL,
          twin == null || type(twin) == type(column) ? type(column) : AttributeType.STRING);
    }
    exporter.setVertexAttributeProvider(node -> attributes(nodes, node));
    exporter.setEdgeAttributeProvider(link -> attributes(links, link));
    // The exporter hides write errors; this is where they can be seen.
    PrintWriter checked = new PrintWriter(out);
    exporter.exportGraph(network.asGraph(), checked);
    if (checked.checkError()) {
      throw new IOException("the disk is full or gone");
    }
  }

  private static AttributeType type(Column column) {
    // Other programs stumble over a double that reads NA.
    if (column.isText()
        || IntStream.range(0, column.size())
            .anyMatch(
                row -> Double.isNaN(column.number(row)) && !column.text(row).matches("(?i)|nan"))) {
      return AttributeType.STRING;
    }
    return column.name().equals("fixed") ? AttributeType.INT : AttributeType.DOUBLE;
  }

  private static Map<String, Attribute> attributes(Table table, int row) {
    Map<String, Attribute> attributes = new HashMap<>();
    for (Column column : table.columns()) {
      String value = column.text(row);
      if (!value.isEmpty() && (column.isText() || !value.equalsIgnoreCase("nan"))) {
        attributes.put(column.heading(), DefaultAttribute.createAttribute(value));
      }
    }
    return attributes;
  }
}
