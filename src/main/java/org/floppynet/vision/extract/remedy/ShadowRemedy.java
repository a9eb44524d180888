package org.floppynet.vision.extract.remedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.StrutSample;

/**
 * Against hard shadows that were traced, beside the struts or in their place. A shadow is a shifted
 * copy of the specimen that has the ground's hue, is darker, and lies beneath.
 */
final class ShadowRemedy implements Remedy {
  /** Colours within this share of the ground's brightness are the same. */
  private static final double SAME = 0.05;

  /** A colour that this share of the links has is worth a look. */
  private static final double NOTABLE = 0.15;

  /** Shadows that make up less of the links than this did not mislead the reading. */
  private static final double HARMLESS = 0.012;

  /** A shadow leaves at least this share of the light. */
  private static final double DEEPEST = 0.2;

  /** What is hidden less than this by its copy lies on top of it. */
  private static final double UNHIDDEN = 0.04;

  /** Beside thinner lines, in pixels, the ringing of a JPEG passes for a copy. */
  private static final double THINNEST = 3.5;

  @Override
  public String name() {
    return "shadows";
  }

  @Override
  public Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer) {
    Colour ground = present.light().ground;
    double same = SAME * ground.length();
    List<Vec2> cores = new ArrayList<>();
    List<Colour> colours = new ArrayList<>();
    List<Colour> traced = new ArrayList<>();
    for (StrutSample sample : present.samples) {
      List<Vec2> across = present.across(sample);
      List<Colour> seen = across.stream().map(present::colourAt).collect(Collectors.toList());
      int core = 0;
      for (int k = 1; k < seen.size(); k++) {
        core = seen.get(k).distance(ground) > seen.get(core).distance(ground) + same / 2 ? k : core;
      }
      cores.add(across.get(core));
      colours.add(seen.get(core));
      traced.addAll(seen);
    }
    if (present.width(0.5) < THINNEST
        || traced.stream().noneMatch(colour -> isShade(colour, ground, same))) {
      return Optional.empty();
    }
    List<Colour> left = new ArrayList<>(colours);
    left.removeIf(colour -> colour.distance(ground) < same);
    while (left.size() > NOTABLE * colours.size()) {
      Colour own = Colour.commonest(left, same);
      List<Vec2> places =
          IntStream.range(0, colours.size())
              .filter(k -> colours.get(k).distance(own) < same)
              .mapToObj(cores::get)
              .collect(Collectors.toList());
      if (places.size() < NOTABLE * colours.size()) {
        break;
      }
      Optional<TracedPicture> better =
          ShiftedCopy.of(present, places, own, same)
              .flatMap(copy -> reading(present, traced, own, copy, same))
              .flatMap(tracer)
              .filter(
                  found ->
                      found.isConvincing
                          && found.width(0.5) >= THINNEST
                          && found.doubts <= Math.max(2, present.doubts / 2)
                          && found.flaws() <= present.flaws() + 2);
      if (better.isPresent()) {
        return better;
      }
      left.removeIf(colour -> colour.distance(own) < 1.5 * same);
    }
    return Optional.empty();
  }

  private static boolean isShade(Colour colour, Colour ground, double same) {
    double light = colour.along(ground);
    return colour.across(ground).length() < 0.7 * same
        && light < ground.length() - same
        && light > DEEPEST * ground.length();
  }

  private static Optional<PictureReading> reading(
      TracedPicture present, List<Colour> traced, Colour own, ShiftedCopy copy, double same) {
    Colour ground = present.light().ground;
    boolean ownIsShade = isShade(own, ground, same);
    boolean copyIsShade = isShade(copy.colour, ground, same);
    if (!ownIsShade && !copyIsShade) {
      return Optional.empty();
    }
    boolean ownIsFace =
        (ownIsShade && copyIsShade)
            ? (copy.hidden > UNHIDDEN && own.length() < copy.colour.length())
            : copyIsShade;
    Colour face = ownIsFace ? own : copy.colour;
    Colour shadow = ownIsFace ? copy.colour : own;
    long shaded = traced.stream().filter(c -> c.distance(shadow) < same).count();
    if (shaded < HARMLESS * traced.size() && present.isSound()) {
      return Optional.empty();
    }
    List<Colour> others = new ArrayList<>(Arrays.asList(ground, shadow));
    // Where the shadows of two lamps cross, the ground is darker still.
    Colour twice = shadow.times(shadow.length() / ground.length());
    if (shadow.minus(twice).length() < 0.6 * shadow.distance(face)
        && traced.stream().filter(c -> c.distance(twice) < same).count()
            > HARMLESS * traced.size()) {
      others.add(twice);
    }
    return ColourChoice.reading(
        present.picture(), present.light(), Collections.singletonList(face), others);
  }
}
