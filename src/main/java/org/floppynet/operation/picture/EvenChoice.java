package org.floppynet.operation.picture;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/** Thins out a long series. */
@Internal
public final class EvenChoice {
  private EvenChoice() {}

  /** At most so many items, evenly spaced. The first and the last are always among them. */
  public static <T> List<T> evenly(List<T> items, int most) {
    int count = Math.max(2, most);
    return items.size() <= count
        ? items
        : IntStream.range(0, count)
            .mapToObj(k -> items.get((int) ((long) k * (items.size() - 1) / (count - 1))))
            .collect(toList());
  }
}
