package org.floppynet.io.picture;

import static org.floppynet.io.input.ReadErrors.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.floppynet.common.InputException;
import org.floppynet.io.input.ReadErrors;

/** Names the valid pictures and films that cannot be read, each with a way to make it readable. */
final class UnreadableKinds {
  private static final String EXPORT =
      "Export it as JPEG, PNG or TIFF from a photo program, such as GIMP or Preview.";
  private static final String FROM_IMAGEJ =
      "Open it in ImageJ, and use the menu or save it as TIFF.";
  private static final String BIO_FORMATS =
      "Open it in Fiji with Plugins > Bio-Formats, and use the menu or save it as TIFF.";
  private static final String RENDER =
      "Export the picture as PNG, for example with Inkscape or GIMP.";
  private static final String RAW_ENDINGS =
      "cr[23w]|nef|nrw|arw|sr[2fw]|dng|orf|rw2|raf|pef|3fr|iiq|x3f";
  private static final String RAW_SIGNATURES =
      "II\\*\\x00.{4}CR\\x02|IIR[OS]|MMOR|IIU\\x00|FUJIFILMCCD|.{4}ftypcrx ";

  /** How a file starts, what it is, and the remedy. */
  private static final String[][] PICTURES = {
    {".{4}ftypavi[fs]|.{4}ftypm[is]f1.{0,24}avi[fs]", "an AVIF picture", EXPORT},
    {
      ".{4}ftyp(he[iv][cxms]|m[is]f1)",
      "a HEIC picture",
      EXPORT + " An iPhone takes JPEGs with Settings > Camera > Formats > Most Compatible."
    },
    {"\\xFF\\x0A|.{4}JXL ", "a JPEG XL picture", EXPORT},
    {"\\xFF\\x4F\\xFF\\x51|.{4}jP  ", "a JPEG 2000 picture", EXPORT},
    {"8BPS", "a Photoshop document", EXPORT},
    {
      "RIFF.{4}WEBPVP8X.{14}(ICCP.*)?ANIM",
      "an animated WebP",
      "Write its frames to a folder with ImageMagick (magick FILE -coalesce frames/f%04d.png), and give the folder."
    },
    {"%PDF", "a PDF document", RENDER},
    {"%!PS|\\xC5\\xD0\\xD3\\xC6", "a PostScript drawing", RENDER},
    {".*<svg[ >\\n]", "an SVG drawing", RENDER},
    {"P[2356]\\s", "a PGM or PPM picture", FROM_IMAGEJ},
    {"SIMPLE  =", "a FITS picture", FROM_IMAGEJ},
    {".{128}DICM", "a DICOM picture", FROM_IMAGEJ},
    {"ZISRAWFILE", "a Zeiss CZI file", BIO_FORMATS},
    {"\\xDA\\xCE\\xBE\\x0A", "a Nikon ND2 file", BIO_FORMATS},
    {"p\\x00{3}.{4}\\*", "a Leica LIF file", BIO_FORMATS},
    {"PK\\x03\\x04", "a ZIP archive or an office document", "Unpack the picture first."},
    {"\\x1F\\x8B", "a gzip archive", "Unpack the picture first."}
  };

  /** The same by the name's ending, for files that may be meant as networks. */
  private static final String[][] OTHER_DATA = {
    {
      "xlsx?|ods|numbers",
      "a spreadsheet",
      "Save its sheets as \"CSV UTF-8\", named NAME.nodes.csv and NAME.links.csv."
    },
    {
      "gexf|gephi|gml|gv|dot|net|xgmml",
      "another program's graph",
      "Export it as GraphML, with each node's x and y."
    },
    {
      "bcif|mmtf|gro|mol2|sdf|xyz",
      "another format of molecule",
      "Save it as PDB or mmCIF, for example with PyMOL or Open Babel."
    }
  };

  /** How a film's file starts, and its container's name. */
  private static final String[][] CONTAINERS = {
    {"\\x1A\\x45\\xDF\\xA3", "Matroska or WebM"},
    {"\\x30\\x26\\xB2\\x75", "Windows Media"},
    {"(.{4})?G.{187}(.{4})?G.{187}(.{4})?G", "AVCHD or an MPEG transport stream"},
    {"\\x00\\x00\\x01[\\xBA\\xB3]", "MPEG-1 or MPEG-2"},
    {"FLV\\x01", "Flash Video"},
    {"OggS", "Ogg"}
  };

  private static final String[][] CODECS = {
    {"hvc1|hev1|hevc|[hx]265|dvh[1e]", "HEVC (H.265)"},
    {"av01", "AV1"},
    {"vp0?[89]0?", "VP8 or VP9"},
    {"ap(c[hnso]|4[hx])", "ProRes"},
    {"mp4v|xvid|divx|dx50|fmp4", "MPEG-4 Part 2 (DivX, Xvid)"}
  };

  private static final String[][] TIFF_COMPRESSIONS = {
    {"34925", "LZMA"},
    {"50001", "WebP"},
    {"50002|52546", "JPEG XL"},
    {"34887", "LERC"},
    {"3300[345]|34712", "JPEG 2000"}
  };

  private UnreadableKinds() {}

  /** Throws if the file, which starts with this text, is of a kind that has a name here. */
  static void refuse(Path file, String start) {
    boolean tiff = start.startsWith("II") || start.startsWith("MM");
    if (startsWith(start, RAW_SIGNATURES) || (tiff && PictureFormat.hasEnding(file, RAW_ENDINGS))) {
      throw rawPhoto(file);
    }
    if (tiff
        || start.startsWith("\u00FF\u00D8")
        || start.startsWith("GIF8")
        || start.startsWith("PNG", 1)
        || start.startsWith("BM")) {
      return;
    }
    for (String[] kind : OTHER_DATA) {
      if (PictureFormat.hasEnding(file, kind[0])) {
        throw ReadErrors.in(file, "this is " + kind[1] + ", which cannot be read. " + kind[2]);
      }
    }
    for (String[] kind : PICTURES) {
      if (startsWith(start, kind[0])) {
        throw ReadErrors.in(file, "this is " + kind[1] + ", which cannot be read. " + kind[2]);
      }
    }
    for (String[] kind : CONTAINERS) {
      if (startsWith(start, kind[0])) {
        throw film(file, kind[1]);
      }
    }
  }

  private static boolean startsWith(String start, String signature) {
    return Pattern.compile(signature, Pattern.DOTALL).matcher(start).lookingAt();
  }

  static InputException rawPhoto(Path file) {
    return ReadErrors.in(
        file,
        "this is a camera's RAW file, or only a picture's preview, which cannot be read. Develop it to TIFF or JPEG with the camera's program, darktable or RawTherapee.");
  }

  static InputException rareTiff(Path file, int compression) {
    String name = name(TIFF_COMPRESSIONS, String.valueOf(compression), "a rare kind of pixel or");
    return ReadErrors.in(
        file,
        "this TIFF has "
            + name
            + " compression, which cannot be read. Save it from the program that made it as grey or RGB, with LZW, ZIP or no compression.");
  }

  static InputException filmCodec(Path file, String codec) {
    return film(file, name(CODECS, codec, "the codec " + quote(codec)));
  }

  static InputException film(Path file, String kind) {
    return ReadErrors.in(
        file,
        "this film is in "
            + kind
            + ", which cannot be read. Convert it with HandBrake's preset Fast, or with: ffmpeg -i FILM -c:v libx264 -pix_fmt yuv420p -crf 15 film.mp4"
            + (kind.startsWith("HEVC")
                ? " (an iPhone records H.264 with Settings > Camera > Formats > Most Compatible)."
                : ""));
  }

  private static String name(String[][] names, String code, String otherwise) {
    return Arrays.stream(names)
        .filter(entry -> code.matches("(?i)" + entry[0]))
        .map(entry -> entry[1])
        .findFirst()
        .orElse(otherwise);
  }

  static InputException unknown(Path file) {
    return ReadErrors.in(
        file,
        "this is not a TIFF, JPEG, PNG, WebP, GIF or BMP picture, nor an MP4, MOV or AVI film. If ImageJ or Fiji can open it, save it as TIFF there.");
  }
}
