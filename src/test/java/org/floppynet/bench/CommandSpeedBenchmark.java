package org.floppynet.bench;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.floppynet.common.Numbers;
import org.floppynet.generate.Lattice;
import org.floppynet.io.TableFiles;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Style;
import org.floppynet.testing.specimen.LatticeKind;
import org.floppynet.testing.specimen.SpecimenRecipe;
import org.floppynet.testing.specimen.SyntheticSpecimen;
import org.floppynet.vision.track.Experiment;

/**
 * Whole commands with their defaults against release 0.1.0, each run in a JVM of its own with a
 * heap of 1 GB. Package the jars first. {@code -Dcases=WORD} takes the cases whose title has that
 * word.
 */
public final class CommandSpeedBenchmark {
  private static final int RUNS = 3;

  /** A case that takes the release longer is run once. */
  private static final double LONG_SECONDS = 25;

  private static final int STEPS = 8;
  private static final Path FOLDER = Path.of("target", "command-speed");
  private static final Path NOW = Path.of("target", "floppynet-cli.jar");

  private CommandSpeedBenchmark() {}

  private interface Timing {
    double seconds(Path jar) throws IOException, InterruptedException;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(FOLDER);
    pictures();
    compare(
        "network: modes, 100,000 nodes, tables only",
        () -> command("modes", lattice(316), "--pictures", "false"));
    compare("network: rigidify, 10,000 nodes", () -> command("rigidify", lattice(100)));
    compare(
        "network: loads, 100,000 nodes, tables only",
        () -> command("loads", lattice(316), "--pictures", "false"));
    System.exit(0);
  }

  private static void pictures() throws IOException, InterruptedException {
    if (System.getProperty("cases", "").matches("network|modes|rigidify|loads")) {
      return;
    }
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
    String before = save("large0", large.before());
    String after = save("large1", large.after());
    compare("picture: extract, 12 megapixels", () -> command("extract", before));
    compare("picture: stretch, 12 megapixels", () -> command("stretch", before, after));
    compare(
        "picture: stretch, cast specimen on a bench",
        () -> command("stretch", castFilm.get(0), castFilm.get(STEPS)));
    compare(
        "picture: stretch, pinned disc",
        () -> command("stretch", pinnedFilm.get(0), pinnedFilm.get(STEPS)));
    compare("picture: further frame, cast specimen", () -> jar -> frame(jar, castFilm));
    compare("picture: further frame, pinned disc", () -> jar -> frame(jar, pinnedFilm));
  }

  private static void compare(String title, Supplier<Timing> prepared)
      throws IOException, InterruptedException {
    if (!title.contains(System.getProperty("cases", ""))) {
      return;
    }
    Timing timing = prepared.get();
    double[] then = new double[RUNS];
    double[] now = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      then[run] = then[0] > LONG_SECONDS ? Double.NaN : timing.seconds(Release.jar());
      now[run] = run > 0 && now[0] > LONG_SECONDS ? Double.NaN : timing.seconds(NOW);
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.3f s, release %.3f s, %.2f times as fast%n",
        title,
        Numbers.median(now),
        Numbers.median(then),
        Numbers.median(then) / Numbers.median(now));
  }

  /** A jittered triangular lattice with 60% of its links, in tables that the release reads too. */
  private static String lattice(int side) {
    Network network =
        Lattice.of(side, side)
            .withShare(0.6)
            .withJitter(0.2)
            .withFixed(Lattice.Fixed.OUTLINE)
            .generate(1);
    Path nodes = FOLDER.resolve("lattice" + side + ".nodes.csv");
    TableFiles.write(network.nodeTable(), nodes);
    TableFiles.write(
        network.linkTable().keep(name -> !name.equals("length")),
        FOLDER.resolve("lattice" + side + ".links.csv"));
    return nodes.toString();
  }

  private static String save(String name, ImageProcessor picture) {
    String file = FOLDER.resolve(name + ".jpg").toString();
    FileSaver.setJpegQuality(95);
    new FileSaver(new ImagePlus(name, picture)).saveAsJpeg(file);
    return file;
  }

  private static Timing command(String... words) {
    return jar -> {
      Path out = Files.createTempDirectory(FOLDER, "out");
      List<String> arguments = new ArrayList<>(List.of("-jar", jar.toString()));
      arguments.addAll(List.of(words));
      arguments.addAll(List.of("--out", out.resolve("result").toString()));
      long start = System.nanoTime();
      java(arguments);
      double seconds = (System.nanoTime() - start) / 1e9;
      Arrays.stream(out.toFile().listFiles()).forEach(File::delete);
      return seconds;
    };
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
                "-Xmx1g",
                "-Djava.awt.headless=true"));
    command.addAll(arguments);
    return Release.run(Path.of("."), command);
  }
}
