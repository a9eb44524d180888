package org.floppynet.imagej.workbench;

import static java.util.stream.Collectors.toList;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FileDialog;
import java.awt.Frame;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.io.File;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.floppynet.common.InputException;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;

/** The controls for some options of a command: the usual ones, and the others on request. */
final class OptionFields {
  final JPanel usual = new JPanel(new GridBagLayout());
  final JPanel others = new JPanel(new GridBagLayout());

  private final Description description;
  private final Map<Option<?>, Control> controls = new LinkedHashMap<>();
  private final Runnable changed;
  private Options reported = Options.DEFAULTS;
  private boolean setting;

  /** One option's control, with its label and its value as text. */
  private static final class Control {
    final JLabel label;
    final JComponent component;
    final Supplier<String> reader;
    final Consumer<String> writer;

    Control(
        Option<?> option, JComponent component, Supplier<String> reader, Consumer<String> writer) {
      label = Widgets.label(option.label());
      this.component = component;
      this.reader = reader;
      this.writer = writer;
      component.setName(option.key());
      component.setToolTipText(Widgets.tip(option.help()));
      label.setToolTipText(component.getToolTipText());
    }
  }

  /**
   * @param usualKeys those of the options that always show, in their order
   * @param changed hears when the user has changed a value
   */
  OptionFields(
      Description description, List<Option<?>> options, List<String> usualKeys, Runnable changed) {
    this.description = description;
    this.changed = changed;
    options.forEach(option -> controls.put(option, control(option)));
    layOut(
        usual,
        usualKeys.stream()
            .flatMap(key -> options.stream().filter(option -> option.key().equals(key)))
            .collect(toList()));
    layOut(
        others,
        options.stream()
            .filter(option -> !usualKeys.contains(option.key()))
            .sorted(Comparator.comparing(Option::group))
            .collect(toList()));
    others.setVisible(false);
    set(Options.DEFAULTS);
  }

  private Control control(Option<?> option) {
    if (option.kind() == Option.Kind.FLAG) {
      JCheckBox box = new JCheckBox();
      box.addActionListener(event -> report());
      return new Control(
          option,
          box,
          () -> Boolean.toString(box.isSelected()),
          text -> box.setSelected(Boolean.parseBoolean(text)));
    }
    if (option.kind() == Option.Kind.CHOICE) {
      List<String> words = option.choices();
      JComboBox<String> choice =
          Widgets.choice(words.stream().map(option::shown).toArray(String[]::new));
      choice.addActionListener(event -> report());
      return new Control(
          option,
          choice,
          () -> words.get(choice.getSelectedIndex()),
          text -> choice.setSelectedIndex(words.indexOf(text)));
    }
    JTextField field = Widgets.plain(new JTextField());
    field.addActionListener(event -> report());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            report();
          }
        });
    boolean isFile = option.kind() == Option.Kind.FILE || option.kind() == Option.Kind.OUTPUT_FILE;
    return new Control(
        option, isFile ? withChooser(field, option) : field, field::getText, field::setText);
  }

  private JComponent withChooser(JTextField field, Option<?> option) {
    JPanel both = new JPanel(new BorderLayout());
    both.add(field);
    both.add(
        Widgets.button(
            "...",
            "Chooses the file",
            () -> {
              int mode = option.kind() == Option.Kind.FILE ? FileDialog.LOAD : FileDialog.SAVE;
              FileDialog chooser =
                  new FileDialog(
                      (Frame) SwingUtilities.getWindowAncestor(field), option.label(), mode);
              chooser.setDirectory(OpenDialog.getDefaultDirectory());
              chooser.setVisible(true);
              if (chooser.getFile() != null) {
                field.setText(new File(chooser.getDirectory(), chooser.getFile()).getPath());
                report();
              }
            }),
        BorderLayout.EAST);
    return both;
  }

  /** Two to a row, but for a path to write, which needs the room. */
  private void layOut(JPanel panel, List<Option<?>> options) {
    int cell = 0;
    for (Option<?> option : options) {
      Control control = Objects.requireNonNull(controls.get(option));
      boolean wide = option.kind() == Option.Kind.OUTPUT_FILE;
      cell += wide ? cell % 2 : 0;
      GridBagConstraints place = new GridBagConstraints();
      place.gridx = 2 * (cell % 2);
      place.gridy = cell / 2;
      place.anchor = GridBagConstraints.EAST;
      place.insets = new Insets(1, Widgets.GAP, 1, Widgets.GAP);
      panel.add(control.label, place);
      place.gridx++;
      place.gridwidth = wide ? 3 : 1;
      place.weightx = 1;
      place.fill = GridBagConstraints.HORIZONTAL;
      Dimension size = new Dimension(40, control.label.getPreferredSize().height + 7);
      control.component.setPreferredSize(size);
      control.component.setMinimumSize(size);
      panel.add(control.component, place);
      cell += wide ? 2 : 1;
    }
  }

  private void report() {
    if (setting) {
      return;
    }
    try {
      Options now = addTo(Options.DEFAULTS);
      if (!differ(now, reported)) {
        return;
      }
      reported = now;
      enable(now);
    } catch (InputException shownByTheListener) {
      reported = Options.DEFAULTS;
    }
    changed.run();
  }

  private void enable(Options values) {
    controls.forEach(
        (option, control) -> {
          boolean counts = description.hasEffect(option, values);
          Stream.concat(
                  Stream.of(control.label, control.component),
                  Stream.of(control.component.getComponents()))
              .forEach(part -> part.setEnabled(counts));
        });
  }

  /**
   * Some values with those of these controls; one that has no effect is left out.
   *
   * @throws InputException for a value that is not valid
   */
  Options addTo(Options values) {
    Options typed = values;
    for (Map.Entry<Option<?>, Control> entry : controls.entrySet()) {
      typed = typed.with(entry.getKey(), entry.getValue().reader.get());
    }
    Options all = typed;
    for (Option<?> option : controls.keySet()) {
      all = description.hasEffect(option, typed) ? all : all.with(option, option.defaultText());
    }
    return all;
  }

  /** Whether two sets of values differ in any of these options. */
  boolean differ(Options some, Options more) {
    return controls.keySet().stream()
        .anyMatch(option -> !some.text(option).equals(more.text(option)));
  }

  void set(Options values) {
    setting = true;
    controls.forEach((option, control) -> control.writer.accept(values.text(option)));
    setting = false;
    reported = values;
    enable(values);
  }

  Set<Option<?>> options() {
    return controls.keySet();
  }

  String text(Option<?> option) {
    return Objects.requireNonNull(controls.get(option)).reader.get();
  }

  /** Changes one value as the user would. */
  void type(Option<?> option, String text) {
    Objects.requireNonNull(controls.get(option)).writer.accept(text);
    report();
  }

  /** Brings an option's control into view, and gives it the focus. */
  void pointAt(Option<?> option) {
    JComponent component = Objects.requireNonNull(controls.get(option)).component;
    EventQueue.invokeLater(
        () -> {
          component.scrollRectToVisible(new Rectangle(component.getSize()));
          component.requestFocusInWindow();
        });
  }

  boolean isAmongOthers(Option<?> option) {
    return others.isAncestorOf(Objects.requireNonNull(controls.get(option)).component);
  }
}
