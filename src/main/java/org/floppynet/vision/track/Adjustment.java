package org.floppynet.vision.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.floppynet.geometry.Vec2;

/**
 * A sparse least-squares problem in the moves of the nodes. Each equation is scaled so that its
 * error has variance 1, and every node must be held by some equation in both directions.
 */
final class Adjustment {
  private static final int MOST_STEPS = 200;
  private static final double TOLERANCE = 1e-8;

  /** A variance is taken from this many nodes nearby; those beyond hardly matter. */
  private static final int NEIGHBOURHOOD = 14;

  private final List<Equation> equations = new ArrayList<>();
  private final List<List<Equation>> byNode = new ArrayList<>();

  /** Says that the sum over some nodes of factor times move is a value. */
  static final class Equation {
    private final int[] nodes;
    private final Vec2[] factors;
    private final double value;

    Equation(int[] nodes, Vec2[] factors, double value) {
      this.nodes = nodes;
      this.factors = factors;
      this.value = value;
    }

    private double leftSide(double[] moves) {
      double sum = 0;
      for (int k = 0; k < nodes.length; k++) {
        sum += factors[k].x * moves[2 * nodes[k]] + factors[k].y * moves[2 * nodes[k] + 1];
      }
      return sum;
    }

    private void spread(double amount, double[] sums) {
      for (int k = 0; k < nodes.length; k++) {
        sums[2 * nodes[k]] += amount * factors[k].x;
        sums[2 * nodes[k] + 1] += amount * factors[k].y;
      }
    }
  }

  Adjustment(int nodeCount) {
    for (int node = 0; node < nodeCount; node++) {
      byNode.add(new ArrayList<>());
    }
  }

  void add(Equation equation) {
    equations.add(equation);
    for (int node : equation.nodes) {
      byNode.get(node).add(equation);
    }
  }

  /** The best moves, by conjugate gradients with each node's own block as the preconditioner. */
  Vec2[] solve() {
    int size = 2 * byNode.size();
    double[][] blocks = new double[byNode.size()][];
    Arrays.setAll(blocks, this::block);
    double[] moves = new double[size];
    double[] residual = new double[size];
    equations.forEach(equation -> equation.spread(equation.value, residual));
    double[] direction = divide(residual, blocks);
    double remaining = dot(residual, direction);
    double enough = TOLERANCE * remaining;
    for (int step = 0; step < MOST_STEPS && remaining > enough; step++) {
      double[] image = new double[size];
      equations.forEach(equation -> equation.spread(equation.leftSide(direction), image));
      double length = remaining / dot(direction, image);
      Arrays.setAll(moves, i -> moves[i] + length * direction[i]);
      Arrays.setAll(residual, i -> residual[i] - length * image[i]);
      double[] scaled = divide(residual, blocks);
      double kept = dot(residual, scaled) / remaining;
      remaining *= kept;
      Arrays.setAll(direction, i -> scaled[i] + kept * direction[i]);
    }
    Vec2[] result = new Vec2[byNode.size()];
    Arrays.setAll(result, node -> new Vec2(moves[2 * node], moves[2 * node + 1]));
    return result;
  }

  /** The xx, xy and yy entries of a node's block of the normal matrix. */
  private double[] block(int node) {
    double[] block = new double[3];
    for (Equation equation : byNode.get(node)) {
      for (int k = 0; k < equation.nodes.length; k++) {
        Vec2 factor = equation.nodes[k] == node ? equation.factors[k] : Vec2.ZERO;
        block[0] += factor.x * factor.x;
        block[1] += factor.x * factor.y;
        block[2] += factor.y * factor.y;
      }
    }
    return block;
  }

  private static double[] divide(double[] vector, double[][] blocks) {
    double[] result = new double[vector.length];
    for (int node = 0; node < blocks.length; node++) {
      double[] b = blocks[node];
      double determinant = b[0] * b[2] - b[1] * b[1];
      result[2 * node] = (b[2] * vector[2 * node] - b[1] * vector[2 * node + 1]) / determinant;
      result[2 * node + 1] = (b[0] * vector[2 * node + 1] - b[1] * vector[2 * node]) / determinant;
    }
    return result;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The variance of the distance between two nodes, which lie apart in a unit direction. */
  double variance(int from, int to, Vec2 direction) {
    Map<Integer, Integer> slots = neighbourhood(from, to);
    Set<Equation> nearby = new LinkedHashSet<>();
    slots.keySet().forEach(node -> nearby.addAll(byNode.get(node)));
    DMatrixRMaj normal = new DMatrixRMaj(2 * slots.size(), 2 * slots.size());
    for (Equation equation : nearby) {
      for (int i = 0; i < equation.nodes.length; i++) {
        Integer row = slots.get(equation.nodes[i]);
        for (int j = 0; row != null && j < equation.nodes.length; j++) {
          Integer column = slots.get(equation.nodes[j]);
          if (column != null) {
            addProduct(normal, 2 * row, 2 * column, equation.factors[i], equation.factors[j]);
          }
        }
      }
    }
    double[] stretch = {-direction.x, -direction.y, direction.x, direction.y};
    DMatrixRMaj load = new DMatrixRMaj(Arrays.copyOf(stretch, normal.numRows));
    DMatrixRMaj response = new DMatrixRMaj(normal.numRows, 1);
    return CommonOps_DDRM.solveSPD(normal, load, response)
        ? dot(stretch, response.data)
        : Double.POSITIVE_INFINITY;
  }

  private static void addProduct(DMatrixRMaj matrix, int row, int column, Vec2 a, Vec2 b) {
    matrix.add(row, column, a.x * b.x);
    matrix.add(row, column + 1, a.x * b.y);
    matrix.add(row + 1, column, a.y * b.x);
    matrix.add(row + 1, column + 1, a.y * b.y);
  }

  /** Numbers two nodes, and then those that share equations with them, breadth first. */
  private Map<Integer, Integer> neighbourhood(int from, int to) {
    Map<Integer, Integer> slots = new LinkedHashMap<>();
    List<Integer> queue = new ArrayList<>(Arrays.asList(from, to));
    slots.put(from, 0);
    slots.put(to, 1);
    for (int next = 0; next < queue.size() && queue.size() < NEIGHBOURHOOD; next++) {
      for (Equation equation : byNode.get(queue.get(next))) {
        for (int node : equation.nodes) {
          if (slots.putIfAbsent(node, slots.size()) == null) {
            queue.add(node);
          }
        }
      }
    }
    return slots;
  }
}
