package org.floppynet.scijava;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.floppynet.common.InputException;
import org.floppynet.network.Network;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.ResultsTables;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.app.StatusService;
import org.scijava.command.DynamicCommand;
import org.scijava.command.DynamicCommandInfo;
import org.scijava.log.LogService;
import org.scijava.module.MutableModuleItem;

/** A command whose typed inputs come from an operation's declaration. */
public abstract class OperationCommand extends DynamicCommand {
  private static final int STEPS = 1000;

  private final Operation operation;
  private boolean declared;

  OperationCommand(String name) {
    operation = Operations.named(name);
  }

  /** SciJava matches a script's inputs before it initializes a command, so they are added here. */
  @Override
  public final DynamicCommandInfo getInfo() {
    DynamicCommandInfo info = super.getInfo();
    if (!declared) {
      declared = true;
      declareInputs();
      declareOutputs();
    }
    return info;
  }

  private void declareInputs() {
    Inputs inputs = operation.describe().inputs();
    if (inputs != Inputs.NONE) {
      input("image", ImagePlus.class, "The picture, which gets the overlay.");
      input("input", File.class, "A picture or network file, in place of image.");
    }
    if (inputs == Inputs.BEFORE_AFTER) {
      input("after", ImagePlus.class, "The picture or stack under load.");
      input("after_files", File[].class, "Pictures under load, in place of after.");
    }
    for (Option<?> option : operation.describe().allOptions()) {
      if (option.kind() == Option.Kind.CHOICE) {
        input(option.key(), String.class, option.help()).setChoices(option.choices());
      } else {
        input(option.key(), type(option), option.help());
      }
    }
    input("out", File.class, "The start of each result file's name, if files are wanted.");
  }

  private static Class<?> type(Option<?> option) {
    switch (option.kind()) {
      case FILE:
      case FOLDER:
      case OUTPUT_FILE:
        return File.class;
      default:
        return option.parse(option.defaultText()).getClass();
    }
  }

  /** An input that is left out has its default, never the value of an earlier run. */
  private <T> MutableModuleItem<T> input(String name, Class<T> type, String help) {
    MutableModuleItem<T> item = addInput(name, type);
    item.setRequired(false);
    item.setPersisted(false);
    item.setDescription(help);
    resolveInput(name);
    return item;
  }

  private void declareOutputs() {
    output("picture", ImagePlus.class);
    output("network", Network.class);
    output("node_table", ResultsTable.class);
    output("link_table", ResultsTable.class);
    output("summary", ResultsTable.class);
    output("result", Result.class);
  }

  /** A resolved output is not displayed: a script takes what it wants. */
  private <T> void output(String name, Class<T> type) {
    addOutput(name, type).setIOType(ItemIO.OUTPUT);
    resolveOutput(name);
  }

  @Override
  public final void run() {
    File out = (File) getInput("out");
    Path stem = out == null ? null : out.toPath();
    Run run = Run.of(operation, new Request(sources(), options(), this::report, stem));
    run.apply();
    if (stem != null) {
      ResultFiles.write(run, stem, true);
    }
    Result result = run.result();
    if (result.specimen().isPresent()) {
      setOutput("picture", result.specimen().get().picture());
      setOutput("network", result.network());
      setOutput("node_table", ResultsTables.of(result.network().nodeTable()));
      setOutput("link_table", ResultsTables.of(result.network().linkTable()));
    }
    setOutput("summary", ResultsTables.of(run.summary()));
    setOutput("result", result);
    LogService log = getContext().getService(LogService.class);
    if (log != null) {
      result.warnings().forEach(log::warn);
    }
    report(1);
  }

  private List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    File input = (File) getInput("input");
    add(sources, (ImagePlus) getInput("image"), input == null ? null : new File[] {input});
    Inputs inputs = operation.describe().inputs();
    boolean needsOne = inputs != Inputs.NONE && inputs != Inputs.OPTIONAL_PICTURE;
    if (sources.size() > 1 || (sources.isEmpty() && needsOne)) {
      throw new InputException("Give either image (an ImagePlus) or input (a file).");
    }
    add(sources, (ImagePlus) getInput("after"), (File[]) getInput("after_files"));
    return sources;
  }

  private static void add(
      List<Source> sources, @Nullable ImagePlus image, File @Nullable [] files) {
    if (image != null) {
      sources.add(Source.of(image));
    }
    for (int i = 0; files != null && i < files.length; i++) {
      sources.add(Source.of(files[i].toPath()));
    }
  }

  private Options options() {
    List<Option<?>> declaredOptions = operation.describe().allOptions();
    Map<String, String> texts = new LinkedHashMap<>();
    for (Option<?> option : declaredOptions) {
      if (getInput(option.key()) != null) {
        texts.put(option.key(), getInput(option.key()).toString());
      }
    }
    return Options.of(declaredOptions, texts);
  }

  private void report(double fraction) {
    if (isCanceled()) {
      throw new CancellationException(getCancelReason());
    }
    StatusService status = getContext().getService(StatusService.class);
    if (status != null) {
      status.showProgress((int) (STEPS * fraction), STEPS);
    }
  }
}
