package org.floppynet.io;

import static java.util.stream.Collectors.toList;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.io.input.ReadErrors;
import org.floppynet.io.input.TextFiles;
import org.floppynet.network.Network;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** Reads GraphML as a node table and a link table, which are then checked as a CSV pair's are. */
final class GraphMlReader {
  static final List<String> LINK_ENDS = Arrays.asList("source", "target");

  private GraphMlReader() {}

  static Network read(Path file) {
    String text = TextFiles.read(file);
    GraphMlScan scan = GraphMlScan.of(file, text);
    Rows nodes = new Rows(Arrays.asList("id"));
    Rows links = new Rows(LINK_ENDS);
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    // The schema forbids ids with spaces or brackets, which networkx writes.
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(id -> nodes.start(id));
    importer.addVertexAttributeConsumer(
        (key, value) -> nodes.set(key.getSecond(), value.getValue()));
    importer.addEdgeConsumer(edge -> links.start(edge.getFirst(), edge.getSecond()));
    importer.addEdgeAttributeConsumer((key, value) -> links.set(key.getSecond(), value.getValue()));
    try {
      importer.importInput(new StringReader(text));
    } catch (ImportException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw ReadErrors.in(file, cause.getMessage() + ". Correct it, or export it again.");
    }
    TextTable nodeTable = nodes.toTable(file, scan.nodeLines);
    if (!nodeTable.has("x") || !nodeTable.has("y")) {
      throw ReadErrors.in(
          file,
          "it has no nodes with positions. Give each node the attributes x, y and, in 3D, z.");
    }
    return NetworkTables.toNetwork(nodeTable, links.toTable(file, scan.edgeLines));
  }

  /** Gathers the importer's events: a node or an edge, then each of its attributes. */
  private static final class Rows {
    private final List<String> ownNames;
    private final List<String> names;
    private final List<List<String>> rows = new ArrayList<>();

    Rows(List<String> ownNames) {
      this.ownNames = ownNames;
      names = new ArrayList<>(ownNames);
    }

    void start(String... ownCells) {
      rows.add(Arrays.stream(ownCells).map(String::trim).collect(toList()));
    }

    void set(String name, String value) {
      // igraph, for one, writes an attribute "id" beside the id that the edges use.
      String unique = ownNames.contains(new Heading(name).name) ? name + "_attribute" : name;
      if (!names.contains(unique)) {
        names.add(unique);
      }
      int column = names.indexOf(unique);
      List<String> row = rows.get(rows.size() - 1);
      while (row.size() <= column) {
        row.add("");
      }
      row.set(column, value.trim());
    }

    TextTable toTable(Path file, List<Integer> lines) {
      TextTable.Builder table =
          new TextTable.Builder(file, names.stream().map(Heading::new).collect(toList()), '.');
      for (int row = 0; row < rows.size(); row++) {
        table.addRow(lines.get(row), rows.get(row));
      }
      return table.build();
    }
  }
}
