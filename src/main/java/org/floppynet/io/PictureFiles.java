package org.floppynet.io;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.io.picture.FrameFiles;
import org.floppynet.io.picture.ImageJMisreadings;
import org.floppynet.io.picture.PictureFormat;
import org.floppynet.io.picture.PictureReader;
import org.floppynet.io.picture.PngWriter;
import org.floppynet.io.picture.TiffWriter;

/** Pictures in files. Safe on any thread, and shows no dialog. */
public final class PictureFiles {
  private PictureFiles() {}

  /**
   * Opens a picture (TIFF, JPEG, PNG, WebP, GIF, BMP) or a film (MP4, MOV, AVI, animated PNG or
   * GIF), known by its content. A TIFF keeps its calibration, properties and overlay. Several
   * planes are a virtual stack, which is read fastest in rising order. A file that is cut short is
   * refused.
   */
  public static ImagePlus open(Path file) {
    return PictureReader.open(file);
  }

  /** Opens a file for each frame as one virtual stack. */
  @Internal
  public static ImagePlus openFrames(List<Path> files) {
    return FrameFiles.open(files);
  }

  /** The pixels of one plane, from the header alone; 0 if the file is not a readable picture. */
  public static long pixelCount(Path file) {
    return PictureReader.pixelCount(file);
  }

  /** Whether the name is that of a picture, but not of a film's own format. */
  @Internal
  public static boolean isPictureFile(Path file) {
    return PictureFormat.hasPictureEnding(file);
  }

  /** Whether the name is that of an MP4, MOV or AVI film. */
  @Internal
  public static boolean isFilm(Path file) {
    return PictureFormat.hasFilmEnding(file);
  }

  /** What {@link #open} had to leave out of this picture, or doubts about it. */
  @Internal
  public static List<String> warnings(ImagePlus picture) {
    return PictureReader.warnings(picture);
  }

  /** Whether ImageJ opened this image from a file whose frames it garbles or arranges wrongly. */
  @Internal
  public static boolean isMisreadByImageJ(ImagePlus image) {
    return ImageJMisreadings.affect(image);
  }

  /** Writes a PNG atomically. */
  public static void writePng(BufferedImage image, Path file) {
    AtomicFiles.write(file, out -> PngWriter.write(image, out));
  }

  /** Writes a picture or stack atomically as ImageJ's Save As does, but leaves it unchanged. */
  public static void writeTiff(ImagePlus picture, Path file) {
    AtomicFiles.write(file, out -> TiffWriter.write(picture, out));
  }
}
