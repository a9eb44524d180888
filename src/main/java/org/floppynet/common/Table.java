package org.floppynet.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** An immutable table: columns of one length, in order, each name once. */
public final class Table {
  public static final Table EMPTY = new Table(new LinkedHashMap<>());

  private final Map<String, Column> columns;

  private Table(Map<String, Column> columns) {
    this.columns = columns;
  }

  /** A table of columns that are equally long. Of two with one name, the later counts. */
  public static Table of(Column... columns) {
    Table table = EMPTY;
    for (Column column : columns) {
      table = table.with(column);
    }
    return table;
  }

  /** Adds a column at the end, or replaces the one of that name where it stands. */
  public Table with(Column column) {
    if (!columns.isEmpty() && column.size() != rowCount()) {
      throw new IllegalArgumentException(
          column.name() + " has " + column.size() + " rows, not " + rowCount());
    }
    Map<String, Column> copy = new LinkedHashMap<>(columns);
    copy.put(column.name(), column);
    return new Table(copy);
  }

  /** Adds or replaces every column of the other table. */
  public Table with(Table other) {
    Table table = this;
    for (Column column : other.columns()) {
      table = table.with(column);
    }
    return table;
  }

  /** Only the columns whose names pass the test. */
  public Table keep(Predicate<String> name) {
    Map<String, Column> copy = new LinkedHashMap<>(columns);
    copy.keySet().removeIf(name.negate());
    return new Table(copy);
  }

  /** The given rows in the given order; row -1 is an empty one. */
  public Table select(int[] rows) {
    return of(columns.values().stream().map(c -> c.select(rows)).toArray(Column[]::new));
  }

  /** The number of rows; 0 without columns. */
  public int rowCount() {
    return columns.isEmpty() ? 0 : columns.values().iterator().next().size();
  }

  /** The columns in their order, which cannot be changed. */
  public List<Column> columns() {
    return Collections.unmodifiableList(new ArrayList<>(columns.values()));
  }

  /** The column of that name, if there is one. */
  public Optional<Column> find(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  /** The column of that name, which must be there. */
  public Column get(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("No column " + name));
  }
}
