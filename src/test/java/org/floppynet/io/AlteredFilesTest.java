package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import ij.ImagePlus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;
import org.floppynet.common.InputException;
import org.floppynet.io.picture.ExifOrientation;
import org.floppynet.io.picture.FrameTimes;

/** Whatever has happened to a file, reading gives a result or an InputException, and soon. */
class AlteredFilesTest {
  /** The stored files have a few kilobytes. A header that is believed would ask for gigabytes. */
  private static final long MOST_BYTES = 400_000_000;

  private static final byte[] TELLING_BYTES = {
    0, 1, 0x7F, -128, -1, '\n', '"', ',', '-', '9', 'e', '<', ' ', '/', ':'
  };

  private Path folder;

  @BeforeProperty
  void createFolder() throws IOException {
    folder = Files.createTempDirectory("altered");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  private static Arbitrary<Path> filesIn(String... folders) {
    return Arbitraries.of(
        Stream.of(folders)
            .flatMap(f -> Fixtures.names(f).map(name -> Fixtures.path(f + "/" + name)))
            .toList());
  }

  @Provide
  Arbitrary<Path> pictures() {
    return filesIn("pictures", "stacks", "orientations", "films", "unreadable", "stored");
  }

  @Provide
  Arbitrary<Path> networks() {
    return filesIn("networks", "formats");
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
  void picturesAndFilms(@ForAll("pictures") Path stored, @ForAll("seeds") long seed)
      throws IOException {
    Path file = alter(stored, new Random(seed));
    assertBounded(
        () -> {
          ExifOrientation.of(file);
          PictureFiles.pixelCount(file);
          ImagePlus picture = PictureFiles.open(file);
          FrameTimes.of(picture);
          for (int plane = 1; plane <= picture.getStackSize(); plane++) {
            assertThat(picture.getStack().getProcessor(plane).getWidth())
                .isEqualTo(picture.getWidth());
          }
        });
  }

  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
  void networksAndTables(@ForAll("networks") Path stored, @ForAll("seeds") long seed)
      throws IOException {
    for (Path part : NetworkFiles.parts(stored)) {
      Files.write(folder.resolve(part.getFileName()), Files.readAllBytes(part));
    }
    Path file = alter(stored, new Random(seed));
    assertBounded(() -> assertThat(NetworkFiles.read(file).linkTable().columns()).isNotEmpty());
  }

  /** Cuts the file, drops or repeats a stretch, or changes a few bytes, mostly in the headers. */
  private Path alter(Path stored, Random random) throws IOException {
    byte[] bytes = Files.readAllBytes(stored);
    int kind = random.nextInt(6);
    int at = random.nextInt(bytes.length);
    if (kind == 0) {
      bytes = Arrays.copyOf(bytes, at);
    } else if (kind == 1) {
      int resume = Math.max(0, Math.min(bytes.length, at + random.nextInt(-40, 40)));
      bytes =
          ByteBuffer.allocate(at + bytes.length - resume)
              .put(bytes, 0, at)
              .put(bytes, resume, bytes.length - resume)
              .array();
    }
    for (int changes = kind < 2 ? 0 : random.nextInt(1, 4); changes > 0; changes--) {
      int depth =
          random.nextInt(
              Math.min(bytes.length, kind == 2 ? bytes.length : 100 << random.nextInt(4)));
      bytes[kind == 3 ? bytes.length - 1 - depth : depth] =
          random.nextBoolean()
              ? (byte) random.nextInt()
              : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
    }
    return Files.write(folder.resolve(stored.getFileName()), bytes);
  }

  private static void assertBounded(Runnable reading) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The limit is there to end a loop, not to time anything.
    assertTimeoutPreemptively(
        Duration.ofSeconds(60),
        () -> {
          try {
            reading.run();
          } catch (InputException e) {
            assertThat(e.getMessage()).contains("altered");
          }
          assertThat(threads.getCurrentThreadAllocatedBytes()).isLessThan(MOST_BYTES);
        });
  }
}
