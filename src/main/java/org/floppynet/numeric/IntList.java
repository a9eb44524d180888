package org.floppynet.numeric;

import java.util.Arrays;
import org.floppynet.common.Internal;

/** A growing list of ints, for loops in which boxing would cost more than the work. */
@Internal
public final class IntList {
  private int[] values = new int[4];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public void addAll(IntList more) {
    for (int i = 0; i < more.size; i++) {
      add(more.values[i]);
    }
  }

  public int removeLast() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
