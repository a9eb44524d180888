package org.floppynet.vision.track.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.common.Vectors;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.numeric.LinearFit;
import org.floppynet.vision.track.view.NodePlaces;

/**
 * Tells cast joints from hinges by the struts between them. Between hinges a strut keeps its shape.
 * Between cast joints it bends as a beam whose ends turn with them, and over many links that shows
 * even where each bend is below the noise.
 */
final class BendingEvidence {
  /** Struts bend if a quarter of them have left their shape by this many errors of a probe. */
  private static final double RESHAPED = 2.5;

  /** Struts that are this much narrower at their ends bend there, out of sight. */
  private static final double NECKED = 0.82;

  /** So many standard errors of the share of bending may be noise. */
  private static final double CHANCE = 2.5;

  private final SpecimenModel model;
  private final Network network;
  private final BodyFit fit;

  /**
   * For each link, how far its sections lie from a copy of its first shape, in errors of a probe.
   */
  private final double[] reshaping;

  /** The share of the bending of beams that the struts surely show. */
  private final double beamShare;

  /** Reads a fit of the model's rods. */
  BendingEvidence(SpecimenModel model, BodyFit fit) {
    this.model = model;
    this.fit = fit;
    network = model.shape.network;
    reshaping = new double[network.linkCount()];
    boolean isClamped = network.heldBy() == HeldBy.GRIPS || network.heldBy() == HeldBy.RIM;
    List<double[]> shares = new ArrayList<>();
    for (int link = 0, first = 0;
        link < reshaping.length;
        first += model.rods.sections.get(link++).size()) {
      double[][] bends = bends(link, first);
      int count = bends[0].length;
      reshaping[link] =
          count > 2
              ? Math.sqrt(Vectors.dot(bends[0], bends[0]) / (count - 2)) / fit.usualError()
              : Double.NaN;
      double beam = Vectors.dot(bends[1], bends[1]);
      // A grip's face shows its turn too poorly to say how a strut on it should bend.
      boolean held = network.isFixed(network.source(link)) || network.isFixed(network.target(link));
      if (count > 2 && beam > 0 && !(held && isClamped)) {
        shares.add(new double[] {Vectors.dot(bends[0], bends[1]) / beam, Math.sqrt(beam)});
      }
    }
    // The links that would bend most tell most, but a few that were laid wrongly must not decide.
    double cap = Numbers.quantile(shares.stream().mapToDouble(s -> s[1]).toArray(), 0.85);
    shares.forEach(share -> share[1] = Math.min(share[1], cap));
    double signal = Math.sqrt(shares.stream().mapToDouble(s -> s[1] * s[1]).sum());
    // What lies between grips is cast unless it shows hinges; anything else must show its bending.
    double doubt =
        (network.heldBy() == HeldBy.GRIPS ? CHANCE : -CHANCE) * fit.usualError() / signal;
    beamShare = signal > 0 ? weightedMedian(shares) + doubt : 0;
  }

  /** Of pairs of a value and its weight; 0 if there are none. */
  private static double weightedMedian(List<double[]> pairs) {
    pairs.sort(Comparator.comparingDouble(pair -> pair[0]));
    double left = pairs.stream().mapToDouble(pair -> pair[1]).sum() / 2;
    for (double[] pair : pairs) {
      left -= pair[1];
      if (left <= 0) {
        return pair[0];
      }
    }
    return 0;
  }

  /** 0 for hinges, and 1 if struts bend as much as beams do. */
  double castness() {
    return Numbers.quantile(reshaping, 0.75) > RESHAPED || areNecked()
        ? 1
        : Numbers.clamp(beamShare, 0, 1);
  }

  private boolean areNecked() {
    double[] tapers =
        IntStream.range(0, network.linkCount())
            .filter(link -> !NodePlaces.liesOnGrip(network, link))
            .mapToDouble(this::taper)
            .toArray();
    return Numbers.median(tapers) < NECKED;
  }

  /** A link's width at its ends over that in its middle, by a parabola through its sections. */
  private double taper(int link) {
    Polyline course = model.shape.course(link);
    LinearFit parabola = new LinearFit(2);
    for (MountedProbe section : model.rods.sections.get(link)) {
      double fromMiddle = 2 * section.probe.rest.distance(course.at(0.5)) / course.length();
      parabola.add(section.probe.width, 1, fromMiddle * fromMiddle);
    }
    double[] terms = parabola.coefficients();
    return model.rods.sections.get(link).size() > 2 ? 1 + terms[1] / terms[0] : Double.NaN;
  }

  /** At a link's sections, the sideways moves that were seen and those of a beam, less any line. */
  private double[][] bends(int link, int firstProbe) {
    int[] found =
        IntStream.range(firstProbe, firstProbe + model.rods.sections.get(link).size())
            .filter(fit::isFound)
            .toArray();
    Polyline rest = model.shape.course(link);
    Vec2 source = VertexArrays.point(fit.pose, network.source(link));
    Vec2 chord = VertexArrays.between(fit.pose, network.source(link), network.target(link));
    double atSource = chordTurn(link).turnTo(jointTurn(network.source(link)));
    double atTarget = chordTurn(link).turnTo(jointTurn(network.target(link)));
    double[] stations = new double[found.length];
    double[][] bends = new double[2][found.length];
    for (int k = 0; k < found.length; k++) {
      Vec2 was = fit.probes.get(found[k]).probe.rest.minus(rest.point(0)).inFrame(rest.chord());
      double s = was.x;
      stations[k] = s;
      bends[0][k] = fit.sightings[found[k]].miss(source.plus(was.fromFrame(chord)));
      bends[1][k] = chord.length() * s * (1 - s) * (atSource * (1 - s) - atTarget * s);
    }
    removeLine(stations, bends[0]);
    removeLine(stations, bends[1]);
    return bends;
  }

  private static void removeLine(double[] stations, double[] values) {
    LinearFit line = new LinearFit(2);
    for (int k = 0; k < values.length; k++) {
      line.add(values[k], 1, stations[k]);
    }
    double[] terms = line.coefficients();
    Arrays.setAll(values, k -> values[k] - terms[0] - terms[1] * stations[k]);
  }

  private Vec2 chordTurn(int link) {
    return VertexArrays.between(fit.pose, network.source(link), network.target(link))
        .inFrame(model.shape.course(link).chord())
        .unit();
  }

  /** A free joint turns as its links do on average. */
  private Vec2 jointTurn(int node) {
    return NodePlaces.linksAt(network, node)
        .mapToObj(this::chordTurn)
        .reduce(Vec2.ZERO, Vec2::plus);
  }
}
