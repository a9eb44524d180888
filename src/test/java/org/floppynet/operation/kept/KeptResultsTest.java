package org.floppynet.operation.kept;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.operation.kept.ViewKind.COMPARISON;
import static org.floppynet.operation.kept.ViewKind.GLOBALITY;
import static org.floppynet.operation.kept.ViewKind.LOADS;
import static org.floppynet.operation.kept.ViewKind.MODES;
import static org.floppynet.operation.kept.ViewKind.NETWORK;
import static org.floppynet.operation.kept.ViewKind.STRAIN;
import static org.floppynet.operation.kept.ViewKind.UNCERTAINTY;
import static org.floppynet.testing.PulledSheet.apply;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.floppynet.common.InputException;
import org.floppynet.draw.Overlays;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.operation.PlacedFigure;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.testing.PulledSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptResultsTest {
  private static final String[] ANALYZED = analyze().getPropertiesAsArray();

  private static ImagePlus analyzed() {
    ImagePlus before = PulledSheet.before();
    before.setProperties(ANALYZED);
    return before;
  }

  private static ImagePlus analyze() {
    ImagePlus before = PulledSheet.before();
    apply("fix", "rule=top_bottom", before);
    apply("modes", "", before);
    apply("stretch", "", before, PulledSheet.after(0.1));
    apply("loads", "repeats=5", before);
    apply("compare", "repeats=5 stretching=measured", before);
    return before;
  }

  private static int[] pixels(Run run) {
    BufferedImage image =
        PlacedFigure.on(run.result().specimen().get(), run.result().figure()).flattened();
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /** What a new ImageJ would read, with nothing decoded yet. */
  private static KeptResult decoded(ImagePlus picture, int number) throws IOException {
    String text = picture.getProp("floppynet.result." + number);
    return KeptResultCodec.decode(text.substring(text.lastIndexOf(':') + 1));
  }

  @Test
  void aTiffKeepsEveryResultWithItsNumbersAndFigure(@TempDir Path folder) throws IOException {
    ImagePlus before = analyzed();
    Run shown = apply("show", "view=strain", before);
    ResultFiles.write(shown, folder.resolve("a"), true);
    ImagePlus opened = IJ.openImage(folder.resolve("a.tif").toString());
    KeptResults kept = KeptResults.in(opened);
    KeptResult measured = decoded(opened, 2);

    assertThat(kept.kinds())
        .containsExactly(NETWORK, MODES, GLOBALITY, LOADS, STRAIN, UNCERTAINTY, COMPARISON);
    assertThat(kept.shown()).contains(STRAIN);
    assertThat(kept.all()).allMatch(result -> kept.whyOutdated(result).isEmpty());
    assertThat(measured.summary().get("strain_yy").number(0)).isCloseTo(0.1, within(0.003));
    assertThat(measured.network().linkData().get("strain").toArray())
        .isEqualTo(shown.result().network().linkData().get("strain").toArray());
    assertThat(measured.frames().get(0).pixel(5).distance(PulledSheet.pulled(0.1).point(5)))
        .isLessThan(0.5);
    assertThat(decoded(opened, 3).options()).isEqualTo("repeats=5");
    assertThat(decoded(opened, 4).plots()).containsKeys("by_extension");
    assertThat(pixels(apply("show", "", opened))).isEqualTo(pixels(shown));
  }

  @Test
  void showingAResultLeavesTheStoredNetworkAlone() {
    ImagePlus before = analyzed();
    String stored = before.getProp(StoredNetwork.PROPERTY);
    Run globality = apply("show", "view=globality", before);

    assertThat(before.getProp(StoredNetwork.PROPERTY)).isEqualTo(stored);
    assertThat(globality.result().network().nodeData().find("globality")).isPresent();
    assertThatThrownBy(() -> apply("show", "view=reach", before))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("network, modes, globality, loads, strain");
  }

  @Test
  void aComparisonTakesTheKeptMeasurementAndIsOutdatedOnlyByAnotherOne() {
    ImagePlus before = analyzed();
    KeptResult comparison = KeptResults.in(before).showing(COMPARISON).get();
    assertThat(comparison.summary().get("stretching").text(0)).isEqualTo("measured");

    apply("stretch", "", before, PulledSheet.after(0.1));
    assertThat(KeptResults.in(before).current(COMPARISON)).isPresent();
    apply("stretch", "", before, PulledSheet.after(0.05));
    assertThat(KeptResults.in(before).whyOutdated(comparison))
        .contains("the strain has been measured again");
    assertThat(KeptResults.in(before).all())
        .extracting(KeptResult::command)
        .containsExactly("modes", "loads", "compare", "stretch");
  }

  @Test
  void anEditMarksTheResultsAndKeepsThem() {
    ImagePlus before = analyzed();
    apply("edit", "action=delete_node node=" + PulledSheet.SHEET.network().id(7), before);
    Run shown = apply("show", "view=strain", before);

    assertThat(KeptResults.in(before).current(STRAIN)).isEmpty();
    assertThat(shown.result().warnings())
        .anyMatch(warning -> warning.startsWith("This result is outdated"));
    assertThat(shown.result().network().nodeCount())
        .isEqualTo(PulledSheet.SHEET.network().nodeCount());
    assertThat(apply("show", "view=network", before).result().network().nodeCount())
        .isEqualTo(PulledSheet.SHEET.network().nodeCount() - 1);
  }

  @Test
  void aFlippedPictureLosesResultsThatNoLongerLieOnIt() {
    ImagePlus before = analyzed();
    before.getProcessor().flipVertical();
    assertThat(KeptResults.in(before).kinds()).isEmpty();

    apply("extract", "", before);
    assertThat(KeptResults.in(before).kinds()).containsExactly(NETWORK);
  }

  @Test
  void aDamagedOrNewerResultIsNamedAndCostsNoOther() {
    ImagePlus before = analyzed();
    String modes = before.getProp("floppynet.result.1");
    String newer = "7" + before.getProp("floppynet.result.2").substring(1);
    before.setProp("floppynet.result.1", modes.substring(0, modes.length() - 40));
    before.setProp("floppynet.result.2", newer);
    apply("stretch", "", before, PulledSheet.after(0.1));
    KeptResults kept = KeptResults.in(before);

    assertThat(String.join(" ", kept.problems())).contains("modes is damaged", "format version 7");
    assertThat(kept.kinds()).contains(LOADS, STRAIN, COMPARISON).doesNotContain(MODES);
    assertThat(ResultProperties.of(before)).containsValue(newer);
  }

  @Test
  void alteredBytesUnderASoundChecksumGiveAResultOrAnError() throws IOException {
    String text = analyzed().getProp("floppynet.result.2");
    byte[] plain =
        new InflaterInputStream(
                new ByteArrayInputStream(
                    Base64.getDecoder().decode(text.substring(text.lastIndexOf(':') + 1))))
            .readAllBytes();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] altered =
          Arrays.copyOf(plain, trial % 4 == 0 ? random.nextInt(plain.length) : plain.length);
      for (int k = 0; k < 5; k++) {
        altered[random.nextInt(altered.length)] = (byte) random.nextInt();
      }
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
        out.write(altered);
      }
      try {
        KeptResultCodec.decode(Base64.getEncoder().encodeToString(packed.toByteArray()));
      } catch (IOException expected) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThanOrEqualTo(50);
  }

  @Test
  void showingTheStrainDrawsOnAFilmsFramesAndOnAnotherPicture() {
    ImagePlus film = PulledSheet.before(0.05, 0.1);
    apply("stretch", "", film);
    apply("show", "view=network", film);
    assertThat(planes(film)).containsExactly(1);
    apply("show", "view=strain", film);
    assertThat(planes(film)).containsExactlyInAnyOrder(1, 2, 3);

    ImagePlus before = PulledSheet.before();
    apply("stretch", "", before, PulledSheet.after(0.1));
    ImagePlus reopened = PulledSheet.after(0.1);
    apply("show", "view=strain", before, reopened);
    assertThat(Overlays.ours(reopened)).isNotEmpty();
  }

  private static Set<Integer> planes(ImagePlus picture) {
    return Overlays.ours(picture).stream().map(Roi::getPosition).collect(toSet());
  }

  @Test
  void theFirstFormatStillOpens() throws Exception {
    ImagePlus picture = PictureFiles.open(Path.of(getClass().getResource("kept-1.tif").toURI()));
    KeptResults kept = KeptResults.in(picture);

    assertThat(kept.problems()).isEmpty();
    assertThat(kept.kinds())
        .containsExactly(NETWORK, MODES, GLOBALITY, LOADS, STRAIN, UNCERTAINTY, COMPARISON);
    assertThat(kept.shownStyle()).isEqualTo("color_max=12");
    assertThat(kept.current(STRAIN).get().summary().get("measured").number(0)).isEqualTo(56);
    assertThat(apply("show", "view=comparison", picture).result().plots())
        .containsKey("by_extension");
  }
}
