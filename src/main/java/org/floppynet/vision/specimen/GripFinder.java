package org.floppynet.vision.specimen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Vec2;

/**
 * Finds the tabs, grips and platens that hold a specimen. Each has a straight face, with struts and
 * ground before it and no ground behind it. So has a straight row of struts; but that is no thicker
 * than the struts at its ends, and the ground follows it. Lengths are in strut widths.
 */
@Internal
public final class GripFinder {
  /** The struts within this distance of a face say how long it must be. */
  private static final double NEAR = 2.5;

  private static final double LEAST_LENGTH = 4;

  /** A face spans at least this share of the specimen. */
  private static final double LEAST_SPAN = 0.3;

  /** Struts cover the rest of a face. */
  private static final double LEAST_OPEN = 0.33;

  /**
   * A face leaves no doubt if it is this open, and has less than this share of the struts behind
   * it.
   */
  private static final double SURELY_OPEN = 0.4;

  private static final double MOST_BEHIND = 0.03;

  /** With more than this share behind it, only a backed face is considered at all. */
  private static final double FEW_BEHIND = 0.1;

  /** Opposite faces converge by up to 10 degrees, as a tilted camera sees them. */
  private static final double PARALLEL = Math.cos(Math.toRadians(10));

  private static final double ALIGNED = Math.cos(Math.toRadians(2));
  private static final double SAME_SIDE = Math.cos(Math.toRadians(35));

  /** Glints and a ragged end may take the rest. */
  private static final double LEAST_SOLID = 0.88;

  /** A bar is as thick as its colour differs by this much, which a shadow does not. */
  private static final double AS_BOLD = 0.44;

  /** What stands behind a bar must differ by this much, more than uneven light does. */
  private static final double BACKING = 0.18;

  /** A tab that ends flush with the specimen is this much thicker than the struts there. */
  private static final double THICK = 1.6;

  /** A tab that juts out at both ends by {@link #OVERHANG} need only be this thick. */
  private static final double THICK_IF_JUTTING = 1.3;

  private static final double OVERHANG = 0.6;

  /** How far beyond the last strut the end of a face is looked for, and in what steps. */
  private static final double LONGEST_END = 8;

  private static final double STEP = 0.125;
  private static final int MOST_STATIONS = 50;

  private final MaterialMap material;
  private final SpecimenColours colours;
  private final List<StrutSample> specimen;
  private final SolidFaces solids;
  private final double width;

  private GripFinder(MaterialMap material, SpecimenColours colours, List<StrutSample> specimen) {
    this.material = material;
    this.colours = colours;
    this.specimen = specimen;
    solids = new SolidFaces(material, colours, specimen);
    width = material.boldWidth;
  }

  /** At most one face on each side of the samples. */
  public static List<GripFace> find(
      MaterialMap material, SpecimenColours colours, List<StrutSample> specimen) {
    GripFinder finder = new GripFinder(material, colours, specimen);
    List<Bar> bars = new ArrayList<>();
    for (GripFace line : StraightEdges.around(material, specimen)) {
      if (bars.stream()
          .noneMatch(
              bar ->
                  (bar.isSure() || (bar.isBacked && bar.isThick && bar.juts))
                      && bar.face.outwards.dot(line.outwards) > SAME_SIDE)) {
        finder
            .alongStruts(line)
            .filter(finder::isUnbroken)
            .map(finder::fitted)
            .flatMap(finder::asBar)
            .ifPresent(bars::add);
      }
    }
    return finder.choose(bars);
  }

  /** Grips come in opposite pairs. One alone, or a second pair, must leave no doubt. */
  private List<GripFace> choose(List<Bar> bars) {
    bars.forEach(bar -> bar.isFrame = bar.isFlush && hasSides(bar, bars));
    List<Bar> likely = new ArrayList<>(bars);
    likely.removeIf(bar -> !bar.isLikely());
    // In a woven mesh, the outermost threads jut out on every side.
    likely.removeIf(
        bar ->
            !bar.isBacked
                && bar.face.tabDepth > 0
                && bars.stream()
                    .anyMatch(
                        other ->
                            other.juts
                                && other.isClean
                                && !other.isThick
                                && bar.face.tabDepth <= 2 * other.face.tabDepth
                                && Math.abs(other.face.outwards.dot(bar.face.outwards)) < 0.3));
    likely.sort(Comparator.comparing(bar -> !bar.isSure()));
    List<Bar> chosen = new ArrayList<>();
    for (Bar one : likely) {
      for (Bar other : likely) {
        boolean free =
            chosen.stream()
                .allMatch(bar -> Math.abs(bar.face.outwards.dot(one.face.outwards)) < 0.55);
        if (free
            && one.face.outwards.dot(other.face.outwards) < -PARALLEL
            && (chosen.isEmpty() || (one.isSure() && other.isSure()))) {
          chosen.add(one);
          chosen.add(other);
        }
      }
    }
    if (chosen.isEmpty()) {
      likely.stream()
          .filter(bar -> bar.isSure() && (bar.juts || (bar.isBacked && !isOneOuterStrut(bar))))
          .findFirst()
          .ifPresent(
              sure -> {
                chosen.add(sure);
                twinOf(sure, bars).ifPresent(chosen::add);
              });
    }
    List<GripFace> faces = new ArrayList<>();
    chosen.forEach(bar -> faces.add(bar.isFrame ? bar.face.asStrutRow() : behindSlivers(bar.face)));
    boolean aligned =
        faces.size() == 2 && faces.get(0).outwards.dot(faces.get(1).outwards) < -ALIGNED;
    if (aligned || faces.size() > 2) {
      return faces;
    }
    List<GripFace> bulky = byBulk(faces);
    if (bulky.isEmpty() && faces.size() == 1) {
      opposite(faces.get(0)).ifPresent(faces::add);
    }
    return bulky.isEmpty() ? faces : bulky;
  }

  /**
   * Uneven light can seem to back a strut. Unlike a row on a platen, it spans little of its side.
   */
  private boolean isOneOuterStrut(Bar bar) {
    Vec2 span = bar.face.to.minus(bar.face.from);
    DoubleSummaryStatistics shares =
        specimen.stream().mapToDouble(sample -> sample.at.inFrame(span).x).summaryStatistics();
    return bar.isFlush
        && !bar.isThick
        && bar.face.tabDepth > 0
        && shares.getMax() - shares.getMin() > 2;
  }

  /** Across from a sure grip, a hint of another is enough. The two tabs are of one kind. */
  private static Optional<Bar> twinOf(Bar sure, List<Bar> bars) {
    Optional<Bar> twin =
        bars.stream()
            .filter(bar -> bar.isClean && bar.isHinted)
            .filter(bar -> bar.face.outwards.dot(sure.face.outwards) < -ALIGNED)
            .findFirst();
    twin.ifPresent(bar -> bar.isFrame = sure.isFrame);
    return twin;
  }

  /** The two solids that the specimen lies between, or none. An edge stays if it fits as well. */
  private List<GripFace> byBulk(List<GripFace> edges) {
    List<Vec2> directions = new ArrayList<>();
    edges.stream().limit(1).forEach(edge -> directions.add(edge.outwards));
    for (int k = 0; k < SolidFaces.DIRECTIONS / 2; k++) {
      directions.add(Vec2.polar(2 * Math.PI * k / SolidFaces.DIRECTIONS));
    }
    for (Vec2 direction : directions) {
      List<GripFace> pair = new ArrayList<>();
      solids.pair(direction).forEach(face -> touched(face).ifPresent(pair::add));
      if (pair.size() == 2) {
        pair.replaceAll(
            bulk ->
                edges.stream()
                    .filter(edge -> edge.outwards.dot(bulk.outwards) > SAME_SIDE)
                    .filter(
                        edge ->
                            edge.isStrutRow
                                || liesBefore(edge, bulk)
                                || solids.support(edge) >= solids.support(bulk) - 1)
                    .findFirst()
                    .orElse(bulk));
        return pair;
      }
    }
    return new ArrayList<>();
  }

  /** As the edge of a clear tab does, which has no bulk to see. */
  private boolean liesBefore(GripFace edge, GripFace bulk) {
    return bulk.beyond(edge.from.towards(edge.to, 0.5)) < -width / 2;
  }

  /** The whole of a face, if the specimen stands on it. */
  private Optional<GripFace> touched(GripFace face) {
    return alongStruts(face).isPresent() && shareBehind(face, 1) < 2 * FEW_BEHIND
        ? Optional.of(whole(face))
        : Optional.empty();
  }

  private GripFace behindSlivers(GripFace face) {
    GripFace deeper = SliverFaces.behind(face, material, colours);
    return deeper == face ? face : whole(deeper);
  }

  /** With its ends, and the depth of its tab. */
  private GripFace whole(GripFace face) {
    FaceSurroundings around = new FaceSurroundings(material, colours, face, stations(face));
    return new GripFace(
        endOf(face, face.from, face.to, around),
        endOf(face, face.to, face.from, around),
        face.outwards,
        width * around.tabDepth(),
        false);
  }

  /** Across from one grip, any solid that the specimen runs up to is the other, straight or not. */
  private Optional<GripFace> opposite(GripFace known) {
    Vec2 along = known.from.directionTo(known.to);
    Vec2 outwards = known.outwards.times(-1);
    double[] depths = specimen.stream().mapToDouble(sample -> -known.beyond(sample.at)).toArray();
    double[] places =
        specimen.stream().mapToDouble(sample -> sample.at.minus(known.from).dot(along)).toArray();
    double first = Numbers.quantile(depths, 0.75);
    Vec2 from = known.from.plus(Numbers.quantile(places, 0.05), along).plus(first, outwards);
    Vec2 to = known.from.plus(Numbers.quantile(places, 0.95), along).plus(first, outwards);
    if (from.distance(to) < LEAST_LENGTH * width) {
      return Optional.empty();
    }
    GripFace inner = new GripFace(from, to, outwards, 0, false);
    double furthest = (Numbers.quantile(depths, 0.9) - first) / width + LONGEST_END;
    FaceSurroundings around = new FaceSurroundings(material, colours, inner, stations(inner));
    // A bold solid comes first, or the shadow before it would be taken.
    double bold = around.firstSolid(furthest, AS_BOLD);
    double depth = width * (Double.isNaN(bold) ? around.firstSolid(furthest, BACKING) : bold);
    return Double.isNaN(depth)
        ? Optional.empty()
        : Optional.of(
            new GripFace(
                from.plus(depth, outwards).plus(-width, along),
                to.plus(depth, outwards).plus(width, along),
                outwards,
                0,
                false));
  }

  /** Whether bars of the specimen's material, and about as thick, run on from both its ends. */
  private boolean hasSides(Bar bar, List<Bar> all) {
    Vec2 along = bar.face.from.directionTo(bar.face.to);
    return bar.face.tabDepth > width / 2
        && IntStream.of(-1, 1)
            .allMatch(
                side ->
                    all.stream()
                        .anyMatch(
                            other ->
                                side * other.face.outwards.dot(along) > PARALLEL
                                    && other.face.tabDepth > 0.5 * bar.face.tabDepth));
  }

  /** The part of a line from the first strut that comes up to it to the last. */
  private Optional<GripFace> alongStruts(GripFace line) {
    Vec2 along = line.from.directionTo(line.to);
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics near = new DoubleSummaryStatistics();
    for (StrutSample sample : specimen) {
      double position = sample.at.minus(line.from).dot(along);
      all.accept(position);
      if (arrives(sample, line)) {
        near.accept(position);
      }
    }
    double least = Math.max(LEAST_LENGTH * width, LEAST_SPAN * (all.getMax() - all.getMin()));
    return near.getMax() - near.getMin() < least
        ? Optional.empty()
        : Optional.of(
            new GripFace(
                line.from.plus(near.getMin(), along),
                line.from.plus(near.getMax(), along),
                line.outwards,
                0,
                false));
  }

  /** A quick first test, against the specimen's usual ground, which few lines pass. */
  private boolean isUnbroken(GripFace face) {
    // The rims of bolt holes pass for struts, but only a deep solid can have that many.
    return gapShare(face, 0.125, 0.375) <= 0.25
        && (shareBehind(face, 2) < FEW_BEHIND || gapShare(face, 1.4, 1.8) <= 0.4);
  }

  /** The share of a face that has the ground at both of two depths behind it. */
  private double gapShare(GripFace face, double near, double far) {
    int probes = 24;
    int gaps = 0;
    for (int k = 0; k < probes; k++) {
      Vec2 point = face.from.towards(face.to, (k + 0.5) / probes);
      double first =
          material.grid.colourAt(point.plus(near * width, face.outwards)).distance(colours.ground);
      double second =
          material.grid.colourAt(point.plus(far * width, face.outwards)).distance(colours.ground);
      gaps += Math.max(first, second) < colours.leastSolid() ? 1 : 0;
    }
    return gaps / (double) probes;
  }

  private double shareBehind(GripFace face, double depth) {
    int behind = 0;
    for (StrutSample sample : specimen) {
      behind += face.beyond(sample.at) > depth * width ? 1 : 0;
    }
    return behind / (double) specimen.size();
  }

  private boolean arrives(StrutSample sample, GripFace face) {
    double depth = face.beyond(sample.at);
    return depth < 0 && depth > -NEAR * width;
  }

  private List<Vec2> stations(GripFace face) {
    int count = (int) Math.min(MOST_STATIONS, 3 * face.from.distance(face.to) / width);
    List<Vec2> stations = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      stations.add(face.from.towards(face.to, (k + 0.5) / count));
    }
    return stations;
  }

  /** Moved onto the steepest change of grey. */
  private GripFace fitted(GripFace face) {
    List<Vec2> edge = new ArrayList<>();
    for (Vec2 station : stations(face)) {
      Vec2 steepest = null;
      double most = 0.12 * material.levels.contrast;
      for (int k = -10; k <= 10; k++) {
        Vec2 point = station.plus(k / 4.0, face.outwards);
        double step =
            Math.abs(
                material.smooth.at(point, 1, face.outwards)
                    - material.smooth.at(point, -1, face.outwards));
        if (step > most) {
          most = step;
          steepest = Math.abs(k) < 10 ? point : null;
        }
      }
      if (steepest != null) {
        edge.add(steepest);
      }
    }
    return face.through(edge);
  }

  private Optional<Bar> asBar(GripFace face) {
    FaceSurroundings around = new FaceSurroundings(material, colours, face, stations(face));
    if (around.openShare() < LEAST_OPEN
        || around.contacts() < 2
        || around.solidShare() < LEAST_SOLID) {
      return Optional.empty();
    }
    double thickness = around.solidDepth(colours.beyondGround(AS_BOLD));
    double tab = around.tabDepth();
    Vec2 from = endOf(face, face.from, face.to, around);
    Vec2 to = endOf(face, face.to, face.from, around);
    // Gloss may change a tab's colour before its edge does.
    Bar bar =
        new Bar(
            new GripFace(
                from,
                to,
                face.outwards,
                width * (tab > 0 && thickness < tab + 1 ? Math.max(tab, thickness) : tab),
                false));
    bar.juts = juts(face, from, to) && juts(face, to, from);
    bar.isFlush = !juts(face, from, to) && !juts(face, to, from);
    double ends = Math.min(widthNear(face, face.from), widthNear(face, face.to));
    bar.isThick = thickness > (bar.juts ? THICK_IF_JUTTING : THICK * Math.max(1, ends));
    bar.isBacked = around.isBacked(tab, colours.beyondGround(BACKING));
    bar.isHinted = !bar.isBacked && ((tab > 0 && bar.juts) || around.hasFarEdge(tab));
    double behind = shareBehind(face, tab + 1);
    bar.isClean = around.openShare() > SURELY_OPEN && behind < MOST_BEHIND;
    return behind < FEW_BEHIND || bar.isBacked ? Optional.of(bar) : Optional.empty();
  }

  /** Where the solid behind a face ends, near one of the outermost struts. */
  private Vec2 endOf(GripFace face, Vec2 start, Vec2 other, FaceSurroundings around) {
    Colour ground = around.groundNear(start);
    double depth = around.tabDepth() > 0 ? Math.min(0.35, around.tabDepth() / 2) : 0.35;
    Predicate<Colour> goesOn =
        around.tabDepth() > 0
            ? colour -> colour.distance(colours.face) < 0.5 * colours.contrast
            : colour -> colour.distance(ground) > colours.leastSolid();
    Vec2 onwards = other.directionTo(start).times(STEP * width);
    Vec2 end = start.plus(-NEAR / STEP, onwards);
    for (int k = 0; k * STEP < LONGEST_END + NEAR; k++) {
      Vec2 point = end.plus(onwards).plus(depth * width, face.outwards);
      if (!material.grid.contains(point)
          || (k * STEP > 1 && !goesOn.test(material.grid.colourAt(point)))) {
        break;
      }
      end = end.plus(onwards);
    }
    return end;
  }

  /** Whether the ground lies before the last stretch of a face. */
  private boolean juts(GripFace face, Vec2 end, Vec2 other) {
    Vec2 before = end.plus(-0.3 * width, face.outwards);
    return !material.isSolid(before.plus(OVERHANG * width, end.directionTo(other)))
        && !material.isSolid(before.plus(OVERHANG * width / 2, end.directionTo(other)));
  }

  /** The width of the widest strut that arrives near a point of a face. */
  private double widthNear(GripFace face, Vec2 point) {
    return specimen.stream()
        .filter(sample -> arrives(sample, face) && sample.at.distance(point) < 1.5 * NEAR * width)
        .mapToDouble(sample -> 2 * sample.halfWidth / width)
        .max()
        .orElse(1);
  }

  /** A straight side with no gap in it: a grip, or a row of struts. */
  private static final class Bar {
    final GripFace face;

    /** Whether both its ends jut out beyond the outermost struts, and whether neither does. */
    boolean juts;

    boolean isFlush;

    /** Whether it is one side of a frame, whose thickness says nothing. */
    boolean isFrame;

    boolean isThick;

    /** Whether something solid stands behind it, and whether there is only a hint of that. */
    boolean isBacked;

    boolean isHinted;

    /** Whether the ground before it is plain to see, and no struts lie behind it. */
    boolean isClean;

    Bar(GripFace face) {
      this.face = face;
    }

    boolean isSure() {
      return isClean && (isBacked || (isThick && !isFrame));
    }

    boolean isLikely() {
      return isSure() || (isThick && (isBacked || !isFrame)) || (isHinted && isClean && !isFrame);
    }
  }
}
