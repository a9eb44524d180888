package org.floppynet.io.mesh;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.AtomicFiles;
import org.floppynet.mechanics.solid.MeshLoad;
import org.floppynet.mechanics.solid.SolidMesh;

/** Writes a solid's mesh, material, grips and load as an input file for Abaqus and CalculiX. */
@Internal
public final class InpWriter {
  /** CalculiX takes no incompressible material, and converges slowly near one. */
  private static final double HIGHEST_POISSON = 0.49;

  /**
   * CalculiX makes a 3D layer of a sheet, which is in plane stress only if it is thin. At 2.5 strut
   * widths it is 3% too stiff, so the section is at most this many.
   */
  private static final double THICKEST = 0.05;

  private static final int STEPS = 8;

  private final SolidMesh mesh;
  private final MeshLoad load;
  private final double millimetresPerUnit;

  /** The load's forces are those on a sheet with Young's modulus and thickness 1. */
  public InpWriter(SolidMesh mesh, MeshLoad load, double millimetresPerUnit) {
    this.mesh = mesh;
    this.load = load;
    this.millimetresPerUnit = millimetresPerUnit;
  }

  /**
   * The power of ten by which the file's section is thinner than this, and its material stiffer.
   */
  public double thinning(double thickness) {
    double excess = thickness / (THICKEST * mesh.strutWidth() * millimetresPerUnit);
    return Math.pow(10, Math.max(0, Math.ceil(Math.log10(excess))));
  }

  /** Takes MPa and mm. */
  public void write(double young, double poisson, double thickness, Path file) {
    double thinning = thinning(thickness);
    AtomicFiles.writeText(
        file,
        out -> {
          out.write(
              "** "
                  + SolidFiles.MARK
                  + "\n*HEADING\nA sheet in plane stress. N, mm, MPa; y points down.\n");
          out.write(
              "** The section is "
                  + Numbers.exact(thinning)
                  + " times as thin as the sheet's "
                  + Numbers.exact(thickness)
                  + " mm, to keep CalculiX in plane stress,\n** and the material as many times as stiff as its "
                  + Numbers.exact(young)
                  + " MPa.\n** Forces, displacements and strains are true. Divide stresses by that factor.\n");
          writeMesh(out);
          writeMaterial(
              young * thinning, Math.min(poisson, HIGHEST_POISSON), thickness / thinning, out);
          writeStep(young * thickness * millimetresPerUnit, out);
        });
  }

  private void writeMesh(Writer out) throws IOException {
    out.write("*NODE, NSET=NALL\n");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Vec2 at = mesh.point(node).times(millimetresPerUnit);
      out.write((node + 1) + ", " + number(at.x) + ", " + number(at.y) + "\n");
    }
    out.write("*ELEMENT, TYPE=CPS6, ELSET=SHEET\n");
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      out.write(Integer.toString(triangle + 1));
      for (int k = 0; k < 6; k++) {
        out.write(", " + (mesh.node(triangle, k) + 1));
      }
      out.write("\n");
    }
    for (String set : sets()) {
      out.write("*NSET, NSET=" + set + "\n");
      for (int node = 0; node < mesh.nodeCount(); node++) {
        if (mesh.isHeld(node) && setOf(node).equals(set)) {
          out.write((node + 1) + ",\n");
        }
      }
    }
  }

  private List<String> sets() {
    return load.grips().rows().isPresent()
        ? Arrays.asList("GRIP1", "GRIP2")
        : Arrays.asList("HELD");
  }

  private String setOf(int node) {
    return sets().get(load.grips().rows().map(rows -> rows.rowOf(mesh.point(node))).orElse(0));
  }

  private static void writeMaterial(double young, double poisson, double thickness, Writer out)
      throws IOException {
    double shear = young / (2 * (1 + poisson));
    out.write("*MATERIAL, NAME=RUBBER\n");
    if (poisson == HIGHEST_POISSON) {
      double bulk = young / (3 * (1 - 2 * poisson));
      out.write("*HYPERELASTIC, NEO HOOKE\n" + number(shear / 2) + ", " + number(2 / bulk) + "\n");
    } else {
      // With the exponent 2 this is our compressible neo-Hookean law. CalculiX fails on one term.
      String term = number(shear / 2) + ", 2., ";
      out.write(
          "*HYPERFOAM, N=2\n" + term + term + number(poisson) + ", " + number(poisson) + "\n");
    }
    out.write("*SOLID SECTION, ELSET=SHEET, MATERIAL=RUBBER\n" + number(thickness) + "\n");
  }

  private void writeStep(double newtonsPerForce, Writer out) throws IOException {
    String increment = number(1.0 / STEPS);
    out.write(
        "*STEP, NLGEOM, INC=1000\n*STATIC\n"
            + increment
            + ", 1., 1e-6, "
            + increment
            + "\n*BOUNDARY\n");
    int[] held =
        IntStream.concat(
                IntStream.range(0, 2 * mesh.nodeCount()).filter(entry -> mesh.isHeld(entry / 2)),
                Arrays.stream(mesh.rolled()))
            .toArray();
    for (int entry : held) {
      double move = millimetresPerUnit * load.move(entry);
      out.write(name(entry) + ", " + (entry % 2 + 1) + ", " + number(move) + "\n");
    }
    String keyword = "*CLOAD\n";
    for (int entry = 0; entry < 2 * mesh.nodeCount(); entry++) {
      if (load.force(entry) != 0) {
        out.write(
            keyword + name(entry) + ", " + number(newtonsPerForce * load.force(entry)) + "\n");
        keyword = "";
      }
    }
    for (String set : sets()) {
      out.write("*NODE PRINT, NSET=" + set + ", TOTALS=YES\nRF\n");
    }
    out.write("*NODE FILE, FREQUENCY=1000\nU\n*EL FILE, FREQUENCY=1000\nE\n*END STEP\n");
  }

  private static String name(int entry) {
    return (entry / 2 + 1) + ", " + (entry % 2 + 1);
  }

  /** CalculiX reads 20 characters of a number. */
  private static String number(double value) {
    return String.format(Locale.ROOT, "%.12g", value);
  }
}
