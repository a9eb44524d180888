package org.floppynet.operation.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.control.Reach;
import org.floppynet.control.Step;
import org.floppynet.draw.Chart;
import org.floppynet.network.Network;

/** The tables and plots of one task's attempts. */
final class ReachRecords {
  private ReachRecords() {}

  /** One row for each step of each attempt. */
  static Table steps(List<NamedReach> attempts) {
    Rows rows = new Rows(attempts, reach -> IntStream.range(0, reach.steps().size()));
    return Table.of(
        rows.methods(),
        rows.column("step", (reach, step) -> step + 1),
        rows.column("time", (reach, step) -> reach.steps().get(step).time()),
        rows.column("mode", (reach, step) -> reach.steps().get(step).mode() + 1),
        rows.column("mode_size", (reach, step) -> reach.steps().get(step).modeSize()),
        rows.column("distance", (reach, step) -> reach.steps().get(step).distance()),
        rows.column("energy", (reach, step) -> reach.steps().get(step).energy()));
  }

  /** One row for each mode that an attempt used. */
  static Table activation(List<NamedReach> attempts) {
    Rows rows =
        new Rows(
            attempts, reach -> reach.steps().stream().mapToInt(Step::mode).sorted().distinct());
    return Table.of(
        rows.methods(),
        rows.column("mode", (reach, mode) -> mode + 1),
        rows.column("size", (reach, mode) -> reach.modes().mode(mode).size()),
        rows.column("active_share", (reach, mode) -> reach.activeShare(mode, 0, 1)),
        rows.column("mean_moment", Reach::meanMoment));
  }

  static Chart activationPlot(List<NamedReach> attempts) {
    Chart chart =
        new Chart(
            "Activation of the modes",
            withUnit("time at unit speed", attempts),
            "active mode (1 is the largest)");
    for (int i = 0; i < attempts.size(); i++) {
      NamedReach attempt = attempts.get(i);
      // Two methods would hide each other on one line.
      double row = 1 + 0.2 * (i - (attempts.size() - 1) / 2.0);
      chart.points(
          attempt.label(),
          values(attempt, step -> step.time() - step.duration() / 2).toArray(),
          values(attempt, step -> step.mode() + row).toArray(),
          attempt.color());
    }
    return chart;
  }

  static Chart energyPlot(List<NamedReach> attempts) {
    Chart chart =
        new Chart("Energy spent", "energy spent", withUnit("distance to the target", attempts));
    for (NamedReach attempt : attempts) {
      chart.line(
          attempt.label(),
          DoubleStream.concat(DoubleStream.of(0), values(attempt, Step::energy)).toArray(),
          DoubleStream.concat(
                  DoubleStream.of(attempt.reach.startDistance()), values(attempt, Step::distance))
              .toArray(),
          attempt.color());
    }
    return chart;
  }

  private static DoubleStream values(NamedReach attempt, ToDoubleFunction<Step> value) {
    return attempt.reach.steps().stream().mapToDouble(value);
  }

  private static String withUnit(String quantity, List<NamedReach> attempts) {
    Network network = attempts.get(0).reach.task().network();
    return network.unit().isEmpty() ? quantity : quantity + " (" + network.unit() + ")";
  }

  /** Rows that run through some items, steps or modes, of one attempt after the other. */
  private static final class Rows {
    private final List<NamedReach> owners = new ArrayList<>();
    private final List<Integer> items = new ArrayList<>();

    Rows(List<NamedReach> attempts, Function<Reach, IntStream> itemsOf) {
      for (NamedReach attempt : attempts) {
        for (int item : itemsOf.apply(attempt.reach).toArray()) {
          owners.add(attempt);
          items.add(item);
        }
      }
    }

    Column methods() {
      return Column.texts("method", items.size(), row -> NamedReach.word(owners.get(row).method));
    }

    Column column(String name, ToDoubleBiFunction<Reach, Integer> value) {
      return Column.numbers(
          name, items.size(), row -> value.applyAsDouble(owners.get(row).reach, items.get(row)));
    }
  }
}
