package org.floppynet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.mesh.InpWriter;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.solid.MeshLoad;
import org.floppynet.mechanics.solid.SolidMesh;
import org.floppynet.mechanics.solid.SolidModel;
import org.floppynet.mechanics.solid.SolidResponse;
import org.floppynet.network.Network;
import org.floppynet.testing.CalculiX;

/**
 * The solid against CalculiX on one exported mesh and load, and its time on larger lattices. Both
 * use one thread. Run it with {@code -Dheap=2g}.
 */
public final class SolidBenchmark {
  private static final double WIDTH = 0.15;

  private SolidBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    SolidModel model = SolidModel.RUBBER.withWidth(WIDTH);
    System.out.println("links  strain  triangles  Newton steps  reached  buckles at  seconds");
    for (int side : new int[] {7, 21}) {
      for (double strain : new double[] {0.1, -0.05}) {
        Network lattice = lattice(side);
        long start = System.nanoTime();
        SolidResponse response = model.solve(lattice, Load.pull(strain), Progress.NONE);
        System.out.printf(
            Locale.ROOT,
            "%5d  %6.2f  %9d  %12d  %7.3f  %10.4f  %7.1f%n",
            lattice.linkCount(),
            strain,
            response.triangles().count(),
            response.iterations(),
            strain * response.share(),
            strain * response.bucklingShare(),
            (System.nanoTime() - start) / 1e9);
      }
    }
    if (CalculiX.isInstalled() && args.length == 0) {
      againstCalculix(model, lattice(5));
    }
  }

  private static Network lattice(int side) {
    return Lattice.of(side, side).withShare(0.82).withJitter(0.1).generate(1).withUnit("mm");
  }

  private static void againstCalculix(SolidModel model, Network lattice)
      throws IOException, InterruptedException {
    Path stem =
        Files.createDirectories(Path.of("target", "bench")).toAbsolutePath().resolve("solid");
    Load load = Load.pull(0.1);
    SolidMesh mesh = model.mesh(lattice, load, Progress.NONE);
    MeshLoad onMesh = new MeshLoad(mesh, load);
    new InpWriter(mesh, onMesh, 1).write(1, 0.5, 1, stem.resolveSibling("solid.inp"));
    double ours = Stopwatch.seconds(0, 3, () -> model.solve(lattice, load, Progress.NONE));
    long start = System.nanoTime();
    double[] force = CalculiX.gripForce(stem);
    double theirs = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%d links, %d triangles: CalculiX %.1f s, ours with meshing %.2f s, ratio %.0f; our force over its %.4f%n",
        lattice.linkCount(),
        mesh.triangleCount(),
        theirs,
        ours,
        theirs / ours,
        model.solve(lattice, load, Progress.NONE).state().gripForce()
            / new Vec2(force[0], force[1]).dot(onMesh.grips().rows().orElseThrow().axis));
  }
}
