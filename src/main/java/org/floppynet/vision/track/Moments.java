package org.floppynet.vision.track;

/** The weighted means, variances and correlation of pairs of numbers. */
final class Moments {
  private double weight = Double.MIN_NORMAL;
  private double firsts;
  private double seconds;
  private double firstSquares;
  private double secondSquares;
  private double products;

  void add(double first, double second, double pairWeight) {
    weight += pairWeight;
    firsts += pairWeight * first;
    seconds += pairWeight * second;
    firstSquares += pairWeight * first * first;
    secondSquares += pairWeight * second * second;
    products += pairWeight * first * second;
  }

  double weight() {
    return weight;
  }

  double firstMean() {
    return firsts / weight;
  }

  double secondMean() {
    return seconds / weight;
  }

  double firstVariance() {
    return variance(firstSquares, firstMean());
  }

  double secondVariance() {
    return variance(secondSquares, secondMean());
  }

  /** Rounding leaves a little variance in a constant, which must not pass for a pattern. */
  private double variance(double squares, double mean) {
    double variance = squares / weight - mean * mean;
    return variance > 1e-11 * mean * mean ? variance : 0;
  }

  /** The second's standard deviation over the first's; 0 if the first is constant. */
  double spreadRatio() {
    return firstVariance() > 0 ? Math.sqrt(secondVariance() / firstVariance()) : 0;
  }

  /** Pearson's correlation; 0 if either is constant. */
  double correlation() {
    double spread = Math.sqrt(firstVariance() * secondVariance());
    return spread > 0 ? (products / weight - firstMean() * secondMean()) / spread : 0;
  }
}
