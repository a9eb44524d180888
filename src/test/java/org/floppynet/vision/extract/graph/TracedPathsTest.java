package org.floppynet.vision.extract.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.Drawing;
import org.floppynet.vision.specimen.MaterialMap;
import org.junit.jupiter.api.Test;

class TracedPathsTest {
  private static DraftNetwork trace(MaterialMap material) {
    return TracedPaths.of(material, List.of(), List.of(), true, Progress.NONE).draft;
  }

  @Test
  void pathsRunFromJunctionToJunctionWithoutSpurs() {
    DraftNetwork draft = trace(Drawing.frame().line(200, 50, 200, 250).disc(100, 55, 4).material());
    assertThat(draft.joints()).hasSize(2).allMatch(joint -> joint.degree() == 3);
    assertThat(draft.struts().stream().mapToDouble(DraftStrut::pathLength).sum())
        .isCloseTo(1200, within(30.0));
  }

  @Test
  void straighteningPutsJointsAtTheCorners() {
    MaterialMap material = Drawing.frame().material();
    DraftNetwork draft = trace(material);
    PathStraightener.apply(draft, material);
    for (Vec2 corner :
        List.of(new Vec2(50, 50), new Vec2(350, 50), new Vec2(350, 250), new Vec2(50, 250))) {
      assertThat(draft.joints())
          .anyMatch(joint -> material.grid.toPicture(joint.at).distance(corner) < 5);
    }
  }
}
