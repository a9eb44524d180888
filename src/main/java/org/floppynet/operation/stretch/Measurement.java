package org.floppynet.operation.stretch;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Description;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.vision.track.Landmark;
import org.floppynet.vision.track.LinkStatus;
import org.floppynet.vision.track.Photo;
import org.floppynet.vision.track.Tracker;
import org.floppynet.vision.track.Tracking;

/** A specimen followed through all the later pictures of a request, one at a time. */
final class Measurement {
  final List<Frame> frames = new ArrayList<>();

  private final Specimen specimen;
  private final Request request;
  private final Consumer<String> warn;
  private final PixelScale scale;
  private final Tracker tracker;
  private int landmarkCount;

  /** Declares the options that a measurement reads, and the results that {@link #addTo} writes. */
  static Description describe(Description description) {
    return FrameTables.describe(
            description.moreOptions(AfterScale.BEFORE, AfterScale.AFTER, Landmarks.OPTION))
        .output(
            "summary: frames, landmarks_used", "how many later pictures and landmarks there were");
  }

  /** Whether the specimen's own stack goes on after its slice. */
  static boolean hasLaterFrames(Specimen specimen) {
    return specimen.isPhotographed()
        && timeOf(specimen.picture(), specimen.slice()) < duration(specimen.picture());
  }

  Measurement(Specimen specimen, Request request, Consumer<String> warn) {
    requirePictures(specimen, request);
    this.specimen = specimen;
    this.request = request;
    this.warn = warn;
    ImagePlus before = specimen.picture();
    scale = Scales.of(before, ignored -> {});
    Progress progress = request.progress();
    tracker =
        new Tracker(
            photo(before, specimen.slice(), scale),
            specimen.network().withoutResults(),
            progress.part(0, 0.1));
    List<Source> afters = request.afters();
    if (afters.isEmpty()) {
      int time = timeOf(before, specimen.slice());
      follow(request.source(), time + 1, time + 1, progress.part(0.1, 1));
    }
    for (int k = 0; k < afters.size(); k++) {
      Progress part =
          progress.part(0.1, 1).part(k / (double) afters.size(), (k + 1.0) / afters.size());
      follow(afters.get(k), 1, frames.size() + 2, part);
    }
    review();
  }

  private static void requirePictures(Specimen specimen, Request request) {
    if (!specimen.isPhotographed()) {
      throw new InputException(
          "Stretching is measured between pictures, and this network has none. Start from the"
              + " picture at rest, or use Simulate Network Deformation.");
    }
    if (request.afters().isEmpty() && !hasLaterFrames(specimen)) {
      throw new InputException(
          "There is no later picture to measure in. Give the picture under load as the after"
              + " picture, or start from the first frame of a stack.");
    }
  }

  /** Time runs along a stack's frames, or along its slices if it has only those. */
  private static int duration(ImagePlus picture) {
    return picture.getNFrames() > 1 ? picture.getNFrames() : picture.getNSlices();
  }

  private static int timeOf(ImagePlus picture, int slice) {
    return picture.convertIndexToPosition(slice)[picture.getNFrames() > 1 ? 2 : 1];
  }

  /** The plane at a time, in the channel and at the depth of the network's own plane. */
  private int sliceAt(ImagePlus picture, int time) {
    int[] own = specimen.picture().convertIndexToPosition(specimen.slice());
    return picture.getNFrames() > 1
        ? picture.getStackIndex(own[0], own[1], time)
        : picture.getStackIndex(own[0], time, 1);
  }

  private static Photo photo(ImagePlus picture, int slice, PixelScale pixel) {
    ImageProcessor pixels =
        picture.getStackSize() == 1
            ? picture.getProcessor()
            : picture.getStack().getProcessor(slice);
    boolean indexed = picture.getType() == ImagePlus.COLOR_256;
    return new Photo(indexed ? pixels.convertToRGB() : pixels, pixel.width(), pixel.height());
  }

  private void follow(Source source, int firstTime, int firstNumber, Progress progress) {
    ImagePlus picture = source.picture();
    PixelScale pixel = AfterScale.of(specimen.picture(), picture, request, warn);
    Frame.Shape shape = new Frame.Shape(picture.getWidth(), picture.getHeight(), pixel.placement());
    int count = duration(picture) - firstTime + 1;
    for (int k = 0; k < count; k++) {
      int slice = sliceAt(picture, firstTime + k);
      List<Landmark> landmarks = k == 0 ? landmarks(picture, pixel) : Collections.emptyList();
      landmarkCount += landmarks.size();
      Progress part = progress.part(k / (double) count, (k + 1.0) / count);
      try {
        Tracking tracking = tracker.follow(photo(picture, slice, pixel), landmarks, part);
        frames.add(new Frame(firstNumber + k, source, slice, shape, tracking));
      } catch (InputException e) {
        throw e.about(source.name());
      }
    }
  }

  private List<Landmark> landmarks(ImagePlus after, PixelScale pixel) {
    String typed = request.get(Landmarks.OPTION).trim();
    if (typed.isEmpty() && !request.afters().isEmpty()) {
      return Landmarks.selected(specimen.picture(), after, warn).inUnits(scale, pixel);
    }
    return Landmarks.typed(frames.isEmpty() ? typed : "", specimen.picture(), after)
        .inUnits(scale, pixel);
  }

  private void review() {
    List<Integer> missed =
        frames.stream()
            .filter(f -> !f.tracking.isFound())
            .map(f -> f.number)
            .collect(Collectors.toList());
    if (missed.size() == frames.size()) {
      throw new InputException(
          "The network of "
              + request.source().name()
              + " was not found in "
              + (frames.size() == 1 ? frames.get(0).source.name() : "any later picture")
              + ". Check that it shows the same specimen from the same side. If the camera zoomed,"
              + " give before_scale and after_scale; after a very large change, give landmarks or"
              + " pictures in between.");
    }
    if (!missed.isEmpty()) {
      warn.accept(
          "The network was not found in "
              + missed.size()
              + " of the later frames, first in frame "
              + missed.get(0)
              + ". The nodes and links are those of frame "
              + last().number
              + ".");
    }
    MeasurementReview.warn(frames, last(), warn);
  }

  /** The last frame in which the network was found. */
  Frame last() {
    return frames.stream()
        .filter(frame -> frame.tracking.isFound())
        .reduce(frames.get(0), (earlier, later) -> later);
  }

  /** Adds the columns and the summary of the last frame. */
  void addTo(Result result) {
    Tracking tracking = last().tracking;
    Network network = tracking.network();
    result.nodes(tracking.nodeData().columns().toArray(new Column[0]));
    result.links(tracking.linkData().columns().toArray(new Column[0]));
    for (Column column : FrameTables.overall(Arrays.asList(last())).columns()) {
      result.summary(column.name(), column.number(0));
    }
    result.summary("frames", frames.size()).summary("landmarks_used", landmarkCount);
    if (frames.size() > 1) {
      result.links(Column.numbers("broke_in_frame", network.linkCount(), this::breakingFrame));
    }
  }

  /** The first frame that shows a link broken and after which it is never whole; else NaN. */
  private double breakingFrame(int link) {
    double found = Double.NaN;
    for (int k = frames.size() - 1;
        k >= 0 && !frames.get(k).tracking.status(link).hasNumber();
        k--) {
      found =
          frames.get(k).tracking.status(link) == LinkStatus.BROKEN ? frames.get(k).number : found;
    }
    return found;
  }
}
