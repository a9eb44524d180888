package org.floppynet.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Style;
import org.floppynet.vision.track.Experiment;

/** A small synthetic sheet with its true network, pulled evenly along y. */
public final class PulledSheet {
  public static final Scene SHEET = Experiment.small(Style.PRINTED, 3);
  private static final Map<Double, ImageProcessor> PICTURES = new ConcurrentHashMap<>();

  private PulledSheet() {}

  public static Network pulled(double strain) {
    double[] places = SHEET.network().coordinates();
    for (int i = 1; i < places.length; i += 2) {
      places[i] += strain * (places[i] - SHEET.height() / 2.0);
    }
    return SHEET.network().withCoordinates(places);
  }

  private static ImageProcessor pixels(double strain) {
    return PICTURES
        .computeIfAbsent(strain, s -> s == 0 ? SHEET.photograph() : SHEET.photograph(pulled(s), 1))
        .duplicate();
  }

  /** The picture at rest, which carries the network, and any later frames. */
  public static ImagePlus before(double... laterStrains) {
    ImageStack stack = new ImageStack(SHEET.width(), SHEET.height());
    stack.addSlice(pixels(0));
    Arrays.stream(laterStrains).forEach(strain -> stack.addSlice(pixels(strain)));
    ImagePlus picture = new ImagePlus("before", stack);
    StoredNetwork.store(picture, 1, SHEET.network(), PixelScale.NONE.placement(), true);
    return picture;
  }

  public static ImagePlus after(double strain) {
    return new ImagePlus("after", pixels(strain));
  }

  /** Runs a command on open images, as the menu does. */
  public static Run apply(String command, String options, ImagePlus... pictures) {
    Run run =
        Runs.run(
            Operations.named(command),
            options,
            Arrays.stream(pictures).map(Source::of).toArray(Source[]::new));
    run.apply();
    return run;
  }
}
