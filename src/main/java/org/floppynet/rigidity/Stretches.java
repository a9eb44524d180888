package org.floppynet.rigidity;

import java.util.Arrays;

/** The product of one row of the rigidity matrix with each basis vector that stretches its link. */
final class Stretches {
  private final int[] slots;
  private final double[] scratch = new double[2 * Shadowed.WIDTH];
  private int[] vectors = new int[16];
  private double[] numbers = new double[vectors.length * Shadowed.WIDTH];
  private int count;
  private double rowScale;

  Stretches(int vectorCount) {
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

  /** The {@link Shadowed} products, slot by slot. */
  double[] numbers() {
    return numbers;
  }

  /** The product with the unit row; 0 for slot -1. */
  double value(int slot) {
    return slot < 0 ? 0 : Shadowed.value(numbers, slot * Shadowed.WIDTH) * rowScale;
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
      Shadowed.setZero(numbers, count * Shadowed.WIDTH);
      vectors[count] = vector;
      slots[vector] = count++;
    }
    return slots[vector] * Shadowed.WIDTH;
  }

  void negate() {
    for (int slot = 0; slot < count; slot++) {
      Shadowed.negate(numbers, slot * Shadowed.WIDTH);
    }
  }

  void removeZeros() {
    for (int slot = count - 1; slot >= 0; slot--) {
      if (Shadowed.isZero(numbers, slot * Shadowed.WIDTH)) {
        remove(slot);
      }
    }
  }

  /** Takes the pivot out, and turns each other product s into -s / s_pivot. */
  void toMultipliers(int pivot) {
    if (count > 1) {
      Shadowed.setReciprocal(scratch, 0, numbers, slots[pivot] * Shadowed.WIDTH);
      Shadowed.negate(scratch, 0);
    }
    remove(slots[pivot]);
    for (int at = 0; at < count * Shadowed.WIDTH; at += Shadowed.WIDTH) {
      Shadowed.copy(numbers, at, scratch, Shadowed.WIDTH);
      Shadowed.setZero(numbers, at);
      Shadowed.addProduct(numbers, at, scratch, 0, scratch, Shadowed.WIDTH);
    }
  }

  private void remove(int slot) {
    int removed = vectors[slot];
    count--;
    vectors[slot] = vectors[count];
    slots[vectors[slot]] = slot;
    slots[removed] = -1;
    Shadowed.copy(numbers, count * Shadowed.WIDTH, numbers, slot * Shadowed.WIDTH);
  }
}
