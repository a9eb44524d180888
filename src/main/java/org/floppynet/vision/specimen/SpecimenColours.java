package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/** The colours of the specimen and of its ground, which tell its struts from lines on apparatus. */
@Internal
public final class SpecimenColours {
  /** Light and shadow change a colour by up to this share of the contrast. */
  private static final double SAME = 0.45;

  /**
   * A JPEG blurs hue more than brightness, so hue is used alone only if it is this share of the
   * contrast.
   */
  private static final double LEAST_HUE = 0.4;

  private static final double LEAST_SHADOWED = 0.3;

  /** The grey is mixed anew if it shows less than this share of the contrast. */
  private static final double LEAST_SHOWN = 0.7;

  /** A pale grip differs from the ground by only this share of the contrast. */
  private static final double SOLID = 0.15;

  /** The specimen's own colour must always count as solid. */
  private static final double MOST_UNEVEN = 0.75;

  /** Enough for a median. */
  private static final int MOST_SAMPLES = 200;

  final Colour face;
  final Colour ground;

  /** The distance between the two. */
  public final double contrast;

  /** About the standard deviation of the ground's colour, from noise and texture. */
  final double grain;

  /** How much it changes over some strut widths, as a share of the contrast. */
  private final double unevenness;

  private final MaterialMap material;
  private final List<StrutSample> samples = new ArrayList<>();

  /** From samples of which most lie on the specimen. */
  public SpecimenColours(MaterialMap material, List<StrutSample> all) {
    this.material = material;
    List<Colour> faces = new ArrayList<>();
    List<Colour> grounds = new ArrayList<>();
    for (int k = 0; k < all.size(); k += all.size() / MOST_SAMPLES + 1) {
      samples.add(all.get(k));
      faces.add(material.grid.colourAt(all.get(k).at));
      grounds.add(beside(all.get(k), 1));
      grounds.add(beside(all.get(k), -1));
    }
    face = Colour.median(faces);
    ground = Colour.median(grounds);
    contrast = face.distance(ground);
    double[] changes = new double[samples.size()];
    Arrays.setAll(
        changes,
        k -> {
          Vec2 point = lowestBeside(samples.get(k), 1);
          Vec2 along = samples.get(k).across.normal();
          return material
              .grid
              .colourAt(point.plus(1.5, along))
              .distance(material.grid.colourAt(point.plus(-1.5, along)));
        });
    grain = Numbers.median(changes);
    unevenness =
        Numbers.median(samples.stream().mapToDouble(this::unevenness).toArray()) / contrast;
  }

  /** The most that the ground differs from one side of a strut to the other. */
  private double unevenness(StrutSample sample) {
    double most = 0;
    for (double distance = 1; distance < 2.6; distance += 0.5) {
      Vec2 step = sample.across.times(sample.halfWidth + distance * material.boldWidth);
      if (Stream.of(sample.at.plus(step), sample.at.minus(step))
          .allMatch(point -> material.relief.at(point) < 0.2 * material.levels.contrast)) {
        most =
            Math.max(
                most,
                material
                    .grid
                    .colourAt(sample.at.plus(step))
                    .distance(material.grid.colourAt(sample.at.minus(step))));
      }
    }
    return most;
  }

  /** A share of the contrast, raised beyond what shadows, texture and patchy light make. */
  double beyondGround(double share) {
    return Math.max(share, Math.min(MOST_UNEVEN, 1.5 * unevenness));
  }

  /**
   * The grey that shows the specimen clearly better than the present grey does: where shadows lie
   * along dark struts, the part that a shadow does not make; where apparatus has set the grey, that
   * from the ground to the face. It makes the struts bright if they are now.
   */
  public Optional<SourcePicture> betterGrey() {
    SourcePicture picture = material.grid.picture;
    if (picture.isCleaned) {
      return Optional.empty();
    }
    Colour change = ground.minus(face);
    Colour hue = change.across(ground);
    if (material.grid.sign < 0
        && change.along(ground) > 0
        && hue.length() > LEAST_HUE * contrast
        && shadowShare() > LEAST_SHADOWED) {
      return Optional.of(picture.inHue(hue));
    }
    boolean lost = Math.abs(picture.greyOf(change)) < LEAST_SHOWN * contrast;
    return lost
        ? Optional.of(picture.along(material.grid.sign < 0 ? change : face.minus(ground)))
        : Optional.empty();
  }

  /** The share of struts whose edge has the ground's hue and has lost much of its brightness. */
  private double shadowShare() {
    Colour change = ground.minus(face);
    double hue = change.across(ground).length();
    Predicate<Colour> isShadow =
        colour ->
            colour.across(ground).length() < 0.3 * hue
                && ground.minus(colour).along(ground) > 0.3 * change.along(ground);
    return samples.stream()
            .filter(
                sample ->
                    DoubleStream.of(-1.2, -0.8, 0.8, 1.2)
                        .mapToObj(
                            side ->
                                material.grid.colourAt(
                                    sample.at.plus(side * sample.halfWidth, sample.across)))
                        .anyMatch(isShadow))
            .count()
        / (double) samples.size();
  }

  /** The least difference from the ground that is something solid at a single place. */
  double leastSolid() {
    return Math.max(SOLID * contrast, Math.min(SAME * contrast, 2.5 * grain));
  }

  boolean isGround(Colour colour) {
    return colour.distance(ground) < SAME * contrast;
  }

  /** Whether a sample has the ground on both sides, as a mark on a ruler or a grip has not. */
  public boolean hasGroundBeside(StrutSample sample) {
    return isGround(beside(sample, 1)) && isGround(beside(sample, -1));
  }

  /** Whether a sample also has a strut's colour and width, as a rod has not. */
  public boolean isStrut(StrutSample sample) {
    return sample.halfWidth < 1.2 * material.boldWidth
        && material.grid.colourAt(sample.at).distance(face) < SAME * contrast
        && hasGroundBeside(sample);
  }

  /** The colour where the grey is lowest, just beside a strut. */
  private Colour beside(StrutSample sample, int side) {
    return material.grid.colourAt(lowestBeside(sample, side));
  }

  private Vec2 lowestBeside(StrutSample sample, int side) {
    Vec2 lowest = sample.at;
    for (int k = 1; k <= 3; k++) {
      Vec2 point =
          sample.at.plus(side * (sample.halfWidth + 0.3 * k * material.boldWidth), sample.across);
      lowest = material.smooth.at(point) < material.smooth.at(lowest) ? point : lowest;
    }
    return lowest;
  }
}
