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

  private final String heading;

  /** Whether the texts only spell the numbers. */
  private final boolean spelt;

  private Column(String name, double[] numbers, String @Nullable [] texts) {
    this(name, name, numbers, texts, false);
  }

  private Column(
      String name, String heading, double[] numbers, String @Nullable [] texts, boolean spelt) {
    this.heading = heading;
    this.spelt = spelt;
    this.name = name;
    this.numbers = numbers;
    this.texts = texts;
  }

  /** A column of copies of these numbers. */
  public static Column numbers(String name, double... values) {
    return new Column(name, values.clone(), null);
  }

  /** A column with a number for each row from 0. */
  public static Column numbers(String name, int rows, IntToDoubleFunction value) {
    return new Column(name, IntStream.range(0, rows).mapToDouble(value).toArray(), null);
  }

  /** A column of 0 and 1. */
  public static Column flags(String name, int rows, IntPredicate value) {
    return numbers(name, rows, row -> value.test(row) ? 1 : 0);
  }

  /** A column with a text for each row from 0. */
  public static Column texts(String name, int rows, IntFunction<String> value) {
    double[] none = new double[rows];
    Arrays.fill(none, Double.NaN);
    return new Column(name, none, IntStream.range(0, rows).mapToObj(value).toArray(String[]::new));
  }

  /** The name that options and programs know it by. */
  public String name() {
    return name;
  }

  /**
   * What stands above the column in a file: its name, or what the user typed, such as "Temp (C)".
   */
  @Internal
  public String heading() {
    return heading;
  }

  @Internal
  public Column withHeading(String typed) {
    return new Column(name, typed, numbers, texts, spelt);
  }

  /** The same numbers, with {@link #text} as the user typed them, such as 1E5 or 1.10. */
  @Internal
  public Column withSpelling(IntFunction<String> typed) {
    return new Column(
        name,
        heading,
        numbers,
        IntStream.range(0, size()).mapToObj(typed).toArray(String[]::new),
        true);
  }

  /** The number of rows. */
  public int size() {
    return numbers.length;
  }

  /** Whether it holds texts, and so no numbers. */
  public boolean isText() {
    return texts != null && !spelt;
  }

  /** The number in a row; NaN in a column of texts. */
  public double number(int row) {
    return numbers[row];
  }

  /** The text in a row, or its number at full precision. */
  public String text(int row) {
    return texts == null ? Numbers.exact(numbers[row]) : texts[row];
  }

  /** A copy of the numbers; all NaN in a column of texts. */
  public double[] toArray() {
    return numbers.clone();
  }

  /** The given rows in the given order; row -1 is an empty cell. */
  public Column select(int[] rows) {
    double[] chosen =
        Arrays.stream(rows).mapToDouble(row -> row < 0 ? Double.NaN : numbers[row]).toArray();
    return new Column(
        name,
        heading,
        chosen,
        texts == null
            ? null
            : Arrays.stream(rows).mapToObj(row -> row < 0 ? "" : text(row)).toArray(String[]::new),
        spelt);
  }
}
