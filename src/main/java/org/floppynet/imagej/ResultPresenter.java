package org.floppynet.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.floppynet.common.Table;
import org.floppynet.imagej.dialog.CommandForm;
import org.floppynet.imagej.window.CommandCaller;
import org.floppynet.imagej.window.LegendWindow;
import org.floppynet.imagej.window.ResultFigures;
import org.floppynet.imagej.window.ScreenLayout;
import org.floppynet.imagej.window.TableWindow;
import org.floppynet.imagej.window.TextWrapping;
import org.floppynet.imagej.workbench.Workbench;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.TableInParts;
import org.jspecify.annotations.Nullable;

/** Opens a run's tables, plots and images, and leaves the network's picture as the current one. */
final class ResultPresenter {

  private static final int STATUS_LENGTH = 70;
  private static final int LOG_LINE_LENGTH = 64;
  private static final int SETTLING_MILLIS = 50;
  private static final int CALM_STEPS = 6;
  private static final int MOST_SETTLING_STEPS = 40;

  private static volatile @Nullable Table lastSummary;

  private final Run run;
  private final Result result;
  private final @Nullable ImagePlus input;
  private final @Nullable ImagePlus picture;

  ResultPresenter(Run run, @Nullable ImagePlus input) {
    this.run = run;
    this.input = input;
    result = run.result();
    picture = result.picture().orElse(result.specimen().map(Specimen::picture).orElse(input));
  }

  static Optional<Table> lastSummary() {
    return Optional.ofNullable(lastSummary);
  }

  void show(boolean withTables, boolean toPerson) {
    lastSummary = run.summary();

    if (picture != null && !picture.equals(input)) {
      picture.setTitle(WindowManager.makeUniqueName(picture.getTitle()));
      picture.show();
    }
    run.derivedPictures().forEach(ImagePlus::show);
    boolean hasTables = result.specimen().isPresent() || !result.tablesInParts().isEmpty();
    boolean tabled = withTables && hasTables && !GraphicsEnvironment.isHeadless();
    if (toPerson && picture != null) {
      ScreenLayout.makeRoom(picture);
    }
    Map<String, Runnable> figures = new ResultFigures(pictureNames(), picture, tabled).of(result);
    // A person opens the others from the table's window, and a macro may select any of them.
    boolean onlyFirst = tabled && toPerson;
    figures.values().stream().limit(onlyFirst ? 1 : figures.size()).forEach(Runnable::run);
    if (tabled) {
      showTables(
          toPerson ? leadingTable() : "",
          onlyFirst && figures.size() > 1 ? figures : Collections.emptyMap());
    }
    if (!toPerson) {
      result.warnings().forEach(warning -> IJ.log("Warning: " + warning));
    } else if (!tabled
        && (!result.warnings().isEmpty() || result.headline().length() > STATUS_LENGTH)) {
      IJ.log(TextWrapping.wrap(message(), LOG_LINE_LENGTH));
      place(WindowManager.getFrame("Log"));
    }
    result.specimen().ifPresent(ResultPresenter::select);
    if (picture != null && (toPerson || !figures.isEmpty() || !picture.equals(input))) {
      keepCurrent(picture);
    }
    IJ.showStatus(result.headline());
    result.specimen().map(Specimen::picture).ifPresent(LegendWindow::update);
    if (toPerson && Workbench.canBrowse(result)) {
      EventQueue.invokeLater(
          () -> {
            LegendWindow.close();
            Workbench.browse(new AnalyzeNetwork(), result);
          });
    }
  }

  /** After an edit no table opens, but those that are open must not keep outdated rows. */
  void showEdit() {
    show(WindowManager.getFrame("Network Nodes") != null, false);
  }

  private String message() {
    StringBuilder message = new StringBuilder(result.headline());
    result.warnings().forEach(warning -> message.append("\nWarning: ").append(warning));
    return message.toString();
  }

  private String pictureNames() {
    List<Source> sources = run.request().sources();
    return sources.isEmpty() ? picture == null ? "" : picture.getTitle() : Source.names(sources);
  }

  /** The table to which the command has added. */
  private String leadingTable() {
    if (!result.specimen().isPresent()) {
      return "Network Summary";
    }
    Network network = result.network();
    Network bare = network.withoutResults();
    boolean onNodesOnly =
        network.linkData().columns().size() == bare.linkData().columns().size()
            && network.nodeData().columns().size() > bare.nodeData().columns().size();
    return onNodesOnly ? "Network Nodes" : "Network Links";
  }

  private void showTables(String first, Map<String, Runnable> figures) {
    Map<String, Table> byTitle = new LinkedHashMap<>();
    tables()
        .forEach(
            (name, table) -> {
              String title =
                  "Network "
                      + name.substring(0, 1).toUpperCase(Locale.ROOT)
                      + name.substring(1).replace('_', ' ');
              byTitle.put(title, table.head(TableWindow.MOST_ROWS));
              if (table.rowCount() > TableWindow.MOST_ROWS) {
                IJ.log(
                    "Warning: "
                        + title
                        + " shows "
                        + TableWindow.MOST_ROWS
                        + " of "
                        + table.rowCount()
                        + " rows. \""
                        + CommandForm.OUT.label()
                        + "\" under More options saves all.");
              }
            });
    TableWindow.show(byTitle, first, pictureNames(), message(), figures, picture);
  }

  private Map<String, TableInParts> tables() {
    Map<String, TableInParts> tables = new LinkedHashMap<>();
    if (result.specimen().isPresent()) {
      tables.put("nodes", TableInParts.of(result.network().nodeTable()));
      tables.put("links", TableInParts.of(result.network().linkTable()));
    }
    tables.put("summary", TableInParts.of(run.summary()));
    tables.putAll(result.tablesInParts());
    return tables;
  }

  private void place(@Nullable Window window) {
    if (window != null && ScreenLayout.placeBeside(window, picture)) {
      window.toFront();
    }
  }

  private static void select(Specimen specimen) {
    ImagePlus picture = specimen.picture();
    int[] place = picture.convertIndexToPosition(specimen.slice());
    if (place[1] != picture.getZ() || place[2] != picture.getT()) {
      picture.setPosition(specimen.slice());
    }
    makeCurrent(picture);
  }

  /**
   * A window manager activates new windows when it gets to it, which makes each the current image.
   */
  static void keepCurrent(ImagePlus picture) {
    if (picture.getWindow() == null || !CommandCaller.hasWindows() || Interpreter.isBatchMode()) {
      return;
    }
    for (int step = 0, calm = 0; step < MOST_SETTLING_STEPS && calm < CALM_STEPS; step++) {
      IJ.wait(SETTLING_MILLIS);
      calm++;
      Window window = picture.getWindow();
      // Any other window with the focus would get it back when the next dialog closes.
      boolean displaced =
          !picture.equals(WindowManager.getCurrentImage())
              || Arrays.stream(Window.getWindows())
                  .anyMatch(other -> other.isActive() && !other.equals(window));
      if (displaced && window != null && window.isShowing()) {
        makeCurrent(picture);
        window.requestFocus();
        calm = 0;
      }
    }
  }

  static void makeCurrent(ImagePlus picture) {
    if (picture.getWindow() != null) {
      IJ.selectWindow(picture.getID());
    } else if (CommandCaller.isMacro()) {
      WindowManager.setTempCurrentImage(picture);
      Interpreter.activateImage(picture);
    }
  }
}
