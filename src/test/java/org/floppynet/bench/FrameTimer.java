package org.floppynet.bench;

import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.io.PictureFiles;
import org.floppynet.network.Network;
import org.floppynet.vision.extract.ExtractionSettings;
import org.floppynet.vision.extract.Extractor;
import org.floppynet.vision.track.Photo;
import org.floppynet.vision.track.Tracker;

/**
 * Prints the mean seconds that a further frame takes, as a film goes through the given pictures,
 * back and forth. It keeps to what release 0.1.0 has, so that it runs on either.
 */
public final class FrameTimer {
  private static final int FRAMES = 24;

  private FrameTimer() {}

  public static void main(String[] files) {
    List<ImageProcessor> pictures =
        Arrays.stream(files).map(file -> PictureFiles.open(Path.of(file)).getProcessor()).toList();
    Network network =
        Extractor.extract(pictures.get(0), ExtractionSettings.DEFAULT, Progress.NONE).network();
    Tracker tracker = new Tracker(Photo.inPixels(pictures.get(0)), network, Progress.NONE);
    tracker.follow(Photo.inPixels(pictures.get(1)), Progress.NONE);
    int period = 2 * (pictures.size() - 2);
    long start = System.nanoTime();
    for (int frame = 1; frame <= FRAMES; frame++) {
      int index = 1 + Math.min(frame % period, period - frame % period);
      tracker.follow(Photo.inPixels(pictures.get(index)), Progress.NONE);
    }
    System.out.println((System.nanoTime() - start) / 1e9 / FRAMES);
    System.exit(0);
  }
}
