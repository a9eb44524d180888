package org.floppynet.testing.specimen;

import java.util.SplittableRandom;
import org.locationtech.jts.geom.Geometry;

/**
 * Says which specimen to make. The seed decides whatever is not set.
 *
 * <pre>
 * SyntheticSpecimen foam = SpecimenRecipe.of(LatticeKind.FOAM, 7).load(Load.PULL, 0.15).make();
 * </pre>
 */
public final class SpecimenRecipe {
  private final LatticeKind kind;
  private final long seed;
  private int cells = 4;
  private Load load;
  private double strain = 0.1;
  private int steps = 1;
  private double strutPixels = 10;
  private boolean sideways;
  private boolean bench = true;

  private SpecimenRecipe(LatticeKind kind, long seed) {
    this.kind = kind;
    this.seed = seed;
    load = kind == LatticeKind.DISC ? Load.STRETCH : Load.PULL;
  }

  /** Four cells wide, with struts of 10 px, on a bench, and pulled along y by 10% in one step. */
  public static SpecimenRecipe of(LatticeKind kind, long seed) {
    return new SpecimenRecipe(kind, seed);
  }

  /** About how many links wide and high the lattice is. */
  public SpecimenRecipe cells(int count) {
    cells = count;
    return this;
  }

  /** The strain is lowered if struts would touch; see {@link SyntheticSpecimen#strain}. */
  public SpecimenRecipe load(Load newLoad, double newStrain) {
    if ((newLoad == Load.STRETCH) != (kind == LatticeKind.DISC)) {
      throw new IllegalArgumentException("A disc is stretched, and nothing else is");
    }
    load = newLoad;
    strain = newStrain;
    return this;
  }

  /** The number of pictures after the first. */
  public SpecimenRecipe steps(int count) {
    steps = count;
    return this;
  }

  public SpecimenRecipe strutPixels(double width) {
    strutPixels = width;
    return this;
  }

  /** Puts the grips left and right. */
  public SpecimenRecipe alongX() {
    sideways = true;
    return this;
  }

  /** Leaves out grips, ruler, label, side walls and shadow. The tabs remain. */
  public SpecimenRecipe plain() {
    bench = false;
    return this;
  }

  public SyntheticSpecimen make() {
    SplittableRandom random = new SplittableRandom(31 * seed + kind.ordinal());
    Lattice lattice;
    Geometry outline;
    double tabDepth = Lattice.WIDTH * random.nextDouble(2, 4);
    do {
      lattice = LatticePatterns.create(kind, cells, random);
      outline = lattice.outline(tabDepth, Lattice.WIDTH * random.nextDouble(0.12, 0.35));
    } while (outline.getNumGeometries() > 1 || lattice.struts().size() < 2 * cells);
    LoadedLattice loaded = new LoadedLattice(lattice, outline, load, strain, steps);
    Camera camera = Camera.aimedAt(loaded, strutPixels / Lattice.WIDTH, sideways, bench, random);
    return new SyntheticSpecimen(
        loaded, camera, new BenchRenderer(loaded, camera, bench, random.nextLong()));
  }
}
