package org.floppynet.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.floppynet.io.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each decoding library still works once it is relocated, trimmed and loaded by ImageJ. */
class ShadedReadersIT {
  @TempDir Path home;

  @Test
  void eachDecoderWorksInPlainImageJ() throws Exception {
    List<String> names =
        List.of(
            "films/reordered.mp4",
            "films/unsmoothed.mov",
            "films/uncompressed.avi",
            "pictures/lossy.webp",
            "pictures/lossless.webp",
            "pictures/zstd.tif",
            "pictures/bilevel-fax.tif");
    StringBuilder macro = new StringBuilder();
    for (String name : names) {
      macro.append(
          """
          run("Open Film...", "file=[%s]");
          setSlice(nSlices);
          print(getTitle() + " " + getWidth() + " " + nSlices + " " + ((getPixel(40, 20) >> 8 & 255) > 200));
          """
              .formatted(Fixtures.path(name).toAbsolutePath().toString().replace('\\', '/')));
    }

    assertThat(new PlainImageJ(home).batch(macro.toString()))
        .contains(
            "reordered.mp4 48 10 1",
            "unsmoothed.mov 48 10 1",
            "uncompressed.avi 48 10 1",
            "lossy.webp 48 1 0",
            "lossless.webp 48 1 0",
            "zstd.tif 48 1 0",
            "bilevel-fax.tif 48 1 0");
  }
}
