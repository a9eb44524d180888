package org.floppynet.vision.track.pose;

import static org.assertj.core.api.Assertions.assertThat;

import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.PreparedPicture;
import org.floppynet.vision.track.view.StrutAppearance;
import org.floppynet.vision.track.view.Struts;
import org.junit.jupiter.api.Test;

class PoseSearchTest {
  @Test
  void findsATurnOfAnIrregularGrid() {
    Network grid = Struts.grid(6, 13, 17, 28, 30);
    Affine2 turn = Affine2.similarity(Vec2.polar(2), new Vec2(132, 132), new Vec2(138, 129));
    GreyImage before = Struts.draw(264, 6, grid, point -> point);
    StrutAppearance look = Struts.appearance(before, grid);
    PreparedPicture after = new PreparedPicture(Struts.draw(264, 6, grid, turn::apply), look);

    Affine2 pose =
        PoseSearch.poses(
                new PreparedPicture(before, look),
                NodePlaces.of(grid),
                after,
                look.length,
                Progress.NONE)
            .get(0);

    assertThat(pose.apply(grid.point(0)).distance(turn.apply(grid.point(0)))).isLessThan(3);
  }

  @Test
  void theFootprintMendsAPoseThatIsARowOff() {
    Network grid = Struts.grid();
    GreyImage picture = Struts.draw(264, 6, grid, point -> point);
    StrutAppearance look = Struts.appearance(picture, grid);
    Vec2[] off = Affine2.similarity(Vec2.X, Vec2.ZERO, new Vec2(0, 36)).apply(NodePlaces.of(grid));

    Vec2[] centred = OutlineCentring.centred(off, new PreparedPicture(picture, look), look.length);

    assertThat(centred[0].distance(grid.point(0))).isLessThan(36 / 3.0);
  }
}
