package org.floppynet.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.ByteProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private final ImagePlus picture = new ImagePlus("black", new ByteProcessor(800, 800));
  private final Network bar = bar();

  /** From pixel (100, 400) to (700, 400), at half a unit a pixel. */
  private static Network bar() {
    NetworkBuilder builder = Network.builder(2);
    builder.addLink(builder.addNode(false, 50, 200), builder.addNode(false, 350, 200));
    return builder.build();
  }

  private Figure figure() {
    return new Figure("Title", 800, 800, Placement.onPixels(0.5, 0.5), bar)
        .links(bar, link -> Color.RED);
  }

  @Test
  void replacesOnlyOurOwnOverlay() {
    Roi own = new OvalRoi(1, 2, 3, 4);
    picture.setOverlay(new Overlay(own));

    Overlays.replace(picture, 1, figure());
    int size = picture.getOverlay().size();
    Overlays.replace(picture, 1, figure());

    assertThat(picture.getOverlay().toArray()).hasSize(size).contains(own).hasSizeGreaterThan(3);
    assertThat(picture.getStatistics().max).isZero();
  }

  @Test
  void doubtsStayOnlyThroughEdits() {
    Overlays.replace(picture, 1, figure());
    int plain = picture.getOverlay().size();

    Overlays.replace(picture, 1, figure().doubt(new double[] {9, 9}, Color.YELLOW));
    Overlays.replace(picture, 1, figure().keepingDoubts());
    assertThat(picture.getOverlay().size()).isGreaterThan(plain);
    Overlays.replace(picture, 1, figure());
    assertThat(picture.getOverlay().size()).isEqualTo(plain);
  }

  @Test
  void overlayAfterATiffLiesWhereTheFlattenedFigureDoes(@TempDir Path folder) {
    Overlays.replace(picture, 1, figure());
    PictureFiles.writeTiff(picture, folder.resolve("a.tif"));
    ImagePlus reopened = PictureFiles.open(folder.resolve("a.tif"));

    assertThat(Arrays.stream(reopened.getOverlay().toArray()).filter(TextRoi.class::isInstance))
        .anyMatch(roi -> ((TextRoi) roi).getText().contains("Title"));
    assertThat(redCentre(Flattener.flatten(picture, 1, figure()))).isCloseTo(400, within(0.1));
    assertThat(redCentre(reopened.flatten().getBufferedImage())).isCloseTo(400, within(0.55));
  }

  private static double redCentre(BufferedImage image) {
    double sum = 0;
    double weighted = 0;
    for (int y = 380; y < 420; y++) {
      int red = new Color(image.getRGB(400, y)).getRed();
      sum += red;
      weighted += red * (y + 0.5);
    }
    return weighted / sum;
  }

  @Test
  void divergingScaleIsCentredOnZeroAndIgnoresOutliers() {
    double[] values = new double[200];
    Arrays.fill(values, -0.04);
    values[0] = 3;
    ColorScale scale = ColorScale.centredOnZero(values);

    assertThat(new double[] {scale.low, scale.high}).containsExactly(-0.04, 0.04);
    assertThat(scale.color(0)).isEqualTo(new Color(0x8C8C8C));
    assertThat(scale.color(Double.NaN)).isEqualTo(Palette.GREY);
  }
}
