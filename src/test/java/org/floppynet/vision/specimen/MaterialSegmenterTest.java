package org.floppynet.vision.specimen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.Drawing;
import org.junit.jupiter.api.Test;

class MaterialSegmenterTest {
  private static boolean isSolid(MaterialMap material, double x, double y) {
    return material.isSolid(material.grid.fromPicture(new Vec2(x, y)));
  }

  @Test
  void boldAndFaintStrutsAreEquallyWide() {
    MaterialMap material = Drawing.frame().pen(8, 0.4).line(200, 58, 200, 242).material();
    for (int x : new int[] {50, 200}) {
      assertThat(
              IntStream.range(x - 10, x + 10)
                  .filter(column -> isSolid(material, column + 0.5, 150)))
          .hasSize(8);
    }
  }

  @Test
  void dotOnJointIsMaterialButSmallCellIsNot() {
    MaterialMap material =
        Drawing.frame()
            .line(200, 50, 200, 250)
            .line(50, 150, 350, 150)
            .line(50, 85, 85, 50)
            .pen(1, 0)
            .disc(200, 150, 3)
            .material();
    assertThat(isSolid(material, 200, 150)).isTrue();
    assertThat(isSolid(material, 60, 60)).isFalse();
  }
}
