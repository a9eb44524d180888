package org.floppynet.testing.specimen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.floppynet.io.TableFiles;
import org.floppynet.network.Network;

/** Writes varied pairs with their truth, and a film of eight frames: FOLDER [COUNT [SEED]]. */
public final class SpecimenSet {
  private static final String HEADING = "name,nodes,links,load,strain,axis,pixels_per_mm";
  private static final double[] STRUT_PIXELS = {14, 9, 18, 12, 6, 22, 15, 8, 30, 11, 16};

  private SpecimenSet() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 26;
    long seed = args.length > 2 ? Long.parseLong(args[2]) : 1;
    List<String> rows = new ArrayList<>(List.of(HEADING));
    for (int number = 0; number < count; number++) {
      String name = kind(number).name().toLowerCase(Locale.ROOT) + (number + 1);
      name += isPlain(number) ? ".plain" : "";
      SyntheticSpecimen specimen = recipe(number, seed).make();
      Files.write(folder.resolve(name + ".before.jpg"), specimen.jpeg(0));
      Files.write(folder.resolve(name + ".after.jpg"), specimen.jpeg(1));
      rows.add(writeTruth(folder, name, specimen, 1));
      Files.write(folder.resolve("specimens.csv"), rows);
      System.out.println(rows.get(rows.size() - 1));
    }
    writeFilm(Files.createDirectories(folder.resolve("film")), seed);
  }

  private static LatticeKind kind(int number) {
    return LatticeKind.values()[number % LatticeKind.values().length];
  }

  private static boolean isPlain(int number) {
    return number % 5 == 4;
  }

  /** The recipe of a set's pair. The kinds take turns; each is pulled in the first round. */
  public static SpecimenRecipe recipe(int number, long seed) {
    SplittableRandom random = new SplittableRandom(1000 * seed + number);
    LatticeKind kind = kind(number);
    double pixels = STRUT_PIXELS[number % STRUT_PIXELS.length];
    SpecimenRecipe recipe =
        SpecimenRecipe.of(kind, random.nextLong())
            .strutPixels(pixels)
            .cells(pixels > 20 ? 5 : random.nextInt(6, 9));
    boolean bends =
        switch (kind) {
          case HONEYCOMB, AUXETIC, FOAM, WAVY, BOWED -> true;
          default -> false;
        };
    double strain = (bends ? random.nextInt(12, 23) : random.nextInt(6, 14)) / 100.0;
    if (kind == LatticeKind.DISC) {
      recipe.load(Load.STRETCH, strain);
    } else if (number / LatticeKind.values().length % 2 == 0) {
      recipe.load(Load.PULL, strain);
    } else if (number % 2 == 0) {
      recipe.load(Load.SHEAR, random.nextInt(10, 19) / (random.nextBoolean() ? 100.0 : -100.0));
    } else {
      recipe.load(Load.PULL, -random.nextInt(6, 13) / 100.0);
    }
    if (random.nextInt(3) == 0) {
      recipe.alongX();
    }
    return isPlain(number) ? recipe.plain() : recipe;
  }

  private static void writeFilm(Path folder, long seed) throws IOException {
    SyntheticSpecimen film =
        SpecimenRecipe.of(LatticeKind.HONEYCOMB, seed)
            .cells(7)
            .strutPixels(12)
            .load(Load.PULL, -0.175)
            .steps(7)
            .make();
    List<String> rows = new ArrayList<>(List.of(HEADING));
    for (int step = 0; step <= film.steps(); step++) {
      Files.write(folder.resolve("frame" + (step + 1) + ".jpg"), film.jpeg(step));
      rows.add(writeTruth(folder, "frame" + (step + 1), film, step));
    }
    Files.write(folder.resolve("specimens.csv"), rows);
  }

  /** Returns the row of specimens.csv. */
  private static String writeTruth(Path folder, String name, SyntheticSpecimen specimen, int step) {
    Network truth = specimen.truth(step);
    TableFiles.write(truth.nodeTable(), folder.resolve(name + ".nodes.csv"));
    TableFiles.write(truth.linkTable(), folder.resolve(name + ".links.csv"));
    return String.format(
        Locale.ROOT,
        "%s,%d,%d,%s,%.4f,%s,%.5f",
        name,
        truth.nodeCount(),
        truth.linkCount(),
        specimen.load().name().toLowerCase(Locale.ROOT),
        specimen.strain() * step / specimen.steps(),
        specimen.axis(),
        specimen.pixelsPerMm());
  }
}
