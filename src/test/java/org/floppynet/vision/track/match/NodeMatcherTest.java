package org.floppynet.vision.track.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.NodePlaces;
import org.floppynet.vision.track.view.PreparedPicture;
import org.floppynet.vision.track.view.StrutAppearance;
import org.floppynet.vision.track.view.Struts;
import org.junit.jupiter.api.Test;

class NodeMatcherTest {
  private static final Network GRID = Struts.grid();
  private static final GreyImage BEFORE = Struts.draw(264, 5, GRID, point -> point);
  private static final StrutAppearance LOOK = Struts.appearance(BEFORE, GRID);
  private static final MatchTemplate TEMPLATE =
      new MatchTemplate(GRID, LOOK, new PreparedPicture(BEFORE, LOOK));

  @Test
  void laysLinksOnStrutsThatBuckled() {
    UnaryOperator<Vec2> buckle =
        p -> new Vec2(p.x + 5 + 7 * Math.sin(Math.PI * (p.y - 60) / 36), 60 + 0.92 * (p.y - 60));
    PreparedPicture after = new PreparedPicture(Struts.draw(264, 5, GRID, buckle), LOOK);
    NodeMatcher matcher = new NodeMatcher(TEMPLATE, NodePlaces.of(GRID), after);

    RoughMatch match = matcher.near(NodePlaces.of(GRID), node -> NodeMatcher.NARROW, Progress.NONE);

    assertThat(match.isWhole()).isTrue();
    for (int link = 0; link < GRID.linkCount(); link++) {
      assertThat(matcher.course(match, link).distanceTo(buckle.apply(GRID.course(link).at(0.5))))
          .isLessThan(3);
    }
  }

  @Test
  void noticesALinkThatLiesOnAnother() {
    Vec2[] folded = NodePlaces.of(GRID);
    assertThat(DoubledLinks.in(TEMPLATE, folded)).isEmpty();

    folded[0] = folded[6];

    assertThat(DoubledLinks.in(TEMPLATE, folded))
        .anyMatch(pair -> pair[0] == GRID.linkBetween(0, 1) && pair[1] == GRID.linkBetween(1, 6));
  }
}
