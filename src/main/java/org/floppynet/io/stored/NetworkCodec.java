package org.floppynet.io.stored;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.CentreLine;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.RigidBody;
import org.jspecify.annotations.Nullable;

/** A network as bytes, to the last bit. docs/stored-networks.md gives the layout. */
@Internal
public final class NetworkCodec {
  private NetworkCodec() {}

  /** Writes a network with its shape and bodies, after its length, so that more may follow. */
  public static void writeWhole(Network network, DataOutputStream out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream part = new DataOutputStream(bytes);
    write(network, part);
    writeShape(network, part);
    writeBodies(network, part);
    out.writeInt(bytes.size());
    bytes.writeTo(out);
  }

  public static Network readWhole(DataInputStream in) throws IOException {
    byte[] bytes = new byte[readCount(in)];
    in.readFully(bytes);
    DataInputStream part = new DataInputStream(new ByteArrayInputStream(bytes));
    return readBodies(readShape(read(part), part), part);
  }

  static void write(Network network, DataOutputStream out) throws IOException {
    out.writeByte(network.dimension());
    writeText(network.unit(), out);
    out.writeInt(network.nodeCount());
    for (int node = 0; node < network.nodeCount(); node++) {
      writeText(network.id(node), out);
      out.writeBoolean(network.isFixed(node));
      writeNumbers(network.position(node), out);
    }
    out.writeInt(network.linkCount());
    for (int link = 0; link < network.linkCount(); link++) {
      out.writeInt(network.source(link));
      out.writeInt(network.target(link));
    }
    writeTable(network.nodeData(), out);
    writeTable(network.linkData(), out);
  }

  static Network read(DataInputStream in) throws IOException {
    int dimension = in.readByte();
    NetworkBuilder builder = Network.builder(dimension).unit(readText(in));
    int nodes = readCount(in);
    for (int node = 0; node < nodes; node++) {
      builder.addNode(readText(in), in.readBoolean(), readNumbers(dimension, in));
    }
    int links = readCount(in);
    for (int link = 0; link < links; link++) {
      builder.addLink(in.readInt(), in.readInt());
    }
    return builder.build().withNodeData(readTable(nodes, in)).withLinkData(readTable(links, in));
  }

  /** Since version 2: each column's heading, and its numbers as the user spelt them. */
  static void writeTyping(Table table, DataOutputStream out) throws IOException {
    for (Column column : table.columns()) {
      writeText(column.heading(), out);
      boolean spelt =
          !column.isText()
              && IntStream.range(0, column.size())
                  .anyMatch(row -> !column.text(row).equals(Numbers.exact(column.number(row))));
      out.writeBoolean(spelt);
      for (int row = 0; spelt && row < column.size(); row++) {
        writeText(column.text(row), out);
      }
    }
  }

  static Table readTyping(Table plain, DataInputStream in) throws IOException {
    Table table = plain;
    for (Column column : plain.columns()) {
      Column typed = column.withHeading(readText(in));
      if (in.readBoolean()) {
        String[] texts = readTexts(column.size(), in);
        typed = typed.withSpelling(row -> texts[row]);
      }
      table = table.with(typed);
    }
    return table;
  }

  private static String[] readTexts(int count, DataInputStream in) throws IOException {
    String[] texts = new String[count];
    for (int k = 0; k < count; k++) {
      texts[k] = readText(in);
    }
    return texts;
  }

  /** Since version 2: the hold, the centre lines and the material's outline. */
  static void writeShape(Network network, DataOutputStream out) throws IOException {
    writeText(network.heldBy().name(), out);
    for (int link = 0; link < network.linkCount(); link++) {
      CentreLine line = network.centreLine(link).orElse(null);
      out.writeBoolean(line != null);
      if (line != null) {
        writePoints(line.shape(), out);
        writeNumbers(
            IntStream.range(0, line.shape().size()).mapToDouble(line::width).toArray(), out);
      }
    }
    writeRings(network.materialOutline(), out);
  }

  /** Since version 2, and only if there are any: each rigid body's braces and outline. */
  static void writeBodies(Network network, DataOutputStream out) throws IOException {
    for (RigidBody body : network.bodies()) {
      out.writeInt(body.number());
      out.writeInt(body.links().length);
      for (int link : body.links()) {
        out.writeInt(link);
      }
      writeRings(body.outline(), out);
    }
  }

  /** Reads to the end of the stream. */
  static Network readBodies(Network plain, DataInputStream in) throws IOException {
    Map<Integer, Integer> bodyOfLink = new HashMap<>();
    Map<Integer, List<Polyline>> outlines = new HashMap<>();
    while (in.available() > 0) {
      int number = in.readInt();
      for (int left = readCount(in); left > 0; left--) {
        bodyOfLink.put(in.readInt(), number);
      }
      List<Polyline> outline = readRings(in);
      if (number < 1 || outline.isEmpty()) {
        throw new IOException("Impossible body " + number);
      }
      outlines.put(number, outline);
    }
    return plain.withBodies(link -> bodyOfLink.getOrDefault(link, 0), outlines);
  }

  private static void writeRings(List<Polyline> rings, DataOutputStream out) throws IOException {
    out.writeInt(rings.size());
    for (Polyline ring : rings) {
      writePoints(ring, out);
    }
  }

  static Network readShape(Network bare, DataInputStream in) throws IOException {
    HeldBy holder = HeldBy.valueOf(readText(in));
    @Nullable CentreLine[] lines = new CentreLine[bare.linkCount()];
    for (int link = 0; link < lines.length; link++) {
      if (in.readBoolean()) {
        Polyline shape = readPoints(in);
        lines[link] = CentreLine.ofShape(shape, readNumbers(shape.size(), in));
      }
    }
    return bare.withHeldBy(holder)
        .withCentreLines(link -> lines[link])
        .withMaterialOutline(readRings(in));
  }

  private static List<Polyline> readRings(DataInputStream in) throws IOException {
    List<Polyline> rings = new ArrayList<>();
    for (int left = readCount(in); left > 0; left--) {
      rings.add(readPoints(in));
    }
    return rings;
  }

  private static void writePoints(Polyline line, DataOutputStream out) throws IOException {
    out.writeInt(line.size());
    for (int k = 0; k < line.size(); k++) {
      out.writeDouble(line.point(k).x);
      out.writeDouble(line.point(k).y);
    }
  }

  private static Polyline readPoints(DataInputStream in) throws IOException {
    Vec2[] points = new Vec2[readCount(in)];
    for (int k = 0; k < points.length; k++) {
      points[k] = new Vec2(in.readDouble(), in.readDouble());
    }
    return new Polyline(points);
  }

  public static void writeTable(Table table, DataOutputStream out) throws IOException {
    out.writeInt(table.columns().size());
    for (Column column : table.columns()) {
      writeText(column.name(), out);
      out.writeBoolean(column.isText());
      if (column.isText()) {
        for (int row = 0; row < column.size(); row++) {
          writeText(column.text(row), out);
        }
      } else {
        writeNumbers(column.toArray(), out);
      }
    }
  }

  public static Table readTable(int rows, DataInputStream in) throws IOException {
    Table table = Table.EMPTY;
    for (int left = readCount(in); left > 0; left--) {
      String name = readText(in);
      if (in.readBoolean()) {
        String[] texts = readTexts(rows, in);
        table = table.with(Column.texts(name, rows, row -> texts[row]));
      } else {
        table = table.with(Column.numbers(name, readNumbers(rows, in)));
      }
    }
    return table;
  }

  public static void writeNumbers(double[] numbers, DataOutputStream out) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  public static double[] readNumbers(int count, DataInputStream in) throws IOException {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.readDouble();
    }
    return numbers;
  }

  public static void writeText(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static String readText(DataInputStream in) throws IOException {
    byte[] bytes = new byte[readCount(in)];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** The stream is in memory, so a count beyond what is left of it is damage. */
  public static int readCount(DataInputStream in) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > in.available()) {
      throw new IOException("Impossible count " + count);
    }
    return count;
  }
}
