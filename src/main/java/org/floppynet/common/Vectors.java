package org.floppynet.common;

import java.util.stream.IntStream;

/** Arithmetic on plain arrays of one length. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double distance(double[] a, double[] b) {
    return Math.sqrt(IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum());
  }

  /** Sets {@code out} to {@code a + factor * b}; it may be either of them. */
  public static void add(double[] a, double factor, double[] b, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = a[i] + factor * b[i];
    }
  }

  /** Sets {@code out} to {@code factor * a}. */
  public static void scale(double[] a, double factor, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = factor * a[i];
    }
  }

  /** The largest absolute value; 0 if there is none. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
