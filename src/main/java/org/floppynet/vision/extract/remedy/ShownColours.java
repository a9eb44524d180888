package org.floppynet.vision.extract.remedy;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.EvenScatter;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.LightField;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.WidthFilter;

/**
 * What the user's points say of a picture: the colours and the width of the specimen, and the
 * colours of the rest. Other common colours count as the rest too. Differences of colour are shares
 * of the specimen's contrast.
 */
@Internal
public final class ShownColours {
  /** From this many points on they are a stroke, which may stray from the struts. */
  public static final int STROKE = 5;

  /** A stroke means the colours that this share of its points off the ground have. */
  private static final double MEANT = 0.2;

  private static final double SAME = 0.15;

  /** What the user has not named is told from the specimen only if it differs by this much. */
  private static final double APART = 0.35;

  /** An even patch with a colour that this share of the picture has is a thing of its own. */
  private static final double COMMON = 0.012;

  /** A point is on the ground if its colour is within this share of the ground's brightness. */
  private static final double BARE = 0.04;

  /** The sensitivity is raised until the faintest point has this share of what is usual. */
  private static final double SURELY_SEEN = 0.5;

  private static final int PROBES = 1500;

  private final SourcePicture picture;
  private final LightField light;
  private final Rectangle around;
  private final List<Vec2> points;

  /** The points are in pixels, and there must be one. */
  public ShownColours(SourcePicture picture, List<Vec2> onSpecimen) {
    this.picture = picture;
    Rectangle box = picture.area.box;
    Rectangle near = new Rectangle(-1, -1);
    onSpecimen.forEach(point -> near.add((int) point.x, (int) point.y));
    near.grow(box.width / 4, box.height / 4);
    around = near.intersects(box) ? near.intersection(box) : box;
    // Unless a stroke may have strayed, the ground is whatever the points are not on.
    List<Colour> excluded = new ArrayList<>();
    if (onSpecimen.size() < STROKE) {
      onSpecimen.forEach(point -> excluded.add(picture.colourAt(point, 2)));
    }
    LightField usual = new LightField(picture, around, Collections.emptyList());
    light = usual.groundShare < 0.5 ? new LightField(picture, around, excluded) : usual;
    points = onSpecimen.size() < STROKE ? onSpecimen : meant(onSpecimen);
  }

  private Colour colourAt(Vec2 point) {
    return light.evenColour(picture, point, 2);
  }

  private double height(Vec2 point) {
    return colourAt(point).distance(light.ground);
  }

  private List<Vec2> meant(List<Vec2> stroke) {
    List<Vec2> off = new ArrayList<>(stroke);
    off.removeIf(point -> height(point) < 2 * BARE * light.ground.length());
    List<Vec2> kept = new ArrayList<>(off);
    kept.removeIf(
        point ->
            off.stream()
                    .filter(
                        other -> colourAt(other).distance(colourAt(point)) < SAME * height(point))
                    .count()
                < MEANT * off.size());
    return kept.isEmpty() ? stroke : kept;
  }

  /** The points on the specimen, without those at which a stroke has strayed. */
  public List<Vec2> points() {
    return points;
  }

  /** Empty if a point has the ground's colour. */
  public Optional<PictureReading> reading(List<Vec2> onGround) {
    List<Vec2> boldFirst = new ArrayList<>(points);
    boldFirst.sort(Comparator.comparingDouble(point -> -height(point)));
    double contrast = height(boldFirst.get(0));
    if (height(boldFirst.get(boldFirst.size() - 1)) <= BARE * light.ground.length()) {
      return Optional.empty();
    }
    List<Colour> faces = new ArrayList<>();
    double faintest = 1;
    for (Vec2 point : boldFirst) {
      Colour change = colourAt(point).minus(light.ground);
      Optional<Colour> bolder =
          faces.stream()
              .map(face -> face.minus(light.ground))
              .filter(
                  face -> change.along(face) > 0 && change.across(face).length() < SAME * contrast)
              .findFirst();
      if (bolder.isPresent()) {
        faintest = Math.min(faintest, change.length() / bolder.get().length());
      } else {
        faces.add(colourAt(point));
      }
    }
    List<Colour> others = new ArrayList<>(Collections.singleton(light.ground));
    onGround.stream()
        .map(this::colourAt)
        .forEach(colour -> addIfNew(colour, others, SAME * contrast));
    for (Colour colour : commonColours(contrast)) {
      if (colour.minus(light.ground).along(faces.get(0).minus(light.ground))
              < (faintest - APART) * contrast
          || faces.stream()
              .allMatch(
                  face ->
                      colour.minus(light.ground).across(face.minus(light.ground)).length()
                          > APART * contrast)) {
        addIfNew(colour, others, SAME * contrast);
      }
    }
    boolean filters =
        onGround.stream().anyMatch(point -> isLike(colourAt(point), APART * contrast));
    others.subList(1, others.size()).removeIf(colour -> isLike(colour, SAME * contrast));
    SourcePicture keyed = ColourChoice.picture(picture, light, faces, others);
    double width =
        Numbers.median(points.stream().mapToDouble(point -> widthAt(keyed, point)).toArray());
    // Ground of the specimen's colour can only differ in its width.
    double lines =
        onGround.stream()
            .mapToDouble(point -> widthAt(keyed, point))
            .filter(thin -> thin < 0.7 * width)
            .max()
            .orElse(0);
    SourcePicture calm =
        filters && lines > 0
            ? keyed.filtered(
                WidthFilter.against(1, Numbers.clamp(1.6 * lines, 0.4 * width, 0.75 * width)))
            : keyed;
    double sensitivity = Numbers.clamp(SURELY_SEEN / faintest, 1, 10);
    // A point on a joint makes the struts seem wider, which the survey does not.
    return Optional.of(
        PictureReading.surveyed(calm, 1)
            .filter(reading -> reading.width > 0.45 * width && reading.width < 1.5 * width)
            .orElseGet(() -> new PictureReading(calm, 1, Math.max(2, width)))
            .withSensitivity(sensitivity));
  }

  private boolean isLike(Colour colour, double reach) {
    return points.stream().anyMatch(point -> colourAt(point).distance(colour) < reach);
  }

  private static void addIfNew(Colour colour, List<Colour> colours, double reach) {
    if (colours.stream().allMatch(known -> known.distance(colour) > reach)) {
      colours.add(colour);
    }
  }

  private List<Colour> commonColours(double contrast) {
    List<Colour> even = new ArrayList<>();
    for (Vec2 at : EvenScatter.over(around, PROBES)) {
      Colour colour = colourAt(at);
      if (Stream.of(Vec2.X, Vec2.Y)
          .allMatch(
              way ->
                  colourAt(at.plus(1.5, way)).distance(colourAt(at.plus(-1.5, way)))
                      < SAME * contrast)) {
        even.add(colour);
      }
    }
    List<Colour> common = new ArrayList<>();
    while (even.size() > COMMON * PROBES) {
      Colour colour = Colour.commonest(even, SAME * contrast / 2);
      int before = even.size();
      even.removeIf(other -> other.distance(colour) <= SAME * contrast);
      if (before - even.size() < COMMON * PROBES) {
        break;
      }
      common.add(colour);
    }
    return common;
  }

  /** The shortest way through a point along which the grey keeps half its height there. */
  private double widthAt(SourcePicture keyed, Vec2 point) {
    double ground =
        Numbers.quantile(
            EvenScatter.over(around, PROBES / 10).stream().mapToDouble(keyed::greyAt).toArray(),
            0.3);
    double level = (keyed.greyAt(point) + ground) / 2;
    double least = Math.max(around.width, around.height) / 4.0;
    for (int k = 0; k < 12; k++) {
      double length = 0;
      for (int side = -1; side <= 1; side += 2) {
        Vec2 step = Vec2.polar(Math.PI * k / 12).times(side / 2.0);
        for (int n = 1; length < least && keyed.greyAt(point.plus(n, step)) > level; n++) {
          length += 0.5;
        }
      }
      least = Math.min(least, length + 0.5);
    }
    return least;
  }
}
