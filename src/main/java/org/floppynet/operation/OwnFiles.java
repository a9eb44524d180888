package org.floppynet.operation;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.floppynet.common.InputException;
import org.floppynet.draw.Overlays;
import org.floppynet.draw.Palette;
import org.floppynet.io.HtmlPage;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.mesh.SolidFiles;

/**
 * Tells by their content whether we wrote files that no {@link FileList} covers: exports, a batch's
 * summary and sheets, and the results of release 0.1.0. In doubt, a file is the user's.
 */
final class OwnFiles {
  private static final int START_BYTES = 1 << 16;
  private static final String FORMAT_MARK = "floppynet_format";

  /** Copying a folder scatters its files' times by less than this. */
  private static final long SAME_RUN_MILLIS = 60_000;

  /** The further tables of release 0.1.0, and how each begins. */
  private static final String[][] TABLES = {
    {"doubts", "x,y,kind\n"},
    {"modes", "mode,node,dx,"},
    {"tree", "mode,size,nodes,"},
    {"shuffles", "shuffle,participation_snd,"},
    {"frames", "frame,picture,measured,"},
    {"frame_links", "frame,source,target,"},
    {"frame_nodes", "frame,id,x,"},
    {"by_extension", "extension_threshold,"},
    {"by_globality", "globality_threshold,"},
    {"curve", "load_share,"},
    {"curve", "links,"},
    {"added", "number,source,"},
    {"steps", "method,step,"},
    {"activation", "method,mode,"},
    {"trials", "seed,fingers,"},
    {"degrees", "degree,free_nodes"}
  };

  private static final String[] PLOTS = {
    "montage",
    "participation",
    "q",
    "strain",
    "by_extension",
    "by_globality",
    "deformed",
    "strains",
    "curve",
    "activation",
    "energy",
    "trials",
    "mean_activation",
    "mean_activation_svd",
    "degrees"
  };

  private final Path stem;

  OwnFiles(Path stem) {
    this.stem = stem;
  }

  /** Whether a file that stands on its own is as we exported it. */
  static boolean isExport(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.endsWith(".csv")) {
      List<Path> pair = NetworkFiles.parts(file);
      return pair.size() == 2
          && header(pair.get(0)).matches("id,x[^\r]*," + FORMAT_MARK + "(,[^\r]*)?")
          && header(pair.get(1)).matches("source,target,length[^\r]*")
          && Math.abs(time(pair.get(0)) - time(pair.get(1))) < SAME_RUN_MILLIS;
    }
    String start = start(file, START_BYTES);
    return start.startsWith(name.endsWith(".inp") ? "** " + SolidFiles.MARK : SolidFiles.MARK)
        || (start.matches("(?s)<\\?xml [^>]*><graphml .*")
            && start.contains('"' + FORMAT_MARK + '"'))
        || start.matches(
            "(?s)<\\?xml version='1.0' [^>]*>\n<svg [^>]*>\n<(g|path) id='(links|link-edges|outline|page)' .*");
  }

  /** The release that the summary names; empty if there is no summary of ours. */
  String version() {
    return cell("version");
  }

  private String cell(String column) {
    Path summary = file(ResultFiles.SUMMARY);
    if (!header(summary).matches("nodes,links,fixed,unit,version,[^\r]*")) {
      return "";
    }
    try {
      return TableFiles.read(summary, column).text(0, column);
    } catch (InputException | IndexOutOfBoundsException e) {
      return "";
    }
  }

  /** The endings of a batch's summary, page and contact sheets. */
  Set<String> ofBatch() {
    Set<String> own = new LinkedHashSet<>();
    if (header(file(ResultFiles.SUMMARY)).matches("name,files,status,[^\r]*")) {
      own.add(ResultFiles.SUMMARY);
      if (start(file("html"), HtmlPage.START.length()).equals(HtmlPage.START)) {
        own.add("html");
      }
    }
    for (int page = 1; isSheet(file(FileSet.sheet(page))); page++) {
      own.add(FileSet.sheet(page));
    }
    return own;
  }

  private static boolean isSheet(Path file) {
    return painted(file)
        .filter(png -> hasBlankBorder(png) && count((int[]) png.getPixels(), Palette.INK) > 0)
        .isPresent();
  }

  /** The endings of a result that has a summary but no list. */
  Set<String> ofUnlistedResult() {
    Set<String> own = new LinkedHashSet<>();
    if (version().isEmpty()) {
      return own;
    }
    own.add(ResultFiles.SUMMARY);
    for (String half : Arrays.asList("nodes.csv", "links.csv")) {
      add(own, half, OwnFiles::isExport);
    }
    for (String[] table : TABLES) {
      add(own, table[0] + ".csv", file -> start(file, START_BYTES).startsWith(table[1]));
    }
    for (String plot : PLOTS) {
      add(own, plot + ".png", file -> painted(file).filter(OwnFiles::hasBlankBorder).isPresent());
    }
    String format = cell("format");
    if (format.matches("graphml|svg|outline")) {
      add(own, format.equals("outline") ? "outline.svg" : format, OwnFiles::isExport);
    }
    add(
        own,
        "animation.tif",
        file ->
            opened(file)
                .filter(
                    p ->
                        p.getStackSize() > 1 && p.getBitDepth() == 24 && p.getCalibration().fps > 0)
                .isPresent());
    add(own, "receipt.txt", file -> header(file).startsWith("Floppy Networks "));
    add(own, "thumbnail.png", file -> own.contains("receipt.txt") && painted(file).isPresent());
    addOverlay(own, "");
    addOverlay(own, "after.");
    for (int k = 2; Files.exists(file("after" + k + ".tif")); k++) {
      addOverlay(own, "after" + k + ".");
    }
    return own;
  }

  /** A TIFF with our overlay, and the PNG that shows its legend. */
  private void addOverlay(Set<String> own, String name) {
    List<Rectangle> legends = new ArrayList<>();
    Optional<ImagePlus> tiff = opened(file(name + "tif"));
    tiff.ifPresent(picture -> legends.addAll(Overlays.legends(picture)));
    if (tiff.isPresent() && !legends.isEmpty()) {
      add(own, name + "tif", file -> true);
      add(
          own,
          name + "png",
          file ->
              painted(file)
                  .filter(
                      png ->
                          legends.stream()
                              .anyMatch(box -> showsLegend(png, box, tiff.get().getWidth())))
                  .isPresent());
    }
  }

  /** Release 0.1.0 wrote the summary last, so a later file has been saved over by the user. */
  private void add(Set<String> own, String ending, Predicate<Path> looksOwn) {
    Path file = file(ending);
    if (Files.isRegularFile(file)
        && time(file) < time(file(ResultFiles.SUMMARY)) + SAME_RUN_MILLIS
        && looksOwn.test(file)) {
      own.add(ending);
    }
  }

  /** White paper with the legend's own ink on it. */
  private static boolean showsLegend(ImageProcessor png, Rectangle box, int pictureWidth) {
    int zoom = png.getWidth() / pictureWidth;
    png.setRoi(zoom * box.x, zoom * box.y, zoom * box.width, zoom * box.height);
    int[] pixels = (int[]) png.crop().getPixels();
    return 3 * count(pixels, Color.WHITE) > pixels.length && count(pixels, Palette.INK) > 0;
  }

  private static long count(int[] pixels, Color color) {
    return Arrays.stream(pixels).filter(rgb -> ((rgb ^ color.getRGB()) & 0xFFFFFF) == 0).count();
  }

  /** Plots and sheets have a white margin, and a montage a grey one. */
  private static boolean hasBlankBorder(ImageProcessor png) {
    int[] top = Arrays.copyOf((int[]) png.getPixels(), png.getWidth());
    return count(top, Color.WHITE) == top.length || count(top, Color.LIGHT_GRAY) == top.length;
  }

  /**
   * The pixels of a PNG as we write them: 8-bit RGB, with nothing between its header and its data.
   */
  private static Optional<ImageProcessor> painted(Path file) {
    boolean plain = start(file, 41).matches("(?s).PNG.{20}\\x08\\x02.{11}IDAT");
    return plain
        ? opened(file).map(picture -> picture.getProcessor().convertToColorProcessor())
        : Optional.empty();
  }

  private static Optional<ImagePlus> opened(Path file) {
    try {
      return Optional.of(PictureFiles.open(file));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static String header(Path file) {
    String start = start(file, START_BYTES);
    return start.substring(0, Math.max(0, start.indexOf('\n')));
  }

  /** The first bytes of a file, one character each; empty if it cannot be read. */
  static String start(Path file, int most) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      byte[] bytes = new byte[(int) Math.min(most, Files.size(file))];
      in.readFully(bytes);
      return new String(bytes, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  private static long time(Path file) {
    return file.toFile().lastModified();
  }

  private Path file(String ending) {
    return ResultFiles.file(stem, ending);
  }
}
