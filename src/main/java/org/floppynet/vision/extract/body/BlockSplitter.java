package org.floppynet.vision.extract.body;

import ij.plugin.filter.EDM;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;

/** Cuts a mask at its necks, by a watershed of the distance to the ground. */
final class BlockSplitter {
  /** A waist that keeps more than this share of the thinner side's width is no neck. */
  private static final double WIDEST_NECK = 0.72;

  /** Nor is one that the cells' own size explains. */
  private static final double LEAST_NARROWING = 0.9;

  /** A piece with less than this share of the usual radius is a pin or a stub of its neighbour. */
  private static final double SMALLEST_BLOCK = 0.4;

  /** Depths are sorted in steps of one cell over this. */
  private static final int STEPS_PER_CELL = 8;

  private final SheetMask mask;
  private final GreyImage depth;
  private final int[] around;

  /** The material's cells, deepest first. */
  private final int[] order;

  /** For each cell, another of its block; the deepest cell is its own. -1 on the ground. */
  private final int[] parents;

  private BlockSplitter(SheetMask mask) {
    this.mask = mask;
    depth = mask.field.blank();
    float[] distances = (float[]) new EDM().makeFloatEDM(mask.cells, 0, false).getPixels();
    for (int i = 0; i < distances.length; i++) {
      depth.values[i] = Math.max(0, distances[i] - 0.5f);
    }
    int row = depth.width;
    around = new int[] {1, row, -1, -row, row + 1, row - 1, 1 - row, -1 - row};
    order = deepestFirst(depth.values);
    parents = new int[distances.length];
  }

  /** The blocks, but for those that are too small to count. */
  static List<SolidBlock> split(SheetMask mask) {
    BlockSplitter splitter = new BlockSplitter(mask);
    splitter.flood(0);
    Map<Integer, Integer> neighbours = new TreeMap<>();
    splitter
        .borders()
        .keySet()
        .forEach(pair -> pair.forEach(root -> neighbours.merge(root, 1, Integer::sum)));
    ToDoubleFunction<Map.Entry<Integer, Integer>> radius =
        block -> splitter.depth.values[block.getKey()];
    double usual =
        Medians.weighted(
                neighbours.entrySet(),
                radius,
                block -> radius.applyAsDouble(block) * Math.min(3, block.getValue() - 0.99))
            .map(radius::applyAsDouble)
            .orElse(0.0);
    splitter.flood(SMALLEST_BLOCK * usual);
    return usual > 0 ? splitter.blocks(SMALLEST_BLOCK * usual) : new ArrayList<>();
  }

  private static int[] deepestFirst(float[] depths) {
    float deepest = 0;
    for (float value : depths) {
      deepest = Math.max(deepest, value);
    }
    int[] ends = new int[(int) (deepest * STEPS_PER_CELL) + 2];
    for (float value : depths) {
      ends[(int) (value * STEPS_PER_CELL)]++;
    }
    for (int level = ends.length - 2; level > 0; level--) {
      ends[level] += ends[level + 1];
    }
    int[] order = new int[ends[1]];
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] > 0) {
        order[--ends[(int) (depths[i] * STEPS_PER_CELL)]] = i;
      }
    }
    return order;
  }

  private void flood(double leastRadius) {
    Arrays.fill(parents, -1);
    float[] v = depth.values;
    for (int i : order) {
      int uphill = i;
      for (int step : around) {
        if (parents[i + step] >= 0 && (uphill == i || v[i + step] > v[uphill])) {
          uphill = i + step;
        }
      }
      parents[i] = uphill == i ? i : root(uphill);
      for (int step : around) {
        if (parents[i + step] >= 0 && parents[i + step] != parents[i]) {
          int own = root(i);
          int other = root(i + step);
          float lesser = Math.min(v[own], v[other]);
          if (v[i] > WIDEST_NECK * lesser
              || lesser - v[i] < LEAST_NARROWING
              || lesser < leastRadius) {
            parents[v[own] < v[other] ? own : other] = v[own] < v[other] ? other : own;
          }
        }
      }
    }
    for (int i : order) {
      parents[i] = root(i);
    }
  }

  private int root(int cell) {
    int at = cell;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** For each pair of blocks that touch, the cells along their border, deepest first. */
  private Map<List<Integer>, List<Vec2>> borders() {
    Map<List<Integer>, List<Vec2>> borders = new LinkedHashMap<>();
    for (int i : order) {
      for (int step : around) {
        int other = parents[i + step];
        if (other >= 0 && other != parents[i] && depth.values[i] <= depth.values[i + step]) {
          borders
              .computeIfAbsent(
                  Arrays.asList(Math.min(other, parents[i]), Math.max(other, parents[i])),
                  pair -> new ArrayList<>())
              .add(depth.centreOf(i));
          break;
        }
      }
    }
    return borders;
  }

  private List<SolidBlock> blocks(double leastRadius) {
    Map<List<Integer>, List<Vec2>> borders = borders();
    Map<Integer, IntStream.Builder> cells = new TreeMap<>();
    borders.keySet().forEach(pair -> pair.forEach(root -> cells.put(root, IntStream.builder())));
    IntStream.of(order)
        .filter(i -> parents[i] == i && depth.values[i] >= leastRadius)
        .forEach(root -> cells.put(root, IntStream.builder()));
    IntStream.Builder[] byRoot = new IntStream.Builder[parents.length];
    cells.forEach((root, builder) -> byRoot[root] = builder);
    for (int i : order) {
      if (byRoot[parents[i]] != null) {
        byRoot[parents[i]].add(i);
      }
    }
    Map<Integer, SolidBlock> blocks = new TreeMap<>();
    cells.forEach((root, own) -> blocks.put(root, new SolidBlock(own.build().toArray(), depth)));
    borders.forEach(
        (pair, border) -> {
          SolidBlock one = Objects.requireNonNull(blocks.get(pair.get(0)));
          SolidBlock other = Objects.requireNonNull(blocks.get(pair.get(1)));
          for (Vec2 saddle : saddles(border)) {
            BlockNeck neck = new BlockNeck(one, other, saddle, mask, depth);
            one.necks.add(neck);
            other.necks.add(neck);
          }
        });
    return new ArrayList<>(blocks.values());
  }

  /** Two blocks may touch in several places. Each runs from its deepest cell out to the ground. */
  private List<Vec2> saddles(List<Vec2> border) {
    List<Vec2> saddles = new ArrayList<>();
    for (Vec2 cell : border) {
      if (saddles.stream().allMatch(saddle -> saddle.distance(cell) > 3 * depth.at(saddle) + 4)) {
        saddles.add(cell);
      }
    }
    return saddles;
  }
}
