package org.floppynet.rigidity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.common.Vectors;
import org.floppynet.network.Network;

/**
 * Tells the modes that exist only within the tolerance from those that the given network has too.
 * Put back where they were given, the nodes make such a mode do work against a self-stress.
 */
final class ToleratedModes {
  /** Work below this share of its terms is none. */
  private static final double NO_WORK = 1e-7;

  /** A mode that moves this share of the nodes is local nowhere. */
  private static final double WHOLE = 0.7;

  private final Network judged;

  /** From the judged places to the given ones. */
  private final double[] shift;

  private final double[] scratch;

  private ToleratedModes(Tolerance tolerance) {
    judged = tolerance.judged();
    shift = Vectors.minus(tolerance.given().coordinates(), judged.coordinates());
    scratch = new double[shift.length];
  }

  /** For each mode of a basis, whether it needs the tolerance. */
  static boolean[] in(ModeBasis basis, Progress progress) {
    boolean[] tolerated = new boolean[basis.count()];
    if (basis.tolerance().addedModes() > 0) {
      ToleratedModes test = new ToleratedModes(basis.tolerance());
      SelfStress stress = SelfStress.of(basis, progress);
      for (int index = 0; index < tolerated.length; index++) {
        tolerated[index] = test.work(basis.mode(index), stress) != 0;
      }
    }
    return tolerated;
  }

  /** The same motions in a basis of which no more need the tolerance than it has added. */
  static ModeBasis separated(ModeBasis basis, Progress progress) {
    ToleratedModes test = new ToleratedModes(basis.tolerance());
    List<Mode> plain = new ArrayList<>(basis.modes());
    List<Mode> tolerated = new ArrayList<>();
    DroppedPivots pivots = DroppedPivots.of(basis.network(), progress);
    for (int seed = 1; seed <= basis.tolerance().addedModes(); seed++) {
      SelfStress stress = new SelfStress(basis, 1 + seed, pivots);
      double[] works = plain.stream().mapToDouble(mode -> test.work(mode, stress)).toArray();
      int pivot =
          IntStream.range(0, works.length)
              .boxed()
              .max(Comparator.comparingDouble(k -> Math.abs(works[k])))
              .orElse(0);
      if (works.length > 0 && works[pivot] != 0) {
        Mode taken = plain.get(pivot);
        for (int k = 0; k < works.length; k++) {
          if (k != pivot && works[k] != 0) {
            plain.set(k, test.sum(plain.get(k), -works[k] / works[pivot], taken));
          }
        }
        tolerated.add(test.steadied(plain.remove(pivot)));
      }
    }
    tolerated.addAll(plain);
    return new ModeBasis(basis.tolerance(), tolerated);
  }

  /** A mechanism of a whole free sheet is shown best without any drift or turn of the sheet. */
  private Mode steadied(Mode mode) {
    int count = judged.nodeCount();
    if (judged.dimension() != 2 || judged.fixedCount() > 0 || mode.nodeCount() < WHOLE * count) {
      return mode;
    }
    double[] velocities = new double[shift.length];
    mode.addTo(velocities, 1);
    double[] places = NodeVectors.centred(judged, 1);
    List<double[]> rigid = new ArrayList<>();
    for (IntToDoubleFunction motion :
        Arrays.<IntToDoubleFunction>asList(
            i -> i % 2, i -> 1 - i % 2, i -> i % 2 == 0 ? -places[i + 1] : places[i - 1])) {
      double[] next = IntStream.range(0, velocities.length).mapToDouble(motion).toArray();
      rigid.forEach(other -> Vectors.addMultiple(next, -Vectors.dot(next, other), other));
      rigid.add(Vectors.unit(next));
    }
    rigid.forEach(other -> Vectors.addMultiple(velocities, -Vectors.dot(velocities, other), other));
    return Mode.gather(2, IntStream.range(0, count).toArray(), velocities);
  }

  private Mode sum(Mode mode, double factor, Mode other) {
    double[] velocities = new double[shift.length];
    mode.addTo(velocities, 1);
    other.addTo(velocities, factor);
    return Mode.gather(
        judged.dimension(), IntStream.range(0, judged.nodeCount()).toArray(), velocities);
  }

  private double work(Mode mode, SelfStress stress) {
    mode.addTo(scratch, 1);
    double sum = 0;
    double scale = 0;
    for (int k = 0; k < mode.nodeCount(); k++) {
      int node = mode.node(k);
      for (int i = 0; i < judged.degree(node); i++) {
        int link = judged.linkAt(node, i);
        int other = judged.otherEnd(link, node);
        if (judged.length(link) > 0
            && stress.isRedundant(link)
            && (node < other || mode.indexOf(other) < 0)) {
          for (int axis = 0; axis < judged.dimension(); axis++) {
            double force =
                stress.tension(link)
                    * NodeVectors.across(judged, link, shift, axis)
                    / judged.length(link);
            sum += force * NodeVectors.across(judged, link, scratch, axis);
            scale += Math.abs(force);
          }
        }
      }
    }
    mode.addTo(scratch, -1);
    return Math.abs(sum) > NO_WORK * scale ? sum : 0;
  }
}
