package org.floppynet.testing.specimen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** An order of a mesh's free nodes that keeps the Cholesky factor sparse; EJML has none. */
final class MinimumDegreeOrder {
  private MinimumDegreeOrder() {}

  static List<Integer> of(List<int[]> triangles, boolean[] held) {
    List<Set<Integer>> around = new ArrayList<>();
    for (int node = 0; node < held.length; node++) {
      around.add(new HashSet<>());
    }
    for (int[] triangle : triangles) {
      for (int a : triangle) {
        for (int b : triangle) {
          if (!held[a] && !held[b]) {
            around.get(a).add(b);
          }
        }
      }
    }
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int node = 0; node < held.length; node++) {
      queue.add((long) around.get(node).size() << 32 | node);
    }
    List<Integer> order = new ArrayList<>();
    while (!queue.isEmpty()) {
      long entry = queue.remove();
      Integer node = (int) entry;
      Set<Integer> clique = around.get(node);
      if (clique.size() == entry >> 32 && clique.remove(node)) {
        order.add(node);
        for (int other : clique) {
          around.get(other).addAll(clique);
          around.get(other).remove(node);
          queue.add((long) around.get(other).size() << 32 | other);
        }
      }
    }
    return order;
  }
}
