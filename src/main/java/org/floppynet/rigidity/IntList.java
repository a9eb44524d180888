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

  void addAll(IntList more) {
    for (int i = 0; i < more.size; i++) {
      add(more.values[i]);
    }
  }

  int removeLast() {
    return values[--size];
  }

  void clear() {
    size = 0;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
