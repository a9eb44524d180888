package org.floppynet.vision.extract.remedy;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.EvenScatter;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.SourcePicture;

/**
 * Against patchy light, shadows and side walls around a coloured specimen. These change the
 * brightness alone, so the picture is read in its hue.
 */
final class HueRemedy implements Remedy {
  /** A hue counts from this share of the ground's brightness on. */
  private static final double LEAST_HUE = 0.06;

  /** The ground misleads if its grey differs across a strut by this share of the contrast. */
  private static final double PATCHY = 0.3;

  private static final int PROBES = 1600;

  @Override
  public String name() {
    return "hue";
  }

  @Override
  public Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer) {
    SourcePicture picture = present.picture();
    if (!picture.hasColours()) {
      return Optional.empty();
    }
    Colour ground = present.light().ground;
    Colour change = Colour.median(present.colours()).minus(ground);
    Colour hue = change.across(ground);
    Optional<Colour> better = Optional.empty();
    if (hue.length() > LEAST_HUE * ground.length()) {
      double now = patchiness(present, picture::greyOf) / Math.abs(picture.greyOf(change));
      double then = patchiness(present, colour -> colour.along(hue)) / hue.length();
      better =
          then < now / 2
                  && (now > PATCHY || !present.isSound() || present.reading.sensitivity() < 1)
              ? Optional.of(hue)
              : better;
    }
    if (!better.isPresent() && !present.isSound()) {
      better =
          boldestHue(picture)
              .filter(other -> Math.abs(picture.greyOf(other)) < 0.9 * other.length());
    }
    boolean own = better.equals(Optional.of(hue));
    return better
        .flatMap(other -> PictureReading.surveyed(picture.inHue(other), 1))
        .flatMap(tracer)
        .filter(
            traced ->
                own
                    ? traced.isConvincing && traced.flaws() <= present.flaws()
                    : traced.network.linkCount() > traced.network.nodeCount()
                        && traced.flaws() / traced.network.linkCount()
                            < 0.5 * present.flaws() / present.network.linkCount());
  }

  /** How much the two sides of a strut often differ. */
  private static double patchiness(TracedPicture traced, ToDoubleFunction<Colour> grey) {
    return Numbers.quantile(
        traced.samples.stream()
            .mapToDouble(
                sample -> {
                  Vec2 step = sample.across.times(sample.halfWidth + 0.8 * traced.reading.width);
                  return Math.abs(
                      grey.applyAsDouble(
                          traced
                              .colourAt(sample.at.plus(step))
                              .minus(traced.colourAt(sample.at.minus(step)))));
                })
            .toArray(),
        0.7);
  }

  /** The commonest hue in the middle of the picture that its border does not have. */
  private static Optional<Colour> boldestHue(SourcePicture picture) {
    Rectangle box = picture.area.box;
    Rectangle inner = new Rectangle(box);
    inner.grow(-box.width / 16, -box.height / 16);
    List<Colour> border = new ArrayList<>();
    List<Colour> middle = new ArrayList<>();
    for (Vec2 at : EvenScatter.over(box, PROBES)) {
      (inner.contains(at.x, at.y) ? middle : border).add(picture.colourAt(at, 2));
    }
    Colour ground = Colour.median(border);
    double least = LEAST_HUE * ground.length();
    List<Colour> hues =
        middle.stream()
            .map(colour -> colour.across(ground))
            .filter(hue -> hue.length() > 1.5 * least)
            .collect(Collectors.toList());
    return hues.size() < 0.02 * middle.size()
        ? Optional.empty()
        : Optional.of(Colour.commonest(hues, least));
  }
}
