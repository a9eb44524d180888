package org.floppynet.imagej;

import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.MultiLineLabel;
import java.awt.Checkbox;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.TextField;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.draw.Palette;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Run;
import org.floppynet.operation.extract.Extracting;
import org.jspecify.annotations.Nullable;

/** A command's dialog. It does not block, so users can zoom and select while it is open. */
final class OptionsDialog {
  private static final int LINE_LENGTH = 62;
  private static final int NOTE_LINES = 4;
  private static final int BUTTONS_HEIGHT = 70;
  private static final Color ERROR = Palette.VERMILION.darker();

  /** The last values of each command, until ImageJ quits. */
  private static final Map<String, Options> LAST = new ConcurrentHashMap<>();

  private final GenericDialog dialog;
  private final List<Field> fields = new ArrayList<>();
  private final Options start;
  private final MultiLineLabel note;
  private final @Nullable Checkbox previewBox;
  private final @Nullable MarkingPanel marking;

  private OptionsDialog(
      Form form, List<Option<?>> shown, Options start, @Nullable ImagePlus picture) {
    this.start = start;
    dialog = new HelpfulDialog(form);
    dialog.setInsets(0, 0, 8);
    dialog.addMessage(Lines.wrap(form.description().help(), LINE_LENGTH));
    for (List<Option<?>> row : Rows.of(shown)) {
      for (Option<?> option : row) {
        if (row.indexOf(option) > 0) {
          dialog.addToSameRow();
        }
        fields.add(
            option.equals(Form.AFTER) && picture != null
                ? Field.choice(
                    dialog, option, new AfterPictures(picture).choices(), start.text(option))
                : Field.of(dialog, option, start.text(option)));
      }
    }
    boolean previews = form.description().hasPreview() && picture != null;
    marking = previews && picture != null ? marking(picture) : null;
    previewBox = previews ? Field.checkbox(dialog, "Preview", true) : null;
    dialog.setInsets(8, 0, 0);
    dialog.addMessage(padded("Point at an option to read what it does."), null, Color.DARK_GRAY);
    note = (MultiLineLabel) dialog.getMessage();
    fields.forEach(field -> explainOnHover(field.component(), field.option().help()));
    if (shown.size() < form.all().size()) {
      dialog.enableYesNoCancel("OK", "More options");
    }
    dialog.pack();
    // The buttons are added only when the dialog is shown.
    dialog.setSize(dialog.getWidth(), dialog.getHeight() + BUTTONS_HEIGHT);
    Screen.placeBeside(dialog, picture, 0);
  }

  /** Null unless the dialog has the fields for marks, and the picture a window. */
  private @Nullable MarkingPanel marking(ImagePlus picture) {
    List<TextField> marks =
        fields.stream()
            .filter(field -> Extracting.MARKS.contains(field.option()))
            .map(field -> (TextField) field.component())
            .collect(Collectors.toList());
    if (marks.size() < 2 || picture.getCanvas() == null) {
      return null;
    }
    MarkingPanel added = new MarkingPanel(picture.getCanvas(), marks.get(0), marks.get(1));
    dialog.addPanel(added.panel);
    Stream.of(added.panel.getComponents()).forEach(part -> explainOnHover(part, MarkingPanel.HELP));
    return added;
  }

  /**
   * Asks for the options.
   *
   * @param compute runs the operation, for a preview
   * @throws CancellationException if the user cancels
   */
  static Options ask(
      Form form, @Nullable ImagePlus picture, BiFunction<Options, Progress, Run> compute) {
    String title = form.description().title();
    Options options = LAST.getOrDefault(title, Options.DEFAULTS);
    // A value left from the last time is never hidden.
    OptionsDialog brief = new OptionsDialog(form, form.worthShowing(options), options, picture);
    options = brief.show(picture, compute);
    if (!brief.dialog.wasOKed()) {
      options = new OptionsDialog(form, form.all(), options, picture).show(picture, compute);
    }
    // What belongs to this picture is not remembered, or the next one's results would overwrite
    // these.
    Options kept = options;
    for (Option<?> option : form.all()) {
      boolean forgotten =
          option.kind() == Option.Kind.OUTPUT_FILE
              || option.equals(Form.AFTER)
              || option.equals(Option.OVERWRITE)
              || Extracting.PICTURE_OPTIONS.contains(option);
      kept = forgotten ? kept.with(option, option.defaultText()) : kept;
    }
    LAST.put(title, kept);
    return options;
  }

  private Options show(@Nullable ImagePlus picture, BiFunction<Options, Progress, Run> compute) {
    try (Preview preview =
        previewBox == null || picture == null ? null : new Preview(picture, compute, this::say)) {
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
  private boolean update(@Nullable Preview preview) {
    try {
      Options options = read();
      if (ERROR.equals(note.getForeground())) {
        say("", false);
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

  private Options read() {
    Options options = start;
    for (Field field : fields) {
      options = options.with(field.option(), field.text());
    }
    return options;
  }

  private void say(String text, boolean isError) {
    EventQueue.invokeLater(
        () -> {
          note.setForeground(isError ? ERROR : Color.DARK_GRAY);
          note.setText(padded(text));
          // A long text needs more room, and the dialog never shrinks under the pointer.
          if (dialog.isShowing() && note.getPreferredSize().height > note.getHeight()) {
            note.invalidate();
            dialog.pack();
          }
        });
  }

  private static String padded(String text) {
    StringBuilder lines = new StringBuilder(Lines.wrap(text, LINE_LENGTH));
    for (int count = lines.toString().split("\n", -1).length; count < NOTE_LINES; count++) {
      lines.append("\n ");
    }
    return lines.toString();
  }

  private void explainOnHover(Component component, String help) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            if (!ERROR.equals(note.getForeground())) {
              say(help, false);
            }
          }
        });
  }
}
