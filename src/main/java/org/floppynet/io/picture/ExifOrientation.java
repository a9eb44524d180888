package org.floppynet.io.picture;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.process.ImageProcessor;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Internal;

/** What a viewer does to a picture's stored pixels to show them upright, in EXIF's order. */
@Internal
public enum ExifOrientation {
  UPRIGHT(false, false, false),
  MIRROR(false, true, false),
  HALF_TURN(false, true, true),
  FLIP(false, false, true),
  TRANSPOSE(true, false, false),
  TURN_RIGHT(true, true, false),
  TRANSVERSE(true, true, true),
  TURN_LEFT(true, false, true);

  private static final int DIRECTORY_ENTRY_BYTES = 12;
  private static final int VALUE_AT = 8;

  /** The viewer first swaps x and y, and then reverses its own x and y. */
  private final boolean swap;

  private final boolean reverseX;
  private final boolean reverseY;

  ExifOrientation(boolean swap, boolean reverseX, boolean reverseY) {
    this.swap = swap;
    this.reverseX = reverseX;
    this.reverseY = reverseY;
  }

  /** The tag of the file that the picture was opened from, unless it has since been turned. */
  public static ExifOrientation of(ImagePlus picture) {
    FileInfo opened = picture.getOriginalFileInfo();
    boolean turned =
        opened != null
            && opened.width != opened.height
            && opened.width == picture.getHeight()
            && opened.height == picture.getWidth();
    return turned
        ? UPRIGHT
        : PictureReader.origin(picture).map(ExifOrientation::of).orElse(UPRIGHT);
  }

  /** Upright if the file has no tag that can be read. A film's frames are always made upright. */
  public static ExifOrientation of(Path file) {
    try {
      PictureFormat format = PictureFormat.of(file);
      if (format == PictureFormat.TIFF) {
        return ofCode(TiffDirectory.readAll(file).get(0).get(TiffDirectory.ORIENTATION, 1));
      }
      if (format == PictureFormat.JPEG) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
          return ofExif(new JpegHeader(in).exif());
        }
      }
      if (format != PictureFormat.PNG && format != PictureFormat.WEBP) {
        return UPRIGHT;
      }
      try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
        List<FileChunk> exif =
            format == PictureFormat.PNG
                ? FileChunk.named(FileChunk.ofPng(in), "eXIf")
                : FileChunk.named(WebpReader.chunks(file), "EXIF");
        return exif.isEmpty() ? UPRIGHT : ofExif(exif.get(0).content(in));
      }
    } catch (IOException | RuntimeException e) {
      // Viewers pass over a tag that is garbled, and so show the pixels as they are stored.
      return UPRIGHT;
    }
  }

  /** EXIF is a little TIFF, sometimes after the word "Exif" and two zeros. */
  private static ExifOrientation ofExif(ByteBuffer exif) {
    if (!exif.hasRemaining()) {
      return UPRIGHT;
    }
    int base = exif.get(0) == 'E' ? "Exif\0\0".length() : 0;
    exif.order(exif.get(base) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = base + exif.getInt(base + Integer.BYTES);
    for (int k = 0; k < exif.getChar(directory); k++) {
      int entry = directory + Short.BYTES + DIRECTORY_ENTRY_BYTES * k;
      if (exif.getChar(entry) == TiffDirectory.ORIENTATION) {
        return ofCode(exif.getChar(entry + VALUE_AT));
      }
    }
    return UPRIGHT;
  }

  private static ExifOrientation ofCode(int code) {
    return code >= 1 && code <= values().length ? values()[code - 1] : UPRIGHT;
  }

  /** Of a film whose stored (x, y) is shown at (ax + cy, bx + dy). */
  static ExifOrientation ofMatrix(int a, int b, int c, int d) {
    boolean swapped = Math.abs(b) > Math.abs(a);
    return Arrays.stream(values())
        .filter(
            o ->
                o.swap == swapped
                    && o.reverseX == ((swapped ? c : a) < 0)
                    && o.reverseY == ((swapped ? b : d) < 0))
        .findFirst()
        .orElse(UPRIGHT);
  }

  /** Whether the stored x is the viewer's y. */
  public boolean isOnItsSide() {
    return swap;
  }

  public boolean isMirrored() {
    return swap ^ reverseX ^ reverseY;
  }

  /** Pixels with this tag, as they would be stored with another. The given ones stay unchanged. */
  public ImageProcessor storedLike(ImageProcessor stored, ExifOrientation other) {
    if (other == this) {
      return stored;
    }
    ExifOrientation inverse =
        other == TURN_RIGHT ? TURN_LEFT : other == TURN_LEFT ? TURN_RIGHT : other;
    return inverse.upright(upright(stored));
  }

  ImageProcessor upright(ImageProcessor stored) {
    if (this == UPRIGHT) {
      return stored;
    }
    // A turn to the right is a swap that reverses x.
    ImageProcessor shown = swap ? stored.rotateRight() : stored.duplicate();
    if (reverseX != swap) {
      shown.flipHorizontal();
    }
    if (reverseY) {
      shown.flipVertical();
    }
    return shown;
  }
}
