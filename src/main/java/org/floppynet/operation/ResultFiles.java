package org.floppynet.operation;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.draw.Flattener;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;

/** Writes a run as the files STEM.*, each atomically, and never over an input. */
public final class ResultFiles {
  private static final String NODES = "nodes.csv";
  private static final String LINKS = "links.csv";
  private static final String SUMMARY = Run.SUMMARY + ".csv";

  private final Run run;
  private final Path stem;
  private final Map<String, Consumer<Path>> writers = new LinkedHashMap<>();

  private ResultFiles(Run run, Path stem) {
    this.run = run;
    this.stem = stem;
  }

  /**
   * Writes the tables and, if asked, the pictures. The summary comes last, so it marks a result
   * that is complete.
   *
   * @return the files that were written
   */
  public static List<Path> write(Run run, Path stem, boolean pictures) {
    ResultFiles files = new ResultFiles(run, stem);
    files.addTables();
    if (pictures) {
      files.addPictures();
    }
    // A conversion into one named file has nothing to sum up.
    if (!files.writers.isEmpty()) {
      files.writers.remove(SUMMARY);
      files.writers.put(SUMMARY, file -> TableFiles.write(run.summary(), file));
    }
    return files.writeAll();
  }

  /** The file STEM.ENDING. */
  public static Path file(Path stem, String ending) {
    return stem.resolveSibling(stem.getFileName() + "." + ending);
  }

  /** Refuses a stem before the work is done, for the files that every result has. */
  static void requireFree(Path stem, List<Path> inputs) {
    for (String ending : Arrays.asList(NODES, LINKS, "png", "tif")) {
      requireNoInput(file(stem, ending), inputs);
    }
  }

  private static void requireNoInput(Path target, List<Path> inputs) {
    for (Path input : inputs) {
      if (AtomicFiles.isSameFile(input, target)) {
        throw new InputException(
            "The results would overwrite the input " + input + ". Give out another name.");
      }
    }
  }

  private void addTables() {
    Result result = run.result();
    if (result.specimen().isPresent()) {
      writers.put(NODES, file -> NetworkFiles.writeCsv(result.network(), stem));
      // Written together with the nodes.
      writers.put(LINKS, file -> {});
    }
    result.tables().forEach((name, t) -> writers.put(name + ".csv", f -> TableFiles.write(t, f)));
    writers.putAll(result.files());
  }

  private void addPictures() {
    Result result = run.result();
    result.specimen().ifPresent(this::addOwnPicture);
    for (Map.Entry<String, Series> entry : result.series().entrySet()) {
      Series series = entry.getValue();
      writers.put(entry.getKey() + ".png", f -> PictureFiles.writePng(series.flattenLast(), f));
      writers.put(entry.getKey() + ".tif", f -> PictureFiles.writeTiff(series.overlaid(), f));
    }
    result.plots().forEach((name, chart) -> addImage(name, chart.toPlot().getImagePlus()));
    result.images().forEach(this::addImage);
  }

  private void addOwnPicture(Specimen specimen) {
    writers.put(
        "png",
        file ->
            PictureFiles.writePng(
                Flattener.flatten(specimen.picture(), specimen.slice(), run.result().figure()),
                file));
    writers.put(
        "tif",
        file -> {
          run.apply();
          PictureFiles.writeTiff(specimen.picture(), file);
        });
  }

  private void addImage(String name, ImagePlus image) {
    if (image.getStackSize() > 1) {
      writers.put(name + ".tif", file -> PictureFiles.writeTiff(image, file));
    } else {
      writers.put(name + ".png", file -> PictureFiles.writePng(image.getBufferedImage(), file));
    }
  }

  private List<Path> writeAll() {
    writers.keySet().forEach(ending -> requireNoInput(file(stem, ending), run.inputs()));
    List<Path> written = new ArrayList<>();
    writers.forEach(
        (ending, writer) -> {
          writer.accept(file(stem, ending));
          written.add(file(stem, ending));
        });
    return written;
  }
}
