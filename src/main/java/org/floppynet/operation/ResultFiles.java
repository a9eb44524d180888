package org.floppynet.operation;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.floppynet.common.Internal;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.network.Network;

/**
 * Writes a run as the files STEM.*, all or none. They take the place of an earlier run's, and never
 * of an input; any other file is replaced only with {@link Option#OVERWRITE}.
 */
public final class ResultFiles {
  static final String SUMMARY = Run.SUMMARY + ".csv";

  private static final String NODES = "nodes.csv";
  private static final String LINKS = "links.csv";

  private final Run run;
  private final FileSet files;

  private ResultFiles(Run run, FileSet files) {
    this.run = run;
    this.files = files;
  }

  /**
   * Writes the tables and, if asked, the pictures. The summary comes last, so it marks a result
   * that is complete.
   *
   * @return the files that were written
   */
  public static List<Path> write(Run run, Path stem, boolean pictures) {
    return run.result().saved().orElseGet(() -> of(run, stem, pictures).write());
  }

  /** A run's files, still to be written. */
  @Internal
  public static FileSet of(Run run, Path stem, boolean pictures) {
    ResultFiles result =
        new ResultFiles(
            run, new FileSet(FileSet.Kind.RESULT, stem, run.request().destination(), run.inputs()));
    result.addTables();
    if (pictures) {
      result.addPictures();
    }
    return result.files.add(SUMMARY, file -> TableFiles.write(run.summary(), file));
  }

  /** The file STEM.ENDING. */
  public static Path file(Path stem, String ending) {
    return stem.resolveSibling(stem.getFileName() + "." + ending);
  }

  /** The endings that every result on a network has, and some more. */
  @Internal
  public static List<String> usualAnd(String... more) {
    List<String> endings = new ArrayList<>(Arrays.asList(NODES, LINKS, "png", "tif", SUMMARY));
    endings.addAll(Arrays.asList(more));
    return endings;
  }

  private void addPair(Network network) {
    // One call writes both.
    files
        .add(
            NODES,
            file -> NetworkFiles.writeCsv(network, file.resolveSibling(NetworkFiles.stem(file))))
        .add(LINKS, file -> {});
  }

  private void addTables() {
    Result result = run.result();
    result.specimen().ifPresent(specimen -> addPair(specimen.network()));
    result.tablesInParts().forEach((name, table) -> files.add(name + ".csv", table::write));
    result.files().forEach(files::add);
  }

  private void addPictures() {
    Result result = run.result();
    result.specimen().ifPresent(this::addOwnPicture);
    result
        .series()
        .forEach(
            (name, series) -> {
              addFigure(name + ".", series.last());
              files.add(name + ".tif", file -> PictureFiles.writeTiff(series.forSaving(), file));
            });
    result
        .plots()
        .forEach(
            (name, chart) -> {
              addImage(name, chart.toPlot().getImagePlus());
              addSvg(name + ".svg", chart::toSvg);
            });
    result.images().forEach(this::addImage);
    result
        .picture()
        .ifPresent(made -> files.add("tif", file -> PictureFiles.writeTiff(made, file)));
  }

  private void addOwnPicture(Specimen specimen) {
    addFigure("", PlacedFigure.on(specimen, run.result().figure()));
    files.add("tif", file -> PictureFiles.writeTiff(run.forSaving(specimen), file));
  }

  private void addFigure(String start, PlacedFigure placed) {
    files.add(start + "png", file -> PictureFiles.writePng(placed.flattened(), file));
    if (run.result().hasVectorFigures()) {
      addSvg(start + "svg", () -> placed.toSvg().text());
    }
  }

  /** An SVG only repeats a PNG, so it gives way to a drawing or an export of the same name. */
  private void addSvg(String ending, Supplier<String> text) {
    if (files.endings().contains(ending)) {
      return;
    }
    if (run.request().options().get(Option.OVERWRITE) || files.isFree(ending)) {
      files.add(ending, file -> AtomicFiles.writeText(file, out -> out.write(text.get())));
    } else {
      run.result()
          .warn(
              files.name(ending)
                  + " is another file, and was left as it is. To replace it, give overwrite=true.");
    }
  }

  private void addImage(String name, ImagePlus image) {
    if (image.getStackSize() > 1) {
      files.add(name + ".tif", file -> PictureFiles.writeTiff(image, file));
    } else {
      files.add(name + ".png", file -> PictureFiles.writePng(image.getBufferedImage(), file));
    }
  }
}
