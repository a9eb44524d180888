package org.floppynet.operation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The release, as the build wrote it into the jar. */
public final class Version {
  private Version() {}

  /** This release's number, such as 0.2.0. */
  public static String current() {
    try (InputStream in = Version.class.getResourceAsStream("/org/floppynet/version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "version.properties"));
      return properties.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
