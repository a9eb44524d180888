package org.floppynet.imagej.dialog;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.MultiLineLabel;
import ij.gui.PolygonRoi;
import java.awt.Checkbox;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.TextField;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.draw.Palette;
import org.floppynet.imagej.window.ScreenLayout;
import org.floppynet.imagej.window.TextWrapping;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Options;
import org.floppynet.operation.Run;
import org.floppynet.operation.extract.Extracting;
import org.jspecify.annotations.Nullable;

/** A command's dialog. It does not block, so users can zoom and select while it is open. */
@Internal
public final class OptionsDialog {
  private static final int LINE_LENGTH = 62;
  private static final int NOTE_LINES = 4;
  private static final int BUTTONS_HEIGHT = 70;
  private static final String HINT = "Point at an option to read what it does.";
  private static final Color ERROR = Palette.VERMILION.darker();

  /** The last values of each command, until ImageJ quits. */
  private static final Map<String, Options> LAST = new ConcurrentHashMap<>();

  private final CommandForm form;
  private final GenericDialog dialog;
  private final List<OptionControl> controls = new ArrayList<>();
  private final Options start;
  private final MultiLineLabel note;
  private final @Nullable PairControls pair;
  private final @Nullable Checkbox previewBox;
  private final @Nullable MarkingPanel marking;
  private final @Nullable ImagePlus picture;
  private final Map<ImagePlus, Map<Option<?>, String>> idleByPicture = new HashMap<>();

  /** An error or a doubt, which stays in the note until it is mended. */
  private volatile String problem = "";

  private OptionsDialog(
      CommandForm form, List<Option<?>> shown, Options start, @Nullable ImagePlus picture) {
    this.form = form;
    this.start = start;
    this.picture = picture;
    dialog = new HelpfulDialog(form);
    dialog.setInsets(0, 0, 6);
    dialog.addMessage(TextWrapping.wrap(form.description().help(), LINE_LENGTH));
    pair =
        picture != null && shown.contains(CommandForm.AFTER)
            ? new PairControls(dialog, picture, start)
            : null;
    if (pair != null) {
      controls.addAll(Arrays.asList(pair.atRest, pair.underLoad));
      dialog.addPanel(pair.panel(), GridBagConstraints.WEST, new Insets(0, 0, 6, 0));
    } else if (picture != null) {
      dialog.setInsets(0, 0, 4);
      dialog.addMessage(TextWrapping.wrap("Picture: " + picture.getTitle(), LINE_LENGTH));
    }
    List<OptionControl> own =
        shown.stream()
            .filter(option -> option.group() != OptionGroup.INPUTS)
            .sorted(Comparator.comparing(Option::group))
            .map(option -> OptionControl.of(dialog, option, start.text(option)))
            .collect(Collectors.toList());
    controls.addAll(own);
    dialog.addPanel(OptionSheet.of(own), GridBagConstraints.WEST, new Insets(0, 0, 0, 0));
    boolean previews = form.description().hasPreview() && picture != null;
    marking = previews && picture != null ? marking(picture) : null;
    previewBox = previews ? OptionControl.checkbox(dialog, "Preview", true) : null;
    dialog.setInsets(6, 0, 0);
    dialog.addMessage(padded(HINT), null, Color.DARK_GRAY);
    note = (MultiLineLabel) dialog.getMessage();
    for (OptionControl control : controls) {
      explainOnHover(control.input, () -> help(control));
      explainOnHover(control.label, () -> help(control));
    }
    if (shown.size() < form.all().size()) {
      dialog.enableYesNoCancel("OK", "More options");
    }
    dialog.pack();
    // The buttons are added only when the dialog is shown.
    dialog.setSize(dialog.getWidth(), dialog.getHeight() + BUTTONS_HEIGHT);
    ScreenLayout.placeBeside(dialog, picture);
  }

  /** Null unless the dialog has the fields for marks, and the picture a window. */
  private @Nullable MarkingPanel marking(ImagePlus picture) {
    List<TextField> marks =
        controls.stream()
            .filter(control -> Extracting.MARKS.contains(control.option))
            .map(control -> (TextField) control.input)
            .collect(Collectors.toList());
    if (marks.size() < 2
        || idle().containsKey(Extracting.MARKS.get(0))
        || picture.getCanvas() == null) {
      return null;
    }
    MarkingPanel added = new MarkingPanel(picture.getCanvas(), marks.get(0), marks.get(1));
    dialog.addPanel(added.panel);
    Stream.of(added.panel.getComponents())
        .forEach(part -> explainOnHover(part, () -> MarkingPanel.HELP));
    return added;
  }

  /**
   * Asks for the options.
   *
   * @param compute runs the operation, for a preview
   * @throws CancellationException if the user cancels
   */
  public static Options ask(
      CommandForm form, @Nullable ImagePlus picture, BiFunction<Options, Progress, Run> compute) {
    String title = form.description().title();
    Options options = LAST.getOrDefault(title, Options.DEFAULTS);
    Option<?> selectable = form.description().selectableOption().orElse(null);
    if (selectable != null && picture != null && picture.getRoi() instanceof PolygonRoi) {
      options = options.with(selectable, selectable.defaultText());
    }
    // A value left from the last time is never hidden.
    OptionsDialog brief = new OptionsDialog(form, form.worthShowing(options), options, picture);
    options = brief.show(compute);
    if (!brief.dialog.wasOKed()) {
      options = new OptionsDialog(form, form.all(), options, picture).show(compute);
    }
    // What belongs to this picture is not remembered, or the next one's results would overwrite
    // these.
    Options kept = options;
    for (Option<?> option : form.all()) {
      boolean forgotten =
          option.kind() == Option.Kind.OUTPUT_FILE
              || option.group() == OptionGroup.INPUTS
              || option.equals(Option.OVERWRITE)
              || Extracting.PICTURE_OPTIONS.contains(option);
      kept = forgotten ? kept.with(option, option.defaultText()) : kept;
    }
    LAST.put(title, kept);
    return options;
  }

  /**
   * The options with any selected points that a run has used, which the next dialog starts with.
   */
  public static Options keepSelection(CommandForm form, Options options, Run run) {
    Option<?> selectable = form.description().selectableOption().orElse(null);
    if (selectable == null) {
      return options;
    }
    String used = run.summary().get(selectable.key()).text(0);
    LAST.computeIfPresent(form.description().title(), (title, last) -> last.with(selectable, used));
    return options.with(selectable, used);
  }

  private Options show(BiFunction<Options, Progress, Run> compute) {
    try (FigurePreview preview =
        previewBox == null || picture == null
            ? null
            : new FigurePreview(picture, compute, this::say)) {
      dialog.addDialogListener((source, event) -> update(preview));
      update(preview);
      dialog.showDialog();
    } finally {
      if (marking != null) {
        marking.close();
      }
    }
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    return read();
  }

  /** Whether all values are valid. */
  private boolean update(@Nullable FigurePreview preview) {
    try {
      Options options = read();
      String doubt = pair == null ? "" : pair.check().orElse("");
      if (!doubt.equals(problem)) {
        say(doubt.isEmpty() ? HINT : doubt, !doubt.isEmpty());
      }
      if (preview != null && previewBox != null) {
        preview.show(previewBox.getState() ? options : null);
      }
      return true;
    } catch (InputException e) {
      say(e.getMessage(), true);
      return false;
    }
  }

  /** Disables the controls that have no effect, and leaves their options at the default. */
  private Options read() {
    Options typed = start;
    Map<Option<?>, InputException> faults = new HashMap<>();
    for (OptionControl control : controls) {
      try {
        typed = typed.with(control.option, control.text());
      } catch (InputException e) {
        faults.put(control.option, e);
      }
    }
    Options options = typed;
    for (OptionControl control : controls) {
      Option<?> option = control.option;
      boolean counts = form.description().hasEffect(option, typed) && !idle().containsKey(option);
      control.enable(counts);
      if (!counts) {
        options = options.with(option, option.defaultText());
        faults.remove(option);
      }
    }
    for (OptionControl control : controls) {
      InputException fault = faults.get(control.option);
      if (fault != null) {
        throw fault.about(control.option.label());
      }
    }
    return options;
  }

  private Map<Option<?>, String> idle() {
    ImagePlus taken = pair == null ? picture : pair.pictureAtRest();
    return taken == null
        ? Collections.emptyMap()
        : idleByPicture.computeIfAbsent(taken, form::idleOn);
  }

  private String help(OptionControl control) {
    String reason = idle().get(control.option);
    return control.input.isEnabled()
        ? control.option.help()
        : (reason == null ? "No effect with these settings. " : "No effect, since " + reason + ". ")
            + control.option.help();
  }

  private void say(String text, boolean isError) {
    problem = isError ? text : "";
    EventQueue.invokeLater(
        () -> {
          note.setForeground(isError ? ERROR : Color.DARK_GRAY);
          note.setText(padded(text));
          // A long text needs more room, and the dialog never shrinks under the pointer.
          Dimension needed = note.getPreferredSize();
          if (dialog.isShowing()
              && (needed.height > note.getHeight() || needed.width > note.getWidth())) {
            note.invalidate();
            dialog.pack();
          }
        });
  }

  private static String padded(String text) {
    StringBuilder lines = new StringBuilder(TextWrapping.wrap(text, LINE_LENGTH));
    for (int count = lines.toString().split("\n", -1).length; count < NOTE_LINES; count++) {
      lines.append("\n ");
    }
    return lines.toString();
  }

  private void explainOnHover(Component component, Supplier<String> help) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            if (problem.isEmpty()) {
              say(help.get(), false);
            }
          }
        });
  }
}
