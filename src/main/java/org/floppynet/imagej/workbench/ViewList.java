package org.floppynet.imagej.workbench;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.show.ShowResult;

/** The list that switches between a picture's results, above the legend of the one that shows. */
final class ViewList {
  static final int WIDTH = 190;

  private static final double LEGEND_FONT = 11;

  final JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP));

  private final DefaultListModel<String> titles = new DefaultListModel<>();
  private final JList<String> list = Widgets.plain(new JList<>(titles));
  private final JLabel legend = new JLabel();
  private final List<ViewKind> kinds = new ArrayList<>();
  private boolean filling;

  ViewList(WorkbenchModel model, Consumer<ViewKind> chosen) {
    list.setName("views");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setBorder(BorderFactory.createLineBorder(Palette.GREY));
    list.addListSelectionListener(
        event -> {
          if (!filling && !list.isSelectionEmpty() && !event.getValueIsAdjusting()) {
            chosen.accept(kinds.get(list.getSelectedIndex()));
          }
        });
    legend.setVerticalAlignment(SwingConstants.TOP);
    JScrollPane below = new JScrollPane(legend);
    below.setBorder(BorderFactory.createEmptyBorder());
    panel.add(list, BorderLayout.NORTH);
    panel.add(below);
    panel.setPreferredSize(new Dimension(WIDTH, 0));
    model.whenResultsChange(() -> fill(model.shown()));
  }

  private void fill(Optional<ShownResult> now) {
    filling = true;
    kinds.clear();
    titles.clear();
    legend.setIcon(null);
    now.ifPresent(
        shown -> {
          for (ViewKind kind : shown.kept.kinds()) {
            boolean current = kind == ViewKind.NETWORK || shown.kept.current(kind).isPresent();
            kinds.add(kind);
            titles.addElement(" " + kind.title() + (current ? "" : " (outdated)"));
          }
          list.setSelectedIndex(kinds.indexOf(shown.kind));
          showLegend(ShowResult.figureOnScreen(shown.specimen));
        });
    filling = false;
  }

  void showLegend(Figure figure) {
    BufferedImage image = figure.legendImage(LEGEND_FONT);
    int room = WIDTH - Widgets.GAP;
    legend.setIcon(
        new ImageIcon(
            image.getWidth() <= room
                ? image
                : figure.legendImage(LEGEND_FONT * room / image.getWidth())));
  }
}
