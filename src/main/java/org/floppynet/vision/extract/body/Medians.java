package org.floppynet.vision.extract.body;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.floppynet.common.Numbers;

/** The middle one of some things. */
final class Medians {
  private Medians() {}

  /** NaN if there are none. */
  static <T> double of(Collection<T> things, ToDoubleFunction<T> value) {
    return Numbers.median(things.stream().mapToDouble(value).toArray());
  }

  /** The one that has half of the weight on either side. */
  static <T> Optional<T> weighted(
      Collection<T> things, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
    List<T> sorted = new ArrayList<>(things);
    sorted.sort(Comparator.comparingDouble(value));
    double left = sorted.stream().mapToDouble(weight).sum() / 2;
    for (T thing : sorted) {
      left -= weight.applyAsDouble(thing);
      if (left <= 0) {
        return Optional.of(thing);
      }
    }
    return Optional.empty();
  }
}
