package org.floppynet.vision.track.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.FloatProcessor;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.junit.jupiter.api.Test;

class StrutAppearanceTest {
  @Test
  void readsTheWidthOfDarkStrutsAndMakesThemBrightInAnyLight() {
    Network grid = Struts.grid();
    GreyImage picture = Struts.draw(264, 8, grid, point -> point);
    for (int i = 0; i < picture.values.length; i++) {
      picture.values[i] = (float) ((150 - picture.values[i]) * (0.5 + picture.centreOf(i).x / 264));
    }

    StrutAppearance look = Struts.appearance(picture, grid);
    GreyImage grey =
        look.grey(new FloatProcessor(264, 264, picture.values), new Vec2(1, 1), Progress.NONE);
    GreyImage strutness = new PreparedPicture(grey, look).strutness;

    assertThat(look.width * look.cell).isCloseTo(8, within(0.6));
    assertThat(
            new double[] {
              strutness.at(78, 96),
              strutness.at(186, 96),
              strutness.at(78, 78),
              strutness.at(186, 78)
            })
        .containsExactly(new double[] {1, 1, 0, 0}, within(0.1));
  }
}
