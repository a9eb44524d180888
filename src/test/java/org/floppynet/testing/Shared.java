package org.floppynet.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The reference data beside the checkout. A test that asks for it is skipped where it is absent.
 */
public final class Shared {
  private static final Path ROOT = Path.of("..", "shared");

  private Shared() {}

  /** A file or stem such as {@code scenes/silicone.before.jpg}. */
  public static Path path(String name) {
    assumeTrue(Files.isDirectory(ROOT), "../shared is absent");
    return ROOT.resolve(name);
  }
}
