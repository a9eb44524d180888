package org.floppynet.common;

import java.util.stream.IntStream;

/** Arithmetic on plain arrays of one length. */
public final class Vectors {
  private Vectors() {}

  /** The scalar product. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The Euclidean distance. */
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

  @Internal
  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  @Internal
  public static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  @Internal
  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    addMultiple(product, factor, a);
    return product;
  }

  /** The vector at length 1; a zero vector stays zero. */
  @Internal
  public static double[] unit(double[] a) {
    double length = length(a);
    return times(length == 0 ? 0 : 1 / length, a);
  }

  @Internal
  public static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    addMultiple(difference, -1, b);
    return difference;
  }

  @Internal
  public static void addMultiple(double[] sum, double factor, double[] a) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * a[i];
    }
  }
}
