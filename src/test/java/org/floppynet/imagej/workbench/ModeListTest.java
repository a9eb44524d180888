package org.floppynet.imagej.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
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

  private void click(String id, double pixelsOff) {
    Point2D pixel = views.specimen().placement().toPixels(arm.position(arm.indexOf(id)));
    list.pick(list.nodeAt(new Point2D.Double(pixel.getX() + pixelsOff, pixel.getY()), 10));
  }

  @Test
  void aClickListsTheModesOfItsNode() {
    click("wrist", 5);

    assertThat(list.modesFrom(1, 9)).containsExactly(0, 1);
    assertThat(list.heading()).isEqualTo("Node wrist moves in 2 of 4.");
    assertThat(list.getElementAt(1)).isEqualTo("2:  size 6, 3 nodes, turns about elbow, inside 1");
    assertThat(list.rowOf(3)).isZero();
  }

  @Test
  void aFixedNodeHasNoneAndAClickBesideItListsAll() {
    click("shoulder", 0);
    assertThat(list.getSize()).isZero();
    assertThat(list.heading()).endsWith("is fixed.");

    click("shoulder", 30);
    assertThat(list.getSize()).isEqualTo(4);
  }
}
