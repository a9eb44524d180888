package org.floppynet.operation.mechanics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.io.LengthUnits;
import org.floppynet.io.machine.MachineRecord;
import org.floppynet.mechanics.Load;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;

/**
 * The factor that lays a predicted curve best over a testing machine's, by least squares. A preload
 * or slack in the grips shifts the one along the other.
 */
@Internal
public final class MachineFit {
  public static final Option<Optional<Path>> MACHINE =
      Option.path(
              "machine",
              "Testing machine's table",
              Option.Kind.FILE,
              "Its record of force against displacement, strain or time, as it saves it.")
          .in(OptionGroup.LOAD);

  /** Shifts are tried in so many steps, up to this share of the predicted strain either way. */
  private static final int SHIFTS = 100;

  private static final double FURTHEST_SHIFT = 0.3;

  /** A shift is believed only if it mends a misfit above this, by this factor, on so many rows. */
  private static final double GOOD_FIT = 0.03;

  private static final double MENDED = 3;
  private static final int ROWS_FOR_SHIFT = 6;

  /** Curves that still differ by more than this share of the force have different shapes. */
  private static final double POOR_FIT = 0.15;

  /** More rows than this are thinned out. */
  private static final int MOST_ROWS = 2000;

  final ForceCurve measured;
  final double factor;

  /** What is added to the machine's strains. */
  final double shift;

  /** The root mean square of the difference over that of the measured force. */
  final double misfit;

  private final int rows;

  private MachineFit(ForceCurve measured, ForceCurve predicted, double shift) {
    this.measured = measured;
    this.shift = shift;
    double products = 0;
    double squares = 0;
    double measuredSquares = 0;
    int count = 0;
    for (int row = 0; row < measured.forces.length; row += 1 + measured.forces.length / MOST_ROWS) {
      double model = predicted.at(measured.strains[row] + shift);
      if (!Double.isNaN(model)) {
        products += model * measured.forces[row];
        squares += model * model;
        measuredSquares += measured.forces[row] * measured.forces[row];
        count++;
      }
    }
    rows = count;
    factor = products / squares;
    misfit = Math.sqrt(Math.max(0, 1 - factor * products / measuredSquares));
  }

  static MachineFit of(ForceCurve recorded, ForceCurve predicted, Consumer<String> warn) {
    ForceCurve measured = recorded.towards(predicted.lastStrain());
    MachineFit plain = new MachineFit(measured, predicted, 0);
    double range = Math.min(Math.abs(measured.lastStrain()), Math.abs(predicted.lastStrain()));
    MachineFit shifted =
        IntStream.rangeClosed(-SHIFTS, SHIFTS)
            .mapToObj(k -> new MachineFit(measured, predicted, FURTHEST_SHIFT * range * k / SHIFTS))
            .filter(fit -> fit.rows >= ROWS_FOR_SHIFT && fit.factor > 0)
            .min(Comparator.comparingDouble(fit -> fit.misfit))
            .orElse(plain);
    MachineFit best =
        plain.misfit > GOOD_FIT && MENDED * shifted.misfit < plain.misfit ? shifted : plain;
    if (!(best.factor > 0)) {
      warn.accept(
          "The machine's record has no force within the predicted strains, so nothing was fitted."
              + " Check its units, the scale and the strain.");
    } else if (best.misfit > POOR_FIT) {
      warn.accept(
          "The machine's curve differs in shape from the predicted one, by "
              + Math.round(100 * best.misfit)
              + "%, so young_fitted is in doubt. Check the load, its sign and the scale.");
    }
    if (best.shift != 0) {
      warn.accept(
          "The machine's curve was shifted by a strain of "
              + Numbers.brief(100 * best.shift)
              + "%, as for "
              + (best.shift * predicted.lastStrain() > 0 ? "a preload." : "slack in the grips."));
    }
    return best;
  }

  /** The request's record, if it names one. */
  public static Optional<MachineRecord> record(Request request, Consumer<String> warn) {
    return request.get(MACHINE).map(file -> MachineRecord.read(file, warn));
  }

  /** The grips' distance in millimetres; NaN without a scale. */
  public static double gaugeMillimetres(Network network, Load load) {
    return load.gauge(network) * LengthUnits.millimetres(network.unit()).orElse(Double.NaN);
  }

  /** A record against the strain of a load; throws if it cannot be aligned by displacement. */
  public static ForceCurve byDisplacement(MachineRecord record, Network network, Load load) {
    if (load.kind() == Load.Kind.FORCES) {
      throw new InputException(
          "A machine's table is held against moving grips. Give another load than forces.");
    }
    return ForceCurve.recorded(record, gaugeMillimetres(network, load))
        .orElseThrow(() -> cannotAlign(record));
  }

  /** Says why a record does not tell the strain. */
  public static InputException cannotAlign(MachineRecord record) {
    boolean moves = record.has(MachineRecord.Quantity.MOVE);
    String problem =
        !moves && !record.has(MachineRecord.Quantity.STRAIN)
            ? "it has only a time beside the force, which takes a film with times. Save the displacement too."
            : moves && Arrays.stream(record.get(MachineRecord.Quantity.MOVE)).distinct().count() > 1
                ? "its displacement is in millimetres, and the network has no scale. Give pixels_per_mm."
                : "the grips do not move in it. Give the record of the test.";
    return new InputException(record.name() + ": " + problem);
  }
}
