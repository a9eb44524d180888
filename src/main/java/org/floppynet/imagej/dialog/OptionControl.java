package org.floppynet.imagej.dialog;

import ij.gui.GenericDialog;
import ij.io.OpenDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.FileDialog;
import java.awt.Label;
import java.awt.TextField;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.floppynet.operation.Option;

/** One option's control in a dialog. It is read directly, since getNext... would record it. */
final class OptionControl {
  private static final int NUMBER_COLUMNS = 8;
  private static final int TEXT_COLUMNS = 20;

  final Option<?> option;

  /** Empty for a checkbox, which has its own. */
  final Label label;

  final Component input;

  /** The input with any button beside it. */
  final Component whole;

  private final Supplier<String> text;

  /** Takes the control that the dialog has just been given. */
  private OptionControl(
      GenericDialog dialog, Option<?> option, Component input, Supplier<String> text) {
    this.option = option;
    this.input = input;
    this.text = text;
    label = input instanceof Checkbox ? new Label() : dialog.getLabel();
    whole = dialog.equals(input.getParent()) ? input : input.getParent();
  }

  static OptionControl of(GenericDialog dialog, Option<?> option, String value) {
    switch (option.kind()) {
      case FLAG:
        Checkbox box = checkbox(dialog, option.label(), Boolean.parseBoolean(value));
        return new OptionControl(dialog, option, box, () -> Boolean.toString(box.getState()));
      case CHOICE:
        return choice(dialog, option, option.choices(), option::shown, value);
      case NUMBER:
        dialog.addStringField(option.label(), value, NUMBER_COLUMNS);
        break;
      case TEXT:
        dialog.addStringField(option.label(), value, TEXT_COLUMNS);
        break;
      case FOLDER:
        dialog.addDirectoryField(option.label(), value, TEXT_COLUMNS);
        break;
      case FILE:
        dialog.addFileField(option.label(), value, TEXT_COLUMNS);
        break;
      case OUTPUT_FILE:
        return outputFile(dialog, option, value);
    }
    return lastText(dialog, option);
  }

  static OptionControl choice(
      GenericDialog dialog,
      Option<?> option,
      List<String> words,
      UnaryOperator<String> shown,
      String value) {
    dialog.addChoice(option.label(), words.stream().map(shown).toArray(String[]::new), null);
    Choice choice = (Choice) dialog.getChoices().lastElement();
    choice.select(Math.max(0, words.indexOf(value)));
    return new OptionControl(dialog, option, choice, () -> words.get(choice.getSelectedIndex()));
  }

  static Checkbox checkbox(GenericDialog dialog, String label, boolean value) {
    dialog.addCheckbox(label, value);
    return (Checkbox) dialog.getCheckboxes().lastElement();
  }

  /** ImageJ's own Browse button can only choose a file that exists. */
  private static OptionControl outputFile(GenericDialog dialog, Option<?> option, String value) {
    dialog.addFileField(option.label(), value, TEXT_COLUMNS);
    OptionControl control = lastText(dialog, option);
    for (Component part : control.parts()) {
      if (part instanceof Button) {
        Button browse = (Button) part;
        Arrays.stream(browse.getActionListeners()).forEach(browse::removeActionListener);
        browse.addActionListener(event -> chooseName(dialog, (TextField) control.input));
      }
    }
    return control;
  }

  private static void chooseName(GenericDialog dialog, TextField field) {
    FileDialog chooser = new FileDialog(dialog, "Save as", FileDialog.SAVE);
    chooser.setDirectory(OpenDialog.getDefaultDirectory());
    chooser.setVisible(true);
    if (chooser.getFile() != null) {
      field.setText(new File(chooser.getDirectory(), chooser.getFile()).getPath());
    }
  }

  private static OptionControl lastText(GenericDialog dialog, Option<?> option) {
    TextField field = (TextField) dialog.getStringFields().lastElement();
    return new OptionControl(dialog, option, field, field::getText);
  }

  private Component[] parts() {
    return whole instanceof Container
        ? ((Container) whole).getComponents()
        : new Component[] {whole};
  }

  /** The label is only greyed, so that pointing at it can still tell why. */
  void enable(boolean enabled) {
    if (enabled != input.isEnabled()) {
      Arrays.stream(parts()).forEach(part -> part.setEnabled(enabled));
      label.setForeground(enabled ? null : Color.GRAY);
      if (input instanceof TextField) {
        input.setBackground(enabled ? Color.WHITE : label.getBackground());
      }
    }
  }

  String text() {
    return text.get();
  }
}
