package org.floppynet.testing.sheet;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.geometry.Polygons;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;

/**
 * A sheet around the origin, in units of about one block.
 *
 * @param material what is painted
 * @param centres of its bodies
 * @param hinges where two bodies meet; empty if struts join them
 * @param modes its floppy modes when nothing holds it
 */
public record HingedSheet(Area material, List<Vec2> centres, List<Vec2> hinges, int modes) {
  /** Rotating squares, turned by this many degrees one way and the other, with round hinges. */
  public static HingedSheet squares(int columns, int rows, double degrees, double hinge) {
    double angle = Math.toRadians(degrees);
    List<Polyline> blocks = new ArrayList<>();
    for (int k = 0; k < columns * rows; k++) {
      Vec2 centre = cell(k, columns, rows).times(Math.cos(angle) + Math.sin(angle));
      double turn = (k % columns + k / columns) % 2 == 0 ? angle : -angle;
      blocks.add(polygon(centre, Math.sqrt(0.5), 4, Math.PI / 4 + turn));
    }
    return ofBlocks(blocks, hinge, 4);
  }

  /** Rotating triangles: a twisted kagome lattice. */
  public static HingedSheet triangles(int columns, int rows, double degrees, double hinge) {
    double angle = Math.toRadians(degrees);
    double radius = 0.8;
    double apart = 2 * radius * Math.cos(angle);
    List<Polyline> blocks = new ArrayList<>();
    for (int k = 0; k < columns * rows; k++) {
      boolean up = (k % columns + k / columns) % 2 == 0;
      Vec2 at = cell(k, columns, rows);
      Vec2 centre = new Vec2(at.x * Math.sqrt(0.75), 1.5 * at.y + (up ? -0.25 : 0.25)).times(apart);
      blocks.add(polygon(centre, radius, 3, up ? angle - Math.PI / 2 : Math.PI / 2 - angle));
    }
    return ofBlocks(blocks, hinge, 3);
  }

  /** A closed plate with slits of this width, which stop a hinge short of each other. */
  public static HingedSheet kirigami(int columns, int rows, double slit, double hinge) {
    Area plate = new Area(new Rectangle2D.Double(-columns / 2.0, -rows / 2.0, columns, rows));
    List<Vec2> hinges = new ArrayList<>();
    double half = 1 - hinge - slit / 2;
    for (int i = -1; i <= columns + 1; i++) {
      for (int j = -1; j <= rows + 1; j++) {
        Vec2 at = new Vec2(i - columns / 2.0, j - rows / 2.0);
        Vec2 way = (i + j) % 2 == 0 ? Vec2.X : Vec2.Y;
        plate.subtract(bar(at.plus(-half, way), at.plus(half, way), slit));
        for (int side = -1; side <= 1; side += 2) {
          Vec2 place = at.plus(side * (half + hinge / 2), way);
          if (Math.abs(place.x) < columns / 2.0 - 1e-9 && Math.abs(place.y) < rows / 2.0 - 1e-9) {
            hinges.add(place);
          }
        }
      }
    }
    plate.intersect(
        new Area(
            new Rectangle2D.Double(
                (slit - columns) / 2, (slit - rows) / 2, columns - slit, rows - slit)));
    return new HingedSheet(plate, cells(columns, rows), hinges, 4);
  }

  /** A plate with round holes on a square grid, which leave necks of this width. */
  public static HingedSheet holey(int columns, int rows, double neck) {
    Area plate = new Area(new Rectangle2D.Double(-columns / 2.0, -rows / 2.0, columns, rows));
    cells(columns + 1, rows + 1).forEach(at -> plate.subtract(disc(at, (1 - neck) / 2)));
    List<Vec2> hinges = cells(columns - 1, rows);
    hinges.addAll(cells(columns, rows - 1));
    return new HingedSheet(plate, cells(columns, rows), hinges, 4);
  }

  /** Rings or discs on a square grid, each turned by some degrees, with tangent struts between. */
  public static HingedSheet chiral(
      int columns, int rows, double wall, boolean solid, double degrees) {
    double radius = 0.4;
    double strut = 1.8;
    double turn = Math.toRadians(degrees);
    // A strut stays joined to the same two points of its rings, so the pitch follows the turn.
    Vec2 arm = Vec2.polar(Math.PI / 2 - Math.atan2(2 * radius, strut) + turn).times(radius);
    double pitch = 2 * arm.x + Math.sqrt(strut * strut - 4 * arm.y * arm.y);
    List<Vec2> centres = cells(columns, rows).stream().map(at -> at.times(pitch)).toList();
    Area material = new Area();
    for (int k = 0; k < centres.size(); k++) {
      Vec2 at = centres.get(k);
      material.add(disc(at, radius + wall / 2));
      if (k % columns + 1 < columns) {
        material.add(ligament(at.plus(arm), centres.get(k + 1).minus(arm), arm.normal(), wall));
      }
      if (k + columns < centres.size()) {
        material.add(
            ligament(
                at.plus(arm.normal()),
                centres.get(k + columns).minus(arm.normal()),
                arm.times(-1),
                wall));
      }
    }
    centres.stream()
        .filter(at -> !solid)
        .forEach(at -> material.subtract(disc(at, radius - wall / 2)));
    return new HingedSheet(material, centres, List.of(), columns * rows + columns + rows);
  }

  /** The same between two bars, which cover its top and bottom this deep. */
  public Area grips(double depth) {
    Rectangle2D box = material.getBounds2D();
    Area bars = new Area();
    for (double top : new double[] {box.getMinY() + depth - 1, box.getMaxY() - depth}) {
      bars.add(new Area(new Rectangle2D.Double(box.getX() - 0.3, top, box.getWidth() + 0.6, 1)));
    }
    return bars;
  }

  private static HingedSheet ofBlocks(List<Polyline> blocks, double hinge, int leastModes) {
    List<Vec2> corners = new ArrayList<>();
    List<Vec2> hinges = new ArrayList<>();
    Area material = new Area();
    for (Polyline block : blocks) {
      material.add(new Area(Polygons.shape(List.of(block))));
      for (int k = 0; k < block.size(); k++) {
        Vec2 corner = block.point(k);
        if (corners.stream().anyMatch(other -> other.distance(corner) < 1e-9)) {
          hinges.add(corner);
          material.add(disc(corner, hinge / 2));
        }
        corners.add(corner);
      }
    }
    int modes = Math.max(leastModes, 3 * blocks.size() - 2 * hinges.size());
    return new HingedSheet(material, blocks.stream().map(Polygons::centre).toList(), hinges, modes);
  }

  private static Vec2 cell(int k, int columns, int rows) {
    int row = k / columns;
    return new Vec2(k % columns - (columns - 1) / 2.0, row - (rows - 1) / 2.0);
  }

  private static List<Vec2> cells(int columns, int rows) {
    return IntStream.range(0, columns * rows)
        .mapToObj(k -> cell(k, columns, rows))
        .collect(Collectors.toList());
  }

  private static Polyline polygon(Vec2 centre, double radius, int corners, double first) {
    return new Polyline(
        IntStream.range(0, corners)
            .mapToObj(k -> centre.plus(radius, Vec2.polar(first + 2 * Math.PI * k / corners)))
            .toList());
  }

  private static Area disc(Vec2 at, double radius) {
    return new Area(new Ellipse2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius));
  }

  /** A beam that leaves both its ends against a direction, whose length is the rings' radius. */
  private static Area ligament(Vec2 from, Vec2 to, Vec2 against, double width) {
    // As far as it is fused with a ring, it cannot bend.
    Vec2 fused = against.unit().times(-Math.sqrt(2 * against.length() * width + width * width));
    Vec2 lead = fused.plus((from.distance(to) - 2 * fused.length()) / 3, fused.unit());
    Path2D line = new Path2D.Double();
    line.moveTo(from.x, from.y);
    line.lineTo(from.x + fused.x, from.y + fused.y);
    line.curveTo(
        from.x + lead.x,
        from.y + lead.y,
        to.x - lead.x,
        to.y - lead.y,
        to.x - fused.x,
        to.y - fused.y);
    line.lineTo(to.x, to.y);
    // Strokes are made to a fixed precision, which suits pixels.
    Shape large = AffineTransform.getScaleInstance(100, 100).createTransformedShape(line);
    return new Area(
            new BasicStroke((float) (100 * width), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                .createStrokedShape(large))
        .createTransformedArea(AffineTransform.getScaleInstance(0.01, 0.01));
  }

  private static Area bar(Vec2 from, Vec2 to, double width) {
    Vec2 side = from.directionTo(to).normal().times(width / 2);
    return new Area(
        Polygons.shape(
            List.of(
                new Polyline(from.plus(side), to.plus(side), to.minus(side), from.minus(side)))));
  }
}
