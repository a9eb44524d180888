package org.floppynet.cli;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.floppynet.common.Progress;
import org.floppynet.operation.Description;
import org.floppynet.operation.Destination;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Sample;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Runs the main job on the bundled sample between grips. */
final class DemoSubcommand implements Callable<Integer> {
  private static final List<String> STEPS =
      Arrays.asList("extract", "modes", "globality", "loads", "stretch", "compare", "report");

  private final CommandSpec spec =
      Main.command(this, "Runs the main job on the synthetic sample, from photo to comparison.")
          .addOption(
              OptionSpec.builder("--out")
                  .type(String.class)
                  .paramLabel("FOLDER")
                  .defaultValue("out/demo")
                  .description("Where the results go; default out/demo.")
                  .build())
          .addOption(
              OptionSpec.builder("--overwrite")
                  .type(String.class)
                  .arity("0..1")
                  .fallbackValue("true")
                  .defaultValue("false")
                  .paramLabel("true|false")
                  .description(Option.OVERWRITE.help())
                  .build());

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Path folder = Paths.get(spec.findOption("--out").<String>getValue());
    Options options =
        Options.DEFAULTS.with(Option.OVERWRITE, spec.findOption("--overwrite").<String>getValue());
    List<Source> pair =
        Stream.of(Sample.GRIPPED_BEFORE, Sample.GRIPPED_AFTER)
            .map(sample -> Source.of(sample.copyTo(folder, Destination.of(null, options))))
            .collect(toList());
    for (String step : STEPS) {
      Operation operation = Operations.named(step);
      boolean both = operation.describe().inputs() == Description.Inputs.BEFORE_AFTER;
      Path stem = folder.resolve(step);
      Request request = new Request(pair.subList(0, both ? 2 : 1), options, Progress.NONE, stem);
      Run run = Run.of(operation, request);
      ResultFiles.write(run, stem, true);
      out.println(ResultFiles.file(stem, "png") + ": " + run.result().headline());
      run.result().warnings().forEach(warning -> out.println("  Warning: " + warning));
    }
    out.println("The overlays (.png, .tif) and tables (.csv) are in " + folder.toAbsolutePath());
    return 0;
  }
}
