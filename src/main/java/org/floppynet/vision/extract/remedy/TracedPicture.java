package org.floppynet.vision.extract.remedy;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.LightField;
import org.floppynet.vision.specimen.SourcePicture;
import org.floppynet.vision.specimen.StrutSample;
import org.jspecify.annotations.Nullable;

/** The network that one reading gave, with places on its links at which to judge it. In pixels. */
@Internal
public final class TracedPicture {
  private static final int SAMPLES = 240;

  /** With more doubtful places for each link than this, something misleads the reading. */
  private static final double FEW_DOUBTS = 0.02;

  /** Links of one kind differ in width by less than this factor. */
  static final double EVEN = 1.9;

  public final PictureReading reading;
  final Network network;

  /** Whether it is a clear mesh of struts. */
  final boolean isConvincing;

  final int doubts;

  /** Evenly spread along the links, away from their ends. */
  final List<StrutSample> samples = new ArrayList<>();

  final Rectangle2D bounds;
  private @Nullable LightField light;

  public TracedPicture(PictureReading reading, Network network, boolean isConvincing, int doubts) {
    this.reading = reading;
    this.network = network;
    this.isConvincing = isConvincing;
    this.doubts = doubts;
    bounds =
        new Rectangle2D.Double(
            network.min(0),
            network.min(1),
            network.max(0) - network.min(0),
            network.max(1) - network.min(1));
    Column widths = network.linkData().get(Network.WIDTH);
    double step =
        IntStream.range(0, network.linkCount()).mapToDouble(network::length).sum() / SAMPLES;
    double next = step / 2;
    for (int link = 0; link < network.linkCount() && step > 0; link++) {
      for (; next < network.length(link); next += step) {
        Polyline course = network.course(link);
        double share = 0.2 + 0.6 * next / network.length(link);
        Vec2 along = course.at(share - 0.05).directionTo(course.at(share + 0.05));
        samples.add(new StrutSample(course.at(share), along.normal(), widths.number(link) / 2));
      }
      next -= network.length(link);
    }
  }

  SourcePicture picture() {
    return reading.picture;
  }

  /** The width that this share of the links' length stays below. */
  double width(double share) {
    return 2 * Numbers.quantile(samples.stream().mapToDouble(s -> s.halfWidth).toArray(), share);
  }

  boolean isSound() {
    return isConvincing && doubts <= FEW_DOUBTS * network.linkCount();
  }

  /** Whether it reaches all but a tenth of the selection's width and height. */
  boolean fillsPicture() {
    return spansWidth() && spansHeight();
  }

  /** The same of its width or its height. */
  boolean crossesPicture() {
    return spansWidth() || spansHeight();
  }

  private boolean spansWidth() {
    return bounds.getWidth() > 0.9 * picture().area.box.width;
  }

  private boolean spansHeight() {
    return bounds.getHeight() > 0.9 * picture().area.box.height;
  }

  LightField light() {
    if (light == null) {
      Rectangle around = bounds.getBounds();
      around.grow(around.width / 12 + 1, around.height / 12 + 1);
      light =
          new LightField(
              picture(), around.intersection(picture().area.box), Collections.emptyList());
    }
    return light;
  }

  /** Under the mean light, over about a quarter of a strut's width. */
  Colour colourAt(Vec2 point) {
    return light().evenColour(picture(), point, (int) Numbers.clamp(reading.width / 4, 1, 3));
  }

  /**
   * Three places across each sample, the middle first. A shadow may have been traced with its
   * strut.
   */
  List<Vec2> across(StrutSample sample) {
    Vec2 step = sample.across.times(0.55 * sample.halfWidth);
    return Arrays.asList(sample.at, sample.at.plus(step), sample.at.minus(step));
  }

  /** Doubts, loose ends, and links that are much thinner than the bold ones. */
  double flaws() {
    double thin = width(0.9) / EVEN;
    boolean held = network.heldBy() == HeldBy.GRIPS || network.heldBy() == HeldBy.RIM;
    return doubts
        + (isConvincing ? 0 : network.linkCount())
        + IntStream.range(0, network.nodeCount())
            .filter(node -> network.degree(node) == 1 && !(held && network.isFixed(node)))
            .count()
        + Arrays.stream(network.linkData().get(Network.WIDTH).toArray())
            .filter(w -> w < thin)
            .count();
  }

  /** The colours of the samples. */
  List<Colour> colours() {
    return samples.stream().map(sample -> colourAt(sample.at)).collect(Collectors.toList());
  }

  /** 1 if the struts are brighter than the ground, else -1. */
  public int polarity() {
    return samples.isEmpty() || Colour.median(colours()).length() > light().ground.length()
        ? 1
        : -1;
  }

  /** The links that are far shorter than is usual, as those of letters and broken joints are. */
  long shortLinks() {
    double usual =
        Numbers.quantile(
            IntStream.range(0, network.linkCount()).mapToDouble(network::length).toArray(), 0.75);
    return IntStream.range(0, network.linkCount())
        .filter(link -> network.length(link) < 0.4 * usual)
        .count();
  }

  /** Whether nothing speaks against it. */
  public boolean isFlawless() {
    return flaws() == 0 && !fillsPicture();
  }

  /** Whether it is better than another; if {@code favoured}, it need only be a mesh too. */
  public boolean beats(TracedPicture other, boolean favoured) {
    return favoured
        ? isConvincing || network.linkCount() >= network.nodeCount() || !other.isConvincing
        : (flaws() + shortLinks()) / network.linkCount()
            < (other.flaws() + other.shortLinks()) / other.network.linkCount();
  }
}
