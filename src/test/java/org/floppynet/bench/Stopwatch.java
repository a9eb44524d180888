package org.floppynet.bench;

import java.util.function.Supplier;
import org.floppynet.common.Numbers;

/** Times work for the benchmarks. */
final class Stopwatch {
  /** Holds each result, so that the compiler cannot drop the work. */
  static volatile Object sink;

  private Stopwatch() {}

  /** The median wall time in seconds of {@code runs} calls, after {@code warmUps} untimed ones. */
  static double seconds(int warmUps, int runs, Supplier<?> work) {
    double[] times = new double[runs];
    for (int run = -warmUps; run < runs; run++) {
      sink = null;
      System.gc();
      long start = System.nanoTime();
      sink = work.get();
      if (run >= 0) {
        times[run] = (System.nanoTime() - start) / 1e9;
      }
    }
    sink = null;
    return Numbers.median(times);
  }
}
