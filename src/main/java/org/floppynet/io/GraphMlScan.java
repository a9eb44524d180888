package org.floppynet.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.floppynet.io.input.ReadErrors;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * A first look at GraphML. It notes the line of each node and edge, and refuses what JGraphT would
 * resolve (entities) or silently pass over (hyperedges, keys for no stated kind, further graphs).
 */
final class GraphMlScan extends DefaultHandler {
  final List<Integer> nodeLines = new ArrayList<>();
  final List<Integer> edgeLines = new ArrayList<>();

  private Locator locator = new LocatorImpl();
  private int graphs;

  private GraphMlScan() {}

  static GraphMlScan of(Path file, String text) {
    // Entities can only be declared there, so no parser ever sees one.
    if (text.contains("<!DOCTYPE")) {
      throw ReadErrors.in(
          file, "it has a DOCTYPE, which could pull in other files. Remove that declaration.");
    }
    GraphMlScan scan = new GraphMlScan();
    try {
      SAXParserFactory factory = SAXParserFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), scan);
    } catch (SAXParseException e) {
      throw ReadErrors.at(
          file,
          e.getLineNumber(),
          "this cannot be read as GraphML. " + e.getMessage() + " Correct it, or export it again.");
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IllegalStateException("Java's XML parser failed", e);
    }
    return scan;
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
      throws SAXParseException {
    if (name.equals("node")) {
      nodeLines.add(locator.getLineNumber());
    } else if (name.equals("edge")) {
      edgeLines.add(locator.getLineNumber());
    } else if (name.equals("hyperedge")) {
      throw new SAXParseException("A link has two ends, and this is a hyperedge.", locator);
    } else if (name.equals("key") && attributes.getValue("for") == null) {
      throw new SAXParseException("A key needs for=\"node\", \"edge\" or \"all\".", locator);
    } else if (name.equals("graph") && ++graphs > 1) {
      throw new SAXParseException("A file may hold one graph, and this is a second.", locator);
    }
  }
}
