package org.floppynet.rigidity;

import java.util.Arrays;

/**
 * Growing lists of ints, each int with a few doubles, all in the same two arrays. Lists that grow
 * at about the same time lie close together, which separate arrays do not.
 */
final class PackedLists {
  /** The entries; both arrays may be replaced by {@link #append}. */
  int[] keys;

  double[] values;

  private final int width;
  private final int firstRoom;

  /** For each list, where it starts, its length and its room. */
  private final int[] heads;

  private int used;

  /** Takes the number of doubles in an entry. */
  PackedLists(int count, int width, int firstRoom) {
    this.width = width;
    this.firstRoom = firstRoom;
    heads = new int[3 * count];
    keys = new int[4 * count * firstRoom];
    values = new double[width * keys.length];
  }

  void clear() {
    used = 0;
    for (int head = 0; head < heads.length; head += 3, used += firstRoom) {
      heads[head] = used;
      heads[head + 1] = 0;
      heads[head + 2] = firstRoom;
    }
  }

  int start(int list) {
    return heads[3 * list];
  }

  int end(int list) {
    return heads[3 * list] + heads[3 * list + 1];
  }

  void endAt(int list, int end) {
    heads[3 * list + 1] = end - heads[3 * list];
  }

  /** Returns the new entry's place. */
  int append(int list, int key) {
    if (heads[3 * list + 1] == heads[3 * list + 2]) {
      moveToLargerRoom(3 * list);
    }
    int at = heads[3 * list] + heads[3 * list + 1]++;
    keys[at] = key;
    return at;
  }

  private void moveToLargerRoom(int head) {
    int length = heads[head + 1];
    if (used + 2 * length > keys.length) {
      keys = Arrays.copyOf(keys, used + used / 2 + 2 * length);
      values = Arrays.copyOf(values, width * keys.length);
    }
    System.arraycopy(keys, heads[head], keys, used, length);
    System.arraycopy(values, width * heads[head], values, width * used, width * length);
    heads[head] = used;
    heads[head + 2] = 2 * length;
    used += 2 * length;
  }
}
