package org.floppynet.vision.extract;

import ij.gui.Roi;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.jspecify.annotations.Nullable;

/** What the user may say about a picture. Immutable; start from {@link #DEFAULT}. */
public final class ExtractionSettings {
  /** Finds everything from the picture. */
  public static final ExtractionSettings DEFAULT = new ExtractionSettings();

  static final double WIDEST_STRUT = 10_000;

  private Polarity polarity = Polarity.AUTO;
  private BoundaryRule boundary = BoundaryRule.AUTO;
  private Curves curves = Curves.AUTO;
  private Bodies bodies = Bodies.AUTO;
  private double strutWidth;
  private double sensitivity = 1;
  private double cornerAngle = 15;
  private double pixelAspect = 1;
  private @Nullable Roi area;
  private List<Point2D> specimenPoints = Collections.emptyList();

  private List<Point2D> groundPoints = Collections.emptyList();

  private ExtractionSettings() {}

  private ExtractionSettings copy() {
    ExtractionSettings copy = new ExtractionSettings();
    copy.polarity = polarity;
    copy.boundary = boundary;
    copy.curves = curves;
    copy.bodies = bodies;
    copy.strutWidth = strutWidth;
    copy.sensitivity = sensitivity;
    copy.cornerAngle = cornerAngle;
    copy.pixelAspect = pixelAspect;
    copy.area = area;
    copy.specimenPoints = specimenPoints;
    copy.groundPoints = groundPoints;
    return copy;
  }

  /** Whether the struts are brighter or darker than their ground. */
  public Polarity polarity() {
    return polarity;
  }

  /** A copy with this polarity. */
  public ExtractionSettings withPolarity(Polarity value) {
    ExtractionSettings changed = copy();
    changed.polarity = value;
    return changed;
  }

  /** AUTO fixes a rim, or else the nodes at the picture's edge or on the network's outline. */
  public BoundaryRule boundary() {
    return boundary;
  }

  /** A copy that fixes nodes by this rule. */
  public ExtractionSettings withBoundary(BoundaryRule value) {
    ExtractionSettings changed = copy();
    changed.boundary = value;
    return changed;
  }

  /** How curved fibres are read. */
  public Curves curves() {
    return curves;
  }

  /** A copy that reads curved fibres so. */
  public ExtractionSettings withCurves(Curves value) {
    ExtractionSettings changed = copy();
    changed.curves = value;
    return changed;
  }

  /** How blocks and rings are read. */
  public Bodies bodies() {
    return bodies;
  }

  /** A copy that reads blocks and rings so. */
  public ExtractionSettings withBodies(Bodies value) {
    ExtractionSettings changed = copy();
    changed.bodies = value;
    return changed;
  }

  /** The typical strut width in pixels; 0 to measure it. */
  public double strutWidth() {
    return strutWidth;
  }

  /** A copy that expects struts of this width; 0 measures it. */
  public ExtractionSettings withStrutWidth(double pixels) {
    ExtractionSettings changed = copy();
    changed.strutWidth = pixels == 0 ? 0 : within("strut width", pixels, 1, WIDEST_STRUT);
    return changed;
  }

  /** 2 accepts struts half as faint as 1 does. */
  public double sensitivity() {
    return sensitivity;
  }

  /** A copy with this sensitivity. Above 1 it finds fainter struts. */
  public ExtractionSettings withSensitivity(double value) {
    ExtractionSettings changed = copy();
    changed.sensitivity = within("sensitivity", value, 0.1, 10);
    return changed;
  }

  /** The least turn, in degrees, at which a kink in a strut is a node. */
  public double cornerAngle() {
    return cornerAngle;
  }

  /** A copy in which a kink of at least this angle is a node. */
  public ExtractionSettings withCornerAngle(double degrees) {
    ExtractionSettings changed = copy();
    changed.cornerAngle = within("corner angle", degrees, 0, 180);
    return changed;
  }

  /** A pixel's height over its width. */
  public double pixelAspect() {
    return pixelAspect;
  }

  /** A copy for pixels of this shape. */
  public ExtractionSettings withPixelAspect(double heightOverWidth) {
    ExtractionSettings changed = copy();
    changed.pixelAspect = within("pixel aspect ratio", heightOverWidth, 0.05, 20);
    return changed;
  }

  /** The part of the picture to look at; empty for all of it. */
  public Optional<Roi> area() {
    return Optional.ofNullable(area).map(roi -> (Roi) roi.clone());
  }

  /** Limits the work to a selection. Null, a line or a point means the whole picture. */
  public ExtractionSettings withArea(@Nullable Roi selection) {
    ExtractionSettings changed = copy();
    changed.area = selection != null && selection.isArea() ? (Roi) selection.clone() : null;
    return changed;
  }

  /** Points on the specimen's material, in pixels; empty to find the specimen. */
  public List<Point2D> specimenPoints() {
    return copies(specimenPoints);
  }

  /** Says which piece of material is the specimen, by points on it, in pixels. */
  public ExtractionSettings withSpecimenPoints(List<? extends Point2D> points) {
    ExtractionSettings changed = copy();
    changed.specimenPoints = copies(points);
    return changed;
  }

  /** Points on what is not the specimen, in pixels. */
  public List<Point2D> groundPoints() {
    return copies(groundPoints);
  }

  /**
   * Says what is not the specimen: the ground, its lines, shadows or side walls. No link passes
   * through these points, and with points on the specimen their colours and widths are left out
   * everywhere.
   */
  public ExtractionSettings withGroundPoints(List<? extends Point2D> points) {
    ExtractionSettings changed = copy();
    changed.groundPoints = copies(points);
    return changed;
  }

  static List<Vec2> vectors(List<Point2D> points) {
    return points.stream()
        .map(point -> new Vec2(point.getX(), point.getY()))
        .collect(Collectors.toList());
  }

  private static List<Point2D> copies(List<? extends Point2D> points) {
    return points.stream()
        .<Point2D>map(point -> new Point2D.Double(point.getX(), point.getY()))
        .collect(Collectors.toList());
  }

  private static double within(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "The "
              + name
              + " is "
              + Numbers.brief(value)
              + ". Give one from "
              + Numbers.brief(least)
              + " to "
              + Numbers.brief(most)
              + ".");
    }
    return value;
  }
}
