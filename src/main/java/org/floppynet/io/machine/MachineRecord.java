package org.floppynet.io.machine;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.floppynet.common.Internal;

/** What a testing machine recorded, row by row. Immutable. */
@Internal
public final class MachineRecord {
  /** What a column may hold. The units are newtons, millimetres, a fraction and seconds. */
  public enum Quantity {
    FORCE,
    MOVE,
    STRAIN,
    TIME
  }

  private final Path file;
  private final Map<Quantity, double[]> columns;

  MachineRecord(Path file, Map<Quantity, double[]> columns) {
    this.file = file;
    this.columns = new EnumMap<>(columns);
  }

  /** Reads a table with a force, and a displacement, strain or time. */
  public static MachineRecord read(Path file, Consumer<String> warn) {
    return MachineReader.read(file, warn);
  }

  public String name() {
    return String.valueOf(file.getFileName());
  }

  public boolean has(Quantity quantity) {
    return columns.containsKey(quantity);
  }

  /** A copy of a column; empty if there is none. */
  public double[] get(Quantity quantity) {
    return columns.getOrDefault(quantity, new double[0]).clone();
  }
}
