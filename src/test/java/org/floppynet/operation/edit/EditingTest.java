package org.floppynet.operation.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.operation.Source;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest {
  private final Source square = Runs.drawing(square());

  /** Nodes 1 to 4 around a square, with 1 fixed. */
  private static Network square() {
    NetworkBuilder builder = Network.builder(2);
    builder.addNode(true, 0, 0);
    builder.addNode(false, 4, 0);
    builder.addNode(false, 4, 4);
    builder.addNode(false, 0, 4);
    IntStream.range(0, 4).forEach(node -> builder.addLink(node, (node + 1) % 4));
    return builder
        .build()
        .withLinkData(
            Table.of(
                Column.numbers(Network.WIDTH, 1, 2, 3, 4), Column.numbers("strain", 0, 0, 0, 0)));
  }

  private Network edit(String options) {
    return Runs.run(new EditNetwork(), options, square).result().network();
  }

  private static String links(Network network) {
    return String.join(
        " ",
        IntStream.range(0, network.linkCount())
            .mapToObj(l -> network.id(network.source(l)) + network.id(network.target(l)))
            .toList());
  }

  private static List<String> fixed(Network network) {
    return IntStream.range(0, network.nodeCount())
        .filter(network::isFixed)
        .mapToObj(network::id)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "action=add_node x=2 y=2, 5, 12 23 34 41",
    "action=delete_node node=2, 3, 34 41",
    "action=merge_nodes node=2 other=3, 3, 13 34 41",
    "action=merge_nodes node=2 other=4, 3, 34 41",
    "action=add_link node=1 other=3, 4, 12 23 34 41 13",
    "action=add_link node=2 x=9 y=9, 5, 12 23 34 41 25",
    "action=split_link node=3 other=2, 5, 12 34 41 35 52",
    "action=delete_link node=1 other=4, 4, 12 23 34"
  })
  void editChangesWhatItSaysAndClearsResults(String options, int nodes, String links) {
    Network edited = edit(options);

    assertThat(edited.nodeCount()).isEqualTo(nodes);
    assertThat(links(edited)).isEqualTo(links);
    assertThat(edited.linkData().columns()).extracting(Column::name).containsExactly(Network.WIDTH);
  }

  @Test
  void positionsWidthsAndFixedNodesFollow() {
    Network split = edit("action=split_link node=2 other=3");

    assertThat(split.position(4)).containsExactly(4, 2);
    assertThat(split.linkData().get(Network.WIDTH).toArray()).containsExactly(1, 3, 4, 2, 2);
    assertThat(edit("action=move_node node=3 x=5").position(2)).containsExactly(5, 4);
    assertThat(fixed(edit("action=toggle_fixed node=3"))).containsExactly("1", "3");
    assertThat(fixed(edit("action=merge_nodes node=1 other=2"))).containsExactly("2");
  }

  @ParameterizedTest
  @CsvSource({
    "action=delete_node node=9, no node \"9\"",
    "action=delete_node, needs a node's id",
    "action=add_node x=1, needs its y",
    "action=add_link node=1 other=2, linked already",
    "action=delete_link node=1 other=3, no link between",
    "action=merge_nodes node=1 other=1, given twice",
    "action=move_node node=2 x=0, zero length"
  })
  void impossibleEditIsNamed(String options, String message) {
    assertThatThrownBy(() -> edit(options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void fixedNodesComeFromASelectionARuleOrIds() {
    Point2D third = square.stored().orElseThrow().placement().toPixels(4, 4);

    assertThat(fix("")).containsExactly("1", "2", "3", "4");
    assertThat(fix("ids=[2, 4]")).containsExactly("2", "4");
    assertThat(fix("ids=1 change=release")).isEmpty();
    square.picture().setRoi(new Roi(third.getX() - 5, 0, 10, third.getY() + 5));
    assertThat(fix("")).containsExactly("2", "3");
    square.picture().setRoi(new PointRoi(third.getX() - 20, third.getY()));
    assertThat(fix("change=add")).containsExactly("1", "3");
    square.picture().setRoi(new Roi(0, 0, 3, 3));
    assertThatThrownBy(() -> fix("")).hasMessageContaining("holds no node");
  }

  private List<String> fix(String options) {
    return fixed(Runs.run(new SetFixedNodes(), options, square).result().network());
  }
}
