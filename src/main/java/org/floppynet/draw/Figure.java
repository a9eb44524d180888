package org.floppynet.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.network.RigidBody;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn over one picture: marks in the order they were added, then a legend. Positions are
 * in the network's coordinates, and sizes follow from its links. It holds no pixels.
 */
public final class Figure {
  /** Gives each node or link its colour, or null to leave it out. */
  @FunctionalInterface
  public interface Colors {
    @Nullable Color of(int index);
  }

  /** Beyond this many links they are too thin for a dark edge to help. */
  private static final int MOST_EDGED_LINKS = 5000;

  /** How much of the picture a body's colour hides, out of 255. */
  private static final int BODY_OPACITY = 110;

  /** A brace's width beside that of a strut. */
  private static final double BRACE_WEIGHT = 0.4;

  private final int width;
  private final int height;
  private final Placement placement;
  private final double lineWidth;
  private final double fontSize;
  private final Legend legend;
  private final List<Mark> marks = new ArrayList<>();

  private final List<Mark> doubts = new ArrayList<>();
  private boolean keepsDoubts;

  /** Points that the legend should not hide. */
  private final List<Point2D> busy = new ArrayList<>();

  /** An empty figure for a picture of this size, with marks that suit this network on it. */
  public Figure(String title, int width, int height, Placement placement, Network network) {
    this.width = width;
    this.height = height;
    this.placement = placement;
    double side = Math.sqrt((double) width * height);
    double link = network.medianLength() * placement.pixelsPerUnit();
    lineWidth = link > 0 ? Math.min(link / 10, side / 170) : side / 170;
    fontSize = side / 58;
    legend = new Legend(title, fontSize);
  }

  public Legend legend() {
    return legend;
  }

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
    List<Mark> cores = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      Color color = colors.of(link);
      if (color != null) {
        Polyline course = placement.course(network, link);
        double thickness = network.bodyOf(link) > 0 ? BRACE_WEIGHT * lineWidth : lineWidth;
        if (network.linkCount() <= MOST_EDGED_LINKS) {
          marks.add(CourseMark.of(course, Palette.INK, (weight + 0.4) * thickness));
        }
        cores.add(CourseMark.of(course, color, weight * thickness));
        busy.add(placement.toPixels(network.position(network.source(link))));
        busy.add(placement.toPixels(network.position(network.target(link))));
      }
    }
    marks.addAll(cores);
    return this;
  }

  /** Fills a rigid body so that its colour can be read from a scale. */
  @Internal
  public Figure body(RigidBody body, Color color) {
    body(body, color, 255);
    busy.add(placement.toPixels(body.centre().x, body.centre().y));
    return this;
  }

  private void body(RigidBody body, Color color, int opacity) {
    Shape shape =
        Polygons.shape(
            body.outline().stream().map(placement::onPicture).collect(Collectors.toList()));
    marks.add(
        ShapeMark.filled(
            shape, new Color(color.getRed(), color.getGreen(), color.getBlue(), opacity)));
    marks.add(ShapeMark.stroked(shape, color, 0.3 * lineWidth));
  }

  public Figure nodes(Network network, Colors colors) {
    return nodes(network, colors, Symbol.DOT, 1);
  }

  /** Draws nodes at {@code size} times the usual radius. */
  public Figure nodes(Network network, Colors colors, Symbol symbol, double size) {
    for (int node = 0; node < network.nodeCount(); node++) {
      Color color = colors.of(node);
      if (color != null) {
        mark(network.position(node), symbol, color, size);
      }
    }
    return this;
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
    Point2D centre = placement.toPixels(position);
    symbol.draw(marks, centre, size * lineWidth, color);
    busy.add(centre);
    return this;
  }

  /** Rings a place that the user should check. */
  public Figure doubt(double[] position, Color color) {
    Symbol.RING.draw(doubts, placement.toPixels(position), 3 * lineWidth, color);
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
    // One shape for all: ImageJ's own Arrow ROIs paint ten times slower.
    Path2D all = new Path2D.Double();
    for (int node = 0; node < network.nodeCount(); node++) {
      double[] end = network.position(node);
      Point2D tail = placement.toPixels(end);
      for (int axis = 0; axis < end.length; axis++) {
        end[axis] += vectors[node * end.length + axis];
      }
      Point2D tip = placement.toPixels(end);
      if (tail.distance(tip) > lineWidth / 4) {
        all.append(Symbol.arrow(tail, tip, 0.8 * lineWidth), false);
        busy.add(tip);
      }
    }
    if (all.getCurrentPoint() != null) {
      marks.add(ShapeMark.stroked(all, Palette.INK, 0.4 * lineWidth));
      marks.add(ShapeMark.filled(all, color));
    }
    return this;
  }

  /** Shades triangles by the values at their corners, which are numbered three to a triangle. */
  @Internal
  public Figure triangles(
      int count, IntFunction<Vec2> corner, IntToDoubleFunction value, DoubleFunction<Color> color) {
    Point2D[] corners = new Point2D[3 * count];
    Arrays.setAll(corners, i -> placement.toPixels(corner.apply(i).x, corner.apply(i).y));
    marks.add(new ShadedTriangles(corners, value, color, new Rectangle(width, height)));
    busy.addAll(Arrays.asList(corners));
    return this;
  }

  /** Draws a thin line through {@code count} positions. */
  public Figure path(int count, IntFunction<double[]> position, Color color) {
    for (int i = 1; i < count; i++) {
      Line2D step =
          new Line2D.Double(
              placement.toPixels(position.apply(i - 1)), placement.toPixels(position.apply(i)));
      marks.add(ShapeMark.stroked(step, color, 0.6 * lineWidth));
    }
    return this;
  }

  /** Fills what closed rings enclose. They are in the picture's pixels. */
  @Internal
  public Figure area(List<Polyline> rings, Color color) {
    if (!rings.isEmpty()) {
      marks.add(ShapeMark.filled(Polygons.shape(rings), color));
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
      marks.add(CourseMark.of(whole, color, 0.3 * lineWidth));
      busy.add(new Point2D.Double(line.point(0).x, line.point(0).y));
    }
    return this;
  }

  /** Centres a short text on a white tag. */
  public Figure label(double[] position, String text) {
    Font font = TextMark.font(Font.BOLD, Math.min(0.9 * fontSize, 3.5 * lineWidth));
    Point2D centre = placement.toPixels(position);
    double em = font.getSize();
    double textWidth = TextMark.width(text, font);
    double left = centre.getX() - textWidth / 2;
    Rectangle2D tag =
        new Rectangle2D.Double(
            left - 0.2 * em, centre.getY() - 0.6 * em, textWidth + 0.4 * em, 1.2 * em);
    marks.add(ShapeMark.filled(tag, Color.WHITE));
    marks.add(new TextMark(text, left, centre.getY() + 0.37 * em, font));
    return this;
  }

  List<Mark> marks() {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(doubts);
    all.addAll(legend.marks(width, height, busy));
    return all;
  }

  Set<Mark> doubts() {
    return new HashSet<>(doubts);
  }

  boolean keepsDoubts() {
    return keepsDoubts;
  }
}
