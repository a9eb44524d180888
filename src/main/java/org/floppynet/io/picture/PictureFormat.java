package org.floppynet.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.floppynet.common.Internal;
import org.floppynet.io.input.ReadErrors;

/** The kinds of picture and film that can be read, known by how their files start. */
@Internal
public enum PictureFormat {
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  JPEG("\\xFF\\xD8"),
  PNG(".PNG"),
  GIF("GIF8"),
  BMP("BM.{13}\\x00{3}"),
  WEBP("RIFF.{4}WEBP"),
  AVI("RIFF.{4}AVI "),
  MP4(".{4}(ftyp|moov|mdat|wide)|\\x00.{3}(free|skip)");

  /** Enough for the marks of every kind that has a name. */
  private static final int START_BYTES = 512;

  private final String signature;

  PictureFormat(String signature) {
    this.signature = signature;
  }

  /** Refuses any other kind by its name. */
  static PictureFormat of(Path file) {
    String start = start(file);
    UnreadableKinds.refuse(file, start);
    for (PictureFormat format : values()) {
      if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(start).lookingAt()) {
        return format;
      }
    }
    throw UnreadableKinds.unknown(file);
  }

  private static String start(Path file) {
    try {
      long size = ReadErrors.requireContent(file);
      try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
        byte[] start = new byte[(int) Math.min(size, START_BYTES)];
        in.readFully(start);
        return new String(start, ISO_8859_1);
      }
    } catch (IOException e) {
      throw ReadErrors.cannotRead(file, e);
    }
  }

  public static boolean hasPictureEnding(Path file) {
    return hasEnding(file, "tiff?|btf|tf8|jpe?g|jfif|a?png|gif|bmp|webp");
  }

  public static boolean hasFilmEnding(Path file) {
    return hasEnding(file, "mp4|m4v|mov|avi");
  }

  static boolean hasEnding(Path file, String endings) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + endings + ")");
  }

  /** The name by which ImageIO knows it. */
  String decoder() {
    return name().toLowerCase(Locale.ROOT);
  }
}
