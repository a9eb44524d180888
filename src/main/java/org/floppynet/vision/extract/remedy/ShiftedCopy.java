package org.floppynet.vision.extract.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.specimen.Colour;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some struts in another colour, a little to one side: their shadow, or what casts it.
 */
final class ShiftedCopy {
  private static final int MOST_PLACES = 60;

  /** The copy lies this many strut widths off, and is looked for in such steps. */
  private static final double NEAREST = 0.45;

  private static final double FURTHEST = 5;
  private static final double STEP = 0.25;

  /** The copy of at most this share of the places may fall on bare ground. */
  private static final double MOST_BARE = 0.14;

  /** At least this share must have the copy's colour; the rest is hidden, or in a double shadow. */
  private static final double LEAST_SEEN = 0.4;

  final Colour colour;

  /** The share of the copy that is seen, and the share that the original hides. */
  final double seen;

  final double hidden;

  private ShiftedCopy(Colour colour, double seen, double hidden) {
    this.colour = colour;
    this.seen = seen;
    this.hidden = hidden;
  }

  /** Of the struts at these places, which have their {@code own} colour. */
  static Optional<ShiftedCopy> of(TracedPicture traced, List<Vec2> all, Colour own, double same) {
    List<Vec2> places = new ArrayList<>();
    for (int k = 0; k < all.size(); k += all.size() / MOST_PLACES + 1) {
      places.add(all.get(k));
    }
    double width = traced.reading.width;
    int steps = (int) (FURTHEST / STEP);
    ShiftedCopy best = null;
    for (int y = -steps; y <= steps; y++) {
      for (int x = -steps; x <= steps; x++) {
        Vec2 shift = new Vec2(x, y).times(STEP);
        if (shift.length() >= NEAREST && shift.length() <= FURTHEST) {
          ShiftedCopy copy = at(traced, places, shift.times(width), own, same);
          best = copy != null && (best == null || copy.seen > best.seen) ? copy : best;
        }
      }
    }
    return Optional.ofNullable(best).filter(copy -> copy.seen >= LEAST_SEEN);
  }

  private static @Nullable ShiftedCopy at(
      TracedPicture traced, List<Vec2> places, Vec2 shift, Colour own, double same) {
    Colour ground = traced.light().ground;
    List<Colour> others = new ArrayList<>();
    int bare = 0;
    for (Vec2 place : places) {
      Colour colour = traced.colourAt(place.plus(shift));
      if (colour.distance(ground) < same) {
        if (++bare > MOST_BARE * places.size()) {
          return null;
        }
      } else if (colour.distance(own) > same) {
        others.add(colour);
      }
    }
    if (others.isEmpty()) {
      return null;
    }
    Colour colour = Colour.commonest(others, same);
    double count = places.size();
    return colour.distance(ground) < 1.3 * same || colour.distance(own) < 1.5 * same
        ? null
        : new ShiftedCopy(
            colour,
            others.stream().filter(other -> other.distance(colour) < same).count() / count,
            (count - bare - others.size()) / count);
  }
}
