package org.floppynet.imagej.workbench;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.floppynet.operation.Option;
import org.floppynet.operation.catalog.Operations;

/** A tab for each step, whose title says whether it is done or outdated. */
final class StepTabs {
  final JTabbedPane tabs = Widgets.plain(new JTabbedPane());

  private final StepSettings settings;
  private final StepRunner runner;
  private final Map<AnalysisStep, JCheckBox> more = new EnumMap<>(AnalysisStep.class);

  StepTabs(
      StepSettings settings,
      StepRunner runner,
      PictureChoice pictures,
      PictureControl control,
      Runnable save) {
    this.settings = settings;
    this.runner = runner;
    tabs.setName("steps");
    add(AnalysisStep.PICTURES, pictures.panel);
    add(
        AnalysisStep.NETWORK,
        Widgets.row(
            Widgets.label("Clicks on the picture"),
            control.clicks,
            Widgets.button(
                "Clear marks",
                "Forgets what was marked as specimen or ground",
                control::clearMarks),
            Widgets.button("Undo", "Takes back the last correction", () -> runner.undo())),
        runButton("Find network", AnalysisStep.NETWORK),
        Widgets.button(
            "Next doubtful place",
            "Zooms to the next place that should be checked",
            control::nextDoubt),
        Widgets.button(
            "Hold selection",
            "Makes the nodes inside the picture's selection the fixed ones; with Shift, select both grips",
            () -> runner.holdSelection()));
    add(AnalysisStep.PREDICTION, new JPanel(null), runButton("Predict", AnalysisStep.PREDICTION));
    add(
        AnalysisStep.MEASUREMENT,
        Widgets.paragraph(
            "Click two nodes for an extensometer. In a later picture, drag a node that is in the wrong place, and its links are measured again."),
        runButton("Measure", AnalysisStep.MEASUREMENT),
        Widgets.button(
            "Next lost link", "Finds the next link that has no number", control::nextLost));
    add(
        AnalysisStep.COMPARISON,
        Widgets.paragraph(
            "Holds the prediction, with the settings of its step, against the measurement."),
        runButton("Compare", AnalysisStep.COMPARISON));
    add(
        AnalysisStep.SAVE,
        settings.destination().usual,
        Widgets.button(
            "Save figure, tables and report",
            "Saves the view that is showing, all tables and one HTML page",
            save));
    tabs.addChangeListener(
        event -> {
          control.endMarking();
          runner.closePreview();
        });
  }

  private JButton runButton(String text, AnalysisStep step) {
    return Widgets.button(
        text, "Runs " + Operations.named(step.command).describe().title(), () -> runner.run(step));
  }

  private void add(AnalysisStep step, JComponent top, JButton... buttons) {
    OptionFields fields = settings.fields(step);
    JPanel actions = Widgets.row(buttons);
    if (fields.others.getComponentCount() > 0) {
      JCheckBox box = Widgets.plain(new JCheckBox("More options"));
      box.addItemListener(event -> fields.others.setVisible(box.isSelected()));
      more.put(step, box);
      actions.add(box);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, 0, Widgets.GAP));
    page.add(
        Widgets.scrolled(new Widgets.Stack().with(top).with(fields.usual).with(fields.others)));
    if (actions.getComponentCount() > 0) {
      page.add(actions, BorderLayout.SOUTH);
    }
    tabs.addTab(step.title, page);
  }

  void update() {
    for (AnalysisStep step : AnalysisStep.values()) {
      Optional<String> outdated = settings.whyOutdated(step);
      boolean alert = outdated.isPresent() || runner.errors().containsKey(step);
      tabs.setTitleAt(
          place(step), step.title + (alert ? " !" : settings.isDone(step) ? " \u2713" : ""));
      tabs.setForegroundAt(place(step), alert ? Widgets.ALERT : null);
      tabs.setToolTipTextAt(
          place(step), outdated.map(reason -> "Outdated: " + reason).orElse(null));
    }
  }

  void open(AnalysisStep step) {
    tabs.setSelectedIndex(place(step));
  }

  /** Opens a step at one of its controls. */
  void open(AnalysisStep step, Option<?> option) {
    open(step);
    if (settings.fields(step).isAmongOthers(option)) {
      Objects.requireNonNull(more.get(step)).setSelected(true);
    }
    settings.fields(step).pointAt(option);
  }

  private static int place(AnalysisStep step) {
    return Arrays.asList(AnalysisStep.values()).indexOf(step);
  }
}
