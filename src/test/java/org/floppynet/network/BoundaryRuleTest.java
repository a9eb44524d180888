package org.floppynet.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundaryRuleTest {
  private static final int COLUMNS = 12;
  private static final int ROWS = 5;

  /** A square grid, turned, whose nodes are numbered row by row. Only node 20 is fixed. */
  private static Network grid(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    NetworkBuilder grid = Network.builder(2);
    for (int node = 0; node < COLUMNS * ROWS; node++) {
      int x = node % COLUMNS;
      int y = node / COLUMNS;
      grid.addNode(node == 20, cos * x - sin * y, sin * x + cos * y);
      if (x > 0) {
        grid.addLink(node - 1, node);
      }
      if (y > 0) {
        grid.addLink(node - COLUMNS, node);
      }
    }
    return grid.build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, -15})
  void rulesFollowTiltedSides(double degrees) {
    Network grid = grid(degrees);
    Network rows = BoundaryRule.TOP_BOTTOM.apply(grid);
    Network columns = BoundaryRule.LEFT_RIGHT.apply(grid);
    Network outline = BoundaryRule.OUTLINE.apply(grid);
    for (int node = 0; node < grid.nodeCount(); node++) {
      assertThat(rows.isFixed(node)).isEqualTo(node / COLUMNS % (ROWS - 1) == 0);
      assertThat(columns.isFixed(node)).isEqualTo(node % COLUMNS % (COLUMNS - 1) == 0);
      assertThat(outline.isFixed(node)).isEqualTo(grid.degree(node) < 4);
    }
  }

  @Test
  void raggedRowIsHeldWhole() {
    double[] ragged = grid(0).coordinates();
    for (int node = 0; node < COLUMNS; node++) {
      ragged[2 * node + 1] = -0.25 + 0.15 * (node % 4);
    }
    assertThat(BoundaryRule.TOP_BOTTOM.apply(grid(0).withCoordinates(ragged)).fixedCount())
        .isEqualTo(2 * COLUMNS);
  }

  @Test
  void autoKeepsAndNoneFrees() {
    assertThat(BoundaryRule.AUTO.apply(grid(0)).isFixed(20)).isTrue();
    assertThat(BoundaryRule.NONE.apply(grid(0)).fixedCount()).isZero();
  }

  @Test
  void hullHasOneSideForEachEdgeAndNoneForCollinearNodes() {
    assertThat(ConvexOutline.sides(grid(0))).hasSize(4);
  }

  @ParameterizedTest
  @EnumSource(names = {"OUTLINE", "TOP_BOTTOM", "LEFT_RIGHT"})
  void nodesWithoutLinksOrAllInOnePlaceAreHeld(BoundaryRule rule) {
    NetworkBuilder heap = Network.builder(3);
    assertThat(rule.apply(heap.build()).fixedCount()).isZero();
    IntStream.range(0, 2).forEach(k -> heap.addNode(false, 1, 1, k));
    assertThat(rule.apply(heap.build()).fixedCount()).isEqualTo(2);
  }
}
