package org.floppynet.rigidity;

/** How to find floppy modes. Immutable: start from {@link #DEFAULT}. */
public final class ModeSettings {
  /** Asks for the tolerance to be estimated; see {@link Tolerance}. */
  public static final double AUTOMATIC = Double.NaN;

  /** The paper's plain SND with seed 1, and an automatic tolerance. */
  public static final ModeSettings DEFAULT = new ModeSettings(Method.SND, false, 1, AUTOMATIC);

  /** The SVD takes up to this many free coordinates, and twice as many links. */
  public static final int MOST_SVD_COORDINATES = 2100;

  /** The kinds of basis. */
  public enum Method {
    /** The sparse null-space decomposition. */
    SND,
    /** Rigid rotations about the hinges, and SND inside the parts between them. */
    MULTISCALE,
    /** The dense singular value decomposition, for comparison on small networks. */
    SVD
  }

  private final Method method;
  private final boolean refine;
  private final long seed;
  private final double tolerance;

  private ModeSettings(Method method, boolean refine, long seed, double tolerance) {
    this.method = method;
    this.refine = refine;
    this.seed = seed;
    this.tolerance = tolerance;
  }

  /** How the basis is found. */
  public Method method() {
    return method;
  }

  /** Whether sparse modes are shrunk further. It has no effect on the SVD. */
  public boolean refine() {
    return refine;
  }

  /** Decides the order of the matrix's rows. */
  public long seed() {
    return seed;
  }

  /** The standard error of a coordinate, in the network's unit, or {@link #AUTOMATIC}. */
  public double tolerance() {
    return tolerance;
  }

  /** A copy with this method. */
  public ModeSettings withMethod(Method value) {
    return new ModeSettings(value, refine, seed, tolerance);
  }

  /** A copy that does, or does not, shrink the modes further. */
  public ModeSettings withRefine(boolean value) {
    return new ModeSettings(method, value, seed, tolerance);
  }

  /** A copy that shuffles the rows by this seed. */
  public ModeSettings withSeed(long value) {
    return new ModeSettings(method, refine, value, tolerance);
  }

  /** A copy with this standard error of a coordinate, or {@link #AUTOMATIC}. */
  public ModeSettings withTolerance(double value) {
    return new ModeSettings(method, refine, seed, value);
  }
}
