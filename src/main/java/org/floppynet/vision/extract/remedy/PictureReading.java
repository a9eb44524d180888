package org.floppynet.vision.extract.remedy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.StrutSurvey;

/**
 * One way to read a picture: its grey, the polarity and width of the struts in that, and what else
 * is known of it. Immutable; lengths and places are in pixels.
 */
@Internal
public final class PictureReading {
  public final SourcePicture picture;

  /** 1 for struts that are bright in the grey, -1 for dark ones. */
  public final int sign;

  public final double width;

  private double sensitivity = 1;
  private double widestFlaw;
  private List<Vec2> markers = Collections.emptyList();
  private double markerRadius;
  private List<Vec2> covered = Collections.emptyList();
  private Predicate<Vec2> isHidden = point -> false;

  public PictureReading(SourcePicture picture, int sign, double width) {
    this.picture = picture;
    this.sign = sign;
    this.width = width;
  }

  /** As the picture's best survey has it. {@code onlySign} is 0 to try both. */
  static Optional<PictureReading> surveyed(SourcePicture picture, int onlySign) {
    return StrutSurvey.of(picture.grey, picture.area, onlySign, 0, Progress.NONE).stream()
        .findFirst()
        .map(survey -> new PictureReading(picture, survey.sign, survey.width()));
  }

  /** The same, with what another reading knows of the picture. */
  public PictureReading knowing(PictureReading other) {
    PictureReading copy = new PictureReading(picture, sign, width);
    copy.sensitivity = sensitivity == 1 ? other.sensitivity : sensitivity;
    copy.widestFlaw = Math.max(widestFlaw, other.widestFlaw);
    copy.markers = markers.isEmpty() ? other.markers : markers;
    copy.markerRadius = Math.max(markerRadius, other.markerRadius);
    copy.covered = covered.isEmpty() ? other.covered : covered;
    copy.isHidden = covered.isEmpty() ? other.isHidden : isHidden;
    return copy;
  }

  /** A factor on the user's sensitivity: on a ground with lines, a faint one is no strut. */
  public double sensitivity() {
    return sensitivity;
  }

  PictureReading withSensitivity(double factor) {
    PictureReading changed = knowing(this);
    changed.sensitivity = factor;
    return changed;
  }

  /** Holes up to this many strut widths across are flaws in the material, whatever their depth. */
  public double widestFlaw() {
    return widestFlaw;
  }

  PictureReading withFlawsUpTo(double widths) {
    PictureReading changed = knowing(this);
    changed.widestFlaw = widths;
    return changed;
  }

  /** The middles of the dots that mark joints. */
  public List<Vec2> markers() {
    return markers;
  }

  public double markerRadius() {
    return markerRadius;
  }

  PictureReading withMarkers(List<Vec2> centres, double radius) {
    PictureReading changed = knowing(this);
    changed.markers = Collections.unmodifiableList(centres);
    changed.markerRadius = radius;
    return changed;
  }

  /** Where lettering hid the picture. */
  public List<Vec2> covered() {
    return covered;
  }

  public boolean isHidden(Vec2 point) {
    return isHidden.test(point);
  }

  PictureReading withCovered(List<Vec2> places, Predicate<Vec2> isHidden) {
    PictureReading changed = knowing(this);
    changed.isHidden = isHidden;
    changed.covered = Collections.unmodifiableList(places);
    return changed;
  }
}
