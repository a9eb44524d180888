package org.floppynet.vision.specimen;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.Filters;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.image.GreyRows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the polarity and width of the struts. At each octave of size, it looks for short straight
 * pieces of line that stand out on both sides, which edges, spots and noise seldom do. The octave
 * and polarity with the most length times cubed contrast win.
 */
@Internal
public final class StrutSurvey {
  private static final int TILE = 100;
  private static final int TILES_ACROSS = 6;
  private static final int LEAST_SIDE = 20;
  private static final double SIGMA = 1;

  /** Half the size, in cells, of the patch in which a piece of line is judged. */
  private static final int ACROSS = 3;

  private static final int ALONG = 4;

  /** The other polarity is worth a try if it has this share of the best score. */
  private static final double RIVAL = 0.1;

  /** The same for another size, if it has this many pieces in effect. A strut gives a dozen. */
  private static final double DISTANT_RIVAL = 0.05;

  private static final double LEAST_PIECES = 40;
  private static final int MOST_RIVALS = 4;

  /**
   * Where the grey bends by less than this share of the boldest lines' contrast, it is noise or too
   * faint to win.
   */
  private static final double NEGLIGIBLE_BEND = 0.02;

  /** 1 for bright struts, -1 for dark ones. */
  public final int sign;

  private final double cell;
  private final List<Piece> pieces = new ArrayList<>();
  private double sum;

  private double squares;

  /** The sum of the pieces' directions, at twice their angles. */
  private Vec2 alignment = Vec2.ZERO;

  private StrutSurvey(int sign, double cell) {
    this.sign = sign;
    this.cell = cell;
  }

  /**
   * The octaves and polarities that are worth a try, the best first. {@code onlySign} is 0 to try
   * both.
   */
  public static List<StrutSurvey> of(
      GreyRows channel, PictureArea area, int onlySign, double givenWidth, Progress progress) {
    List<StrutSurvey> all = new ArrayList<>();

    double finest = Math.max(1, givenWidth / 4);
    double coarsest =
        givenWidth > 0
            ? finest
            : Math.max(1, Math.min(area.columns(1), area.rows(1)) / (double) LEAST_SIDE);
    double firstWhole = finest;
    while (2 * firstWhole <= coarsest
        && area.columns(firstWhole) * (double) area.rows(firstWhole)
            > Math.pow(TILE * TILES_ACROSS, 2)) {
      firstWhole *= 2;
    }
    GreyImage whole = area.resample(channel, firstWhole);
    for (double cell = firstWhole; cell <= coarsest; cell *= 2) {
      whole = cell == firstWhole ? whole : whole.resized(area.columns(cell), area.rows(cell));
      StrutSurvey bright = new StrutSurvey(1, cell);
      StrutSurvey dark = new StrutSurvey(-1, cell);
      count(scan(whole, area, area.box, 0), 1, bright, dark);
      Collections.addAll(all, bright, dark);
    }
    StrutSurvey boldest = Collections.max(all, Comparator.comparingDouble(StrutSurvey::score));
    double leastBend =
        NEGLIGIBLE_BEND * Math.cbrt(boldest.squares / (boldest.sum + Double.MIN_NORMAL));
    for (double cell = firstWhole / 2; cell >= finest; cell /= 2) {
      progress.report(finest / cell);
      StrutSurvey bright = new StrutSurvey(1, cell);
      StrutSurvey dark = new StrutSurvey(-1, cell);
      scanTiles(channel, area, bright, dark, leastBend);
      Collections.addAll(all, bright, dark);
    }
    all.removeIf(survey -> survey.sign * onlySign < 0 || survey.sum == 0);
    return rivals(all);
  }

  private static List<StrutSurvey> rivals(List<StrutSurvey> all) {
    all.sort(Comparator.comparingDouble(survey -> -survey.score()));
    Set<StrutSurvey> rivals = new LinkedHashSet<>();
    if (!all.isEmpty()) {
      StrutSurvey best = all.get(0);
      rivals.add(best);
      all.stream()
          .filter(survey -> survey.sign != best.sign && survey.score() > RIVAL * best.score())
          .limit(1)
          .forEach(rivals::add);
      // A grip or a ruler's marks may outscore a dim specimen at quite another size.
      for (StrutSurvey survey : all) {
        boolean apart =
            rivals.stream()
                .allMatch(
                    other ->
                        other.sign != survey.sign
                            || Math.max(other.cell, survey.cell)
                                > 2 * Math.min(other.cell, survey.cell));
        boolean notable =
            survey.score() > DISTANT_RIVAL * best.score()
                && survey.sum * survey.sum > LEAST_PIECES * survey.squares;
        if (apart && notable && rivals.size() < MOST_RIVALS) {
          rivals.add(survey);
        }
      }
    }
    return new ArrayList<>(rivals);
  }

  /** Lines that all run one way count little: they are a ruler's marks, or the two grips. */
  private double score() {
    double aligned = alignment.length() / (sum + Double.MIN_NORMAL);
    return cell * sum * Numbers.clamp(2 * (1 - aligned), 0.03, 1);
  }

  private static void scanTiles(
      GreyRows channel, PictureArea area, StrutSurvey bright, StrutSurvey dark, double leastBend) {
    Rectangle box = area.box;
    int width = Math.min(box.width, (int) Math.round(TILE * bright.cell / area.pixelWidth));
    int height = Math.min(box.height, (int) Math.round(TILE * bright.cell / area.pixelHeight));
    int columns = (int) Math.max(2, Math.round(width * area.pixelWidth / bright.cell));
    int rows = (int) Math.max(2, Math.round(height * area.pixelHeight / bright.cell));
    int count = TILES_ACROSS * TILES_ACROSS;
    double seen = count * Math.max(1.0, columns - 2 * ALONG) * Math.max(1, rows - 2 * ALONG);
    double weight = area.columns(bright.cell) * (double) area.rows(bright.cell) / seen;
    Parallel.map(
            count,
            Progress.NONE,
            k -> {
              Rectangle tile =
                  new Rectangle(
                      box.x + tileStart(k % TILES_ACROSS, box.width, width),
                      box.y + tileStart(k / TILES_ACROSS, box.height, height),
                      width,
                      height);
              return scan(channel.resample(tile, columns, rows, 1), area, tile, leastBend);
            })
        .forEach(pieces -> count(pieces, weight, bright, dark));
  }

  /** Evenly spread, and the same from either side, so that a mirror changes nothing. */
  private static int tileStart(int index, int length, int size) {
    int fromEdge = Math.min(index, TILES_ACROSS - 1 - index);
    int start = (int) ((fromEdge + 0.5) * (length - size) / TILES_ACROSS);
    return index == fromEdge ? start : length - size - start;
  }

  private static void count(
      List<Piece> pieces, double weight, StrutSurvey bright, StrutSurvey dark) {
    for (Piece piece : pieces) {
      StrutSurvey survey = piece.sign > 0 ? bright : dark;
      double cubed = piece.contrast * piece.contrast * piece.contrast;
      survey.sum += weight * cubed;
      survey.alignment =
          survey.alignment.plus(weight * cubed, piece.across.fromFrame(piece.across));
      survey.squares += weight * cubed * cubed;
      survey.pieces.add(piece);
    }
  }

  /** The pieces of line in a plane that shows this box of the picture. */
  private static List<Piece> scan(
      GreyImage sharp, PictureArea area, Rectangle box, double leastBend) {
    GreyImage image = Filters.gaussian(sharp, SIGMA);
    float[] v = image.values;
    List<Piece> pieces = new ArrayList<>();
    for (int y = ALONG; y < image.height - ALONG; y++) {
      for (int x = ALONG; x < image.width - ALONG; x++) {
        int i = y * image.width + x;
        float bend = v[i - 1] + v[i + 1] + v[i - image.width] + v[i + image.width] - 4 * v[i];
        Piece piece = Math.abs(bend) > leastBend ? pieceAt(sharp, image, i) : null;
        if (piece != null
            && area.contains(
                box.x + (x + 0.5) * box.width / image.width,
                box.y + (y + 0.5) * box.height / image.height)) {
          pieces.add(piece);
        }
      }
    }
    return pieces;
  }

  private static @Nullable Piece pieceAt(GreyImage sharp, GreyImage image, int i) {
    if (!isExtreme(image.values, i, 1) && !isExtreme(image.values, i, image.width)) {
      return null;
    }
    Symmetric2 bend = image.hessian(i);
    int sign = bend.meanEigenvalue() < 0 ? 1 : -1;
    Vec2 across = sign < 0 ? bend.majorAxis() : bend.majorAxis().normal();
    Vec2 at = image.centreOf(i);
    double crest = sign * image.values[i];
    if (crest < sign * image.at(at, 1, across) || crest < sign * image.at(at, -1, across)) {
      return null;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int step = -ALONG; step <= ALONG && least > 0; step += ALONG) {
      Vec2 centre = at.plus(step, across.normal());
      double side =
          Math.max(
              sign * image.at(centre, ACROSS, across), sign * image.at(centre, -ACROSS, across));
      least = Math.min(least, sign * image.at(centre) - side);
    }
    return least > 0 ? new Piece(sharp, at, across, sign, least) : null;
  }

  private static boolean isExtreme(float[] values, int i, int step) {
    return (double) (values[i] - values[i - step]) * (values[i] - values[i + step]) >= 0;
  }

  /** The median width at half height in pixels, where a piece counts by its squared contrast. */
  public double width() {
    double total = 0;
    List<double[]> widths = new ArrayList<>();
    // The many pieces that noise makes weigh next to nothing, so they are not measured.
    double least =
        0.1
            * Numbers.quantile(
                pieces.stream().mapToDouble(piece -> piece.contrast).toArray(), 0.99);
    for (Piece piece : pieces) {
      if (piece.contrast < least) {
        continue;
      }
      double weight = piece.contrast * piece.contrast;
      widths.add(new double[] {piece.halfWidth(1) + piece.halfWidth(-1), weight});
      total += weight;
    }
    widths.sort(Comparator.comparingDouble(entry -> entry[0]));
    int median = 0;
    for (double below = widths.get(0)[1]; below < total / 2; below += widths.get(median)[1]) {
      median++;
    }
    // Rounded, so that the last digits, which depend on bit depth, do not change the working grid.
    return Math.pow(
        2, Math.round(8 * Math.log(Math.max(1, cell * widths.get(median)[0])) / Math.log(2)) / 8.0);
  }

  /** A place where a line passes. */
  private static final class Piece {
    private static final double STEP = 0.5;
    private static final int STEPS = 12;

    final GreyImage image;
    final Vec2 at;
    final Vec2 across;
    final int sign;
    final double contrast;

    Piece(GreyImage image, Vec2 at, Vec2 across, int sign, double contrast) {
      this.sign = sign;
      this.image = image;
      this.at = at;
      this.across = across;
      this.contrast = contrast;
    }

    double halfWidth(int side) {
      double[] profile = new double[STEPS + 1];
      double ground = Double.POSITIVE_INFINITY;
      for (int k = 0; k <= STEPS; k++) {
        for (int along = -1; along <= 1; along++) {
          profile[k] += sign * image.at(at.plus(along, across.normal()), side * k * STEP, across);
        }
        ground = Math.min(ground, profile[k]);
      }
      double level = (profile[0] + ground) / 2;
      for (int k = 1; k <= STEPS; k++) {
        if (profile[k] < level) {
          return STEP * (k - (level - profile[k]) / (profile[k - 1] - profile[k]));
        }
      }
      return 0;
    }
  }
}
