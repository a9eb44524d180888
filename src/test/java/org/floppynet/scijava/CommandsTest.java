package org.floppynet.scijava;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floppynet.network.Network;
import org.floppynet.operation.Sample;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.module.Module;

/** Through a real CommandService, as a script calls them. */
class CommandsTest {
  private static final Context CONTEXT = new Context();
  private static final CommandService COMMANDS = CONTEXT.service(CommandService.class);

  @TempDir Path folder;

  @AfterAll
  static void dispose() {
    CONTEXT.dispose();
  }

  private static Module run(String command, Object... inputs) throws Exception {
    return COMMANDS.run("org.floppynet.scijava." + command + "Command", false, inputs).get();
  }

  private static List<CommandInfo> ours() {
    return COMMANDS.getCommands().stream()
        .filter(info -> info.getClassName().startsWith("org.floppynet"))
        .toList();
  }

  private static double summary(Module module, String column) {
    return ((ResultsTable) module.getOutput("summary")).getValue(column, 0);
  }

  @Test
  void everyOperationIsAHeadlessCommandOutsideTheMenu() {
    assertThat(ours()).hasSameSizeAs(Operations.all());
    assertThat(ours()).allMatch(info -> info.canRunHeadless() && info.getMenuPath().isEmpty());
  }

  @Test
  void inputsAreExactlyTheDeclaredOptions() throws Exception {
    for (CommandInfo info : ours()) {
      OperationCommand command = (OperationCommand) info.createInstance();
      List<String> names = new ArrayList<>();
      info.inputs().forEach(input -> names.add(input.getName()));
      names.removeAll(
          List.of("log", "status", "out", "overwrite", "image", "input", "after", "afterFiles"));

      assertThat(names)
          .as(info.getName())
          .containsExactlyInAnyOrderElementsOf(
              command.operation().describe().allOptions().stream()
                  .map(CommandInputs::name)
                  .toList());
    }
  }

  @Test
  void optionsAreTypedInputs() throws Exception {
    Module made = run("Generate", "kind", "arm");
    Module modes = run("Modes", "image", made.getOutput("picture"), "seed", 5, "refine", false);

    assertThat(summary(modes, "modes")).isEqualTo(4);
    assertThat(summary(modes, "seed")).isEqualTo(5);
    assertThat(Arrays.asList("seed", "refine", "method", "tolerance", "out"))
        .<Class<?>>map(name -> modes.getInfo().getInput(name).getType())
        .containsExactly(Long.class, Boolean.class, String.class, Double.class, File.class);
    assertThatThrownBy(() -> run("Modes", "image", made.getOutput("picture"), "method", "quick"))
        .hasStackTraceContaining("method must be one of");
    assertThatThrownBy(() -> run("Modes", "image", made.getOutput("picture"), "sead", 2))
        .hasStackTraceContaining("sead");
  }

  @Test
  void mainJobRunsOnImagesAndFiles() throws Exception {
    ImagePlus before = Source.of(Sample.BEFORE.copyTo(folder)).picture();
    Path after = Sample.AFTER.copyTo(folder);

    Network found = (Network) run("Extract", "image", before).getOutput("network");
    run("Globality", "image", before, "repeats", 3);
    run("Loads", "image", before, "repeats", 3, "out", folder.resolve("loads").toFile());
    Module stretch = run("Stretch", "image", before, "after", Source.of(after).picture());
    Module compare = run("Compare", "image", before, "afterFiles", new File[] {after.toFile()});

    assertThat(before.getOverlay().size()).isGreaterThan(found.linkCount());
    assertThat(folder.resolve("loads.png")).isNotEmptyFile();
    assertThat(((ResultsTable) stretch.getOutput("linkTable")).getColumn("strain"))
        .hasSize(found.linkCount());
    assertThat(summary(compare, "matching_ratio")).isBetween(0.5, 1.0);
  }

  @Test
  void otherCommandsChain() throws Exception {
    File file = folder.resolve("in/net.graphml").toFile();
    Object lattice =
        run("Generate", "kind", "lattice", "columns", 4, "rows", 4).getOutput("picture");

    assertThat(
            summary(run("Edit", "image", lattice, "action", "add_node", "x", 9, "y", 9.5), "nodes"))
        .isEqualTo(17);
    assertThat(summary(run("Edit", "image", lattice, "action", "delete_node", "node", 17), "nodes"))
        .isEqualTo(16);
    assertThat(summary(run("Fix", "image", lattice, "rule", "top_bottom"), "fixed")).isEqualTo(8);
    assertThat(summary(run("Simulate", "image", lattice, "strain", 0.02), "strain"))
        .isEqualTo(0.02);
    assertThat(summary(run("Rigidify", "image", lattice, "count", 2), "count")).isEqualTo(2);
    run("Export", "image", lattice, "file", file);
    assertThat(summary(run("Import", "file", file), "nodes")).isEqualTo(16);
    run(
        "Batch",
        "folder",
        file.getParentFile(),
        "command",
        "modes",
        "out",
        folder.resolve("all").toFile());
    assertThat(folder.resolve("all.summary.csv")).isNotEmptyFile();
    Object arm = run("Generate", "kind", "arm").getOutput("picture");
    assertThat(run("Reach", "image", arm).getOutput("network")).isInstanceOf(Network.class);
  }
}
