package org.floppynet.operation.stretch;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.draw.Figure;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.picture.FrameTimes;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.PictureReview;
import org.floppynet.operation.PlaneChoice;
import org.floppynet.operation.Request;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.PlaneAddress;

/**
 * One input after the picture at rest, or the rest of that picture's own stack. It holds no pixels.
 */
final class LaterPicture {
  /** Its place among the inputs, with the picture at rest as 1. */
  final int input;

  final Source source;
  final ExifTurning turning;

  /** Its planes in the order of time, in the channel and at the depth of the network's own. */
  final int[] planes;

  final PlaneAddress address;

  private final int width;
  private final int height;

  private final double[] times;

  private LaterPicture(int input, Source source, ImagePlus before, PixelScale scale, int[] planes) {
    ImagePlus picture = source.picture();
    PictureReview.requireTrueFrames(picture);
    this.input = input;
    this.source = source;
    this.planes = planes;
    turning = new ExifTurning(before, picture, scale);
    address = PlaneAddress.in(input == 1 ? "" : source.name(), picture);
    width = picture.getWidth();
    height = picture.getHeight();
    Optional<double[]> known = FrameTimes.of(picture);
    times =
        Arrays.stream(planes)
            .mapToDouble(
                plane -> known.map(all -> all[timeOf(picture, plane) - 1]).orElse(Double.NaN))
            .toArray();
  }

  /** Seconds from the film's first frame to the k-th of the planes; NaN if it does not tell. */
  double time(int k) {
    return times[k];
  }

  /** The frames that follow the specimen's own. */
  static LaterPicture restOfStack(Specimen specimen, Request request, Consumer<String> warn) {
    ImagePlus picture = specimen.picture();
    int[] own = picture.convertIndexToPosition(specimen.slice());
    int[] planes = planes(picture, own[0], own[1], timeOf(picture, specimen.slice()) + 1);
    return new LaterPicture(
        1, Source.of(picture), picture, AfterScale.of(picture, picture, request, warn), planes);
  }

  /** The k-th of the request's later inputs, counted from 0. */
  static LaterPicture after(int k, Specimen specimen, Request request, Consumer<String> warn) {
    Source source = PlaneChoice.projectedIfAsked(request.afters().get(k), request);
    ImagePlus picture = source.picture();
    PictureFiles.warnings(picture).forEach(warn);
    int[] own = specimen.picture().convertIndexToPosition(specimen.slice());
    int channel = PlaneChoice.channel(picture, request, own[0]);
    OptionalInt depth =
        picture.getNSlices() > 1
            ? PlaneChoice.slice(picture, request, picture.getNSlices())
            : OptionalInt.empty();
    int[] planes =
        depth.isPresent() && picture.getNFrames() == 1
            ? new int[] {picture.getStackIndex(channel, depth.getAsInt(), 1)}
            : planes(picture, channel, depth.orElse(own[1]), 1);
    return new LaterPicture(
        k + 2,
        source,
        specimen.picture(),
        AfterScale.of(specimen.picture(), picture, request, warn),
        planes);
  }

  /** Time runs along a stack's frames, or along its slices if it has only those. */
  static int duration(ImagePlus picture) {
    return picture.getNFrames() > 1 ? picture.getNFrames() : picture.getNSlices();
  }

  static int timeOf(ImagePlus picture, int plane) {
    return picture.convertIndexToPosition(plane)[picture.getNFrames() > 1 ? 2 : 1];
  }

  private static int[] planes(ImagePlus picture, int channel, int depth, int firstTime) {
    return IntStream.rangeClosed(firstTime, duration(picture))
        .map(
            time ->
                picture.getNFrames() > 1
                    ? picture.getStackIndex(channel, depth, time)
                    : picture.getStackIndex(channel, time, 1))
        .toArray();
  }

  boolean contains(Vec2 pixel) {
    return pixel.x >= 0 && pixel.y >= 0 && pixel.x <= width && pixel.y <= height;
  }

  /** An empty figure for this picture. */
  Figure figure(String title, Network network) {
    return new Figure(title, width, height, turning.placement(), network);
  }
}
