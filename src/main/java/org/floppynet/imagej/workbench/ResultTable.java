package org.floppynet.imagej.workbench;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.event.RowSorterEvent;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
import org.floppynet.common.Column;
import org.floppynet.common.Table;

/** The links or the nodes of the view, led by its result. Its selected row is the selection. */
final class ResultTable {
  private static final int PADDING = 24;
  private static final int LEAST_WIDTH = 52;
  private static final int MEASURED_ROWS = 30;

  final JPanel panel = new JPanel(new BorderLayout());

  private final WorkbenchModel model;
  private final Rows rows = new Rows();
  private final JTable table = Widgets.plain(new JTable(rows));
  private final JComboBox<String> part = Widgets.choice("links", "nodes");
  private boolean following;
  private SharedSelection followed = SharedSelection.NONE;

  /** Takes a listener for a row that the user picks. */
  ResultTable(WorkbenchModel model, Consumer<SharedSelection> picked) {
    this.model = model;
    table.setName("results");
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getTableHeader().setReorderingAllowed(false);
    Widgets.plain(table.getTableHeader()).setToolTipText("Click a heading to sort by it");
    Widgets.plain((JComponent) table.getTableHeader().getDefaultRenderer());
    DefaultTableCellRenderer cells = Widgets.plain(new DefaultTableCellRenderer());
    cells.setHorizontalAlignment(SwingConstants.RIGHT);
    table.setDefaultRenderer(Cell.class, cells);
    table.setRowSorter(new TableRowSorter<>(rows));
    table
        .getRowSorter()
        .addRowSorterListener(
            event -> {
              // Whoever sorts wants to see the extremes.
              if (event.getType() == RowSorterEvent.Type.SORT_ORDER_CHANGED && !following) {
                EventQueue.invokeLater(
                    () ->
                        table.scrollRectToVisible(
                            new Rectangle(table.getVisibleRect().x, 0, 1, 1)));
              }
            });
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!following && table.getSelectedRow() >= 0) {
                int row = table.convertRowIndexToModel(table.getSelectedRow());
                picked.accept(SharedSelection.of(rows.ofNodes, row));
              }
            });
    part.addActionListener(event -> fill(part.getSelectedIndex() == 1));
    panel.add(new JScrollPane(table));
    model.whenResultsChange(
        () -> fill(model.shown().filter(ShownResult::isAboutNodes).isPresent()));
    model.whenSelectionChanges(
        () -> {
          SharedSelection selection = model.selection();
          // A new view leads with its own table, whatever was selected before.
          if (selection.index >= 0
              && selection.ofNode != rows.ofNodes
              && !selection.equals(followed)) {
            fill(selection.ofNode);
          }
          followed = selection;
          followSelection();
        });
  }

  /** Chooses between links and nodes. */
  JComponent chooser() {
    return part;
  }

  private void fill(boolean ofNodes) {
    if (following) {
      return;
    }
    following = true;
    part.setSelectedIndex(ofNodes ? 1 : 0);
    rows.show(model.shown().map(shown -> shown.table(ofNodes)).orElse(Table.EMPTY), ofNodes);
    for (int k = 0; k < rows.getColumnCount(); k++) {
      int width = LEAST_WIDTH;
      for (int row = -1; row < Math.min(MEASURED_ROWS, rows.getRowCount()); row++) {
        String text = row < 0 ? rows.getColumnName(k) : rows.getValueAt(row, k).toString();
        width = Math.max(width, table.getFontMetrics(Widgets.FONT).stringWidth(text) + PADDING);
      }
      table.getColumnModel().getColumn(k).setPreferredWidth(width);
    }
    following = false;
  }

  private void followSelection() {
    SharedSelection selection = model.selection();
    following = true;
    if (selection.index < 0
        || selection.ofNode != rows.ofNodes
        || selection.index >= rows.getRowCount()) {
      table.clearSelection();
    } else {
      int row = table.convertRowIndexToView(selection.index);
      table.setRowSelectionInterval(row, row);
      Rectangle box = table.getCellRect(row, 0, true);
      box.x = table.getVisibleRect().x;
      table.scrollRectToVisible(box);
    }
    following = false;
  }

  /** A value that sorts as a number where it is one. An empty one sorts as zero. */
  private static final class Cell implements Comparable<Cell> {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");

    private final Column column;
    private final int row;
    private final double order;

    Cell(Column column, int row) {
      this.column = column;
      this.row = row;
      double number =
          !column.isText()
              ? column.number(row)
              : WHOLE.matcher(column.text(row)).matches()
                  ? Double.parseDouble(column.text(row))
                  : 0;
      order = Double.isNaN(number) ? 0 : number;
    }

    @Override
    public int compareTo(Cell other) {
      int byNumber = Double.compare(order, other.order);
      return byNumber != 0 || !column.isText() ? byNumber : toString().compareTo(other.toString());
    }

    @Override
    public String toString() {
      return ColumnWords.cell(column, row);
    }
  }

  private static final class Rows extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private transient List<Column> columns = Collections.emptyList();
    private boolean ofNodes;

    void show(Table shown, boolean areNodes) {
      columns = shown.columns();
      ofNodes = areNodes;
      fireTableStructureChanged();
    }

    @Override
    public int getRowCount() {
      return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return ColumnWords.heading(columns.get(column));
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return Cell.class;
    }

    @Override
    public Cell getValueAt(int row, int column) {
      return new Cell(columns.get(column), row);
    }
  }
}
