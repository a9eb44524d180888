package org.floppynet.io.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.floppynet.common.Internal;

/** Reads text in whichever encoding an editor or a spreadsheet saved it. */
@Internal
public final class TextFiles {
  /** About five million nodes with their results. */
  private static final long MAX_BYTES = 1_000_000_000;

  private static final char GZIP = 0x1F8B;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = '\u001A';

  private static final Pattern XML_ENCODING =
      Pattern.compile("(?i)<\\?xml[^>]*encoding=.(?!utf)([a-z][\\w-]*)");

  private TextFiles() {}

  private static byte[] bytes(Path file) {
    try {
      if (ReadErrors.requireContent(file) > MAX_BYTES) {
        throw ReadErrors.in(file, "the file is over the limit of 1 GB. Use a part of the network.");
      }
      byte[] bytes = Files.readAllBytes(file);
      return bytes.length > 2 && ByteBuffer.wrap(bytes).getChar() == GZIP
          ? unzip(file, bytes)
          : bytes;
    } catch (IOException e) {
      throw ReadErrors.cannotRead(file, e);
    }
  }

  private static byte[] unzip(Path file, byte[] packed) {
    // The bytes, their copy and the text must all fit.
    long most = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 8);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      if (IOUtils.copyLarge(in, plain, 0, most + 1) > most) {
        throw ReadErrors.in(
            file,
            "unpacked, it is too large for Java's memory or over 1 GB. Give Java more (-Xmx), or use a part of the network.");
      }
      return plain.toByteArray();
    } catch (IOException e) {
      throw ReadErrors.in(file, "the archive is cut short or damaged. Copy or fetch it again.");
    }
  }

  /**
   * The text of a file, gzipped or not, in UTF-8, UTF-16, the encoding that it declares or else
   * Windows-1252.
   */
  public static String read(Path file) {
    String text = decode(bytes(file));
    if (text.indexOf('\0') >= 0) {
      throw ReadErrors.in(
          file, "this is not a text file. From a spreadsheet, save it as \"CSV UTF-8\".");
    }
    return Normalizer.normalize(
        text.replace(String.valueOf(BYTE_ORDER_MARK), "").replace(DOS_END_OF_FILE, '\n'),
        Normalizer.Form.NFC);
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      int start = ByteBuffer.wrap(bytes).getChar();
      if (start == Character.reverseBytes(BYTE_ORDER_MARK) || bytes[1] == 0) {
        return new String(bytes, UTF_16LE);
      }
      if (start == BYTE_ORDER_MARK || bytes[0] == 0) {
        return new String(bytes, UTF_16BE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, codePage(bytes));
    }
  }

  private static Charset codePage(byte[] bytes) {
    Matcher declared =
        XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), UTF_8));
    boolean known = declared.lookingAt() && Charset.isSupported(declared.group(1));
    return Charset.forName(known ? declared.group(1) : "windows-1252");
  }
}
