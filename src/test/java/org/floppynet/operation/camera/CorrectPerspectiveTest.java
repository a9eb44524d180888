package org.floppynet.operation.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.plugin.filter.MaximumFinder;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Polygon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.PictureFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectPerspectiveTest {
  private static final Vec2 SIZE = new Vec2(900, 700);

  /** The flat pictures have this many pixels in a millimetre. */
  private static final double SCALE = 5;

  private static final List<Vec2> DOTS =
      List.of(
          new Vec2(200, 160),
          new Vec2(700, 160),
          new Vec2(700, 540),
          new Vec2(200, 540),
          new Vec2(450, 350));

  @TempDir Path folder;

  private static ImageProcessor board(double turn, int seed) {
    ByteProcessor paper = new ByteProcessor(900, 700);
    for (int i = 0; i < paper.getPixelCount(); i++) {
      Vec2 at = new Vec2(i % 900 + 0.5, i / 900 + 0.5).plus(-0.5, SIZE).inFrame(Vec2.polar(turn));
      double wave = Math.sin(Math.PI * at.x / 50) * Math.sin(Math.PI * at.y / 50);
      boolean on = Math.abs(at.x) < 300 && Math.abs(at.y) < 250;
      double grey = on ? 120 + 90 * Math.signum(wave) : 210;
      paper.set(i, (int) (grey * (1 - 0.3 * (i % 900) / 900)));
    }
    paper.blurGaussian(1);
    Random random = new Random(seed);
    IntStream.range(0, paper.getPixelCount())
        .forEach(
            i -> paper.putPixelValue(i % 900, i / 900, paper.get(i) + 4 * random.nextGaussian()));
    return paper;
  }

  private static ImageProcessor dots() {
    ByteProcessor paper = new ByteProcessor(900, 700);
    for (int i = 0; i < paper.getPixelCount(); i++) {
      Vec2 at = new Vec2(i % 900 + 0.5, i / 900 + 0.5);
      double distance = DOTS.stream().mapToDouble(at::distance).min().orElseThrow();
      paper.set(i, (int) (250 * Math.exp(-distance * distance / 32)));
    }
    return paper;
  }

  /** The distances in mm between all pairs of dots, from the shortest up. */
  private static double[] distances(ImagePlus picture) {
    ImageProcessor pixels = picture.getProcessor();
    Polygon peaks = new MaximumFinder().getMaxima(pixels, 100, true);
    List<Vec2> centres = new ArrayList<>();
    for (int k = 0; k < peaks.npoints; k++) {
      Vec2 sum = Vec2.ZERO;
      double total = 0;
      for (int i = 0; i < 41 * 41; i++) {
        Vec2 at = new Vec2(peaks.xpoints[k] + i % 41 - 20, peaks.ypoints[k] + i / 41 - 20);
        sum = sum.plus(pixels.getf((int) at.x, (int) at.y), at);
        total += pixels.getf((int) at.x, (int) at.y);
      }
      centres.add(sum.times(picture.getCalibration().pixelWidth / total));
    }
    return distances(centres, 1);
  }

  private static double[] distances(List<Vec2> points, double unit) {
    return points.stream()
        .flatMapToDouble(a -> points.stream().mapToDouble(b -> a.distance(b) / unit))
        .sorted()
        .toArray();
  }

  private String saved(ImageProcessor picture) {
    Path file = folder.resolve("board.tif");
    PictureFiles.writeTiff(new ImagePlus("board", picture), file);
    return "board=[" + file + "]";
  }

  private static Run rectify(String options, ImagePlus picture) {
    return Runs.run(new CorrectPerspective(), options, Source.of(picture));
  }

  @ParameterizedTest
  @CsvSource({"12, 3, 0.06, 0", "-30, -8, 0, 0.4", "20, 0, -0.04, -0.1"})
  void restoresLengthsFromABoard(double tilt, double turn, double barrel, double boardTurn) {
    AskewCamera camera = new AskewCamera(tilt, turn, 0.9, barrel);
    ImagePlus picture = new ImagePlus("dots", camera.photograph(dots()));
    byte[] pixels = ((byte[]) picture.getProcessor().getPixels()).clone();

    Run run = rectify(saved(camera.photograph(board(boardTurn, 1))) + " square=10", picture);

    ImagePlus corrected = run.result().picture().orElseThrow();
    assertThat(corrected.getCalibration().getUnit()).isEqualTo("mm");
    assertThat(distances(corrected)).containsExactly(distances(DOTS, SCALE), within(0.08));
    assertThat(Runs.summary(run, "board_corners")).isGreaterThanOrEqualTo(95);
    assertThat(Runs.summary(run, "distortion")).isCloseTo(-barrel, within(0.025));
    assertThat(run.result().warnings()).isEmpty();
    assertThat((byte[]) picture.getProcessor().getPixels()).isEqualTo(pixels);
  }

  @Test
  void restoresAStackFromFourPointsClickedInAnyOrder() {
    AskewCamera camera = new AskewCamera(25, 5, 0.9, 0);
    ImageStack stack = new ImageStack(900, 700);
    stack.addSlice(new ByteProcessor(900, 700));
    stack.addSlice(camera.photograph(dots()));
    ImagePlus film = new ImagePlus("dots", stack);
    FloatPolygon clicks = new FloatPolygon();
    for (int corner : new int[] {2, 0, 1, 3}) {
      Vec2 pixel = DOTS.get(corner);
      for (int round = 0; round < 60; round++) {
        pixel = pixel.plus(0.5, DOTS.get(corner).minus(camera.source(pixel, SIZE)));
      }
      clicks.addPoint(pixel.x - 0.5, pixel.y - 0.5);
    }
    film.setRoi(new PointRoi(clicks));

    ImagePlus corrected = rectify("width=100 height=76", film).result().picture().orElseThrow();

    corrected.setSlice(2);
    assertThat(distances(corrected)).containsExactly(distances(DOTS, SCALE), within(0.05));
    assertThat(rectify("width=76 height=100", film).result().warnings())
        .anyMatch(w -> w.contains("swapped"));
  }

  @Test
  void readsTheBoardThatItPrints() {
    Run printed = Runs.run(new CorrectPerspective(), "print_board=true square=20");
    ImagePlus board = printed.result().images().get("board");

    Run run = rectify(saved(board.getProcessor()) + " square=20", board);

    assertThat(Runs.summary(run, "board_corners")).isEqualTo(11 * 7);
    assertThat(Runs.summary(run, "pixels_per_mm"))
        .isCloseTo(1 / board.getCalibration().pixelWidth, within(1e-3));
  }

  @Test
  void explainsBadInput() {
    ImagePlus picture = new ImagePlus("dots", dots());
    Map.of(
            "", "Nothing shows the perspective",
            "corners=1,2;3,4;5,9", "4 corners, not 3",
            "corners=1,2;x", "four times x,y",
            "corners=0,0;90,0;90,90;0,90", "width and height",
            "corners=0,0;50,0;90,0;0,90 width=1 height=1", "no view of a rectangle")
        .forEach((options, message) -> assertRefused(options, picture, message));
    assertRefused(saved(dots()), picture, "No checkerboard");
    assertRefused(saved(new ByteProcessor(30, 30)), picture, "same camera");
  }

  private static void assertRefused(String options, ImagePlus picture, String message) {
    assertThatThrownBy(() -> rectify(options, picture))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
