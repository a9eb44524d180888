package org.floppynet.imagej.workbench;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.floppynet.draw.Palette;
import org.floppynet.operation.Option;
import org.floppynet.operation.PairOrder;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;

/** Every error, outdated step and warning, whole, each with buttons for what it means. */
final class WarningList {
  private static final int MOST_BUTTONS = 2;

  final JScrollPane pane;

  private final Widgets.Stack rows = new Widgets.Stack();
  private final WorkbenchModel model;
  private final StepSettings settings;
  private final StepRunner runner;
  private final StepTabs tabs;
  private final PictureControl control;
  private final Runnable swap;
  private List<String> listed = Collections.singletonList("");

  WarningList(
      WorkbenchModel model,
      StepSettings settings,
      StepRunner runner,
      StepTabs tabs,
      PictureControl control,
      Runnable swap) {
    this.model = model;
    this.settings = settings;
    this.runner = runner;
    this.tabs = tabs;
    this.control = control;
    this.swap = swap;
    pane = Widgets.scrolled(rows);
    rows.setName("warnings");
  }

  void update() {
    Map<String, Supplier<JPanel>> all = new LinkedHashMap<>();
    runner
        .errors()
        .forEach(
            (step, error) ->
                all.put(
                    error,
                    () -> row(step.title + " failed. " + error, true, buttons(error, step))));
    for (AnalysisStep step : AnalysisStep.values()) {
      settings
          .whyOutdated(step)
          .map(reason -> step.title + " is outdated: " + reason + ".")
          .ifPresent(
              text ->
                  addWithCure(
                      text, "Run again", "Runs this step again", () -> runner.run(step), all));
    }
    if (model.later().isPresent() && model.rest().isPresent()) {
      String rest = model.rest().get().getTitle();
      String later = model.later().get().getTitle();
      if (PairOrder.looksSwapped(rest, later)) {
        addWithCure(PairOrder.warning(rest, later), "Swap", "Swaps the pictures", swap, all);
      }
    }
    model.shown().ifPresent(shown -> addWarnings(shown.kept, all));
    if (!listed.equals(new ArrayList<>(all.keySet()))) {
      listed = new ArrayList<>(all.keySet());
      rows.clear();
      all.values().forEach(row -> rows.with(row.get()));
      pane.setBorder(
          BorderFactory.createTitledBorder(
              null,
              all.isEmpty() ? "No warnings" : "Warnings (" + all.size() + ")",
              0,
              0,
              Widgets.FONT));
      rows.revalidate();
      rows.repaint();
    }
  }

  private void addWithCure(
      String text, String label, String hint, Runnable cure, Map<String, Supplier<JPanel>> all) {
    all.put(
        text, () -> row(text, true, Collections.singletonList(Widgets.button(label, hint, cure))));
  }

  private void addWarnings(KeptResults kept, Map<String, Supplier<JPanel>> all) {
    kept.problems()
        .forEach(problem -> all.put(problem, () -> row(problem, true, Collections.emptyList())));
    for (ViewKind kind : kept.kinds()) {
      for (String warning :
          kept.current(kind).map(KeptResult::warnings).orElse(Collections.emptyList())) {
        all.putIfAbsent(
            warning, () -> row(warning, false, buttons(warning, AnalysisStep.of(kind))));
      }
    }
    settings
        .result(AnalysisStep.NETWORK)
        .flatMap(any -> kept.current(ViewKind.NETWORK))
        .map(found -> found.tables().get("doubts"))
        .map(
            doubts ->
                "The network is doubtful in "
                    + doubts.rowCount()
                    + (doubts.rowCount() == 1 ? " place." : " places."))
        .ifPresent(
            text -> all.put(text, () -> row(text, false, buttons(text, AnalysisStep.NETWORK))));
  }

  private static JPanel row(String text, boolean urgent, List<JButton> buttons) {
    JTextArea words = Widgets.paragraph(text);
    words.setForeground(urgent ? Widgets.ALERT : Palette.INK);
    Widgets.Stack side = new Widgets.Stack();
    buttons.forEach(side::with);
    JPanel row = new JPanel(new BorderLayout(Widgets.GAP, 0));
    row.setBorder(BorderFactory.createEmptyBorder(0, 2, Widgets.GAP, 2));
    row.add(words);
    row.add(side, BorderLayout.EAST);
    return row;
  }

  /** The places and controls that a text speaks of, or else the step that it came from. */
  private List<JButton> buttons(String text, AnalysisStep from) {
    List<JButton> buttons = new ArrayList<>();
    if (text.matches("(?s).*(doubtful|are ringed|is ringed|marked place).*")) {
      buttons.add(
          Widgets.button(
              "Next place",
              "Zooms to the next doubtful place",
              () -> {
                tabs.open(AnalysisStep.NETWORK);
                control.nextDoubt();
              }));
    }
    if (from == AnalysisStep.MEASUREMENT
        && text.matches("(?s).*(were lost|rests on|were found).*")) {
      buttons.add(
          Widgets.button(
              "Next lost link", "Finds the next link that has no number", control::nextLost));
    }
    Set<String> keys = new HashSet<>();
    List<AnalysisStep> steps = new ArrayList<>(Collections.singletonList(from));
    steps.addAll(Arrays.asList(AnalysisStep.values()));
    for (AnalysisStep step : steps) {
      for (Option<?> option : settings.fields(step).options()) {
        if (means(text, option) && keys.add(option.key())) {
          buttons.add(
              Widgets.button(
                  option.label().replaceFirst(" \\(.*", ""),
                  "Goes to this control, " + option.key() + " in a macro",
                  () -> tabs.open(step, option)));
        }
      }
    }
    AnalysisStep meant =
        text.matches("(?s).*(Edit Network|Extract Network).*") ? AnalysisStep.NETWORK : from;
    return buttons.isEmpty()
        ? Collections.singletonList(
            Widgets.button("Go to " + meant.title, "Opens this step", () -> tabs.open(meant)))
        : buttons.subList(0, Math.min(MOST_BUTTONS, buttons.size()));
  }

  private static boolean means(String text, Option<?> option) {
    String key = option.key();
    // Keys that are everyday words mean their option only where a warning tells to set it.
    return text.matches(
            "(?s).*(?:\\b"
                + key
                + "=|\\b(?:[Gg]ive|[Ll]ower|[Rr]aise|[Ss]et)\\b[^.]{0,30}\\b"
                + key
                + "\\b).*")
        || (key.contains("_") && text.contains(key))
        || text.startsWith(key + " must ")
        || (option.equals(Extracting.BOUNDARY) && text.contains("Set Fixed Nodes"));
  }
}
