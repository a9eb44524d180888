package org.floppynet.imagej.workbench;

import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Overlays;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.modes.ModeViews;
import org.floppynet.operation.modes.ModesResult;
import org.jspecify.annotations.Nullable;

/** The list of modes that takes the table's place. The overlay follows its selection. */
final class ModePanel {
  private static final List<ModeViews.View> VIEWS = Arrays.asList(ModeViews.View.values());
  private static final int MONTAGE_MODES = 9;

  final JPanel panel = new JPanel(new BorderLayout(Widgets.GAP, Widgets.GAP));

  private final WorkbenchModel model;
  private final CommandHost host;
  private final StepSettings settings;
  private final BackgroundWork work;
  private final Consumer<Figure> drawn;
  private final JLabel heading = Widgets.label("");
  private final JList<String> list = Widgets.plain(new JList<>());
  private final JComboBox<String> view =
      Widgets.choice(VIEWS.stream().map(ModeViews.View::title).toArray(String[]::new));
  private final JButton all = Widgets.button("All modes", "Lists all modes again", this::pickNone);
  private final JButton montage =
      Widgets.button(
          "Montage",
          "Draws " + MONTAGE_MODES + " of the listed modes, the selected one among them",
          this::montage);
  private final JButton animate =
      Widgets.button("Animate", "Makes a stack in which the selected mode swings", this::animate);

  /** Counts the figures that were asked for; one that a newer has overtaken is not drawn. */
  private final AtomicInteger asked = new AtomicInteger();

  private @Nullable ModesResult result;
  private @Nullable ModeList modes;
  private @Nullable KeptResult recalled;
  private int mode;
  private boolean filling;
  private boolean browsed;

  /** Takes a listener for each figure that it puts on the picture. */
  ModePanel(
      WorkbenchModel model,
      CommandHost host,
      StepSettings settings,
      BackgroundWork work,
      Consumer<Figure> drawn) {
    this.model = model;
    this.host = host;
    this.settings = settings;
    this.work = work;
    this.drawn = drawn;
    list.setName("modes");
    list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer()));
    // A fixed cell size spares Swing from measuring thousands of rows.
    list.setPrototypeCellValue("0000:  size 00000, 00000 nodes, inside 0000");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.addListSelectionListener(
        event -> {
          if (!filling && modes != null && !list.isSelectionEmpty()) {
            mode = modes.modeAt(list.getSelectedIndex());
            // This draws too.
            view.setSelectedIndex(0);
          }
        });
    view.addActionListener(event -> draw());
    panel.add(new Widgets.Stack().with(view).with(heading), BorderLayout.NORTH);
    panel.add(new JScrollPane(list));
    panel.add(Widgets.row(all, montage, animate), BorderLayout.SOUTH);
    model.whenResultsChange(this::update);
    model.whenSelectionChanges(this::followSelection);
  }

  private boolean isShowing() {
    return model.shown().filter(shown -> shown.kind == ViewKind.MODES).isPresent();
  }

  /** Takes the modes that have just been found. */
  void take(ModesResult found) {
    result = found;
    modes = new ModeList(found.views());
    recalled = model.shown().flatMap(shown -> shown.kept.showing(ViewKind.MODES)).orElse(null);
    filling = true;
    list.setModel(modes);
    filling = false;
    update();
  }

  private void update() {
    browsed = false;
    KeptResult kept =
        model.shown().flatMap(shown -> shown.kept.showing(ViewKind.MODES)).orElse(null);
    if (kept == null || !kept.equals(recalled)) {
      result = null;
      modes = null;
      filling = true;
      list.setModel(new DefaultListModel<>());
      filling = false;
    }
    if (result != null) {
      filling = true;
      mode = result.mode();
      view.setSelectedIndex(VIEWS.indexOf(result.view()));
      filling = false;
    } else if (kept != null && isShowing()) {
      EventQueue.invokeLater(() -> recall(kept));
    }
    list(ModeList.NO_NODE);
  }

  /** A TIFF keeps the figure but not the modes, which the same options and seed give again. */
  private void recall(KeptResult kept) {
    ShownResult shown =
        model
            .shown()
            .filter(any -> any.kept.current(ViewKind.MODES).equals(Optional.of(kept)))
            .orElse(null);
    Options options = StepSettings.options(kept).orElse(null);
    if (result != null || shown == null || options == null || kept.equals(recalled)) {
      return;
    }
    recalled = kept;
    List<Source> sources = Collections.singletonList(Source.of(shown.specimen.picture()));
    work.submit(
        kept.title(),
        progress -> {
          Result found =
              Run.of(
                      Operations.named(kept.command()),
                      new Request(sources, options, progress, null))
                  .result();
          EventQueue.invokeLater(() -> take((ModesResult) found));
        },
        this::tell);
  }

  private void tell(@Nullable String error) {
    if (error != null) {
      model.say(error);
    }
  }

  private void pickNone() {
    model.select(SharedSelection.NONE);
  }

  private void followSelection() {
    int node = model.selection().isNode() ? model.selection().index : ModeList.NO_NODE;
    if (isShowing() && modes != null && node != modes.pickedNode()) {
      int before = mode;
      list(node);
      if (mode != before) {
        view.setSelectedIndex(0);
      }
    }
  }

  private void list(int node) {
    filling = true;
    if (modes != null) {
      modes.pick(node);
      if (modes.getSize() > 0) {
        list.setSelectedIndex(modes.rowOf(mode));
        list.ensureIndexIsVisible(list.getSelectedIndex());
        mode = modes.modeAt(list.getSelectedIndex());
      }
    }
    filling = false;
    heading.setText(
        modes == null
            ? "Press Predict to list the modes of this network."
            : modes.getSize() == 0 && node == ModeList.NO_NODE
                ? "The network is rigid."
                : modes.heading());
    view.setEnabled(modes != null);
    all.setEnabled(node != ModeList.NO_NODE);
    montage.setEnabled(!list.isSelectionEmpty());
    animate.setEnabled(!list.isSelectionEmpty());
  }

  private void draw() {
    if (filling || result == null) {
      return;
    }
    browsed = true;
    ModeViews views = result.views();
    ModeViews.View chosen = VIEWS.get(view.getSelectedIndex());
    int index = mode;
    int request = asked.incrementAndGet();
    String style = model.shown().map(shown -> shown.kept.shownStyle()).orElse("");
    work.submit(
        "Floppy Modes",
        progress -> {
          ImagePlus picture = views.specimen().picture();
          if (asked.get() == request && Source.of(picture).stored().isPresent()) {
            Figure figure =
                views
                    .figure(chosen, index)
                    .styled(StyleOptions.of(Options.parse(StyleOptions.ALL, style)));
            Overlays.replace(picture, views.specimen().slice(), figure);
            EventQueue.invokeLater(() -> drawn.accept(figure));
          }
        },
        this::tell);
  }

  /** The options that make the mode on screen the kept one; empty if it is that already. */
  Optional<Options> browsedTo() {
    return Optional.ofNullable(recalled)
        .filter(any -> browsed && isShowing())
        .flatMap(StepSettings::options)
        .map(settings.fields(AnalysisStep.SAVE)::addTo)
        .map(options -> StepRunner.with(options, "modes", "mode", Integer.toString(mode + 1)))
        .map(
            options ->
                StepRunner.with(
                    options, "modes", "show", VIEWS.get(view.getSelectedIndex()).name()));
  }

  private void montage() {
    if (result != null && modes != null) {
      ModeViews views = result.views();
      int[] chosen = modes.modesFrom(list.getSelectedIndex(), MONTAGE_MODES);
      work.submit(
          "Montage", progress -> host.showImage(views.montage(chosen, progress)), this::tell);
    }
  }

  private void animate() {
    if (result != null) {
      ModeViews views = result.views();
      int chosen = mode;
      work.submit(
          "Animation", progress -> host.showImage(views.animation(chosen, progress)), this::tell);
    }
  }
}
