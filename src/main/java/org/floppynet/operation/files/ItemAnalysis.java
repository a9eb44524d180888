package org.floppynet.operation.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.draw.Flattener;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.operation.Description;
import org.floppynet.operation.Destination;
import org.floppynet.operation.FileSet;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.Version;

/**
 * Runs one command on single items and saves their results. An item's receipt is one of its files.
 * It says what the results were made from, and so lets a later run take them over.
 */
final class ItemAnalysis {
  private static final String RECEIPT = "receipt.txt";
  private static final String SUMMARY = "summary.csv";
  private static final String THUMBNAIL = "thumbnail.png";

  private final Operation operation;
  private final Options options;
  private final boolean overlays;
  private final Path folder;

  private final Destination destination;

  ItemAnalysis(
      Operation operation,
      Options options,
      boolean overlays,
      Destination destination,
      Path folder) {
    for (Option<?> option : operation.describe().allOptions()) {
      if (option.kind() == Option.Kind.OUTPUT_FILE && options.isChanged(option)) {
        throw new InputException(
            "All inputs would be saved as the one "
                + option.key()
                + ". Leave that out of options.");
      }
    }
    this.operation = operation;
    this.options = options;
    this.overlays = overlays;
    this.destination = destination.withPictures(overlays);
    this.folder = folder;
  }

  /** What is run, for a paragraph of methods. */
  String inWords() {
    Description description = operation.describe();
    List<Option<?>> given = description.allOptions();
    given.removeIf(option -> !options.isChanged(option));
    return "Each input went through "
        + description.title()
        + ", with "
        + (given.isEmpty() ? "its defaults" : options.toMacroText(given))
        + ". "
        + description.help();
  }

  /** The user's files that an item's results would replace. */
  List<Path> foreign(BatchItem item) {
    List<String> endings =
        new ArrayList<>(destination.wanted(operation.certainFiles(request(item, Progress.NONE))));
    endings.addAll(Arrays.asList(THUMBNAIL, RECEIPT));
    try {
      return new FileSet(FileSet.Kind.RESULT, folder.resolve(item.name), destination, item.files)
          .foreign(endings);
    } catch (InputException failsWhenItIsRun) {
      return Collections.emptyList();
    }
  }

  private Request request(BatchItem item, Progress progress) {
    List<Source> sources = item.files.stream().map(Source::of).collect(toList());
    return new Request(sources, options, destination.at(folder.resolve(item.name)), progress);
  }

  /** The outcome of an earlier run with the same inputs, options and version, if all is there. */
  Optional<ItemOutcome> earlier(BatchItem item) {
    try {
      List<String> lines = Files.readAllLines(file(item, RECEIPT), UTF_8);
      List<String> origin = origin(item);
      boolean same = lines.size() > origin.size() && lines.subList(0, origin.size()).equals(origin);
      return same
              && lines.subList(origin.size() + 1, lines.size()).stream()
                  .allMatch(name -> Files.exists(folder.resolve(name)))
          ? Optional.of(finished(item, lines.get(origin.size())))
          : Optional.empty();
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  /** Analyses an item. Whatever is wrong with it is thrown. */
  ItemOutcome run(BatchItem item, Progress progress) {
    List<String> receipt = origin(item);
    Run run = Run.of(operation, request(item, progress.part(0, 0.8)));
    Specimen specimen = run.result().specimen().orElseThrow(IllegalStateException::new);
    BufferedImage thumbnail =
        Flattener.flatten(
            specimen.picture(), specimen.slice(), run.result().figure(), ContactSheet.TILE);
    FileSet files =
        ResultFiles.of(run, folder.resolve(item.name), overlays)
            .add(THUMBNAIL, file -> PictureFiles.writePng(thumbnail, file));
    String headline = run.result().headline().replaceAll("\\R", " ");
    receipt.add(headline);
    files.endings().forEach(ending -> receipt.add(item.name + "." + ending));
    files
        .add(
            RECEIPT,
            file ->
                AtomicFiles.writeText(file, out -> out.write(String.join("\n", receipt) + "\n")))
        .write();
    return finished(item, headline);
  }

  private ItemOutcome finished(BatchItem item, String headline) {
    TextTable table = TableFiles.read(file(item, SUMMARY), "version", "warnings");
    Map<String, String> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      cells.put(column.name(), table.text(0, column.name()));
    }
    return new ItemOutcome(item, headline, cells, file(item, THUMBNAIL));
  }

  private List<String> origin(BatchItem item) {
    List<Option<?>> declared = operation.describe().allOptions();
    List<String> lines = new ArrayList<>();
    lines.add("Floppy Networks " + Version.current() + (overlays ? "" : ", no overlays"));
    lines.add(operation.describe().command() + " " + options.toMacroText(declared));
    List<Path> inputs = new ArrayList<>();
    item.files.forEach(file -> inputs.addAll(NetworkFiles.parts(file)));
    for (Option<?> option : declared) {
      if (option.kind() == Option.Kind.FILE && options.isChanged(option)) {
        inputs.add(Paths.get(options.text(option)));
      }
    }
    for (Path input : inputs) {
      File file = input.toFile();
      lines.add(file.getName() + ", " + file.length() + " bytes, changed " + file.lastModified());
    }
    return lines;
  }

  private Path file(BatchItem item, String ending) {
    return ResultFiles.file(folder.resolve(item.name), ending);
  }
}
