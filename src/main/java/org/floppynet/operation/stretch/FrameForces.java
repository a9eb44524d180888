package org.floppynet.operation.stretch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.draw.Chart;
import org.floppynet.draw.Palette;
import org.floppynet.io.machine.MachineRecord;
import org.floppynet.io.machine.MachineRecord.Quantity;
import org.floppynet.io.picture.FrameTimes;
import org.floppynet.mechanics.Load;
import org.floppynet.operation.Description;
import org.floppynet.operation.Result;
import org.floppynet.operation.mechanics.ForceCurve;
import org.floppynet.operation.mechanics.MachineFit;
import org.floppynet.vision.track.Tracking;

/**
 * A testing machine's force in each later picture. A film with times is aligned by time, which
 * leaves out the machine's own give, and any other pictures by the grips' measured move.
 */
final class FrameForces {
  /** The machine's clock is tried at so many offsets from the film's. */
  private static final int OFFSETS = 2000;

  /** Fewer frames do not show how the move went in time. */
  private static final int FRAMES_FOR_CLOCK = 3;

  private final double[] strains;
  private final double[] forces;
  private final boolean byTime;

  FrameForces(MachineRecord record, List<MeasuredFrame> frames, Consumer<String> warn) {
    Tracking last =
        frames.stream()
            .map(f -> f.tracking)
            .reduce((a, b) -> Double.isNaN(b.gripStrain()) ? a : b)
            .get();
    if (Double.isNaN(last.gripStrain())) {
      throw new InputException(
          "The grips' move could not be measured, so "
              + record.name()
              + " cannot be aligned with the pictures. Check that the fixed nodes lie on both grips, or leave machine out.");
    }
    boolean sheared = Math.abs(last.gripShear()) > Math.abs(last.gripStrain());
    strains =
        frames.stream()
            .mapToDouble(f -> sheared ? f.tracking.gripShear() : f.tracking.gripStrain())
            .toArray();
    double gauge =
        MachineFit.gaugeMillimetres(
            last.network(), last.isRadial() ? Load.stretch(0) : Load.pull(0));
    double sense = Math.signum(sheared ? last.gripShear() : last.gripStrain());
    double start = restTime(frames.get(0));
    double[] times = frames.stream().mapToDouble(frame -> frame.time - start).toArray();
    Optional<ForceCurve> curve = ForceCurve.recorded(record, gauge);
    byTime =
        record.has(Quantity.TIME)
            && Arrays.stream(times).allMatch(Double::isFinite)
            && (frames.size() >= FRAMES_FOR_CLOCK || !curve.isPresent());
    if (byTime) {
      forces = byTime(record, times, sense, warn);
    } else {
      ForceCurve along = curve.orElseThrow(() -> MachineFit.cannotAlign(record)).towards(sense);
      forces = Arrays.stream(strains).map(along::at).toArray();
    }
    long outside = Arrays.stream(forces).filter(Double::isNaN).count();
    if (outside > 0) {
      warn.accept("Pictures that lie outside the machine's record have no force: " + outside + ".");
    }
  }

  /** A film that follows a picture of its own begins at rest. */
  private static double restTime(MeasuredFrame first) {
    return first.picture.input > 1
        ? 0
        : FrameTimes.of(first.source.picture())
            .map(all -> all[first.restNumber - 1])
            .orElse(Double.NaN);
  }

  static Description describe(Description description) {
    return description
        .moreOptions(MachineFit.MACHINE)
        .output(
            "summary: machine_force, machine_aligned_by",
            "with machine: its force in N at the last picture; time or displacement")
        .output(
            "STEM.force.csv, STEM.force.png",
            "with machine and several frames: frame, grip_strain and force");
  }

  private double[] byTime(
      MachineRecord record, double[] times, double sense, Consumer<String> warn) {
    double[] clock = record.get(Quantity.TIME);
    if (IntStream.range(1, clock.length).anyMatch(row -> clock[row] < clock[row - 1])) {
      throw new InputException(
          record.name() + ": its time runs backwards. Save one test to a file.");
    }
    double[] moves = ForceCurve.strains(record, 1);
    double offset = clock[0];
    if (moves.length > 0 && times.length >= FRAMES_FOR_CLOCK) {
      offset = bestOffset(clock, moves, times);
    } else {
      warn.accept(
          "The machine is taken to have started at the picture at rest, since nothing tells the two clocks apart.");
    }
    double[] recorded = record.get(Quantity.FORCE);
    double sign = sense * Math.signum(Arrays.stream(recorded).sum());
    double start = offset;
    return Arrays.stream(times).map(time -> sign * at(clock, recorded, time + start)).toArray();
  }

  /**
   * The machine's time at the picture at rest, at which its move is most in proportion to the
   * measured one.
   */
  private double bestOffset(double[] clock, double[] moves, double[] times) {
    double end = clock[clock.length - 1];
    double earliest = clock[0] - times[times.length - 1];
    double best = clock[0];
    double highest = likeness(clock, moves, times, best);
    for (int k = 0; k < OFFSETS; k++) {
      double offset = earliest + (end - earliest) * k / OFFSETS;
      double likeness = likeness(clock, moves, times, offset);
      if (likeness > highest) {
        highest = likeness;
        best = offset;
      }
    }
    return best;
  }

  private double likeness(double[] clock, double[] moves, double[] times, double offset) {
    double products = 0;
    double squares = Double.MIN_NORMAL;
    for (int k = -1; k < times.length; k++) {
      double strain = k < 0 ? 0 : strains[k];
      double move =
          at(clock, moves, Math.min(clock[clock.length - 1], offset + (k < 0 ? 0 : times[k])));
      products += Double.isNaN(strain) ? 0 : move * strain;
      squares += Double.isNaN(strain) ? 0 : move * move;
    }
    return products * products / squares;
  }

  /**
   * Before the record starts, the machine stands as in its first row. After it, nothing is known.
   */
  private static double at(double[] clock, double[] values, double time) {
    int found = Arrays.binarySearch(clock, time);
    int after = -found - 1;
    if (found >= 0 || after == 0) {
      return values[Math.max(0, found)];
    }
    int last = Math.min(after, clock.length - 1);
    double share = (time - clock[last - 1]) / (clock[last] - clock[last - 1]);
    return share < 2 ? values[last - 1] + share * (values[last] - values[last - 1]) : Double.NaN;
  }

  Column column() {
    return Column.numbers("force", forces);
  }

  /** The force against the measured strain as far as that rose, if the film's times gave it. */
  Optional<ForceCurve> byTime() {
    int[] known =
        IntStream.range(0, forces.length)
            .filter(k -> Double.isFinite(forces[k] + strains[k]))
            .toArray();
    return byTime && known.length > 0
        ? ForceCurve.loading(
            DoubleStream.concat(
                    DoubleStream.of(0), IntStream.of(known).mapToDouble(k -> strains[k]))
                .toArray(),
            DoubleStream.concat(DoubleStream.of(0), IntStream.of(known).mapToDouble(k -> forces[k]))
                .toArray())
        : Optional.empty();
  }

  void addTo(Result result, List<MeasuredFrame> frames) {
    result
        .summary("machine_force", forces[forces.length - 1])
        .summary("machine_aligned_by", byTime ? "time" : "displacement");
    if (frames.size() > 1) {
      result
          .table(
              "force",
              Table.of(
                  Column.numbers("frame", frames.size(), k -> frames.get(k).number),
                  Column.numbers("grip_strain", strains),
                  column()))
          .plot(
              "force",
              new Chart("Force against measured strain", "grips' measured strain (%)", "force (N)")
                  .thinLine("", Chart.percent(strains), forces, Palette.BLUE)
                  .points("", Chart.percent(strains), forces, Palette.BLUE));
    }
  }
}
