package org.floppynet.mechanics;

/** Arithmetic on plain arrays. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Sets {@code out} to {@code a + factor * b}; it may be either of them. */
  static void add(double[] a, double factor, double[] b, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = a[i] + factor * b[i];
    }
  }

  static void scale(double[] a, double factor, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = factor * a[i];
    }
  }

  static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
