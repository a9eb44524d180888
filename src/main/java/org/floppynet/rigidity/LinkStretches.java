package org.floppynet.rigidity;

import java.util.Arrays;

/** The product of one row of the rigidity matrix with each basis vector that stretches its link. */
final class LinkStretches {
  private final int[] slots;
  private final double[] scratch = new double[2 * ShadowedArithmetic.WIDTH];
  private int[] vectors = new int[16];
  private double[] numbers = new double[vectors.length * ShadowedArithmetic.WIDTH];
  private int count;
  private double rowScale;

  LinkStretches(int vectorCount) {
    slots = new int[vectorCount];
    Arrays.fill(slots, -1);
  }

  /** Empties the list for a row that the given factor makes a unit vector. */
  void start(double scale) {
    for (int slot = 0; slot < count; slot++) {
      slots[vectors[slot]] = -1;
    }
    count = 0;
    rowScale = scale;
  }

  int count() {
    return count;
  }

  int vector(int slot) {
    return vectors[slot];
  }

  /** Where a vector is in the list, or -1. */
  int slotOf(int vector) {
    return slots[vector];
  }

  /** The {@link ShadowedArithmetic} products, slot by slot. */
  double[] numbers() {
    return numbers;
  }

  /** The product with the unit row; 0 for slot -1. */
  double value(int slot) {
    return slot < 0
        ? 0
        : ShadowedArithmetic.value(numbers, slot * ShadowedArithmetic.WIDTH) * rowScale;
  }

  /** The slot of the product that is largest in size, or -1 if there is none. */
  int largest() {
    int best = count - 1;
    for (int slot = 0; slot < count - 1; slot++) {
      if (Math.abs(value(slot)) > Math.abs(value(best))) {
        best = slot;
      }
    }
    return best;
  }

  /** Where a vector's product is in {@link #numbers}; a new one starts at zero. */
  int offsetFor(int vector) {
    if (slots[vector] < 0) {
      if (count == vectors.length) {
        vectors = Arrays.copyOf(vectors, 2 * count);
        numbers = Arrays.copyOf(numbers, 2 * numbers.length);
      }
      ShadowedArithmetic.setZero(numbers, count * ShadowedArithmetic.WIDTH);
      vectors[count] = vector;
      slots[vector] = count++;
    }
    return slots[vector] * ShadowedArithmetic.WIDTH;
  }

  void negate() {
    for (int slot = 0; slot < count; slot++) {
      ShadowedArithmetic.negate(numbers, slot * ShadowedArithmetic.WIDTH);
    }
  }

  void removeZeros() {
    for (int slot = count - 1; slot >= 0; slot--) {
      if (ShadowedArithmetic.isZero(numbers, slot * ShadowedArithmetic.WIDTH)) {
        remove(slot);
      }
    }
  }

  /** Takes the pivot out, and turns each other product s into -s / s_pivot. */
  void toMultipliers(int pivot) {
    if (count > 1) {
      ShadowedArithmetic.setReciprocal(
          scratch, 0, numbers, slots[pivot] * ShadowedArithmetic.WIDTH);
      ShadowedArithmetic.negate(scratch, 0);
    }
    remove(slots[pivot]);
    for (int at = 0; at < count * ShadowedArithmetic.WIDTH; at += ShadowedArithmetic.WIDTH) {
      ShadowedArithmetic.copy(numbers, at, scratch, ShadowedArithmetic.WIDTH);
      ShadowedArithmetic.setZero(numbers, at);
      ShadowedArithmetic.addProduct(numbers, at, scratch, 0, scratch, ShadowedArithmetic.WIDTH);
    }
  }

  private void remove(int slot) {
    int removed = vectors[slot];
    count--;
    vectors[slot] = vectors[count];
    slots[vectors[slot]] = slot;
    slots[removed] = -1;
    ShadowedArithmetic.copy(
        numbers, count * ShadowedArithmetic.WIDTH, numbers, slot * ShadowedArithmetic.WIDTH);
  }
}
