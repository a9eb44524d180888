package org.floppynet.imagej.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.floppynet.generate.Models;
import org.floppynet.network.Network;
import org.floppynet.operation.modes.FindModes;
import org.floppynet.operation.modes.ModeViews;
import org.floppynet.operation.modes.ModesResult;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;

class ModeListTest {
  private final Network arm = Models.robotArm();
  private final ModeViews views =
      ((ModesResult) Runs.run(new FindModes(), "method=multiscale", Runs.drawing(arm)).result())
          .views();
  private final ModeList list = new ModeList(views);

  @Test
  void aClickListsTheModesOfItsNode() {
    list.pick(arm.indexOf("wrist"));

    assertThat(list.modesFrom(1, 9)).containsExactly(0, 1);
    assertThat(list.heading()).isEqualTo("Node wrist moves in 2 of 4.");
    assertThat(list.getElementAt(1)).isEqualTo("2:  size 6, 3 nodes, turns about elbow, inside 1");
    assertThat(list.rowOf(3)).isZero();
  }

  @Test
  void aFixedNodeHasNoneAndAClickBesideItListsAll() {
    list.pick(arm.indexOf("shoulder"));
    assertThat(list.getSize()).isZero();
    assertThat(list.heading()).endsWith("is fixed.");

    list.pick(ModeList.NO_NODE);
    assertThat(list.getSize()).isEqualTo(4);
  }
}
