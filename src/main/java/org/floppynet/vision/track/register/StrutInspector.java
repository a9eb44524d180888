package org.floppynet.vision.track.register;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.view.NodePlaces;

/** Looks across each fitted link, station by station, and says whether its strut is there. */
final class StrutInspector {
  /** A section may fall short of correlation 1 by this much, or by this factor of the usual. */
  private static final double SHORTFALL = 0.2;

  private static final double UNUSUAL = 5;
  private static final double LEAST_LIKENESS = 0.45;

  /** A piece of strut is gone if it has less than this share of its contrast. */
  private static final double GONE = 0.35;

  /**
   * A section lies on its strut if it is within this many widths of it: a side wall shifts its
   * middle.
   */
  private static final double ASIDE = 0.4;

  /** This share of the sections in plain view must fit. Dust and glints spoil the rest. */
  private static final double LEAST_SHARE = 0.6;

  /** If sections usually fall short by more, a single one says little. */
  private static final double NOISY = 0.04;

  /** A gap shows the ground if it differs from it by less than this share of the contrast. */
  private static final double LIKE_GROUND = 0.025;

  /** A strut with less than this share of the usual contrast can fade without breaking. */
  private static final double FAINT = 0.4;

  /** In sections. */
  private static final int NARROW_GAP = 3;

  private final RestShape shape;
  private final GreyImage picture;
  private final List<List<MountedProbe>> sections;
  private final List<ProbeSighting[]> sightings;
  private final StrutLayout layout;
  private final double usualShortfall;
  private final double[] gains;
  private final double typicalHeight;

  StrutInspector(
      RestShape shape,
      CarriedNetwork carried,
      double[] pose,
      GreyImage picture,
      Progress progress) {
    this.shape = shape;
    this.picture = picture;
    sections = carried.sections;
    layout = carried.layout(pose);
    typicalHeight =
        Numbers.median(
            IntStream.range(0, sections.size()).mapToDouble(this::usualHeight).toArray());
    sightings =
        Parallel.map(
            sections.size(),
            progress,
            link ->
                sections.get(link).stream()
                    .map(
                        s ->
                            s.find(
                                picture,
                                pose,
                                (int) Math.ceil(ASIDE * shape.width),
                                LightingChange.UNKNOWN))
                    .toArray(ProbeSighting[]::new));
    usualShortfall =
        1
            - Numbers.median(
                sightings.stream().flatMap(Arrays::stream).mapToDouble(s -> s.likeness).toArray());
    gains =
        sightings.stream()
            .mapToDouble(
                ofLink -> Numbers.median(Arrays.stream(ofLink).mapToDouble(s -> s.gain).toArray()))
            .toArray();
  }

  StrutSight sight(int link) {
    ProbeSighting[] seen = sightings.get(link);
    double gain = usualGain(link);
    double likeness = Math.max(LEAST_LIKENESS, 1 - Math.max(SHORTFALL, UNUSUAL * usualShortfall));
    int patience = usualShortfall > NOISY ? 2 : 1;
    int fitting = 0;
    int crowded = 0;
    int run = 0;
    int longestRun = 0;
    int gapRun = 0;
    for (int k = 0; k < seen.length; k++) {
      boolean fits =
          seen[k].likeness > likeness
              && seen[k].gain > GONE * gain
              && Math.abs(seen[k].miss(seen[k].origin)) < Math.max(1, ASIDE * shape.width);
      boolean gone = !fits && isGone(link, k, gain);
      gapRun = gone ? gapRun + 1 : 0;
      if (gapRun >= patience) {
        return usualHeight(link) > FAINT * typicalHeight && showsGround(link, k, gain)
            ? StrutSight.GAP
            : StrutSight.UNLIKE;
      }
      boolean excused = !fits && !gone && isCrowded(link, k);
      fitting += fits ? 1 : 0;
      crowded += excused ? 1 : 0;
      run = fits || excused ? 0 : run + 1;
      longestRun = Math.max(longestRun, run);
    }
    int plain = seen.length - crowded;
    if (seen.length == 0
        || fitting < LEAST_SHARE * plain
        || longestRun > Math.max(2 * patience, seen.length / 4)) {
      return StrutSight.UNLIKE;
    }
    return fitting >= Math.min(2, seen.length) && !layout.isOnAnother(link, shape.layout)
        ? StrutSight.SEEN
        : StrutSight.CROWDED;
  }

  /** Whether most of a link's strut is plainly not there. */
  boolean isAbsent(int link) {
    double gain = usualGain(link);
    int count = sightings.get(link).length;
    return 2 * IntStream.range(0, count).filter(k -> isGone(link, k, gain)).count() > count;
  }

  /** The gain of the struts around a link, since the light may have changed unevenly. */
  private double usualGain(int link) {
    return Numbers.median(
        NodePlaces.linksAround(shape.network, link).mapToDouble(other -> gains[other]).toArray());
  }

  private boolean isCrowded(int link, int k) {
    ProbeSighting seen = sightings.get(link)[k];
    return picture.contains(seen.origin) && layout.crowds(sections.get(link).get(k).probe, seen);
  }

  /** Whether a section that was bold at rest is now hardly brighter than the ground near it. */
  private boolean isGone(int link, int k, double gain) {
    ProbeSighting seen = sightings.get(link)[k];
    double height = sections.get(link).get(k).probe.height;
    return height > (1 - GONE) * usualHeight(link)
        && picture.contains(seen.origin)
        && seen.gain < GONE * gain
        && picture.at(seen.origin) - Numbers.median(grounds(link)) < GONE * gain * height;
  }

  private double usualHeight(int link) {
    return Numbers.median(sections.get(link).stream().mapToDouble(s -> s.probe.height).toArray());
  }

  /** Something in front of a strut seldom has just the grey of the ground. */
  private boolean showsGround(int link, int k, double gain) {
    double[] grounds = grounds(link);
    double usual = Numbers.median(grounds);
    double scatter = Numbers.median(Arrays.stream(grounds).map(g -> Math.abs(g - usual)).toArray());
    ProbeSighting seen =
        IntStream.range(k, sightings.get(link).length)
            .filter(j -> isGone(link, j, gain))
            .mapToObj(j -> sightings.get(link)[j])
            .min(Comparator.comparingDouble(s -> picture.at(s.origin)))
            .orElse(sightings.get(link)[k]);
    double gap = 0;
    for (int step = -2; step <= 2; step++) {
      gap += picture.at(seen.origin, step * shape.width / 4, seen.normal) / 5;
    }
    double tolerance = 4 * scatter + LIKE_GROUND * gain * usualHeight(link);
    // The blur and the shadows of the two stumps fill a narrow gap.
    boolean narrow =
        IntStream.range(0, sightings.get(link).length).filter(j -> isGone(link, j, gain)).count()
            <= NARROW_GAP;
    return gap > usual - tolerance && (narrow || gap < usual + tolerance);
  }

  /** The greys beside a link and its neighbours, away from all struts. */
  private double[] grounds(int link) {
    DoubleStream.Builder greys = DoubleStream.builder();
    for (int other : NodePlaces.linksAtEnds(shape.network, link).toArray()) {
      for (int k = 0; k < 2 * sightings.get(other).length; k++) {
        ProbeSighting seen = sightings.get(other)[k / 2];
        double reach = sections.get(other).get(k / 2).probe.reach() + shape.width / 3;
        Vec2 beside = seen.origin.plus(k % 2 == 0 ? reach : -reach, seen.normal);
        greys.add(layout.clearance(beside, other) > 2 ? picture.at(beside) : Double.NaN);
      }
    }
    return greys.build().toArray();
  }
}
