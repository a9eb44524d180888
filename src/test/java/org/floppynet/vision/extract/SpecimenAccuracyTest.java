package org.floppynet.vision.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ImageProcessor;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.testing.Shared;
import org.floppynet.testing.scene.Score;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.SpecimenRecipe;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Default settings on gripped specimens, synthetic and real. */
class SpecimenAccuracyTest {
  private static Network extract(ImageProcessor picture) {
    return Extractor.extract(picture, ExtractionSettings.DEFAULT, Progress.NONE).network();
  }

  private static Network extract(String sharedName) {
    return extract(PictureFiles.open(Shared.path(sharedName)).getProcessor());
  }

  private static void assertRight(Network truth, Network found, double nodeError) {
    Score score = Score.of(truth, found);
    assertThat(score.linkF1()).isGreaterThanOrEqualTo(0.97);
    assertThat(score.nodeError()).isLessThan(nodeError);
    int[] match = Score.matches(truth, found);
    assertThat(IntStream.range(0, match.length).filter(node -> match[node] >= 0))
        .allMatch(node -> found.isFixed(node) == truth.isFixed(match[node]));
    assertThat(found.heldBy()).isIn(HeldBy.GRIPS, HeldBy.RIM);
  }

  /** No ring crosses itself or another, as a mesh needs. */
  private static void assertSimpleOutline(Network network) {
    GeometryFactory factory = new GeometryFactory();
    LineString[] rings =
        network.materialOutline().stream()
            .map(
                ring ->
                    factory.createLineString(
                        IntStream.rangeClosed(0, ring.size())
                            .mapToObj(k -> ring.point(k % ring.size()))
                            .map(point -> new Coordinate(point.x, point.y))
                            .toArray(Coordinate[]::new)))
            .toArray(LineString[]::new);
    assertThat(rings).isNotEmpty();
    assertThat(factory.createMultiLineString(rings).isSimple()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(LatticeKind.class)
  void freshSpecimens(LatticeKind kind) {
    SyntheticSpecimen specimen = SpecimenRecipe.of(kind, 31).cells(5).strutPixels(12).make();
    Network found = extract(specimen.before());
    assertRight(specimen.truth(), found, 2.5);
    assertSimpleOutline(found);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disc",
        "diluted",
        "sheared",
        "honeycomb",
        "auxetic",
        "foam",
        "necked",
        "wavy",
        "patchy"
      })
  void referenceSpecimens(String name) {
    for (String stem : List.of("specimens/" + name, "specimens/" + name + ".plain")) {
      Network found = extract(stem + ".before.jpg");
      assertRight(
          NetworkFiles.read(Shared.path(stem + ".nodes.csv")),
          found,
          name.equals("wavy") ? 1 : 0.6);
      assertSimpleOutline(found);
    }
  }

  @ParameterizedTest
  @CsvSource({"c, 85, 228", "d, 49, 84"})
  void printedLatticeIsHeldAtItsPlatens(String name, int nodes, int links) {
    Network found = extract("photos/lattice_" + name + ".before.png");
    assertThat(found.nodeCount()).isEqualTo(nodes);
    assertThat(found.linkCount()).isEqualTo(links);
    assertThat(found.heldBy()).isEqualTo(HeldBy.GRIPS);
    for (int node = 0; node < nodes; node++) {
      assertThat(found.isFixed(node)).isEqualTo(node < 7 || node >= nodes - 7);
    }
  }

  @ParameterizedTest
  @CsvSource({"diamond_grips.jpg, 235, 480", "honeycomb_tension_32frames.gif, 200, 550"})
  void specimenAloneIsFoundBetweenOddGrips(String name, double top, double bottom) {
    Network found = extract("photos/" + name);
    assertThat(found.heldBy()).isEqualTo(HeldBy.GRIPS);
    assertThat(found.min(1)).isCloseTo(top, within(25.0));
    assertThat(found.max(1)).isCloseTo(bottom, within(25.0));
  }

  @ParameterizedTest
  @CsvSource({
    "serpentine/horse180.b.jpg, 20, 43",
    "tapered-struts/diamondbars.b.jpg, 30, 59",
    "hot-pixels/hot_b.png, 49, 95",
    "marker-dots/dots.b.jpg, 49, 95",
    "mask-pinholes/holes.png, 49, 95",
    "cutting-mat/mat.b.jpg, 49, 95",
    "shadow-detached/shadow_far.b.jpg, 49, 95",
    "shadow-pale/shadow_pale.b.jpg, 49, 95",
    "skeleton-input/skel.png, 49, 95",
    "label-on-network/stamp_on.b.jpg, 49, 95",
    "../photos/printed_hexagons.jpg, 42, 54",
    "../photos/diamond_grips.jpg, 25, 36"
  })
  void referenceCases(String name, int nodes, int links) {
    Network found = extract("cases/" + name);
    assertThat(found.nodeCount()).isEqualTo(nodes);
    assertThat(found.linkCount()).isEqualTo(links);
  }
}
