package org.floppynet.io.picture;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.common.Internal;
import org.floppynet.io.input.ReadErrors;

/** A film that is kept as one file for each frame. */
@Internal
public final class FrameFiles {
  /** Numbers count by their value, so f2 comes before f10; letter case counts last. */
  public static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(FrameFiles::withLengthsOfNumbers)
          .thenComparing(Comparator.naturalOrder());

  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)(?:\\.(\\d+))?");

  /** Two files are a before and an after picture, in the order that they were given. */
  private static final int LEAST_RUN = 3;

  private FrameFiles() {}

  /** A text that sorts as the name should. Digits after a point are decimals, as in 0.25mm. */
  private static String withLengthsOfNumbers(String name) {
    StringBuffer key = new StringBuffer();
    Matcher number = NUMBER.matcher(name.toLowerCase(Locale.ROOT));
    while (number.find()) {
      String decimals = number.group(2) == null ? "" : number.group(2);
      number.appendReplacement(
          key, "0" + (char) ('\u0100' + number.group(1).length()) + "$1" + decimals + "\0");
    }
    return number.appendTail(key).toString();
  }

  /**
   * Replaces each folder, and each name with * or ?, by its pictures in natural order. A run of
   * numbered files that a shell has sorted as text (f1, f10, f2) is put in that order too.
   */
  public static List<Path> expand(List<Path> inputs) {
    List<Path> files = new ArrayList<>();
    for (int start = 0, end = 1; start < inputs.size(); start = end++) {
      Path input = inputs.get(start);
      if (Files.isDirectory(input)) {
        files.addAll(pictures(input, "*"));
      } else if (!Files.exists(input) && name(input).matches(".*[*?].*")) {
        files.addAll(pictures(input.resolveSibling(""), name(input)));
      } else {
        while (end < inputs.size()
            && series(inputs.get(end)).equals(series(input))
            && Files.isRegularFile(inputs.get(end))) {
          end++;
        }
        files.addAll(inNaturalOrderIfSortedAsText(inputs.subList(start, end)));
      }
    }
    return files;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** What the files of one series have in common. */
  private static String series(Path file) {
    return file.getParent() + "/" + NUMBER.matcher(name(file)).replaceAll("0");
  }

  /** Shells sort by character codes, or in many locales without the punctuation. */
  private static List<Path> inNaturalOrderIfSortedAsText(List<Path> run) {
    boolean asText =
        isSorted(run, FrameFiles::name)
            || isSorted(run, file -> name(file).replaceAll("\\p{Punct}| ", ""));
    return run.size() >= LEAST_RUN && asText ? sorted(run.stream()) : run;
  }

  private static boolean isSorted(List<Path> files, Function<Path, String> key) {
    return IntStream.range(1, files.size())
        .allMatch(k -> key.apply(files.get(k - 1)).compareTo(key.apply(files.get(k))) < 0);
  }

  private static List<Path> sorted(Stream<Path> files) {
    return files.sorted(Comparator.comparing(FrameFiles::name, NATURAL_ORDER)).collect(toList());
  }

  private static List<Path> pictures(Path folder, String wildcard) {
    Pattern pattern =
        Pattern.compile(
            Pattern.quote(wildcard).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE);
    List<Path> found;
    try (Stream<Path> all = Files.list(folder)) {
      found =
          sorted(
              all.filter(
                      file -> pattern.matcher(name(file)).matches() && !name(file).startsWith("."))
                  .filter(
                      file -> PictureFormat.hasPictureEnding(file) && Files.isRegularFile(file)));
    } catch (IOException e) {
      throw ReadErrors.cannotRead(folder, e);
    }
    if (found.isEmpty()) {
      throw ReadErrors.in(
          folder.toAbsolutePath(),
          "no TIFF, JPEG, PNG, WebP, GIF or BMP picture there matches "
              + wildcard
              + ". Check the folder and the name.");
    }
    if (wildcard.equals("*") && found.size() >= LEAST_RUN) {
      requireOneSeries(folder, found);
    }
    return found;
  }

  /** A ruler's photo or an earlier result would otherwise pass for a frame. */
  private static void requireOneSeries(Path folder, List<Path> files) {
    for (Path file : files) {
      if (!series(file).equalsIgnoreCase(series(files.get(0)))) {
        throw ReadErrors.in(
            folder,
            "its pictures are not one numbered series: there are "
                + name(files.get(0))
                + " and "
                + name(file)
                + ". Give a wildcard, such as frame*.png, or move the others away.");
      }
    }
  }

  /** The files as the frames of one virtual stack, with the first one's scale. */
  public static ImagePlus open(List<Path> files) {
    ImagePlus first = PictureReader.open(files.get(0));
    int perFile = first.getStackSize();
    String[] labels = new String[files.size() * perFile];
    Arrays.setAll(
        labels,
        k -> perFile == 1 ? name(files.get(k)) : first.getStack().getSliceLabel(k % perFile + 1));
    ExifOrientation orientation = ExifOrientation.of(files.get(0));
    LazyStack.Planes planes =
        plane -> {
          Path file = files.get(plane / perFile);
          ImagePlus frame = PictureReader.open(file);
          if (frame.getStackSize() != perFile) {
            throw ReadErrors.in(
                file,
                "it has other channels or slices than the first frame. Use frames of one kind.");
          }
          return ExifOrientation.of(file)
              .storedLike(frame.getStack().getProcessor(plane % perFile + 1), orientation);
        };
    Path folder = files.get(0).toAbsolutePath().resolveSibling("").normalize();
    ImagePlus film =
        new ImagePlus(
            name(folder),
            new LazyStack(folder, first.getProcessor(), labels.length, planes, labels));
    film.setDimensions(first.getNChannels(), first.getNSlices(), files.size() * first.getNFrames());
    film.setOpenAsHyperStack(film.getNDimensions() > 3);
    film.setCalibration(first.getCalibration());
    return film;
  }
}
