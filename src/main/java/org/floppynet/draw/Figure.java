package org.floppynet.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.draw.FigureItem.Kind;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.network.RigidBody;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn over one picture: marks in the order they were added, then a legend. Positions are
 * in the network's coordinates, and sizes follow from its links. It holds no pixels, and a colour
 * from a {@link ColorScale} stays a value until it is drawn.
 */
public final class Figure {
  /** Gives each node or link its colour, or null to leave it out. */
  @FunctionalInterface
  public interface Colors {
    @Nullable Color of(int index);
  }

  /** More labels than this could not be read, and are slow to draw. */
  static final int MOST_LABELS = 3000;

  /** How much of the picture a body's colour hides. */
  private static final double BODY_OPACITY = 0.43;

  /** A brace's width beside that of a strut. */
  private static final double BRACE_WEIGHT = 0.4;

  final int width;
  final int height;
  final Placement placement;
  final double usualLineWidth;
  final String unit;

  /** Across the picture; NaN if that is not known. */
  double pixelsPerUnit;

  final List<FigureItem> items = new ArrayList<>();

  /** What a legend must not hide. */
  final FigureFootprint footprint = new FigureFootprint();

  /** The longest legend of the film that this is a frame of; empty if it is none. */
  final Legend filmLegend = new Legend();

  boolean keepsDoubts;

  private final Legend legend = new Legend();
  private final FigureStyle style;
  private final Set<String> namedNodes = new HashSet<>();

  /** An empty figure for a picture of this size, with marks that suit this network on it. */
  public Figure(String title, int width, int height, Placement placement, Network network) {
    this(
        width,
        height,
        placement,
        lineWidth(width, height, network.medianLength() * placement.pixelsPerUnit()),
        network.unit(),
        FigureStyle.DEFAULT);
    legend.add(LegendRow.Kind.TITLE, title, Symbol.DOT, Palette.INK);
    for (int node = 0; node < network.nodeCount(); node++) {
      Point2D at = placement.toPixels(network.position(node));
      footprint.add(at.getX(), at.getY());
    }
  }

  Figure(
      int width,
      int height,
      Placement placement,
      double usualLineWidth,
      String unit,
      FigureStyle style) {
    this.width = width;
    this.height = height;
    this.placement = placement;
    this.usualLineWidth = usualLineWidth;
    this.unit = unit;
    this.style = style;
    double[] matrix = placement.toArray();
    pixelsPerUnit = Math.hypot(Math.hypot(matrix[0], matrix[1]), matrix[2]);
  }

  private static double lineWidth(int width, int height, double link) {
    double widest = Math.sqrt((double) width * height) / 170;
    return link > 0 ? Math.min(link / 10, widest) : widest;
  }

  /** A copy in another style, which takes the place of this one's. */
  @Internal
  public Figure styled(FigureStyle other) {
    Figure copy = new Figure(width, height, placement, usualLineWidth, unit, other);
    copy.pixelsPerUnit = pixelsPerUnit;
    copy.items.addAll(items);
    copy.footprint.add(footprint);
    copy.legend.rows.addAll(legend.rows);
    copy.filmLegend.rows.addAll(filmLegend.rows);
    copy.keepsDoubts = keepsDoubts;
    return copy;
  }

  @Internal
  public FigureStyle style() {
    return style;
  }

  /** Makes figures keep their legends at one place, which is free in all of them. */
  @Internal
  public static void alignAsFilm(Collection<Figure> frames) {
    FigureFootprint swept = new FigureFootprint();
    frames.forEach(frame -> swept.add(frame.footprint));
    List<LegendRow> longest = new ArrayList<>();
    frames.stream()
        .map(frame -> frame.legend.rows)
        .max(
            Comparator.comparingInt(
                rows -> rows.stream().mapToInt(row -> 20 + row.text.length()).sum()))
        .ifPresent(longest::addAll);
    for (Figure frame : frames) {
      frame.footprint.add(swept);
      frame.filmLegend.rows.clear();
      frame.filmLegend.rows.addAll(longest);
    }
  }

  @Internal
  public String title() {
    return legend.rows.isEmpty() ? "" : legend.rows.get(0).text;
  }

  /** The caption of the main colour bar, with its unit; empty if there is no bar. */
  @Internal
  public String quantity() {
    return legend.mainBar().map(bar -> bar.text).orElse("");
  }

  /** Whether the style asks for a legend, and leaves something in it. */
  @Internal
  public boolean hasLegend() {
    return style.legend() != FigureStyle.LegendPlace.NONE && !legendAlone(fontSize()).isEmpty();
  }

  /** False also where the style asks for labels, but there are none or too many. */
  @Internal
  public boolean hasLabels() {
    return FigureMarks.hasLabels(this);
  }

  @Internal
  public boolean hasScaleBar() {
    return ScaleBar.of(this).isPresent();
  }

  /** Whether the overlay holds the legend. If not, a front end shows {@link #legendImage}. */
  @Internal
  public boolean hasLegendOnPicture() {
    return FigurePage.onScreen(this).hasLegendOnPicture();
  }

  /** The legend alone on white, with text of this size in pixels. */
  @Internal
  public BufferedImage legendImage(double fontSize) {
    LegendLayout layout = legendAlone(fontSize);
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(layout.width),
            (int) Math.ceil(layout.height),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Flattener.onWhite(image);
    layout.marks(new StyledColors(this), 0, 0).forEach(mark -> mark.paint(graphics));
    graphics.dispose();
    return image;
  }

  private LegendLayout legendAlone(double fontSize) {
    return new LegendLayout(legend, style, fontSize, LegendLayout.USUAL_COLUMN, 1);
  }

  /** The legend, to add rows to. */
  public Legend legend() {
    return legend;
  }

  /** Draws each link that is given a colour. */
  public Figure links(Network network, Colors colors) {
    return links(network, colors, 1);
  }

  /**
   * Draws links at {@code weight} times the usual width. Braces are thinner, and lie on their body,
   * which has their colour if they agree in it.
   */
  public Figure links(Network network, Colors colors, double weight) {
    for (RigidBody body : network.bodies()) {
      Set<@Nullable Color> own = new HashSet<>();
      IntStream.of(body.links()).forEach(link -> own.add(colors.of(link)));
      Color color = own.size() == 1 ? own.iterator().next() : Palette.GREY;
      if (color != null && !own.contains(null)) {
        body(body, color, BODY_OPACITY);
      }
    }
    BitSet ends = new BitSet();
    for (int link = 0; link < network.linkCount(); link++) {
      Color color = colors.of(link);
      if (color != null) {
        double size = network.bodyOf(link) > 0 ? BRACE_WEIGHT * weight : weight;
        add(
            new FigureItem(
                Kind.LINK, FigureItem.line(placement.course(network, link)), color, size));
        ends.set(network.source(link));
        ends.set(network.target(link));
      }
    }
    return name(network, ends);
  }

  private void add(FigureItem item) {
    items.add(item);
    for (int i = 0; i < item.points.length; i += item.stride()) {
      footprint.add(item.points[i], item.points[i + 1]);
    }
  }

  /** Keeps the ids of nodes that were drawn, for a style that shows them. */
  private Figure name(Network network, BitSet nodes) {
    if (network.nodeCount() <= MOST_LABELS) {
      for (int node : nodes.stream().toArray()) {
        if (namedNodes.add(network.id(node))) {
          add(text(Kind.NODE_ID, network.position(node), network.id(node)));
        }
      }
    }
    return this;
  }

  private FigureItem text(Kind kind, double[] position, String text) {
    return new FigureItem(kind, pixel(position), Palette.INK, 1, Symbol.DOT, text);
  }

  private float[] pixel(double... position) {
    return FigureItem.point(placement.toPixels(position));
  }

  /** Fills a rigid body so that its colour can be read from a scale. */
  @Internal
  public Figure body(RigidBody body, Color color) {
    body(body, color, 1);
    return this;
  }

  private void body(RigidBody body, Color color, double opacity) {
    List<Polyline> rings =
        body.outline().stream().map(placement::onPicture).collect(Collectors.toList());
    if (!rings.isEmpty()) {
      add(new FigureItem(Kind.BODY, FigureItem.rings(rings), color, opacity));
    }
  }

  /** Draws each node that is given a colour. */
  public Figure nodes(Network network, Colors colors) {
    return nodes(network, colors, Symbol.DOT, 1);
  }

  /** Draws nodes at {@code size} times the usual radius. */
  public Figure nodes(Network network, Colors colors, Symbol symbol, double size) {
    BitSet drawn = new BitSet();
    for (int node = 0; node < network.nodeCount(); node++) {
      Color color = colors.of(node);
      if (color != null) {
        mark(network.position(node), symbol, color, size);
        drawn.set(node);
      }
    }
    return name(network, drawn);
  }

  /** Draws the fixed nodes as every figure does, and says in the legend what holds them. */
  public Figure fixedNodes(Network network) {
    if (network.fixedCount() > 0) {
      nodes(network, node -> network.isFixed(node) ? Color.WHITE : null, Symbol.SQUARE, 1);
      legend.key(
          Symbol.SQUARE,
          Color.WHITE,
          network.heldBy().caption() + " (" + network.fixedCount() + ")");
    }
    return this;
  }

  /** Draws the network itself with no result on it, and counts its parts in the legend. */
  public Figure plain(Network network) {
    links(network, link -> Palette.SKY);
    nodes(network, node -> network.isFixed(node) ? null : Palette.ORANGE);
    legend.key(Symbol.LINE, Palette.SKY, "link (" + network.linkCount() + ")");
    if (network.hasBodies()) {
      legend.key(Symbol.DIAMOND, Palette.SKY, "rigid body (" + network.bodies().size() + ")");
    }
    legend.key(
        Symbol.DOT,
        Palette.ORANGE,
        "free node (" + (network.nodeCount() - network.fixedCount()) + ")");
    return fixedNodes(network);
  }

  /** Draws one symbol at {@code size} times a node's radius. */
  public Figure mark(double[] position, Symbol symbol, Color color, double size) {
    add(new FigureItem(Kind.SYMBOL, pixel(position), color, size, symbol, ""));
    return this;
  }

  /** Rings a place that the user should check. */
  public Figure doubt(double[] position, Color color) {
    add(new FigureItem(Kind.DOUBT, pixel(position), color, 3));
    return this;
  }

  /** Leaves the rings of the figure before in the overlay, as a guide while the user corrects. */
  public Figure keepingDoubts() {
    keepsDoubts = true;
    return this;
  }

  /**
   * Draws an arrow from each node, true to scale.
   *
   * @param vectors in the layout of {@link Network#coordinates()}; zero or NaN draws none
   */
  public Figure arrows(Network network, double[] vectors, Color color) {
    FloatBuffer ends = FloatBuffer.allocate(4 * network.nodeCount());
    for (int node = 0; node < network.nodeCount(); node++) {
      double[] end = network.position(node);
      Point2D tail = placement.toPixels(end);
      for (int axis = 0; axis < end.length; axis++) {
        end[axis] += vectors[node * end.length + axis];
      }
      Point2D tip = placement.toPixels(end);
      if (tail.distance(tip) > usualLineWidth / 4) {
        ends.put(FigureItem.point(tail)).put(FigureItem.point(tip));
      }
    }
    if (ends.position() > 0) {
      add(new FigureItem(Kind.ARROWS, Arrays.copyOf(ends.array(), ends.position()), color, 1));
    }
    return this;
  }

  /**
   * Shades triangles by the values at their corners, which are numbered three to a triangle.
   *
   * @param color a scale's {@link ColorScale#color}, or one colour for all values
   */
  @Internal
  public Figure triangles(
      int count, IntFunction<Vec2> corner, IntToDoubleFunction value, DoubleFunction<Color> color) {
    FloatBuffer corners = FloatBuffer.allocate(9 * count);
    for (int i = 0; i < 3 * count; i++) {
      Vec2 at = corner.apply(i);
      corners.put(pixel(at.x, at.y)).put((float) value.applyAsDouble(i));
    }
    if (count > 0) {
      add(new FigureItem(Kind.TRIANGLES, corners.array(), color.apply(0), 1));
    }
    return this;
  }

  /** Draws a thin line through {@code count} positions. */
  public Figure path(int count, IntFunction<double[]> position, Color color) {
    FloatBuffer points = FloatBuffer.allocate(2 * count);
    IntStream.range(0, count).forEach(i -> points.put(pixel(position.apply(i))));
    if (count > 1) {
      add(new FigureItem(Kind.LINE, points.array(), color, 0.6));
    }
    return this;
  }

  /** Fills what closed rings enclose. They are in the picture's pixels. */
  @Internal
  public Figure area(List<Polyline> rings, Color color) {
    if (!rings.isEmpty()) {
      add(new FigureItem(Kind.AREA, FigureItem.rings(rings), color, 1));
    }
    return this;
  }

  /** Draws hairlines that are in the picture's pixels. */
  @Internal
  public Figure lines(List<Polyline> lines, boolean closed, Color color) {
    for (Polyline line : lines) {
      Polyline whole =
          new Polyline(
              IntStream.range(0, line.size() + (closed ? 1 : 0))
                  .mapToObj(k -> line.point(k % line.size()))
                  .collect(Collectors.toList()));
      add(new FigureItem(Kind.LINE, FigureItem.line(whole), color, 0.3));
    }
    return this;
  }

  /** Centres a short text on a white tag. */
  public Figure label(double[] position, String text) {
    add(text(Kind.LABEL, position, text));
    return this;
  }

  double lineWidth() {
    return usualLineWidth * style.lineWidth();
  }

  double fontSize() {
    return Math.max(1, Math.rint(Math.sqrt((double) width * height) / 58 * style.textSize()));
  }

  /** The legend that room is kept for. */
  Legend largestLegend() {
    return filmLegend.rows.isEmpty() ? legend : filmLegend;
  }
}
