package org.floppynet.rigidity;

import java.util.Arrays;

/** A growing list of ints, for loops in which boxing would cost more than the work. */
final class IntList {
  private int[] values = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int removeLast() {
    return values[--size];
  }

  /** Removes one occurrence of a value that is there, and disturbs the order. */
  void removeValue(int value) {
    int index = 0;
    while (values[index] != value) {
      index++;
    }
    values[index] = removeLast();
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
