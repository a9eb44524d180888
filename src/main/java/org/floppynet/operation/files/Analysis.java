package org.floppynet.operation.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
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
 * Runs one command on single items and saves their results. An item's receipt is written last. It
 * says what the results were made from, and so lets a later run take them over.
 */
final class Analysis {
  private static final String RECEIPT = "receipt.txt";
  private static final String SUMMARY = "summary.csv";
  private static final String THUMBNAIL = "thumbnail.png";

  private final Operation operation;
  private final Options options;
  private final boolean overlays;
  private final Path folder;

  Analysis(Operation operation, String optionText, boolean overlays, Path folder) {
    this.operation = operation;
    this.options = Options.parse(operation.describe().allOptions(), optionText);
    this.overlays = overlays;
    this.folder = folder;
  }

  /** The outcome of an earlier run with the same inputs, options and version, if all is there. */
  Optional<Outcome> earlier(Item item) {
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
  Outcome run(Item item, Progress progress) {
    List<String> receipt = origin(item);
    withdraw(item);
    Path stem = folder.resolve(item.name);
    List<Source> sources = item.files.stream().map(Source::of).collect(toList());
    Run run = Run.of(operation, new Request(sources, options, progress.part(0, 0.8), stem));
    Specimen specimen = run.result().specimen().orElseThrow(IllegalStateException::new);
    PictureFiles.writePng(
        Flattener.flatten(
            specimen.picture(), specimen.slice(), run.result().figure(), ContactSheet.TILE),
        file(item, THUMBNAIL));
    String headline = run.result().headline().replaceAll("\\R", " ");
    receipt.add(headline);
    receipt.add(String.valueOf(file(item, THUMBNAIL).getFileName()));
    for (Path written : ResultFiles.write(run, stem, overlays)) {
      receipt.add(String.valueOf(written.getFileName()));
    }
    AtomicFiles.writeText(file(item, RECEIPT), out -> out.write(String.join("\n", receipt) + "\n"));
    return finished(item, headline);
  }

  /** Unmarks earlier results, so that a mix of old and new files never passes as finished. */
  private void withdraw(Item item) {
    try {
      Files.deleteIfExists(file(item, RECEIPT));
      Files.deleteIfExists(file(item, SUMMARY));
    } catch (IOException e) {
      throw new InputException(
          "Cannot replace the results in " + folder + ". Choose another out.", e);
    }
  }

  private Outcome finished(Item item, String headline) {
    TextTable table = TableFiles.read(file(item, SUMMARY), "version", "warnings");
    Map<String, String> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      cells.put(column.name(), table.text(0, column.name()));
    }
    return new Outcome(item, headline, cells, file(item, THUMBNAIL));
  }

  private List<String> origin(Item item) {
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

  private Path file(Item item, String ending) {
    return ResultFiles.file(folder.resolve(item.name), ending);
  }
}
