package org.floppynet.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.ExtensionDescriptor;
import ij.macro.Functions;
import ij.macro.MacroExtension;
import ij.plugin.PlugIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.FailureGuard;
import org.floppynet.network.Network;
import org.floppynet.operation.Source;
import org.jspecify.annotations.Nullable;

/** The Ext functions, which read the current image's network and the last command's summary. */
public final class MacroFunctions implements PlugIn, MacroExtension {
  private static final String TITLE = "Floppy Networks Macro Extensions";
  private static final String COUNTS = "getNetworkCounts";
  private static final int NUMBER_OUT = ARG_OUTPUT + ARG_NUMBER;
  private static final int TEXT_OUT = ARG_OUTPUT + ARG_STRING;

  private @Nullable Network tabled;
  private Table nodes = Table.EMPTY;
  private Table links = Table.EMPTY;

  @Override
  public void run(String unused) {
    FailureGuard.guard(
        TITLE,
        () -> {
          if (CommandCaller.isMacro()) {
            Functions.registerExtensions(this);
          } else {
            new OpenExample().run("Read_Results.ijm");
          }
        });
  }

  @Override
  public ExtensionDescriptor[] getExtensionFunctions() {
    List<ExtensionDescriptor> all = new ArrayList<>();
    all.add(function(COUNTS, NUMBER_OUT, NUMBER_OUT, NUMBER_OUT));
    all.add(function("getSummaryValue", ARG_STRING, NUMBER_OUT));
    all.add(function("getSummaryText", ARG_STRING, TEXT_OUT));
    for (String start : new String[] {"getNode", "getLink"}) {
      all.add(function(start + "Value", ARG_STRING, ARG_NUMBER, NUMBER_OUT));
      all.add(function(start + "Text", ARG_STRING, ARG_NUMBER, TEXT_OUT));
    }
    return all.toArray(new ExtensionDescriptor[0]);
  }

  private ExtensionDescriptor function(String name, int... arguments) {
    return new ExtensionDescriptor(name, arguments, this);
  }

  /** ImageJ passes each output as an array of one, and reads the arguments back afterwards. */
  @Override
  public @Nullable String handleExtension(String name, Object[] arguments) {
    try {
      if (name.equals(COUNTS)) {
        Network network = network();
        arguments[0] = number(network.nodeCount());
        arguments[1] = number(network.linkCount());
        arguments[2] = number(network.fixedCount());
      } else {
        Column column = column(table(name), (String) arguments[0]);
        int row = row(column, arguments.length == 3 ? (Double) arguments[1] : 0);
        arguments[arguments.length - 1] = cell(column, row, name.endsWith("Text"));
      }
    } catch (InputException e) {
      FailureGuard.stopMacro("Ext." + name, e.getMessage());
    }
    return null;
  }

  private static Object[] cell(Column column, int row, boolean asText) {
    if (!asText && column.isText()) {
      throw new InputException(column.name() + " is a text. Use the function that ends in Text.");
    }
    return asText ? new String[] {column.text(row)} : number(column.number(row));
  }

  private static Double[] number(double value) {
    return new Double[] {value};
  }

  private Table table(String function) {
    if (function.startsWith("getSummary")) {
      return ResultPresenter.lastSummary()
          .orElseThrow(() -> new InputException("No command has given a summary yet."));
    }
    Network network = network();
    if (!network.equals(tabled)) {
      tabled = network;
      nodes = network.nodeTable();
      links = network.linkTable();
    }
    return function.startsWith("getNode") ? nodes : links;
  }

  private static Network network() {
    return Optional.<ImagePlus>ofNullable(WindowManager.getCurrentImage())
        .flatMap(picture -> Source.of(picture).stored())
        .orElseThrow(() -> new InputException("The current image carries no network."))
        .network();
  }

  private static Column column(Table table, String name) {
    return table
        .find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no column \""
                        + name
                        + "\". The columns are: "
                        + table.columns().stream()
                            .map(Column::name)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  private static int row(Column column, double index) {
    if (index != Math.rint(index) || index < 0 || index >= column.size()) {
      throw new InputException(
          "There is no row "
              + Numbers.brief(index)
              + ". Rows go from 0 to "
              + (column.size() - 1)
              + ".");
    }
    return (int) index;
  }
}
