package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.vision.image.GreyImage;
import org.jspecify.annotations.Nullable;

/**
 * Supple rods fitted to a later picture. They find the struts, and tell what kind of joints there
 * are.
 */
@Internal
public final class RodFit {
  /** How far each round looks for a strut, in widths. */
  private static final double[] RANGES = {1.1, 0.9, 0.5};

  /** In widths: from further off, a cast joint can settle at the wrong place along a strut. */
  private static final double CAST_REACH = 0.5;

  /** Joints count as cast if struts bend by this share of what beams would. */
  static final double CAST = 0.3;

  /** Stiff rods do not fit if a fifth of their sections miss by this many errors of a probe. */
  private static final double MISFIT = 3;

  /** Links shorter than this many widths are blocks rather than rods. */
  private static final double STUBBY = 3;

  /** In radians: the bending that even a straight rod may show. */
  private static final double LEAST_BENDING = 0.002;

  /** A section is missed if by more than this many errors of a probe. */
  private static final double BENT = 4;

  /** Between hinges, a link whose ends are this many of its lengths apart is taut. */
  private static final double TAUT = 1.02;

  /** A link with this many sections in plain view needs no single edges, which shadows bias. */
  private static final int ENOUGH_SECTIONS = 4;

  /**
   * A section whose middle is this many widths inside another strut has no side to call its own.
   */
  private static final double BURIED = 0.2;

  /**
   * A sheet starts so much stiffer, and looks for its edges so many widths away, round by round.
   */
  private static final double[] SHEET_STIFFENINGS = {6, 2.5};

  private static final double[] SHEET_RANGES = {0.55, 0.35};

  private final SpecimenModel model;
  private final GreyImage picture;
  private final BodyFit fit;

  /** How the sheet last lay against these rods, which gives the next picture a close start. */
  private double @Nullable [] sheetOffRods;

  private @Nullable Registration finished;
  private boolean isHinged;

  RodFit(SpecimenModel model, GreyImage picture, double[] start, Progress progress) {
    this.model = model;
    this.picture = picture;
    model.rodBody.expectBending(link -> RodBody.SUPPLE);
    fit = model.rods.fit(picture, start);
    for (int round = 0; round < RANGES.length; round++) {
      int range =
          (int) Math.ceil(RANGES[round] * Math.min(model.shape.width, model.shape.length / 4));
      fit.search(range, progress.part(round / 4.0, (round + 1) / 4.0));
      if (round < RANGES.length - 1) {
        model.rodBody.alignGrips(fit.pose);
      }
    }
    fit.settle(3, progress.part(0.75, 1));
  }

  /**
   * The same rods fitted to the next picture. They start at the nodes' expected places, in the
   * shapes that the finished fit gave them; left to themselves, they would slide along the struts.
   */
  public RodFit continued(GreyImage next, Vec2[] expected, Progress progress) {
    Network network = model.shape.network;
    Registration last = Objects.requireNonNull(finished);
    RodFit continued =
        model.fitRods(
            next,
            expected,
            link ->
                laid(
                    last.sight(link).fits() ? last.course(link) : last.restCourse(link),
                    expected[network.source(link)],
                    expected[network.target(link)]),
            progress);
    continued.sheetOffRods = sheetOffRods;
    return continued;
  }

  /** How far from their expected places most nodes may be for {@link #continued} to be right. */
  public double reach() {
    return (isHinged ? RANGES[0] : CAST_REACH) * model.shape.width;
  }

  private static Polyline laid(Polyline course, Vec2 from, Vec2 to) {
    Affine2 map = Affine2.similarity(to.minus(from).inFrame(course.chord()), course.point(0), from);
    return course.mapped(map::apply);
  }

  /** How much the struts differ from their first look, on average; 0 for the same picture. */
  public double mismatch() {
    return Arrays.stream(fit.sightings).mapToDouble(seen -> 1 - seen.likeness).average().orElse(1);
  }

  /** Where the nodes are: by the finished fit, once there is one. */
  public Vec2[] places() {
    Registration last = finished;
    return IntStream.range(0, model.shape.network.nodeCount())
        .mapToObj(node -> last == null ? VertexArrays.point(fit.pose, node) : last.place(node))
        .toArray(Vec2[]::new);
  }

  /** Finishes the fit with the body that suits the joints, and reads the links from it. */
  public Registration refined(Progress progress) {
    finished = finish(progress);
    return finished;
  }

  private Registration finish(Progress progress) {
    RestShape shape = model.shape;
    fit.ignore(crowdedSections(model.rods.layout(fit.pose)));
    double castness =
        shape.length < STUBBY * shape.width ? 1 : new BendingEvidence(model, fit).castness();
    double[] supple = fit.pose.clone();
    BitSet followed = new BitSet();
    IntStream.range(0, fit.probes.size())
        .filter(k -> fit.isFound(k) && !fit.isUnlike(k))
        .forEach(followed::set);
    if (castness <= CAST) {
      fitHinged(progress.part(0, 0.4));
      // Supple rods let sharp corners slide, which passes for hinges that turn. Stiff ones do not.
      castness = Math.max(castness, new BendingEvidence(model, fit).castness());
      isHinged = castness <= CAST && hingesFit(castness);
      if (isHinged) {
        return asHinged(supple, followed, castness, progress.part(0.4, 1));
      }
      System.arraycopy(supple, 0, fit.pose, 0, supple.length);
      model.rodBody.expectBending(link -> RodBody.SUPPLE);
      return asCast(1, progress.part(0.4, 1));
    }
    return asCast(castness, progress);
  }

  private Registration asCast(double castness, Progress progress) {
    if (model.canBeSheet()) {
      return asSheet(progress);
    }
    useFreeEdges();
    fit.settle(2, progress.part(0, 0.8));
    return asRods(castness, progress.part(0.8, 1));
  }

  /** The sections that another strut has swung up to, which would draw both towards each other. */
  private int[] crowdedSections(StrutLayout layout) {
    IntStream.Builder crowded = IntStream.builder();
    for (int link = 0, first = 0; link < model.rods.sections.size(); link++) {
      int end = first + model.rods.sections.get(link).size();
      // In a wedge even a section that looks as it did may have taken the other strut.
      boolean wedged =
          2 * IntStream.range(first, end).filter(fit::isDisturbed).count() > end - first
              && layout.isOnAnother(link, model.shape.layout);
      for (; first < end; first++) {
        if ((wedged || fit.isDisturbed(first))
            && layout.crowds(fit.probes.get(first).probe, fit.sightings[first])) {
          crowded.add(first);
        }
      }
    }
    return crowded.build().toArray();
  }

  /** The edges of such sections that face away from the other strut. */
  private List<GreyProfileProbe> freeEdges(int[] crowded, StrutLayout layout) {
    List<GreyProfileProbe> edges = new ArrayList<>();
    int[] plain = model.rods.sections.stream().mapToInt(List::size).toArray();
    IntStream.of(crowded).forEach(k -> plain[fit.probes.get(k).probe.link]--);
    for (int k : crowded) {
      GreyProfileProbe section = fit.probes.get(k).probe;
      int side = layout.freeSide(section, fit.sightings[k]);
      if (side != 0
          && section.isSection()
          && layout.clearance(fit.sightings[k].origin, section.link) > -BURIED * model.shape.width
          && plain[section.link] < ENOUGH_SECTIONS) {
        edges.add(SectionProbes.edgeOf(model.shape, section, side));
      }
    }
    return edges;
  }

  private Registration asSheet(Progress progress) {
    SpecimenModel.CarriedSheet sheet = model.sheet();
    double[] onRods = sheet.body.poseLike(fit.pose);
    double[] start = onRods.clone();
    int firstRound = 0;
    if (sheetOffRods != null) {
      Vectors.add(start, 1, sheetOffRods, start);
      firstRound = SHEET_RANGES.length - 1;
    }
    BodyFit refined = sheet.carried.fit(picture, start);
    sheet.body.looseHolders();
    for (int round = firstRound; round < SHEET_RANGES.length; round++) {
      sheet.body.stiffen(SHEET_STIFFENINGS[round]);
      refined.search(
          (int) Math.ceil(SHEET_RANGES[round] * model.shape.width),
          progress.part(0.15 * round, 0.15 * (round + 1)));
    }
    sheet.body.stiffen(1);
    sheet.body.firmHolders(
        model.shape.holderScale(node -> sheet.carried.node(node).in(refined.pose)));
    refined.settle(4, progress.part(0.3, 0.8));
    Vectors.add(refined.pose, -1, onRods, onRods);
    sheetOffRods = onRods;
    return new Registration(
        model, sheet.carried, refined, fit.pose, 1, picture, progress.part(0.8, 1));
  }

  /**
   * Between hinges a rod keeps its shape, unless it shows a bend of its own. Its line then reaches
   * into the joints, where nothing can be seen, with the precision of its whole length.
   */
  private void fitHinged(Progress progress) {
    // A supple rod can hook a node into the wrong place, from which a stiff one draws it out.
    model.rodBody.expectBending(link -> LEAST_BENDING);
    fit.heedAll();
    fit.search(2 * halfWidth(), progress.part(0, 0.2));
    fit.search(halfWidth(), progress.part(0.2, 0.4));
    useFreeEdges();
    fit.settle(3, progress.part(0.4, 0.7));
    if (fit.probes.size() > model.rods.probes.size()) {
      // Only now is it plain which of two overlapping struts an edge belongs to.
      fit.heedAll();
      fit.ignore(IntStream.range(model.rods.probes.size(), fit.probes.size()).toArray());
      useFreeEdges();
      fit.settle(3, progress.part(0.7, 1));
    }
  }

  /**
   * The lines of cast struts miss their joints, even where they are too short to show much of a
   * bend. The more they do show, the less misfit is borne.
   */
  private boolean hingesFit(double castness) {
    double[] misses =
        IntStream.range(0, fit.probes.size())
            .filter(k -> fit.isFound(k) && fit.probes.get(k).probe.isSection())
            .mapToDouble(k -> Math.abs(fit.miss(k)))
            .toArray();
    return !(Numbers.quantile(misses, 0.8)
        > MISFIT * (1 - castness / (2 * CAST)) * fit.usualError());
  }

  private Registration asHinged(
      double[] supple, BitSet followed, double castness, Progress progress) {
    BitSet bent = bentLinks(supple, followed);
    if (!bent.isEmpty()) {
      model.rodBody.expectBending(link -> bent.get(link) ? RodBody.SUPPLE : LEAST_BENDING);
      System.arraycopy(supple, 0, fit.pose, 0, supple.length);
      fit.settle(4, progress.part(0, 0.6));
    }
    return asRods(castness, progress.part(0.6, 1));
  }

  private Registration asRods(double castness, Progress progress) {
    return new Registration(model, model.rods, fit, fit.pose, castness, picture, progress);
  }

  private void useFreeEdges() {
    StrutLayout layout = model.rods.layout(fit.pose);
    int[] crowded = crowdedSections(layout);
    fit.ignore(crowded);
    fit.add(MountedProbe.on(model.rodBody, freeEdges(crowded, layout)), halfWidth());
  }

  private int halfWidth() {
    return (int) Math.ceil(model.shape.width / 2);
  }

  /**
   * The links a good part of whose sections a stiff rod misses, though a supple one followed them.
   * A taut one cannot be bent.
   */
  private BitSet bentLinks(double[] supple, BitSet followed) {
    Network network = model.shape.network;
    int[] votes = new int[model.shape.network.linkCount()];
    for (int k = 0; k < fit.probes.size(); k++) {
      if (fit.probes.get(k).probe.isSection() && followed.get(k) && !fit.isIgnored(k)) {
        votes[fit.probes.get(k).probe.link] +=
            fit.isFound(k) && Math.abs(fit.miss(k)) < BENT * fit.usualError() ? -2 : 3;
      }
    }
    BitSet bent = new BitSet();
    IntStream.range(0, votes.length)
        .filter(link -> votes[link] > 0)
        .filter(
            link ->
                VertexArrays.between(supple, network.source(link), network.target(link)).length()
                    < TAUT * network.arcLength(link))
        .forEach(bent::set);
    return bent;
  }
}
