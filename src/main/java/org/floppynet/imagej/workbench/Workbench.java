package org.floppynet.imagej.workbench;

import ij.ImageListener;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.draw.Figure;
import org.floppynet.operation.Options;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.modes.ModesResult;
import org.jspecify.annotations.Nullable;

/** The one window of Analyze Network, in which picture, table and plot are linked. */
@Internal
public final class Workbench {
  /** The start of the window's title. */
  public static final String TITLE = "Analyze Network";

  private static final int STEPS_HEIGHT = 172;
  private static final int WARNINGS_HEIGHT = 104;

  private static volatile @Nullable Workbench open;

  private final JFrame frame = new JFrame(TITLE);
  private final WorkbenchModel model = new WorkbenchModel();
  private final BackgroundWork work = new BackgroundWork();
  private final StepSettings settings;
  private final StepRunner runner;
  private final PictureChoice pictures;
  private final PictureControl control;
  private final StepTabs steps;
  private final WarningList warnings;
  private final ViewList views;
  private final ModePanel modes;
  private final LinkedPlot plot;
  private final ImageListener watcher = new ImageWatcher();
  private List<ImagePlus> arranged = Collections.emptyList();

  private Workbench(CommandHost host) {
    settings = new StepSettings(model, host, this::settingChanged);
    runner = new StepRunner(model, host, settings, work, this::updateMarks);
    pictures = new PictureChoice(model, host);
    control = new PictureControl(model, host, settings, runner);
    views = new ViewList(model, this::showView);
    modes = new ModePanel(model, host, settings, work, this::modeDrawn);
    plot = new LinkedPlot(model, control::find, control::goTo);
    steps = new StepTabs(settings, runner, pictures, control, this::save);
    warnings = new WarningList(model, settings, runner, steps, control, pictures::swap);
  }

  /**
   * Opens the window, or brings it forward, on an image and its partner. Call on the event thread.
   */
  public static Window open(CommandHost host, @Nullable ImagePlus current) {
    Workbench workbench = opened(host);
    if (current == null || !workbench.model.pictures().contains(current)) {
      workbench.pictures.guess(current);
    }
    return workbench.show();
  }

  /** Whether a result has more to it than its figure and tables show. */
  public static boolean canBrowse(Result result) {
    return result instanceof ModesResult && ((ModesResult) result).views().basis().count() > 0;
  }

  /** Opens the window on such a result. */
  public static Window browse(CommandHost host, Result result) {
    ModesResult found = (ModesResult) result;
    Workbench workbench = opened(host);
    workbench.pictures.restOn(found.views().specimen().picture());
    workbench.modes.take(found);
    workbench.steps.open(AnalysisStep.PREDICTION);
    return workbench.show();
  }

  private static Workbench opened(CommandHost host) {
    Workbench workbench = open;
    if (workbench == null) {
      workbench = new Workbench(host);
      workbench.layOut();
      workbench.listen();
      open = workbench;
    }
    return workbench;
  }

  private Window show() {
    frame.setVisible(true);
    frame.toFront();
    return frame;
  }

  /** Whether the window is open on a picture, and so shows its legend and warnings. */
  public static boolean isOn(ImagePlus picture) {
    Workbench workbench = open;
    return workbench != null && workbench.model.pictures().contains(picture);
  }

  /** Tells the window, from any thread, that a command has changed a picture's results. */
  public static void changed(Result result) {
    Workbench workbench = open;
    ImagePlus picture =
        workbench == null ? null : result.specimen().map(Specimen::picture).orElse(null);
    if (workbench != null && picture != null) {
      EventQueue.invokeLater(
          () -> {
            if (workbench.model.rest().equals(Optional.of(picture))) {
              workbench.model.reload();
              if (result instanceof ModesResult) {
                workbench.modes.take((ModesResult) result);
              }
            }
          });
    }
  }

  /** Closes the window if it is open on a picture. */
  public static void closeFor(ImagePlus picture) {
    Workbench workbench = open;
    if (workbench != null && isOn(picture)) {
      EventQueue.invokeLater(workbench.frame::dispose);
    }
  }

  private void layOut() {
    JButton analyze =
        Widgets.button(
            "Analyze",
            "Runs every step that has no current result",
            () -> runner.analyze(() -> steps.open(AnalysisStep.SAVE)));
    analyze.setFont(Widgets.FONT.deriveFont(Font.BOLD));
    JPanel running = new JPanel(new BorderLayout(Widgets.GAP, 0));
    running.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    running.add(analyze, BorderLayout.WEST);
    running.add(work.bar);
    running.add(work.stop, BorderLayout.EAST);
    JPanel top = new JPanel(new BorderLayout());
    top.add(steps.tabs);
    top.add(running, BorderLayout.SOUTH);
    top.setPreferredSize(new Dimension(0, STEPS_HEIGHT + running.getPreferredSize().height));
    warnings.pane.setPreferredSize(new Dimension(0, WARNINGS_HEIGHT));
    JSplitPane whole = split(top, split(results(), warnings.pane, 1), 0);
    whole.setBorder(
        BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, Widgets.GAP, Widgets.GAP));
    frame.setContentPane(whole);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame
        .getRootPane()
        .registerKeyboardAction(
            event -> work.cancel(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    WindowLayout.place(frame);
  }

  private JPanel results() {
    ResultTable table = new ResultTable(model, control::find);
    table.panel.setPreferredSize(new Dimension(0, 40));
    plot.canvas.setPreferredSize(new Dimension(0, 100));
    JPanel linked = new JPanel(new BorderLayout());
    linked.add(split(table.panel, plot.canvas, 0.5));
    CardLayout cards = new CardLayout();
    JPanel beside = new JPanel(cards);
    beside.add(linked, "table");
    beside.add(modes.panel, "modes");
    model.whenResultsChange(
        () ->
            cards.show(
                beside,
                model.shown().filter(shown -> shown.kind == ViewKind.MODES).isPresent()
                    ? "modes"
                    : "table"));
    JTextArea line = Widgets.paragraph("");
    line.setName("information");
    JScrollPane said = Widgets.scrolled(new Widgets.Stack().with(line));
    said.setPreferredSize(new Dimension(0, 2 * line.getFontMetrics(Widgets.FONT).getHeight() + 2));
    model.whenSaying(line::setText);
    JPanel tools =
        Widgets.row(
            Widgets.label("Picture"),
            Widgets.button(
                "at rest", "Brings the picture at rest forward", () -> control.bringForward(false)),
            Widgets.button(
                "under load",
                "Brings the last picture under load forward",
                () -> control.bringForward(true)),
            Widgets.button("whole", "Zooms out to the whole picture", control::showWhole),
            Widgets.label("   Table"),
            table.chooser(),
            Widgets.label("   Plot"),
            plot.chooser());
    JPanel results = new JPanel(new BorderLayout(Widgets.GAP, 2));
    results.add(new Widgets.Stack().with(said).with(tools), BorderLayout.NORTH);
    results.add(views.panel, BorderLayout.WEST);
    results.add(beside);
    return results;
  }

  private static JSplitPane split(JComponent upper, JComponent lower, double upperShare) {
    JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, upper, lower);
    upper.setMinimumSize(new Dimension(0, 40));
    lower.setMinimumSize(new Dimension(0, 40));
    split.setResizeWeight(upperShare);
    split.setDividerSize(Widgets.GAP + 1);
    split.setBorder(BorderFactory.createEmptyBorder());
    return split;
  }

  private void listen() {
    model.whenResultsChange(
        () -> {
          frame.setTitle(TITLE + model.rest().map(picture -> ": " + picture.getTitle()).orElse(""));
          updateMarks();
          if (!arranged.equals(model.pictures())) {
            arranged = model.pictures();
            runner.closePreview();
            runner.errors().clear();
            updateMarks();
            WindowLayout.makeRoom(frame, arranged);
            model.say(
                model
                    .shown()
                    .flatMap(shown -> shown.result)
                    .map(KeptResult::headline)
                    .orElse(invitation()));
          }
        });
    model.whenSelectionChanges(
        () ->
            model
                .shown()
                .filter(any -> model.selection().index >= 0)
                .ifPresent(
                    shown -> model.say(shown.describe(model.selection(), Optional.empty()))));
    ImagePlus.addImageListener(watcher);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            open = null;
            ImagePlus.removeImageListener(watcher);
            runner.closePreview();
            control.close();
            work.close();
          }

          @Override
          public void windowActivated(WindowEvent event) {
            // Set Scale, Crop and Rename tell nobody.
            pictures.showScale();
            if (!work.isBusy() && model.isStale()) {
              model.reload();
            }
          }
        });
  }

  private String invitation() {
    return model.rest().isPresent()
        ? "Check which picture is at rest, and press Analyze. Or take the steps one by one."
        : "Open the picture of a network, and any pictures or a film of it under load.";
  }

  private void showView(ViewKind kind) {
    // Only the strain is drawn on the later pictures.
    if (kind != ViewKind.STRAIN) {
      control.bringForward(false);
    }
    // A node that was picked in another view would hide most modes, or all.
    if (kind == ViewKind.MODES) {
      model.select(SharedSelection.NONE);
    }
    runner.show(kind);
  }

  private void updateMarks() {
    steps.update();
    warnings.update();
  }

  private void modeDrawn(Figure figure) {
    views.showLegend(figure);
    model.select(model.selection());
  }

  private void settingChanged(AnalysisStep step) {
    runner.errors().remove(step);
    try {
      settings.options(step);
      if (step == AnalysisStep.NETWORK) {
        runner.preview();
      } else if (step == AnalysisStep.SAVE) {
        keepBrowsedMode(() -> model.shown().ifPresent(shown -> runner.show(shown.kind)));
      }
    } catch (InputException e) {
      runner.errors().put(step, String.valueOf(e.getMessage()));
    }
    updateMarks();
  }

  private void save() {
    keepBrowsedMode(runner::save);
  }

  /** Browsing only draws, so the mode on screen is made the kept one before it is used. */
  private void keepBrowsedMode(Runnable then) {
    Optional<Options> browsed = modes.browsedTo();
    if (browsed.isPresent()) {
      runner.command(AnalysisStep.PREDICTION, "modes", browsed::get, then);
    } else {
      then.run();
    }
  }

  /** Hears of images that open and close, and of a film's next frame. */
  private final class ImageWatcher implements ImageListener {
    @Override
    public void imageOpened(ImagePlus image) {
      EventQueue.invokeLater(pictures::update);
    }

    @Override
    public void imageClosed(ImagePlus image) {
      EventQueue.invokeLater(pictures::update);
    }

    @Override
    public void imageUpdated(ImagePlus image) {
      plot.canvas.repaint();
    }
  }
}
