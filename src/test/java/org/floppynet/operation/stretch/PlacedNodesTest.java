package org.floppynet.operation.stretch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.testing.PulledSheet.apply;

import ij.ImagePlus;
import java.awt.Color;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.floppynet.common.Table;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.testing.PulledSheet;
import org.junit.jupiter.api.Test;

class PlacedNodesTest {
  private static final Network NETWORK = PulledSheet.SHEET.network();
  private static final Network PULLED = PulledSheet.pulled(0.1);
  private static final int NODE =
      IntStream.range(0, NETWORK.nodeCount())
          .boxed()
          .filter(node -> NETWORK.degree(node) > 2)
          .min(Comparator.comparingDouble(node -> NETWORK.point(node).distance(new Vec2(240, 240))))
          .get();
  private static final int LINK = NETWORK.linkAt(NODE, 0);
  private static final double TRUE_STRAIN = PULLED.length(LINK) / NETWORK.length(LINK) - 1;

  private static Table links(ImagePlus after, Vec2 place) {
    String placed =
        place == null ? "" : "placed=" + PlacedNodes.with("", 2, NETWORK.id(NODE), place);
    return apply("stretch", placed, PulledSheet.before(), after).result().network().linkData();
  }

  @Test
  void aHiddenNodeIsTakenWhereItIsPlacedWithTheErrorOfAHand() {
    ImagePlus after = PulledSheet.after(0.1);
    Vec2 truth = PULLED.point(NODE);
    int radius = (int) (0.6 * NETWORK.medianLength());
    after.getProcessor().setColor(Color.ORANGE);
    after
        .getProcessor()
        .fillOval((int) truth.x - radius, (int) truth.y - radius, 2 * radius, 2 * radius);
    Table placed = links(after, truth);

    assertThat(links(after, null).get("status").text(LINK)).isEqualTo("lost");
    assertThat(placed.get("status").text(LINK)).isEqualTo("inferred");
    assertThat(placed.get("strain").number(LINK)).isCloseTo(TRUE_STRAIN, within(0.01));
    assertThat(placed.get("strain_uncertainty").number(LINK)).isGreaterThan(0.015);
    assertThat(placed.get("arc_strain").number(LINK)).isNaN();
  }

  @Test
  void aRoughPlaceIsRefinedWhereThePictureShowsTheNode() {
    Table placed = links(PulledSheet.after(0.1), PULLED.point(NODE).plus(new Vec2(2, -2)));

    assertThat(placed.get("status").text(LINK)).isEqualTo("measured");
    assertThat(placed.get("strain").number(LINK)).isCloseTo(TRUE_STRAIN, within(0.005));
  }

  @Test
  void aNewDragReplacesTheOldOneAndBadEntriesAreNamed() {
    assertThat(PlacedNodes.with("2,7,1,1;3,7,5,5", 2, "7", new Vec2(8, 9)))
        .isEqualTo("3,7,5,5;2,7,8.0,9.0");
    assertThatThrownBy(() -> new PlacedNodes("2,7,1", NETWORK))
        .hasMessageContaining("frame,id,x,y");
    assertThatThrownBy(() -> new PlacedNodes("2,nobody,1,1", NETWORK))
        .hasMessageContaining("nobody");
    assertThatThrownBy(() -> links(PulledSheet.after(0.1), new Vec2(9000, 1)))
        .hasMessageContaining("outside frame 2");
    assertThat(
            apply("stretch", "placed=5,7,1,1", PulledSheet.before(), PulledSheet.after(0.1))
                .result()
                .warnings())
        .anyMatch(warning -> warning.contains("frame 5 were not used"));
  }
}
