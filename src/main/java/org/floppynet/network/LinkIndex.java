package org.floppynet.network;

import java.util.Arrays;
import java.util.List;

/** The ends of every link, with an index from each node to its links. */
final class LinkIndex {
  private final int[] ends;
  private final int[] firstAtNode;
  private final int[] byNode;

  LinkIndex(int nodeCount, int[] ends) {
    this.ends = ends;
    firstAtNode = new int[nodeCount + 1];
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] < 0 || ends[i] >= nodeCount || ends[i] == ends[i ^ 1]) {
        throw new IllegalArgumentException("Link " + i / 2 + " must join two different nodes");
      }
      firstAtNode[ends[i] + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstAtNode[node + 1] += firstAtNode[node];
    }
    byNode = new int[ends.length];
    int[] next = firstAtNode.clone();
    for (int i = 0; i < ends.length; i++) {
      byNode[next[ends[i]]++] = i / 2;
    }
  }

  int count() {
    return ends.length / 2;
  }

  int end(int link, int side) {
    return ends[2 * link + side];
  }

  int degree(int node) {
    return firstAtNode[node + 1] - firstAtNode[node];
  }

  int at(int node, int k) {
    return byNode[firstAtNode[node] + k];
  }

  /** Each added link is an array that starts with its two nodes. */
  LinkIndex plus(List<int[]> added) {
    int[] more = Arrays.copyOf(ends, ends.length + 2 * added.size());
    for (int k = 0; k < added.size(); k++) {
      System.arraycopy(added.get(k), 0, more, ends.length + 2 * k, 2);
    }
    return new LinkIndex(firstAtNode.length - 1, more);
  }
}
