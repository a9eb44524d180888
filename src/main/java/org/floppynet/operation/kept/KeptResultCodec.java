package org.floppynet.operation.kept;

import static org.floppynet.io.stored.NetworkCodec.readCount;
import static org.floppynet.io.stored.NetworkCodec.readText;
import static org.floppynet.io.stored.NetworkCodec.writeText;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureCodec;
import org.floppynet.io.stored.NetworkCodec;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;

/** A kept result as text. docs/stored-networks.md gives the layout. */
final class KeptResultCodec {
  private static final int CHUNK = 1 << 16;

  private KeptResultCodec() {}

  /** In Base64 and zlib, whose checksum tells damage. */
  static String encode(KeptResult result) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, CHUNK)) {
      write(result, new DataOutputStream(plain));
      plain.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  static KeptResult decode(String text) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      byte[] chunk = new byte[CHUNK];
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        plain.write(chunk, 0, count);
      }
      return read(new DataInputStream(new ByteArrayInputStream(plain.toByteArray())));
    } catch (IllegalArgumentException e) {
      throw new IOException(e);
    }
  }

  private static void write(KeptResult result, DataOutputStream out) throws IOException {
    for (String text :
        new String[] {result.command(), result.title(), result.options(), result.headline()}) {
      writeText(text, out);
    }
    out.writeInt(result.warnings().size());
    for (String warning : result.warnings()) {
      writeText(warning, out);
    }
    write(result.summary(), out);
    NetworkCodec.writeWhole(result.network(), out);
    NetworkCodec.writeNumbers(result.placement().toArray(), out);
    out.writeInt(result.views().size());
    for (Map.Entry<ViewKind, KeptView> view : result.views().entrySet()) {
      writeText(view.getKey().name(), out);
      write(view.getValue(), out);
    }
    out.writeInt(result.tables().size());
    for (Map.Entry<String, Table> table : result.tables().entrySet()) {
      writeText(table.getKey(), out);
      write(table.getValue(), out);
    }
    out.writeInt(result.plots().size());
    for (Map.Entry<String, Chart> plot : result.plots().entrySet()) {
      writeText(plot.getKey(), out);
      FigureCodec.write(plot.getValue(), out);
    }
    out.writeInt(result.frames().size());
    for (KeptFrame frame : result.frames()) {
      write(frame, out);
    }
  }

  private static KeptResult read(DataInputStream in) throws IOException {
    KeptResult.Account account =
        new KeptResult.Account(
            readText(in), readText(in), readText(in), readText(in), readTexts(in), readTable(in));
    Network network = NetworkCodec.readWhole(in);
    Placement placement = Placement.of(NetworkCodec.readNumbers(8, in));
    Map<ViewKind, KeptView> views = new EnumMap<>(ViewKind.class);
    for (int left = readCount(in); left > 0; left--) {
      views.put(ViewKind.valueOf(readText(in)), readView(in));
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    for (int left = readCount(in); left > 0; left--) {
      tables.put(readText(in), readTable(in));
    }
    Map<String, Chart> plots = new LinkedHashMap<>();
    for (int left = readCount(in); left > 0; left--) {
      plots.put(readText(in), FigureCodec.readChart(in));
    }
    List<KeptFrame> frames = new ArrayList<>();
    for (int left = readCount(in); left > 0; left--) {
      frames.add(readFrame(network, in));
    }
    return new KeptResult(account, network, placement, views, tables, plots, frames);
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = readCount(in); left > 0; left--) {
      texts.add(readText(in));
    }
    return texts;
  }

  private static void write(Table table, DataOutputStream out) throws IOException {
    out.writeInt(table.rowCount());
    NetworkCodec.writeTable(table, out);
  }

  private static Table readTable(DataInputStream in) throws IOException {
    return NetworkCodec.readTable(readCount(in), in);
  }

  private static void write(KeptView view, DataOutputStream out) throws IOException {
    FigureCodec.write(view.figure(), out);
    out.writeInt(view.later().size());
    for (Map.Entry<PlaneAddress, Figure> later : view.later().entrySet()) {
      write(later.getKey(), out);
      FigureCodec.write(later.getValue(), out);
    }
  }

  private static KeptView readView(DataInputStream in) throws IOException {
    Figure figure = FigureCodec.readFigure(in);
    Map<PlaneAddress, Figure> later = new LinkedHashMap<>();
    for (int left = readCount(in); left > 0; left--) {
      later.put(readAddress(in), FigureCodec.readFigure(in));
    }
    return new KeptView(figure, later);
  }

  private static void write(PlaneAddress address, DataOutputStream out) throws IOException {
    writeText(address.picture, out);
    out.writeInt(address.plane);
    out.writeInt(address.content);
  }

  private static PlaneAddress readAddress(DataInputStream in) throws IOException {
    return new PlaneAddress(readText(in), in.readInt(), in.readInt());
  }

  private static void write(KeptFrame frame, DataOutputStream out) throws IOException {
    out.writeInt(frame.number);
    out.writeDouble(frame.time);
    write(frame.address, out);
    for (float[] values : new float[][] {frame.pixels, frame.moves, frame.strains}) {
      for (float value : values) {
        out.writeFloat(value);
      }
    }
  }

  private static KeptFrame readFrame(Network network, DataInputStream in) throws IOException {
    return new KeptFrame(
        in.readInt(),
        in.readDouble(),
        readAddress(in),
        readFloats(2 * network.nodeCount(), in),
        readFloats(2 * network.nodeCount(), in),
        readFloats(network.linkCount(), in));
  }

  private static float[] readFloats(int count, DataInputStream in) throws IOException {
    float[] values = new float[count];
    for (int k = 0; k < count; k++) {
      values[k] = in.readFloat();
    }
    return values;
  }
}
