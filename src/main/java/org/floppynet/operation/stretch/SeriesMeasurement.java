package org.floppynet.operation.stretch;

import ij.ImagePlus;
import ij.gui.PointRoi;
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
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.vision.camera.CameraMove;
import org.floppynet.vision.track.Landmark;
import org.floppynet.vision.track.LinkStatus;
import org.floppynet.vision.track.Photo;
import org.floppynet.vision.track.Tracker;
import org.floppynet.vision.track.Tracking;

/** A specimen followed through all the later pictures of a request, one at a time. */
final class SeriesMeasurement {
  static final Option<Integer> EVERY =
      Option.integer(
              "every",
              "Take every nth frame",
              1,
              1,
              Integer.MAX_VALUE,
              "Of a film or a series of pictures, takes only every nth frame, counted from the one at rest.")
          .in(OptionGroup.MEASUREMENT);

  final List<MeasuredFrame> frames = new ArrayList<>();

  private final Specimen specimen;
  private final Request request;
  private final Consumer<String> warn;
  private final PixelScale scale;
  private final Tracker tracker;
  private final CameraCorrection camera;
  private final PlacedNodes placed;
  private final int restNumber;
  private int landmarkCount;

  /** The later frames that have been taken or passed over. */
  private int passed;

  /** Declares the options that a measurement reads, and the results that {@link #addTo} writes. */
  static Description describe(Description description) {
    return FrameTables.describe(
            StretchOrigin.describe(description)
                .moreOptions(
                    EVERY,
                    CameraCorrection.OPTION,
                    AfterScale.BEFORE,
                    AfterScale.AFTER,
                    GivenLandmarks.OPTION,
                    PlacedNodes.OPTION))
        .output(
            "summary: camera", "still; corrected, if it moved and that was taken out; or unchecked")
        .output(
            "summary: frames, landmarks_used", "how many later pictures and landmarks there were");
  }

  /**
   * The network at rest. Points on it and on a later picture are landmarks, which need not lie on
   * the specimen.
   */
  static Specimen atRest(Request request) {
    return Extracting.specimen(
        request,
        selection -> selection.isArea() || !GivenLandmarks.areSelected(request),
        request.afters().isEmpty());
  }

  /** About how many frames will be measured, which shares out the progress. */
  static int roughFrameCount(Request request) {
    List<Source> sources = request.sources();
    Source last = request.afters().isEmpty() ? request.source() : sources.get(sources.size() - 1);
    int inLast = last.isPicture() ? LaterPicture.duration(last.picture()) : 1;
    return Math.max(1, (sources.size() - 2 + inLast) / request.options().get(EVERY));
  }

  /** Whether the specimen's own stack goes on after its slice. */
  static boolean hasLaterFrames(Specimen specimen) {
    return specimen.isPhotographed()
        && LaterPicture.timeOf(specimen.picture(), specimen.slice())
            < LaterPicture.duration(specimen.picture());
  }

  SeriesMeasurement(Specimen specimen, Request request, Consumer<String> warn) {
    requirePictures(specimen, request);
    this.specimen = specimen;
    this.request = request;
    this.warn = warn;
    placed = new PlacedNodes(request.get(PlacedNodes.OPTION), specimen.network());
    ImagePlus before = specimen.picture();
    scale = Scales.of(before, request, ignored -> {});
    Progress progress = request.progress();
    double preparing = 0.1 / roughFrameCount(request);
    ImageProcessor atRest = PlaneChoice.pixels(before, specimen.slice(), request);
    camera = new CameraCorrection(atRest, specimen.network(), scale, request);
    tracker =
        new Tracker(
            photo(before, atRest, scale),
            specimen.network().withoutResults(),
            progress.part(0, preparing));
    List<Source> afters = request.afters();
    restNumber = afters.isEmpty() ? LaterPicture.timeOf(before, specimen.slice()) : 1;
    if (afters.isEmpty()) {
      follow(
          LaterPicture.restOfStack(specimen, request, warn), before, progress.part(preparing, 1));
    }
    for (int k = 0; k < afters.size(); k++) {
      Progress part =
          progress.part(preparing, 1).part(k / (double) afters.size(), (k + 1.0) / afters.size());
      LaterPicture later = LaterPicture.after(k, specimen, request, warn);
      follow(later, later.source.picture(), part);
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

  private Photo photo(ImagePlus picture, ImageProcessor pixels, PixelScale pixel) {
    boolean indexed =
        picture.getType() == ImagePlus.COLOR_256
            && !request.options().isChanged(PlaneChoice.CHANNEL);
    return new Photo(indexed ? pixels.convertToRGB() : pixels, pixel.width(), pixel.height());
  }

  private void follow(LaterPicture later, ImagePlus picture, Progress progress) {
    int count = later.planes.length;
    for (int k = 0; k < count; k++) {
      passed++;
      if (passed % request.get(EVERY) == 0) {
        follow(later, picture, k, progress.part(k / (double) count, (k + 1.0) / count));
      }
    }
  }

  private void follow(LaterPicture later, ImagePlus picture, int k, Progress progress) {
    int plane = later.planes[k];
    boolean first = frames.isEmpty() || frames.get(frames.size() - 1).picture.input != later.input;
    List<Landmark> landmarks =
        first ? landmarks(picture).inUnits(scale, later.turning) : Collections.emptyList();
    landmarkCount += landmarks.size();
    try {
      ImageProcessor pixels = later.turning.turn(PlaneChoice.pixels(picture, plane, request));
      PixelScale pixel = later.turning.scale();
      Tracking seen =
          tracker.follow(
              photo(picture, pixels, pixel),
              landmarks,
              placed.in(restNumber + passed, later),
              progress);
      CameraMove move = camera.find(pixels, pixel, seen);
      Tracking tracking = camera.corrected(seen, move, pixel);
      boolean isOnlyCamera = CameraCheck.isAll(seen, tracking, move.status);
      frames.add(
          new MeasuredFrame(
              restNumber + passed, restNumber, later, k, tracking, move.status, isOnlyCamera));
    } catch (InputException e) {
      throw e.about(later.source.name());
    }
  }

  private GivenLandmarks landmarks(ImagePlus after) {
    String typed = request.get(GivenLandmarks.OPTION).trim();
    if (typed.isEmpty() && !request.afters().isEmpty()) {
      // Points on the picture at rest alone have said where the specimen is.
      if (!specimen.isExtracted() || after.getRoi() instanceof PointRoi) {
        return GivenLandmarks.selected(specimen.picture(), after, warn);
      }
    }
    return GivenLandmarks.typed(frames.isEmpty() ? typed : "", specimen.picture(), after);
  }

  private void review() {
    if (frames.isEmpty()) {
      throw new InputException(
          "every="
              + request.get(EVERY)
              + " leaves no frame to measure in, since there "
              + (passed == 1 ? "is 1 later frame" : "are " + passed + " later frames")
              + ". Give every a lower number.");
    }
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
    placed.warnOfUnused(warn);
    camera.warnOfScales(last(), request, warn);
    MeasurementReview.warn(frames, last(), warn);
  }

  /** The last frame in which the network was found. */
  MeasuredFrame last() {
    return frames.stream()
        .filter(frame -> frame.tracking.isFound())
        .reduce(frames.get(0), (earlier, later) -> later);
  }

  /** Adds the columns and the summary of the last frame, and says where they come from. */
  StretchOrigin addTo(Result result) {
    Tracking tracking = last().tracking;
    Network network = tracking.network();
    result.nodes(
        last().picture.turning.asStored(tracking.nodeData()).columns().toArray(new Column[0]));
    result.links(tracking.linkData().columns().toArray(new Column[0]));
    for (Column column : FrameTables.overall(Arrays.asList(last())).columns()) {
      result.summary(column.name(), column.number(0));
    }
    result.summary("camera", last().camera.label());
    result.summary("frames", frames.size()).summary("landmarks_used", landmarkCount);
    if (frames.size() > 1) {
      result.links(Column.numbers("broke_in_frame", network.linkCount(), this::breakingFrame));
    }
    return StretchOrigin.measuredIn(request.sources());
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
