package org.floppynet.io.picture;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.io.input.ReadErrors;

/** Hands a file to the reader of its format. Safe on any thread, and shows no dialog. */
@Internal
public final class PictureReader {
  private static final String WARNINGS = "floppynet.reader.warnings";
  private static final String ORIGIN = "floppynet.reader.file";

  private PictureReader() {}

  public static ImagePlus open(Path file) {
    try {
      ImagePlus picture = decode(file, PictureFormat.of(file));
      picture.setTitle(String.valueOf(file.getFileName()));
      picture.setProperty(ORIGIN, file);
      return picture;
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders answer damaged data with all kinds of exceptions.
      throw ReadErrors.damagedPicture(file, e);
    }
  }

  private static ImagePlus decode(Path file, PictureFormat format) throws IOException {
    switch (format) {
      case TIFF:
        return TiffReader.read(file);
      case JPEG:
        return new ImagePlus("", JpegReader.read(file));
      case GIF:
        return GifReader.read(file);
      case PNG:
        return PngReader.read(file);
      case WEBP:
        return WebpReader.read(file);
      case MP4:
        return Mp4Reader.read(file);
      case AVI:
        return AviReader.read(file);
      default:
        return ImageIoDecoding.firstPicture(file, format.decoder());
    }
  }

  /** The pixels of one plane; 0 if the file cannot be read. Only a film needs a frame decoded. */
  public static long pixelCount(Path file) {
    try {
      PictureFormat format = PictureFormat.of(file);
      if (format == PictureFormat.TIFF) {
        TiffDirectory head = TiffReader.mainPage(file, TiffDirectory.readAll(file));
        return (long) head.width() * head.height();
      }
      if (format == PictureFormat.MP4 || format == PictureFormat.AVI) {
        return decode(file, format).getProcessor().getPixelCount();
      }
      return ImageIoDecoding.with(
          file, format.decoder(), reader -> (long) reader.getWidth(0) * reader.getHeight(0));
    } catch (IOException | RuntimeException e) {
      return 0;
    }
  }

  static void warn(ImagePlus picture, String warning) {
    Object earlier = picture.getProperty(WARNINGS);
    picture.setProperty(WARNINGS, earlier == null ? warning : earlier + "\n" + warning);
  }

  /** Each starts with the picture's title. */
  public static List<String> warnings(ImagePlus picture) {
    Object lines = picture.getProperty(WARNINGS);
    return lines == null
        ? Collections.emptyList()
        : Arrays.stream(lines.toString().split("\n"))
            .map(line -> picture.getTitle() + ": " + line)
            .collect(toList());
  }

  static boolean hasOpened(ImagePlus picture) {
    return picture.getProperty(ORIGIN) != null;
  }

  /** The file that we or ImageJ opened a picture from. */
  static Optional<Path> origin(ImagePlus picture) {
    Object ours = picture.getProperty(ORIGIN);
    if (ours instanceof Path) {
      return Optional.of((Path) ours);
    }
    FileInfo info = picture.getOriginalFileInfo();
    if (info == null || info.directory == null || info.fileName == null) {
      return Optional.empty();
    }
    return Optional.of(new File(info.directory, info.fileName))
        .filter(File::isFile)
        .map(File::toPath);
  }
}
