package org.floppynet.generate;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;

/** The random choices that the generators share. */
final class RandomChoices {
  private RandomChoices() {}

  /** The seed is scrambled, because {@link Random} starts alike for seeds that are close. */
  static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** The numbers below {@code count} in random order. */
  static int[] permutation(int count, Random random) {
    int[] order = IntStream.range(0, count).toArray();
    for (int i = count - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int swapped = order[i];
      order[i] = order[j];
      order[j] = swapped;
    }
    return order;
  }

  /** How many of {@code total} links make up a share. */
  static int countOf(double share, int total) {
    if (!(share >= 0 && share <= 1)) {
      throw new InputException(
          "The share of links is " + Numbers.brief(share) + ". Give a fraction from 0 to 1.");
    }
    return (int) Math.round(share * total);
  }
}
