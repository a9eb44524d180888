package org.floppynet.imagej.workbench;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Scrollable;
import javax.swing.text.DefaultCaret;
import org.floppynet.common.Markup;
import org.floppynet.draw.Palette;

/** The few kinds of control that the window is made of. None reads a user's text as HTML. */
final class Widgets {
  static final int GAP = 4;
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Color ALERT = Palette.VERMILION.darker();

  private Widgets() {}

  static <T extends JComponent> T plain(T component) {
    component.setFont(FONT);
    component.putClientProperty("html.disable", true);
    return component;
  }

  static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  static JButton button(String text, String help, Runnable action) {
    JButton button = plain(new JButton());
    button.setText(text);
    button.setName(text);
    button.setToolTipText(tip(help));
    button.setMargin(new Insets(1, 6, 1, 6));
    button.addActionListener(event -> action.run());
    return button;
  }

  static JComboBox<String> choice(String... words) {
    JComboBox<String> choice = plain(new JComboBox<>(words));
    choice.setRenderer(plain(new DefaultListCellRenderer()));
    return choice;
  }

  /** A text that wraps, so that none of it is cut off. */
  static JTextArea paragraph(String text) {
    JTextArea area = plain(new JTextArea());
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    return area;
  }

  /** Our own help as a tool tip that wraps. */
  static String tip(String help) {
    return help.length() < 60 ? help : "<html><p width=320>" + Markup.escape(help) + "</p></html>";
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, GAP, 2));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  static JScrollPane scrolled(Stack stack) {
    JScrollPane pane = new JScrollPane(stack);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** Parts one below another, as wide as the room for them. */
  static final class Stack extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private final JPanel rows = new JPanel(new GridBagLayout());

    Stack() {
      super(new BorderLayout());
      add(rows, BorderLayout.NORTH);
    }

    Stack with(Component part) {
      GridBagConstraints place = new GridBagConstraints();
      place.gridx = 0;
      place.weightx = 1;
      place.fill = GridBagConstraints.HORIZONTAL;
      rows.add(part, place);
      return this;
    }

    void clear() {
      rows.removeAll();
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return FONT.getSize();
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return false;
    }
  }
}
