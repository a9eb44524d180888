package org.floppynet.imagej.dialog;

import ij.ImageJ;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.floppynet.operation.OptionGroup;

/**
 * Lays out a dialog's controls in labelled groups. Where they would not fit a laptop's screen, each
 * group is a page.
 */
final class OptionSheet {
  private static final int MOST_WITHOUT_HEADINGS = 7;
  private static final int MOST_ROWS = 16;

  private OptionSheet() {}

  /** Takes the controls out of their dialog. */
  static Panel of(List<OptionControl> controls) {
    Map<OptionGroup, List<OptionControl>> groups = new EnumMap<>(OptionGroup.class);
    controls.forEach(c -> groups.computeIfAbsent(c.option.group(), g -> new ArrayList<>()).add(c));
    if (controls.size() + groups.size() > MOST_ROWS) {
      return paged(groups);
    }
    Font font = ImageJ.SansSerif12.deriveFont((float) (12 * Prefs.getGuiScale()));
    Panel sheet = new Panel(new GridBagLayout());
    groups.forEach(
        (group, members) -> {
          if (controls.size() > MOST_WITHOUT_HEADINGS && groups.size() > 1) {
            Label heading = new Label(group.heading());
            heading.setFont(font.deriveFont(Font.BOLD));
            GridBagConstraints across = cell(0, GridBagConstraints.WEST);
            across.gridwidth = 2;
            sheet.add(heading, across);
          }
          addRows(members, sheet);
        });
    return sheet;
  }

  private static Panel paged(Map<OptionGroup, List<OptionControl>> groups) {
    CardLayout cards = new CardLayout();
    Panel pages = new Panel(cards);
    @SuppressWarnings("serial") // A list is never serialized.
    java.awt.List headings =
        new java.awt.List(groups.size()) {
          @Override
          public Dimension getPreferredSize() {
            Dimension size = super.getPreferredSize();
            return new Dimension(size.width * 5 / 4, size.height);
          }
        };
    groups.forEach(
        (group, members) -> {
          Panel rows = new Panel(new GridBagLayout());
          addRows(members, rows);
          Panel page = new Panel(new FlowLayout(FlowLayout.LEFT, 0, 0));
          page.add(rows);
          // A value left from the last time must not go unseen.
          boolean changed =
              members.stream().anyMatch(c -> !c.text().equals(c.option.defaultText()));
          String heading = group.heading() + (changed ? " (set)" : "");
          pages.add(page, heading);
          headings.add(heading);
        });
    headings.select(0);
    headings.addItemListener(
        event -> {
          if (headings.getSelectedItem() != null) {
            cards.show(pages, headings.getSelectedItem());
          }
        });
    Panel sheet = new Panel(new BorderLayout(10, 0));
    sheet.add(headings, BorderLayout.WEST);
    sheet.add(pages, BorderLayout.CENTER);
    return sheet;
  }

  static void addRows(List<OptionControl> controls, Panel grid) {
    for (OptionControl control : controls) {
      grid.add(control.label, cell(0, GridBagConstraints.EAST));
      grid.add(control.whole, cell(1, GridBagConstraints.WEST));
    }
  }

  private static GridBagConstraints cell(int column, int anchor) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.anchor = anchor;
    cell.insets = new Insets(1, 0, 1, 0);
    return cell;
  }
}
