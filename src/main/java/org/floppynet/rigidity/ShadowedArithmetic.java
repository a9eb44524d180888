package org.floppynet.rigidity;

/**
 * Arithmetic on numbers that know exactly whether they are zero.
 *
 * <p>A number takes {@link #WIDTH} slots of a {@code double[]}: a value of about 32 digits as the
 * sum of two doubles (Dekker, 1971), and its shadow, the same number computed without rounding
 * modulo a prime. The shadow is a long, kept in the bits of the third slot. The value gives the
 * size and the shadow tells zero from tiny. A number that is not zero has a zero shadow with a
 * chance of 1 in {@link #PRIME}.
 */
final class ShadowedArithmetic {
  static final int WIDTH = 3;

  /** Below 2^49, so that a quotient estimated in doubles is within 1 of the true one. */
  static final long PRIME = 347_922_205_179_547L;

  private static final int LOW = 1;
  private static final int SHADOW = 2;
  private static final double INVERSE_PRIME = 1.0 / PRIME;
  private static final double SPLITTER = 0x1p27 + 1;

  /** Adding this leaves a double, rounded to a whole number, in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int MANTISSA_BITS = 52;
  private static final long[] POWERS_OF_TWO = powersOfTwo();

  private ShadowedArithmetic() {}

  static double value(double[] array, int at) {
    return array[at];
  }

  static boolean isZero(double[] array, int at) {
    return shadow(array, at) == 0;
  }

  static void setZero(double[] out, int at) {
    set(out, at, 0, 0, 0);
  }

  static void setOne(double[] out, int at) {
    set(out, at, 1, 0, 1);
  }

  static void copy(double[] from, int fromAt, double[] out, int at) {
    set(out, at, from[fromAt], from[fromAt + LOW], shadow(from, fromAt));
  }

  static void negate(double[] array, int at) {
    set(array, at, -array[at], -array[at + LOW], multiplyAdd(PRIME - 1, shadow(array, at), 0));
  }

  /** Sets a number to a - b without rounding. */
  static void setDifference(double[] out, int at, double a, double b) {
    double high = a - b;
    set(out, at, high, sumError(a, -b, high), multiplyAdd(PRIME - 1, image(b), image(a)));
  }

  /** Sets a number to 1 / a, where a is not zero. */
  static void setReciprocal(double[] out, int at, double[] a, int aAt) {
    double high = 1 / a[aAt];
    double product = high * a[aAt];
    double remainder = (1 - product) - productError(high, a[aAt], product) - high * a[aAt + LOW];
    set(out, at, high, high * remainder, inverse(shadow(a, aAt)));
  }

  /** Adds a * b to a number. A result that is exactly zero loses its rounding error. */
  static void addProduct(double[] out, int at, double[] a, int aAt, double[] b, int bAt) {
    long shadow = multiplyAdd(shadow(a, aAt), shadow(b, bAt), shadow(out, at));
    if (shadow == 0) {
      setZero(out, at);
      return;
    }
    double x = a[aAt];
    double y = b[bAt];
    double product = x * y;
    double sum = out[at] + product;
    double low =
        (productError(x, y, product) + (x * b[bAt + LOW] + a[aAt + LOW] * y))
            + (sumError(out[at], product, sum) + out[at + LOW]);
    double high = sum + low;
    set(out, at, high, low - (high - sum), shadow);
  }

  private static void set(double[] out, int at, double high, double low, long shadow) {
    out[at] = high;
    out[at + LOW] = low;
    out[at + SHADOW] = Double.longBitsToDouble(shadow);
  }

  private static long shadow(double[] array, int at) {
    return Double.doubleToRawLongBits(array[at + SHADOW]);
  }

  private static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  private static double productError(double a, double b, double product) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
  }

  private static double upperHalf(double a) {
    double scaled = SPLITTER * a;
    return scaled - (scaled - a);
  }

  /** a * b + c modulo the prime; all are from 0 to PRIME - 1. The longs wrap harmlessly. */
  private static long multiplyAdd(long a, long b, long c) {
    double estimate = ((double) a * (double) b + (double) c) * INVERSE_PRIME + ROUNDER;
    long quotient = Double.doubleToRawLongBits(estimate) - Double.doubleToRawLongBits(ROUNDER);
    long remainder = a * b + c - quotient * PRIME;
    return remainder + (remainder >> 63 & PRIME);
  }

  /** The inverse modulo the prime, by Euclid's algorithm. */
  private static long inverse(long a) {
    long remainder = PRIME;
    long nextRemainder = a;
    long factor = 0;
    long nextFactor = 1;
    while (nextRemainder != 0) {
      long quotient = remainder / nextRemainder;
      long newRemainder = remainder - quotient * nextRemainder;
      long newFactor = factor - quotient * nextFactor;
      remainder = nextRemainder;
      nextRemainder = newRemainder;
      factor = nextFactor;
      nextFactor = newFactor;
    }
    return Math.floorMod(factor, PRIME);
  }

  /** A double is a whole number times a power of two, so it has an exact image in the field. */
  private static long image(double x) {
    int exponent = Math.max(Math.getExponent(x), Double.MIN_EXPONENT);
    long mantissa = (long) Math.scalb(x, MANTISSA_BITS - exponent);
    return multiplyAdd(
        Math.floorMod(mantissa, PRIME), POWERS_OF_TWO[exponent - Double.MIN_EXPONENT], 0);
  }

  /** The images of 2^(exponent - 52), from the lowest exponent of a double to the highest. */
  private static long[] powersOfTwo() {
    long[] powers = new long[Double.MAX_EXPONENT - Double.MIN_EXPONENT + 1];
    long half = inverse(2);
    powers[0] = 1;
    for (int i = 0; i < MANTISSA_BITS - Double.MIN_EXPONENT; i++) {
      powers[0] = multiplyAdd(powers[0], half, 0);
    }
    for (int i = 1; i < powers.length; i++) {
      powers[i] = multiplyAdd(powers[i - 1], 2, 0);
    }
    return powers;
  }
}
