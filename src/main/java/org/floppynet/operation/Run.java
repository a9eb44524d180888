package org.floppynet.operation;

import ij.ImagePlus;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Overlays;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;

/** One finished run of an operation. Every front end goes through here. */
public final class Run {
  /** A result's table of this name is its summary, as a batch has one row for each input. */
  static final String SUMMARY = "summary";

  private final Description description;
  private final Request request;
  private final Result result;

  private Run(Description description, Request request, Result result) {
    this.description = description;
    this.request = request;
    this.result = result;
  }

  /** Runs an operation. An error names the input, and nothing has been changed or written yet. */
  public static Run of(Operation operation, Request request) {
    request
        .out()
        .ifPresent(stem -> ResultFiles.requireFree(stem, inputs(operation.describe(), request)));
    try {
      return new Run(operation.describe(), request, operation.run(request));
    } catch (InputException e) {
      boolean named = request.sources().stream().anyMatch(s -> e.getMessage().contains(s.name()));
      throw named || request.sources().isEmpty() ? e : e.about(request.source().name());
    }
  }

  private static List<Path> inputs(Description description, Request request) {
    List<Path> files = new ArrayList<>();
    request.sources().forEach(source -> files.addAll(source.files()));
    for (Option<?> option : description.allOptions()) {
      String text = request.options().text(option);
      if (option.kind() == Option.Kind.FILE && !text.isEmpty()) {
        files.addAll(NetworkFiles.parts(Paths.get(text)));
      }
    }
    return files;
  }

  /** Every file that was read. */
  List<Path> inputs() {
    return inputs(description, request);
  }

  public Result result() {
    return result;
  }

  public Request request() {
    return request;
  }

  /**
   * One row: {@code nodes,links,fixed,unit,version}, the options used, the results, any warnings.
   */
  public Table summary() {
    Table own = result.tables().get(SUMMARY);
    if (own != null) {
      return own;
    }
    Table table = Table.EMPTY;
    if (result.specimen().isPresent()) {
      Network network = result.network();
      table =
          Table.of(
              Column.numbers("nodes", network.nodeCount()),
              Column.numbers("links", network.linkCount()),
              Column.numbers("fixed", network.fixedCount()),
              text("unit", network.unit()));
    }
    table = table.with(text("version", Version.current()));
    boolean extracted = result.specimen().map(Specimen::isExtracted).orElse(false);
    for (Option<?> option : description.allOptions()) {
      // An option must not take the place of a count that has its name.
      if ((extracted || !option.isForExtraction()) && !table.find(option.key()).isPresent()) {
        table = table.with(used(option));
      }
    }
    table = table.with(result.values());
    if (result.specimen().isPresent()) {
      table = table.with(text("held_by", result.network().heldBy().label()));
    }
    return table.with(text("warnings", String.join(" ", result.warnings())));
  }

  private Column used(Option<?> option) {
    String value = request.options().text(option);
    // A long seed would lose digits as a double.
    boolean number = option.kind() == Option.Kind.NUMBER && value.matches("[-.0-9E]{1,15}");
    return number
        ? Column.numbers(option.key(), Double.parseDouble(value))
        : text(option.key(), value);
  }

  private static Column text(String name, String value) {
    return Column.texts(name, 1, row -> value);
  }

  /** Stores the network with its picture, and puts the overlays on all open images. */
  public void apply() {
    result.specimen().ifPresent(this::applyTo);
    for (Series series : result.series().values()) {
      if (!series.source().file().isPresent()) {
        series.overlaid();
      }
    }
  }

  private void applyTo(Specimen specimen) {
    ImagePlus picture = specimen.picture();
    boolean draws = result.hasFigure() || specimen.isExtracted() || !StoredNetwork.isIn(picture);
    StoredNetwork.store(
        picture,
        specimen.slice(),
        specimen.network(),
        specimen.placement(),
        specimen.isPhotographed());
    if (draws) {
      Map<Integer, Figure> bySlice = new LinkedHashMap<>(result.otherSlices());
      bySlice.put(specimen.slice(), result.figure());
      Overlays.replace(picture, bySlice);
    }
  }
}
