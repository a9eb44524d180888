package org.floppynet.vision.extract.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.Drawing;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.PathStraightener;
import org.floppynet.vision.extract.graph.TracedPaths;
import org.floppynet.vision.specimen.MaterialMap;
import org.junit.jupiter.api.Test;

class JointFitterTest {
  @Test
  void jointThatTheSkeletonSplitsBecomesOneWhereTheLinesMeet() {
    MaterialMap material =
        Drawing.frame().line(50, 100, 350, 200).line(50, 200, 350, 100).material();
    DraftNetwork draft = TracedPaths.of(material, List.of(), List.of(), true, Progress.NONE).draft;
    Vec2 crossing = material.grid.fromPicture(new Vec2(200, 150));
    assertThat(draft.joints()).filteredOn(joint -> joint.at.distance(crossing) < 30).hasSize(2);
    PathStraightener.apply(draft, material);
    new JointFitter(draft, material, SeenHolders.of(draft, material)).run(true, Progress.NONE);
    assertThat(draft.joints())
        .filteredOn(joint -> joint.at.distance(crossing) < 30)
        .singleElement()
        .matches(joint -> joint.degree() == 4 && joint.at.distance(crossing) < 0.3);
  }
}
