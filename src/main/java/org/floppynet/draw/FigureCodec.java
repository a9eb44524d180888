package org.floppynet.draw;

import java.awt.Color;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.draw.FigureItem.Kind;
import org.floppynet.network.Placement;

/**
 * Figures and charts as bytes, which are part of a stored format. Enums are written by their order.
 * Reading takes memory only for bytes that are there, and refuses what could not be drawn.
 */
@Internal
@SuppressWarnings("EnumOrdinal")
public final class FigureCodec {
  private static final int LONGEST_TEXT = 2000;
  private static final int MOST_ROWS = 200;
  private static final int MOST_SCALES = 255;
  private static final int LARGEST_SIDE = 1 << 20;
  private static final double LARGEST_SIZE = 1000;

  /** The scales so far. A colour names one by its place from 1, and the next place adds one. */
  private final List<ColorScale> scales = new ArrayList<>();

  private FigureCodec() {}

  /** Writes a figure with its style. */
  public static void write(Figure figure, DataOutputStream out) throws IOException {
    FigureCodec codec = new FigureCodec();
    out.writeInt(figure.width);
    out.writeInt(figure.height);
    writeDoubles(figure.placement.toArray(), out);
    out.writeDouble(figure.usualLineWidth);
    writeText(figure.unit, out);
    writeStyle(figure.style(), out);
    out.writeDouble(figure.pixelsPerUnit);
    out.writeBoolean(figure.keepsDoubts);
    writeFloats(figure.footprint.reach, out);
    codec.writeLegend(figure.legend(), out);
    codec.writeLegend(figure.filmLegend, out);
    out.writeInt(figure.items.size());
    for (FigureItem item : figure.items) {
      out.writeByte(item.kind.ordinal());
      writeFloats(item.points, out);
      codec.writeColor(item.color, out);
      out.writeFloat(item.size);
      out.writeByte(item.symbol.ordinal());
      writeText(item.text, out);
    }
  }

  /** The inverse of {@link #write(Figure, DataOutputStream)}. */
  public static Figure readFigure(DataInputStream in) throws IOException {
    FigureCodec codec = new FigureCodec();
    int width = (int) within(in.readInt(), 1, LARGEST_SIDE);
    int height = (int) within(in.readInt(), 1, Math.min(LARGEST_SIDE, Integer.MAX_VALUE / width));
    double[] matrix = readDoubles(in);
    require(matrix.length == 8);
    Figure figure =
        new Figure(
            width,
            height,
            Placement.of(matrix),
            within(in.readDouble(), 0, width + height),
            readText(in),
            readStyle(in));
    figure.pixelsPerUnit = in.readDouble();
    figure.keepsDoubts = in.readBoolean();
    float[] reach = readFloats(in);
    require(reach.length == FigureFootprint.DIRECTIONS);
    System.arraycopy(reach, 0, figure.footprint.reach, 0, reach.length);
    codec.readLegend(figure.legend(), in);
    codec.readLegend(figure.filmLegend, in);
    for (int left = count(in); left > 0; left--) {
      FigureItem item =
          new FigureItem(
              read(Kind.values(), in),
              readFloats(in),
              codec.readColor(in),
              within(in.readFloat(), 0, LARGEST_SIZE),
              read(Symbol.values(), in),
              readText(in));
      int group = item.kind == Kind.TRIANGLES ? 9 : item.kind == Kind.ARROWS ? 4 : 2;
      require(item.points.length > 0 && item.points.length % group == 0);
      require(item.kind != Kind.BODY || item.size <= 1);
      figure.items.add(item);
    }
    return figure;
  }

  /** Writes a chart with its numbers in full. */
  public static void write(Chart chart, DataOutputStream out) throws IOException {
    writeText(chart.title, out);
    writeText(chart.xLabel, out);
    writeText(chart.yLabel, out);
    out.writeBoolean(chart.logX);
    out.writeBoolean(chart.logY);
    out.writeInt(chart.series.size());
    for (ChartSeries series : chart.series) {
      out.writeByte(series.kind.ordinal());
      writeText(series.label, out);
      writeDoubles(series.x, out);
      writeDoubles(series.y, out);
      out.writeInt(series.color.getRGB());
    }
  }

  /** The inverse of {@link #write(Chart, DataOutputStream)}. */
  public static Chart readChart(DataInputStream in) throws IOException {
    Chart chart = new Chart(readText(in), readText(in), readText(in));
    chart.logX = in.readBoolean();
    chart.logY = in.readBoolean();
    for (int left = count(in); left > 0; left--) {
      chart.add(
          read(ChartSeries.Kind.values(), in),
          readText(in),
          readDoubles(in),
          readDoubles(in),
          new Color(in.readInt(), true));
    }
    return chart;
  }

  private static void writeStyle(FigureStyle style, DataOutputStream out) throws IOException {
    out.writeDouble(style.low());
    out.writeDouble(style.high());
    out.writeByte(style.colorMap().ordinal());
    out.writeDouble(style.lineWidth());
    out.writeDouble(style.textSize());
    out.writeByte(style.labels().ordinal());
    out.writeDouble(style.scaleBar());
    out.writeByte(style.legend().ordinal());
    out.writeBoolean(style.hasNotes());
  }

  private static FigureStyle readStyle(DataInputStream in) throws IOException {
    return FigureStyle.DEFAULT
        .withRange(in.readDouble(), in.readDouble())
        .withColorMap(read(ColorMap.values(), in))
        .withLineWidth(within(in.readDouble(), 0, FigureStyle.LARGEST_FACTOR))
        .withTextSize(within(in.readDouble(), 0, FigureStyle.LARGEST_FACTOR))
        .withLabels(read(FigureStyle.Labels.values(), in))
        .withScaleBar(in.readDouble())
        .withLegend(read(FigureStyle.LegendPlace.values(), in))
        .withNotes(in.readBoolean());
  }

  private void writeLegend(Legend legend, DataOutputStream out) throws IOException {
    List<LegendRow> rows = legend.rows.subList(0, Math.min(MOST_ROWS, legend.rows.size()));
    out.writeInt(rows.size());
    for (LegendRow row : rows) {
      out.writeByte(row.kind.ordinal());
      writeText(row.text, out);
      out.writeByte(row.symbol.ordinal());
      writeColor(row.color, out);
    }
  }

  private void readLegend(Legend legend, DataInputStream in) throws IOException {
    for (int left = (int) within(in.readInt(), 0, MOST_ROWS); left > 0; left--) {
      LegendRow row =
          new LegendRow(
              read(LegendRow.Kind.values(), in),
              readText(in),
              read(Symbol.values(), in),
              readColor(in));
      require(row.kind != LegendRow.Kind.BAR || row.color instanceof ScaledColor);
      legend.rows.add(row);
    }
  }

  private void writeColor(Color color, DataOutputStream out) throws IOException {
    if (!(color instanceof ScaledColor)) {
      out.writeByte(0);
      out.writeInt(color.getRGB());
      return;
    }
    ColorScale scale = ((ScaledColor) color).scale;
    int known = scales.indexOf(scale);
    out.writeByte(1 + (known < 0 ? scales.size() : known));
    if (known < 0) {
      require(scales.size() < MOST_SCALES);
      scales.add(scale);
      out.writeByte(scale.map.ordinal());
      out.writeDouble(scale.low);
      out.writeDouble(scale.high);
      out.writeBoolean(scale.logarithmic);
      out.writeBoolean(scale.signed);
    }
    out.writeFloat((float) ((ScaledColor) color).value);
  }

  private Color readColor(DataInputStream in) throws IOException {
    int place = (int) within(in.readUnsignedByte(), 0, scales.size() + 1);
    if (place == 0) {
      return new Color(in.readInt(), true);
    }
    if (place > scales.size()) {
      ColorMap map = read(ColorMap.values(), in);
      require(map != ColorMap.AUTO);
      scales.add(
          new ColorScale(
              map, in.readDouble(), in.readDouble(), in.readBoolean(), in.readBoolean()));
    }
    return scales.get(place - 1).color(in.readFloat());
  }

  private static void writeText(String text, DataOutputStream out) throws IOException {
    out.writeUTF(text.substring(0, Math.min(LONGEST_TEXT, text.length())));
  }

  private static String readText(DataInputStream in) throws IOException {
    String text = in.readUTF();
    require(text.length() <= LONGEST_TEXT);
    return text;
  }

  private static void writeFloats(float[] values, DataOutputStream out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  private static float[] readFloats(DataInputStream in) throws IOException {
    FloatBuffer read = readNumbers(Float.BYTES, in).asFloatBuffer();
    float[] values = new float[read.remaining()];
    read.get(values);
    return values;
  }

  private static void writeDoubles(double[] values, DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static double[] readDoubles(DataInputStream in) throws IOException {
    DoubleBuffer read = readNumbers(Double.BYTES, in).asDoubleBuffer();
    double[] values = new double[read.remaining()];
    read.get(values);
    return values;
  }

  /** The array grows as bytes arrive, since a damaged count may be huge. */
  private static ByteBuffer readNumbers(int bytesEach, DataInputStream in) throws IOException {
    int length = bytesEach * count(in);
    byte[] bytes = {};
    while (bytes.length < length) {
      int done = bytes.length;
      bytes = Arrays.copyOf(bytes, Math.min(length, 2 * done + 4096));
      in.readFully(bytes, done, bytes.length - done);
    }
    return ByteBuffer.wrap(bytes);
  }

  private static int count(DataInputStream in) throws IOException {
    return (int) within(in.readInt(), 0, 1 << 26);
  }

  private static <E> E read(E[] values, DataInputStream in) throws IOException {
    return values[(int) within(in.readUnsignedByte(), 0, values.length - 1)];
  }

  private static double within(double value, double least, double most) throws IOException {
    require(value >= least && value <= most);
    return value;
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("The figure is damaged");
    }
  }
}
