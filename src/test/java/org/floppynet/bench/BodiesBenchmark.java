package org.floppynet.bench;

import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.rigidity.FloppyModes;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.testing.sheet.HingedSheet;
import org.floppynet.testing.sheet.SheetPhoto;
import org.floppynet.testing.sheet.SheetVariation;
import org.floppynet.vision.extract.Bodies;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;
import org.floppynet.vision.track.Photo;
import org.floppynet.vision.track.Tracker;
import org.floppynet.vision.track.Tracking;

/**
 * How often fresh synthetic sheets give their bodies and modes, and how well turns are measured.
 */
public final class BodiesBenchmark {
  private static final int FIRST_SEED = 100;
  private static final int SHEETS = 20;
  private static final int PAIRS = 6;
  private static final ExtractionSettings FREE =
      ExtractionSettings.DEFAULT.withBoundary(BoundaryRule.NONE);

  private BodiesBenchmark() {}

  public static void main(String[] args) {
    for (SheetVariation.Kind kind : SheetVariation.Kind.values()) {
      extraction(kind);
    }
    turns("squares", degrees -> HingedSheet.squares(6, 5, 12 + degrees, 0.09));
    turns("triangles", degrees -> HingedSheet.triangles(8, 4, 5 + degrees, 0.09));
    turns("rings", degrees -> HingedSheet.chiral(4, 3, 0.1, false, degrees));
    System.exit(0);
  }

  private static void extraction(SheetVariation.Kind kind) {
    int bodies = 0;
    int modes = 0;
    double[] errors = new double[SHEETS];
    for (int k = 0; k < SHEETS; k++) {
      SheetVariation drawn = SheetVariation.of(kind, FIRST_SEED + k);
      Bodies choice = drawn.sheet().hinges().isEmpty() ? Bodies.RIGID : Bodies.AUTO;
      Network network =
          Extractor.extract(drawn.picture(), FREE.withBodies(choice), Progress.NONE).network();
      bodies += network.bodies().size() == drawn.sheet().centres().size() ? 1 : 0;
      modes +=
          FloppyModes.find(network, ModeSettings.DEFAULT, Progress.NONE).count()
                  == drawn.sheet().modes()
              ? 1
              : 0;
      errors[k] = drawn.hingeError(network);
    }
    System.out.printf(
        "%s: of %d, bodies right in %d, modes in %d; median hinge error %.2f px%n",
        kind, SHEETS, bodies, modes, Numbers.median(errors));
  }

  /** The camera also turns, and shifts by up to two bodies. */
  private static void turns(String name, DoubleFunction<HingedSheet> turnedBy) {
    DoubleStream.Builder errors = DoubleStream.builder();
    for (int k = 0; k < PAIRS; k++) {
      Random random = new Random(31L * (FIRST_SEED + k));
      SheetPhoto photo = SheetVariation.of(SheetVariation.Kind.SQUARES, FIRST_SEED + k).photo();
      photo.scale = 45;
      photo.width = 720;
      photo.height = 720;
      ImageProcessor before = photo.of(turnedBy.apply(0));
      Network network =
          Extractor.extract(before, FREE.withBodies(Bodies.RIGID), Progress.NONE).network();
      double degrees = 5 + 3 * k;
      photo.seed++;
      photo.degrees += random.nextDouble(-8, 8);
      photo.shift = Vec2.polar(random.nextDouble(7)).times(random.nextDouble(90));
      Tracking tracking =
          new Tracker(Photo.inPixels(before), network, Progress.NONE)
              .follow(Photo.inPixels(photo.of(turnedBy.apply(degrees))), Progress.NONE);
      network
          .bodies()
          .forEach(
              body -> errors.add(Math.abs(Math.abs(tracking.bodyTurn(body.links()[0])) - degrees)));
    }
    double[] all = errors.build().toArray();
    System.out.printf(
        "%s: %d of %d bodies found; error of the turn: median %.2f, worst %.2f degrees%n",
        name,
        Arrays.stream(all).filter(Double::isFinite).count(),
        all.length,
        Numbers.median(all),
        Numbers.quantile(all, 1));
  }
}
