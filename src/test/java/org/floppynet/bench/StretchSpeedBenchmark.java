package org.floppynet.bench;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.floppynet.common.Numbers;
import org.floppynet.mechanics.Load;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Style;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.SpecimenRecipe;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.floppynet.vision.track.Experiment;

/**
 * The whole command stretch on a pair, and a further frame of a film, against release 0.1.0. Each
 * run has a JVM of its own. Package the jars first.
 */
public final class StretchSpeedBenchmark {
  private static final int RUNS = 3;
  private static final int STEPS = 8;
  private static final Path FOLDER = Path.of("target", "stretch-speed");

  private StretchSpeedBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(FOLDER);
    List<Path> jars = List.of(Release.jar(), Path.of("target", "floppynet-cli.jar"));
    SyntheticSpecimen cast =
        SpecimenRecipe.of(LatticeKind.JITTERED, 1).cells(7).strutPixels(16).steps(STEPS).make();
    List<String> castFilm = new ArrayList<>();
    List<String> pinnedFilm = new ArrayList<>();
    Scene pinned = Experiment.specimen(Style.SILICONE, 14, 1);
    for (int step = 0; step <= STEPS; step++) {
      castFilm.add(save("cast" + step, cast.picture(step)));
      Load load = Load.stretch(0.1 * step / STEPS);
      pinnedFilm.add(
          save(
              "pinned" + step,
              step == 0 ? pinned.photograph() : Experiment.of(pinned, load, 0).after()));
    }
    Experiment large = Experiment.twelveMegapixels();
    List<String> largePair = List.of(save("large0", large.before()), save("large1", large.after()));
    compare("pair, cast specimen on a bench", jars, jar -> pair(jar, castFilm));
    compare("pair, pinned disc", jars, jar -> pair(jar, pinnedFilm));
    compare("pair, pinned disc in 12 megapixels", jars, jar -> pair(jar, largePair));
    compare("further frame, cast specimen", jars, jar -> frame(jar, castFilm));
    compare("further frame, pinned disc", jars, jar -> frame(jar, pinnedFilm));
    System.exit(0);
  }

  private interface Timing {
    double seconds(Path jar) throws IOException, InterruptedException;
  }

  private static void compare(String title, List<Path> jars, Timing timing)
      throws IOException, InterruptedException {
    double[][] times = new double[2][RUNS];
    for (int run = 0; run < 2 * RUNS; run++) {
      times[run % 2][run / 2] = timing.seconds(jars.get(run % 2));
    }
    double then = Numbers.median(times[0]);
    double now = Numbers.median(times[1]);
    System.out.printf(
        Locale.ROOT, "%s: %.3f s, release %.3f s, ratio %.2f%n", title, now, then, now / then);
  }

  private static String save(String name, ImageProcessor picture) {
    String file = FOLDER.resolve(name + ".jpg").toString();
    FileSaver.setJpegQuality(95);
    new FileSaver(new ImagePlus(name, picture)).saveAsJpeg(file);
    return file;
  }

  private static double pair(Path jar, List<String> film) throws IOException, InterruptedException {
    String out = Files.createTempDirectory(FOLDER, "out").resolve("pair").toString();
    long start = System.nanoTime();
    java(
        List.of(
            "-jar",
            jar.toString(),
            "stretch",
            film.get(0),
            film.get(film.size() - 1),
            "--out",
            out));
    return (System.nanoTime() - start) / 1e9;
  }

  private static double frame(Path jar, List<String> film)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                jar + File.pathSeparator + "target/test-classes",
                FrameTimer.class.getName()));
    arguments.addAll(film);
    return Double.parseDouble(java(arguments).trim());
  }

  private static String java(List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1500m",
                "-Djava.awt.headless=true"));
    command.addAll(arguments);
    return Release.run(Path.of("."), command);
  }
}
