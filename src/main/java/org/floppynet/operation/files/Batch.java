package org.floppynet.operation.files;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.TableFiles;
import org.floppynet.io.output.StagedFiles;
import org.floppynet.operation.Description;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.FileSet;
import org.floppynet.operation.MacroText;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.files.ItemOutcome.Status;

/** Runs one command on every picture, pair of pictures or network in a folder. */
public final class Batch implements Operation {
  private static final String AUTO = "auto";
  private static final String STRETCHING = "stretching";
  private static final String SUMMARY = "summary.csv";
  private static final int MOST_NAMED_FAILURES = 10;

  /** Guesses at an analysis's peak memory. One that is too low costs only a second attempt. */
  private static final long BYTES_PER_PIXEL = 40;

  private static final long BYTES_PER_FILE_BYTE = 50;
  private static final long LEAST_BYTES = 50_000_000;

  private static final Option<Optional<Path>> FOLDER =
      Option.path("folder", "Folder", Option.Kind.FOLDER, "It holds the pictures or networks.");
  private static final Option<String> OPTIONS =
      Option.text(
          "options", "Its options", "", "The command's options, such as boundary=outline seed=2.");
  private static final Option<String> INCLUDE =
      Option.text(
          "include", "Only names like", "*", "The files to take: * is any text, # any number.");
  private static final Option<String> BEFORE =
      Option.text(
          "before_pattern", "Before pictures", "*before*", "The names of the pictures at rest.");
  private static final Option<String> AFTER =
      Option.text(
          "after_pattern",
          "After pictures",
          "*after*",
          "The names of the loaded pictures. Each * stands for the same text as in the before"
              + " picture's name; # takes a series of numbers in order.");
  private static final Option<Boolean> RESUME =
      Option.flag(
          "resume", "Resume", true, "Keeps results whose inputs and options have not changed.");
  private static final Option<Boolean> OVERLAYS =
      Option.flag(
          "overlays", "Save overlays", true, "Whether each input's overlays and plots are saved.");
  private static final Option<Integer> PARTS =
      Option.integer(
          "parts", "Parts", 1, 1, Integer.MAX_VALUE, "Shares the batch among so many machines.");
  private static final Option<Integer> PART =
      Option.integer("part", "This part", 1, 1, Integer.MAX_VALUE, "The part that this run does.");

  private final Map<String, Operation> byCommand = new LinkedHashMap<>();
  private final Option<String> command;

  /** Offers those of the operations that have a command, and take a picture or a network. */
  public Batch(List<Operation> operations) {
    for (Operation operation : operations) {
      Description description = operation.describe();
      if (!description.command().isEmpty()
          && description.inputs() != Inputs.NONE
          && description.inputs() != Inputs.OPTIONAL_PICTURE) {
        byCommand.put(description.command(), operation);
      }
    }
    List<String> words = new ArrayList<>(byCommand.keySet());
    words.add(0, AUTO);
    Option<String> choice =
        Option.choice(
            "command",
            "Command",
            AUTO,
            words,
            "auto is compare if the folder has before and after pictures, and else loads.");
    for (Map.Entry<String, Operation> offered : byCommand.entrySet()) {
      choice = choice.showing(offered.getKey(), offered.getValue().describe().name());
    }
    command = choice;
  }

  @Override
  public Description describe() {
    return new Description(
            "batch",
            "Batch Analyze Networks",
            Inputs.NONE,
            "Runs one command on every picture, pair of pictures or network in a folder. A run that"
                + " was stopped goes on where it left off.")
        .options(FOLDER, command, OPTIONS, BEFORE, AFTER)
        .moreOptions(INCLUDE, RESUME, OVERLAYS, PARTS, PART)
        .onlyIf(this::mayTakePairs, BEFORE, AFTER)
        .onlyIf(PARTS.isChanged(), PART)
        .positional(FOLDER)
        .output(
            "STEM.summary.csv",
            "a row for each input: name, files, status (ok, failed or waiting), the command's own"
                + " summary, and any error.")
        .output("STEM.sheet.png", "the contact sheet; STEM.sheet-2.png and so on follow.")
        .output("STEM.html", "a page with each input's main numbers, warnings and overlay.")
        .output("STEM/NAME.*", "each input's own results. Without out, STEM is FOLDER-batch.");
  }

  @Override
  public List<String> certainFiles(Request request) {
    // The stem is known only in run, which checks it before any analysis.
    return Collections.emptyList();
  }

  @Override
  public Result run(Request request) {
    Path input =
        request
            .get(FOLDER)
            .orElseThrow(() -> new InputException("Choose the folder that holds the inputs."));
    Path whole = input.toAbsolutePath().normalize();
    Path stem = request.out().orElse(whole.resolveSibling(whole.getFileName() + "-batch"));
    if (AtomicFiles.isSameFile(input, stem)) {
      throw new InputException("The results would go among the inputs. Give out another name.");
    }
    if (Files.isRegularFile(stem)) {
      throw new InputException(
          stem + " is a file, and the results need a folder of that name. Give out another name.");
    }
    if (request.get(PART) > request.get(PARTS)) {
      throw new InputException(
          "part must be from 1 to parts, which is " + request.get(PARTS) + ".");
    }
    NamePattern include = new NamePattern(request.get(INCLUDE));
    BatchFolder folder =
        new BatchFolder(input, file -> include.match(file).isPresent() && !isSheet(file, stem));
    Operation operation = operation(request, folder);
    List<BatchItem> items =
        BatchItem.withOwnFiles(
            operation.describe().inputs() == Inputs.BEFORE_AFTER
                ? pairs(request, folder)
                : folder.singles(),
            operation.describe());
    if (items.isEmpty()) {
      throw new InputException(
          input
              + " has no input for "
              + operation.describe().command()
              + ". Check the folder and include; subfolders are not searched.");
    }
    ItemAnalysis analysis =
        new ItemAnalysis(
            operation,
            itsOptions(operation, request, items),
            request.get(OVERLAYS),
            request.destination(),
            stem);
    Result result = analyse(items, analysis, request, stem);
    List<Path> strangers = folder.strangers();
    if (!strangers.isEmpty()) {
      result.warn(
          "Files of no known kind were passed over: "
              + strangers.get(0).getFileName()
              + (strangers.size() > 1 ? " and " + (strangers.size() - 1) + " more." : "."));
    }
    return result;
  }

  /** An earlier run may have left its contact sheet in the folder. */
  private static boolean isSheet(Path file, Path stem) {
    return String.valueOf(file.getFileName())
        .matches(Pattern.quote(stem.getFileName() + ".sheet") + "(-\\d+)?\\.png");
  }

  private boolean mayTakePairs(Options options) {
    Operation chosen = byCommand.get(options.get(command));
    return chosen == null || chosen.describe().inputs() == Inputs.BEFORE_AFTER;
  }

  private static List<BatchItem> pairs(Request request, BatchFolder folder) {
    return folder.pairs(new NamePattern(request.get(BEFORE)), new NamePattern(request.get(AFTER)));
  }

  private static boolean hasPair(List<BatchItem> items) {
    return items.stream().anyMatch(item -> item.files.size() > 1);
  }

  private Operation operation(Request request, BatchFolder folder) {
    String word = request.get(command);
    String name = !word.equals(AUTO) ? word : hasPair(pairs(request, folder)) ? "compare" : "loads";
    return Objects.requireNonNull(byCommand.get(name), name);
  }

  /** Among measured pairs, a picture that lacks its partner must fail, and not be simulated. */
  private static Options itsOptions(Operation operation, Request request, List<BatchItem> items) {
    List<Option<?>> declared = operation.describe().allOptions();
    Options options = Options.parse(declared, request.get(OPTIONS));
    for (Option<?> option : declared) {
      if (option.key().equals(STRETCHING) && !options.isChanged(option) && hasPair(items)) {
        options = options.with(option, "measured");
      }
    }
    return options;
  }

  private Result analyse(List<BatchItem> items, ItemAnalysis analysis, Request request, Path stem) {
    Map<BatchItem, ItemOutcome> known = new HashMap<>();
    List<BatchItem> due = new ArrayList<>();
    int kept = 0;
    for (int i = 0; i < items.size(); i++) {
      BatchItem item = items.get(i);
      boolean own = i % request.get(PARTS) + 1 == request.get(PART);
      boolean resume = own && request.get(RESUME) && item.problem.isEmpty();
      Optional<ItemOutcome> earlier = resume ? analysis.earlier(item) : Optional.empty();
      if (!item.problem.isEmpty()) {
        known.put(item, new ItemOutcome(item, Status.FAILED, item.problem));
      } else if (earlier.isPresent()) {
        known.put(item, earlier.get());
        kept++;
      } else if (own) {
        due.add(item);
      }
    }
    FileSet files =
        new FileSet(
            FileSet.Kind.BATCH,
            stem,
            request.destination(),
            items.stream().flatMap(item -> item.files.stream()).collect(toList()));
    StagedFiles.requireWritable(stem);
    List<Path> foreign = files.foreign(Arrays.asList(SUMMARY, FileSet.sheet(1)));
    due.forEach(item -> foreign.addAll(analysis.foreign(item)));
    request.destination().requireConsent(foreign);
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
    new BatchScheduler(runtime.availableProcessors(), free, Batch::bytesNeeded, analysis::run)
        .run(due, request.progress().part(0, 0.98))
        .forEach(outcome -> known.put(outcome.item, outcome));
    List<ItemOutcome> outcomes = new ArrayList<>();
    for (BatchItem item : items) {
      outcomes.add(
          known.computeIfAbsent(
              item, i -> analysis.earlier(i).orElse(new ItemOutcome(i, Status.WAITING, ""))));
    }
    boolean whole =
        having(Status.WAITING, outcomes).isEmpty() && !having(Status.OK, outcomes).isEmpty();
    // Release 0.1.0 wrote no page, so one of the user's must not stop a batch.
    boolean mayWrite =
        request.options().get(Option.OVERWRITE)
            || files.foreign(Collections.singletonList(BatchPage.ENDING)).isEmpty();
    if (whole && mayWrite) {
      files.add(BatchPage.ENDING, file -> writePage(outcomes, analysis, request, stem, file));
    }
    Result result = report(outcomes, kept, stem, files);
    return mayWrite
        ? result
        : result.warn(
            ResultFiles.file(stem, BatchPage.ENDING)
                + " is another file, and was left as it is. To replace it, give overwrite=true.");
  }

  private void writePage(
      List<ItemOutcome> outcomes, ItemAnalysis analysis, Request request, Path stem, Path file) {
    Path folder =
        request.get(FOLDER).orElseThrow(IllegalStateException::new).toAbsolutePath().normalize();
    Options options = request.options().with(FOLDER, folder.toString());
    List<Option<?>> given = describe().allOptions();
    given.removeIf(
        option -> !options.isChanged(option) || option.equals(PART) || option.equals(PARTS));
    BatchPage.write(
        outcomes,
        SummaryTable.of(outcomes),
        "Report on " + folder.getFileName(),
        analysis.inWords(),
        MacroText.runLine(
            describe().title(),
            options.toMacroText(given)
                + " out="
                + MacroText.quote(stem.toAbsolutePath().normalize() + "_again")),
        file);
  }

  private static long bytesNeeded(BatchItem item) {
    Path first = item.files.get(0);
    return LEAST_BYTES
        + (NetworkFiles.isNetworkFile(first)
            ? BYTES_PER_FILE_BYTE * first.toFile().length()
            : BYTES_PER_PIXEL * PictureFiles.pixelCount(first) * Math.min(2, item.files.size()));
  }

  private static Result report(List<ItemOutcome> outcomes, int kept, Path stem, FileSet files) {
    Table summary = SummaryTable.of(outcomes);
    files.add(SUMMARY, place -> TableFiles.write(summary, place));
    List<ItemOutcome> failed = having(Status.FAILED, outcomes);
    if (failed.size() == outcomes.size()) {
      files.write();
      Path file = ResultFiles.file(stem, SUMMARY);
      throw new InputException(
          "No input could be analysed; " + file + " says why. " + failure(failed.get(0)));
    }
    Result result = new Result().table("summary", summary);
    failed.stream().limit(MOST_NAMED_FAILURES).forEach(outcome -> result.warn(failure(outcome)));
    long doubted = outcomes.stream().filter(outcome -> !outcome.warnings().isEmpty()).count();
    int waiting = having(Status.WAITING, outcomes).size();
    if (waiting == 0) {
      result.image("sheet", new ImagePlus("", addSheets(outcomes, files)));
    }
    if (having(Status.OK, outcomes).stream()
            .map(outcome -> outcome.summary.get(STRETCHING))
            .distinct()
            .count()
        > 1) {
      result.warn(
          "Some rows are of measured stretching and some of simulated; the column stretching says which.");
    }
    return result
        .savedAs(files.write())
        .say(
            having(Status.OK, outcomes).size()
                + " of "
                + outcomes.size()
                + " done"
                + (kept > 0 ? ", " + kept + " kept from an earlier run" : "")
                + (doubted > 0 ? ", " + doubted + " with warnings" : "")
                + (failed.isEmpty() ? "" : ", " + failed.size() + " failed")
                + (waiting > 0 ? ", " + waiting + " left to other parts" : "")
                + ". Each one's results are in "
                + stem
                + ".");
  }

  private static String failure(ItemOutcome outcome) {
    return outcome.item.name + " failed. " + outcome.message;
  }

  private static List<ItemOutcome> having(Status status, List<ItemOutcome> outcomes) {
    return outcomes.stream().filter(outcome -> outcome.status == status).collect(toList());
  }

  /** Returns the first page. The others are painted one at a time, as they are written. */
  private static BufferedImage addSheets(List<ItemOutcome> outcomes, FileSet files) {
    IntFunction<BufferedImage> from =
        start ->
            ContactSheet.page(
                outcomes.subList(start, Math.min(outcomes.size(), start + ContactSheet.PER_PAGE)));
    BufferedImage first = from.apply(0);
    for (int page = 1; (page - 1) * ContactSheet.PER_PAGE < outcomes.size(); page++) {
      int start = (page - 1) * ContactSheet.PER_PAGE;
      files.add(
          FileSet.sheet(page),
          file -> PictureFiles.writePng(start == 0 ? first : from.apply(start), file));
    }
    return first;
  }
}
