package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Flattener;
import org.floppynet.draw.Overlays;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.CentreLine;
import org.floppynet.network.Edits;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.network.PixelScale;
import org.floppynet.network.Placement;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A link keeps its course through edits, drawings and storage. */
class CurvedLinksTest {
  private static final double RADIUS = 50;
  private static final int PIECES = 60;

  @TempDir Path folder;

  /** A half circle about (100, 100) that bulges upwards, and widens from 2 to 6. */
  private static Network arch() {
    NetworkBuilder builder = Network.builder(2).unit("mm");
    builder.addLink(builder.addNode(true, 50, 100), builder.addNode(false, 150, 100));
    List<Vec2> course =
        IntStream.rangeClosed(0, PIECES)
            .mapToObj(
                k ->
                    new Vec2(100, 100)
                        .plus(RADIUS, Vec2.polar(Math.PI * (1 + k / (double) PIECES))))
            .toList();
    CentreLine line =
        CentreLine.of(
            new Polyline(course),
            IntStream.rangeClosed(0, PIECES).mapToDouble(k -> 2 + 4.0 * k / PIECES).toArray());
    return builder
        .build()
        .withCentreLines(link -> line)
        .withHeldBy(HeldBy.GRIPS)
        .withLinkData(
            Table.of(
                Column.numbers("temp", 1.1).withHeading("Temp (C)").withSpelling(row -> "1.10")))
        .withMaterialOutline(
            List.of(new Polyline(new Vec2(1, 2), new Vec2(3, 4.5), new Vec2(0, 7))));
  }

  @Property(tries = 40, seed = "1")
  void splittingSharesTheCourseAndItsWidths(
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double share, @ForAll boolean backwards) {
    Vec2 at = arch().course(0).at(share);
    Network split =
        new Edits(arch(), 1)
            .splitLink(backwards ? 1 : 0, backwards ? 0 : 1, new double[] {at.x, at.y});
    int left = split.linkBetween(0, 2);
    assertThat(split.arcLength(left)).isCloseTo(share * Math.PI * RADIUS, within(0.1));
    assertThat(split.arcLength(1 - left)).isCloseTo((1 - share) * Math.PI * RADIUS, within(0.1));
    for (int link = 0; link < 2; link++) {
      Vec2 middle = split.course(link).at(0.5);
      assertThat(middle.distance(new Vec2(100, 100))).isCloseTo(RADIUS, within(0.1));
    }
    assertThat(split.centreLine(1).orElseThrow().width(0)).isCloseTo(2 + 4 * share, within(0.01));
  }

  @Test
  void tableAndOverlayFollowTheCourse() {
    Run run = Runs.run(Operations.named("modes"), "", Runs.drawing(arch()));
    assertThat(run.result().network().linkTable().get("arc_length").number(0))
        .isCloseTo(Math.PI * RADIUS, within(0.1));
    assertThat(run.result().warnings())
        .anyMatch(warning -> warning.startsWith("Curved links: 1 of 1"));

    ImagePlus picture = new ImagePlus("", new ByteProcessor(200, 200));
    Figure figure =
        new Figure("", 200, 200, PixelScale.NONE.placement(), arch())
            .links(arch(), link -> Color.RED, 3);
    Overlays.replace(picture, 1, figure);
    assertThat(picture.getOverlay().get(0).getLength()).isCloseTo(Math.PI * RADIUS, within(1.0));
    BufferedImage flat = Flattener.flatten(picture, 1, figure, 200);
    assertThat(List.of(flat.getRGB(100, 50), flat.getRGB(100, 100)))
        .containsExactly(Color.RED.getRGB(), Color.BLACK.getRGB());
  }

  @Test
  void outlineFollowsCourseAndWidths() throws IOException {
    Runs.run(
        Operations.named("convert"),
        "file=[" + folder.resolve("a.outline.svg") + "]",
        Runs.drawing(arch()));
    List<double[]> points =
        Pattern.compile("[ML]([-\\d.]+) ([-\\d.]+)")
            .matcher(Files.readString(folder.resolve("a.outline.svg")))
            .results()
            .map(m -> new double[] {Double.parseDouble(m.group(1)), Double.parseDouble(m.group(2))})
            .toList();
    double twice = 0;
    for (int k = 0; k < points.size(); k++) {
      double[] next = points.get((k + 1) % points.size());
      twice += points.get(k)[0] * next[1] - points.get(k)[1] * next[0];
    }
    // The strip, and half a disc at each end.
    assertThat(Math.abs(twice) / 2)
        .isCloseTo(4 * Math.PI * RADIUS + Math.PI * (1 + 9) / 2, within(2.0));
    assertThat(points).allMatch(point -> point[0] >= 0 && point[1] >= 0);
  }

  private static void assertIsTheArch(Specimen read) {
    Network network = read.network();
    assertThat(network.heldBy()).isEqualTo(HeldBy.GRIPS);
    assertThat(network.course(0).at(0.5).distance(new Vec2(100, 50))).isLessThan(1e-9);
    assertThat(network.centreLine(0).orElseThrow().width(PIECES)).isEqualTo(6);
    assertThat(network.materialOutline())
        .singleElement()
        .matches(ring -> ring.size() == 3 && ring.point(1).y == 4.5);
    assertThat(network.linkData().get("temp"))
        .extracting(Column::heading, column -> column.text(0), column -> column.number(0))
        .containsExactly("Temp (C)", "1.10", 1.1);
    assertThat(read.isCorrected()).isTrue();
  }

  @Test
  void formatVersion2OpensWhole() {
    ImagePlus picture = new ImagePlus("", new ByteProcessor(40, 30));
    Scales.calibrate(picture, new PixelScale(4, 4, "mm"));
    StoredNetwork.store(picture, 1, arch(), Placement.onPixels(4, 4), true, true);
    PictureFiles.writeTiff(picture, folder.resolve("a.tif"));

    assertIsTheArch(Source.of(folder.resolve("a.tif")).stored().orElseThrow());
    assertIsTheArch(
        Source.of(Path.of("src/test/resources/org/floppynet/io/stored/version-2.tif"))
            .stored()
            .orElseThrow());
  }
}
