package org.floppynet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a release had is still there. Each file under released/ is what {@link PublicSurface}
 * printed for one.
 */
class ReleasePromiseTest {
  @Test
  void nothingOfAnyReleaseHasGone(@TempDir Path scratch) throws Exception {
    Set<String> now = PublicSurface.of(scratch);
    File[] releases = new File("src/test/resources/org/floppynet/released").listFiles();

    assertThat(releases).isNotEmpty();
    for (File release : releases) {
      assertThat(Files.readAllLines(release.toPath()))
          .isNotEmpty()
          .filteredOn(line -> !now.contains(line))
          .as("gone since %s", release.getName())
          .isEmpty();
    }
  }
}
