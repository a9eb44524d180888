package org.floppynet.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.Placement;
import org.junit.jupiter.api.Test;

class FigureCodecTest {
  private static final FigureStyle OTHER =
      FigureStyle.DEFAULT
          .withRange(-1, 9)
          .withColorMap(ColorMap.INFERNO)
          .withLabels(FigureStyle.Labels.NODES);

  private final ImagePlus picture = new ImagePlus("", new ByteProcessor(120, 100));

  private static Figure everything() {
    NetworkBuilder builder = Network.builder(2);
    builder.addLink(builder.addNode(true, 10, 10), builder.addNode(false, 90, 20));
    builder.addLink(1, builder.addNode(false, 50, 80));
    Network network = builder.build().withUnit("mm");
    ColorScale scale = ColorScale.centredOnZero(new double[] {-2, 3});
    Vec2[] corners = {new Vec2(20, 30), new Vec2(60, 30), new Vec2(30, 70)};
    Figure figure =
        new Figure("All", 120, 100, Placement.onPixels(1, 1), network)
            .area(List.of(new Polyline(corners)), Palette.SKY)
            .triangles(1, k -> corners[k], k -> k, scale::color)
            .links(network, link -> scale.color(5 * link - 2))
            .arrows(network, new double[] {0, 0, 9, 9, 0, 8}, Palette.YELLOW)
            .label(new double[] {70, 70}, "A")
            .doubt(new double[] {5, 90}, Palette.ORANGE)
            .fixedNodes(network);
    figure.legend().bar(scale, "strain (%)").note("a note");
    return figure;
  }

  private static byte[] bytes(Figure figure) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    FigureCodec.write(figure, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static Figure read(byte[] bytes) throws IOException {
    return FigureCodec.readFigure(new DataInputStream(new ByteArrayInputStream(bytes)));
  }

  private Object pixels(Figure figure) {
    return new ColorProcessor(Flattener.flatten(picture, 1, figure, 360)).getPixels();
  }

  @Test
  void figureIsRedrawnAndRestyledAsBefore() throws IOException {
    Figure figure = everything();
    assertThat(pixels(read(bytes(figure)))).isEqualTo(pixels(figure));
    assertThat(pixels(read(bytes(figure.styled(OTHER)))))
        .isEqualTo(pixels(read(bytes(figure)).styled(OTHER)))
        .isEqualTo(pixels(figure.styled(OTHER)))
        .isNotEqualTo(pixels(figure));
  }

  @Test
  void damagedFigureIsRefusedOrCanBeDrawn() throws IOException {
    byte[] whole = bytes(everything());
    int refused = 0;
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThatThrownBy(() -> read(cut)).isInstanceOf(IOException.class);
      byte[] changed = whole.clone();
      changed[at] = 0x7F;
      try {
        Overlays.replace(picture, 1, read(changed));
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, whole.length - 1);
  }

  @Test
  void chartKeepsItsNumbersAndGivesAFreshPlot() throws IOException {
    Chart chart =
        new Chart("T", "x", "y")
            .line("a", new double[] {1, 2, 3}, new double[] {0.1, Double.NaN, 30}, Palette.BLUE)
            .logarithmicY();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    FigureCodec.write(chart, new DataOutputStream(bytes));
    Chart read =
        FigureCodec.readChart(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));

    assertThat(read.series.get(0).y).containsExactly(0.1, Double.NaN, 30);
    assertThat(read.toPlot().getProcessor().getPixels())
        .isEqualTo(chart.toPlot().getProcessor().getPixels());
    assertThat(chart.toPlot()).isNotSameAs(chart.toPlot());
  }
}
