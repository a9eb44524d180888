package org.floppynet.common;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A named, immutable column of numbers or of texts. NaN is a value that was not measured. */
public final class Column {
  private final String name;
  private final double[] numbers;
  private final String @Nullable [] texts;

  private Column(String name, double[] numbers, String @Nullable [] texts) {
    this.name = name;
    this.numbers = numbers;
    this.texts = texts;
  }

  public static Column numbers(String name, double... values) {
    return new Column(name, values.clone(), null);
  }

  public static Column numbers(String name, int rows, IntToDoubleFunction value) {
    return new Column(name, IntStream.range(0, rows).mapToDouble(value).toArray(), null);
  }

  /** A column of 0 and 1. */
  public static Column flags(String name, int rows, IntPredicate value) {
    return numbers(name, rows, row -> value.test(row) ? 1 : 0);
  }

  public static Column texts(String name, int rows, IntFunction<String> value) {
    double[] none = new double[rows];
    Arrays.fill(none, Double.NaN);
    return new Column(name, none, IntStream.range(0, rows).mapToObj(value).toArray(String[]::new));
  }

  public String name() {
    return name;
  }

  public int size() {
    return numbers.length;
  }

  public boolean isText() {
    return texts != null;
  }

  /** The number in a row; NaN in a column of texts. */
  public double number(int row) {
    return numbers[row];
  }

  /** The text in a row, or its number at full precision. */
  public String text(int row) {
    return texts == null ? Numbers.exact(numbers[row]) : texts[row];
  }

  public double[] toArray() {
    return numbers.clone();
  }

  /** The given rows in the given order; row -1 is an empty cell. */
  public Column select(int[] rows) {
    return isText()
        ? texts(name, rows.length, i -> rows[i] < 0 ? "" : text(rows[i]))
        : numbers(name, rows.length, i -> rows[i] < 0 ? Double.NaN : numbers[rows[i]]);
  }
}
