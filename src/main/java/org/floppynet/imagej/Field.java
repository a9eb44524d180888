package org.floppynet.imagej;

import ij.gui.GenericDialog;
import ij.io.OpenDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.FileDialog;
import java.awt.TextField;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.floppynet.operation.Option;

/** One option's control in a dialog. It is read directly, since getNext... would record it. */
final class Field {
  private static final int NUMBER_COLUMNS = 8;
  private static final int TEXT_COLUMNS = 22;

  private final Option<?> option;
  private final Component component;
  private final Supplier<String> text;

  private Field(Option<?> option, Component component, Supplier<String> text) {
    this.option = option;
    this.component = component;
    this.text = text;
  }

  static Field of(GenericDialog dialog, Option<?> option, String value) {
    switch (option.kind()) {
      case FLAG:
        Checkbox box = checkbox(dialog, option.label(), Boolean.parseBoolean(value));
        return new Field(option, box, () -> Boolean.toString(box.getState()));
      case CHOICE:
        return choice(dialog, option, option.choices(), value);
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

  static Field choice(GenericDialog dialog, Option<?> option, List<String> words, String value) {
    dialog.addChoice(option.label(), words.toArray(new String[0]), value);
    Choice choice = (Choice) dialog.getChoices().lastElement();
    return new Field(option, choice, choice::getSelectedItem);
  }

  static Checkbox checkbox(GenericDialog dialog, String label, boolean value) {
    dialog.addCheckbox(label, value);
    return (Checkbox) dialog.getCheckboxes().lastElement();
  }

  /** ImageJ's own Browse button can only choose a file that exists. */
  private static Field outputFile(GenericDialog dialog, Option<?> option, String value) {
    dialog.addFileField(option.label(), value, TEXT_COLUMNS);
    Field field = lastText(dialog, option);
    for (Component sibling : field.component.getParent().getComponents()) {
      if (sibling instanceof Button) {
        Button browse = (Button) sibling;
        Arrays.stream(browse.getActionListeners()).forEach(browse::removeActionListener);
        browse.addActionListener(event -> chooseName(dialog, (TextField) field.component));
      }
    }
    return field;
  }

  private static void chooseName(GenericDialog dialog, TextField field) {
    FileDialog chooser = new FileDialog(dialog, "Save as", FileDialog.SAVE);
    chooser.setDirectory(OpenDialog.getDefaultDirectory());
    chooser.setVisible(true);
    if (chooser.getFile() != null) {
      field.setText(new File(chooser.getDirectory(), chooser.getFile()).getPath());
    }
  }

  private static Field lastText(GenericDialog dialog, Option<?> option) {
    TextField field = (TextField) dialog.getStringFields().lastElement();
    return new Field(option, field, field::getText);
  }

  Option<?> option() {
    return option;
  }

  Component component() {
    return component;
  }

  String text() {
    return text.get();
  }
}
