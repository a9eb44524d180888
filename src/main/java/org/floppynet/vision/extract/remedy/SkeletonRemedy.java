package org.floppynet.vision.extract.remedy;

import ij.process.ByteProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyRows;
import org.floppynet.vision.specimen.PictureArea;
import org.floppynet.vision.specimen.SourcePicture;

/**
 * For a mask that was thinned to one pixel. Thinning splits a joint into several, about a strut's
 * width apart. With that width given back, they merge as in any other picture.
 */
final class SkeletonRemedy implements Remedy {
  /** In pixels; a slanting line of single pixels measures up to this. */
  private static final double THIN = 2.6;

  /** Links below this share of the usual length lie within joints or are steps of a line. */
  private static final double SHORT = 0.3;

  /** The usual link is taken to be from this many strut widths long to this many. */
  private static final double STOUTEST = 6;

  private static final double SLENDEREST = 25;

  @Override
  public String name() {
    return "skeleton";
  }

  @Override
  public Optional<String> warning() {
    return Optional.of(
        "The picture is a skeleton, so the links' widths and the outline are a guess. For true ones, give the mask before it was thinned.");
  }

  @Override
  public Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer) {
    Network network = present.network;
    double[] lengths =
        IntStream.range(0, network.linkCount()).mapToDouble(network::length).sorted().toArray();
    double usual = halvingLength(lengths);
    double[] splits =
        IntStream.range(0, network.linkCount())
            .filter(
                link ->
                    Math.min(
                            network.degree(network.source(link)),
                            network.degree(network.target(link)))
                        > 2)
            .mapToDouble(network::length)
            .filter(length -> length < SHORT * usual)
            .toArray();
    if (!(present.width(0.8) < THIN) || lengths[lengths.length / 10] > SHORT * usual) {
      return Optional.empty();
    }
    double width =
        Numbers.clamp(
            splits.length > 0 ? 1.3 * Numbers.quantile(splits, 0.75) : 0,
            usual / SLENDEREST,
            usual / STOUTEST);
    return width < THIN
        ? Optional.empty()
        : tracer.apply(new PictureReading(thickened(present.reading, width), 1, width));
  }

  /** The links up to this length make up half of the network. */
  private static double halvingLength(double[] sorted) {
    double left = Arrays.stream(sorted).sum() / 2;
    int k = 0;
    for (; left > sorted[k]; k++) {
      left -= sorted[k];
    }
    return sorted[k];
  }

  private static SourcePicture thickened(PictureReading reading, double width) {
    PictureArea area = reading.picture.area;
    Rectangle box = area.box;
    GreyRows grey = reading.sign > 0 ? reading.picture.grey : reading.picture.grey.negated();
    double ground = grey.resample(box, 2, 2, 1).quantile(0.9, i -> true);
    ByteProcessor thick = new ByteProcessor(box.x + box.width, box.y + box.height);
    float[] row = new float[box.width];
    int reach = (int) (width / 2);
    for (int y = box.y; y < box.y + box.height; y++) {
      grey.read(box.x, y, row);
      for (int x = 0; x < row.length; x++) {
        for (int dy = -reach; row[x] > ground && dy <= reach; dy++) {
          int half = (int) Math.sqrt(width * width / 4 - dy * dy);
          for (int dx = -half; dx <= half; dx++) {
            thick.putPixel(box.x + x + dx, y + dy, 255);
          }
        }
      }
    }
    return new SourcePicture(thick, area);
  }
}
