package org.floppynet.operation.mechanics;

import java.util.Arrays;
import java.util.Optional;
import org.floppynet.common.Internal;
import org.floppynet.io.machine.MachineRecord;

/** A force at strains that run from rest in one direction, and straight lines between them. */
@Internal
public final class ForceCurve {
  final double[] strains;
  final double[] forces;

  ForceCurve(double[] strains, double[] forces) {
    this.strains = strains.clone();
    this.forces = forces.clone();
  }

  /** A machine's record against the strain, from its first row as far as the grips went. */
  public static Optional<ForceCurve> recorded(MachineRecord record, double gaugeMillimetres) {
    return loading(strains(record, gaugeMillimetres), record.get(MachineRecord.Quantity.FORCE));
  }

  /** Points as far as the greatest strain; empty if that is the first. */
  public static Optional<ForceCurve> loading(double[] strains, double[] forces) {
    int end = 0;
    for (int row = 0; row < strains.length; row++) {
      end = Math.abs(strains[row]) > Math.abs(strains[end]) ? row : end;
    }
    return end == 0
        ? Optional.empty()
        : Optional.of(
            new ForceCurve(Arrays.copyOf(strains, end + 1), Arrays.copyOf(forces, end + 1)));
  }

  /**
   * The strain in each row, counted from the first; empty if the record does not tell. A move goes
   * before a strain, whose gauge length may be another than that of the grips.
   */
  public static double[] strains(MachineRecord record, double gaugeMillimetres) {
    boolean byMove = record.has(MachineRecord.Quantity.MOVE) && gaugeMillimetres > 0;
    double[] values =
        record.get(byMove ? MachineRecord.Quantity.MOVE : MachineRecord.Quantity.STRAIN);
    return Arrays.stream(values)
        .map(v -> (v - values[0]) / (byMove ? gaugeMillimetres : 1))
        .toArray();
  }

  public double lastStrain() {
    return strains[strains.length - 1];
  }

  /** Machines count compression either way, so strain and force are both given one sign. */
  public ForceCurve towards(double sign) {
    double along = Math.signum(sign) * Math.signum(lastStrain());
    double work = 0;
    for (int k = 0; k < forces.length; k++) {
      work += forces[k] * along * strains[k];
    }
    double turned = work < 0 ? -1 : 1;
    return new ForceCurve(
        Arrays.stream(strains).map(s -> along * s).toArray(),
        Arrays.stream(forces).map(f -> turned * f).toArray());
  }

  /**
   * The force where the curve first comes to a strain; 0 before its start, and NaN beyond its end.
   */
  public double at(double strain) {
    double sign = Math.signum(lastStrain());
    if (sign * strain <= sign * strains[0]) {
      return strain == strains[0] ? forces[0] : 0;
    }
    for (int k = 1; k < strains.length; k++) {
      // The slack lets a record that ends with the curve count, in spite of rounding.
      if (sign * strain <= sign * strains[k] * (k == strains.length - 1 ? 1.02 : 1)) {
        double share = (strain - strains[k - 1]) / (strains[k] - strains[k - 1]);
        return forces[k - 1] + share * (forces[k] - forces[k - 1]);
      }
    }
    return Double.NaN;
  }
}
