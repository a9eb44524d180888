package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.vision.extract.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairOrderTest {
  @Test
  void aMeasurementWarnsOfASwappedPair() {
    ImagePlus picture = new ImagePlus("net_after", Drawing.overWires().picture(3));
    List<Source> pair =
        List.of(Source.of(picture), Source.of(new ImagePlus("net_before", picture.getProcessor())));

    Run run =
        Run.of(
            Operations.named("stretch"), new Request(pair, Options.DEFAULTS, Progress.NONE, null));

    assertThat(run.result().warnings()).contains(PairOrder.warning("net_after", "net_before"));
  }

  @ParameterizedTest
  @CsvSource({
    "before.png, after.png",
    "netBefore.JPG, netAfter.tif",
    "lattice_before.png, pulled.png",
    "s2_rest.tif, s1_loaded.tif",
    "foam_unloaded.tif, foam_loaded.tif",
    "foam un-deformed, foam deformed",
    "a_pre.png, a_post.png",
    "ref.tif, def.tif",
    "initial.tif, final.tif",
    "sample.png, sample_stretched.png",
    "sample at rest.png, sample 10 percent.png",
    "IMG_0099.JPG, IMG_0100.JPG",
    "frame9.png, frame10.png",
    "strain_0.25.tif, strain_0.5.tif",
    "net_0p25mm.tif, net_0p5mm.tif",
    "net 0%.png, net -8%.png",
    "creep_30s.png, creep_2min.png",
    "2026-03-01 09.59.58.jpg, 2026-03-01 10.00.03.jpg",
    "after_cure_0N.png, after_cure_5N.png"
  })
  void onlyTheWrongOrderIsNoticed(String rest, String loaded) {
    assertThat(PairOrder.looksSwapped(loaded, rest)).isTrue();
    assertThat(PairOrder.looksSwapped(rest, loaded)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "lattice_c.jpg, lattice_d.jpg",
    "rafter.png, forest.png",
    "foam2.png, mesh1.png",
    "net.png, net-1.png",
    "net.png, net_final.png",
    "first_try.png, end_grain.png",
    "after_lunch.png, bench.png",
    "9f3a7c.png, 1b22e0.png",
    "same.png, same.png",
    "'', .png"
  })
  void unrelatedNamesRaiseNoAlarm(String one, String other) {
    assertThat(PairOrder.looksSwapped(one, other)).isFalse();
    assertThat(PairOrder.looksSwapped(other, one)).isFalse();
  }
}
