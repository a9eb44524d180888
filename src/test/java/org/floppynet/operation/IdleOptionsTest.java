package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.floppynet.common.Progress;
import org.floppynet.operation.catalog.Operations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dialog must never disable an option that its command would have read. */
class IdleOptionsTest {
  private static Run run(String command, String text, Source... sources) {
    Operation operation = Operations.named(command);
    Options options = Options.parse(operation.describe().allOptions(), text);
    return Run.of(operation, new Request(List.of(sources), options, Progress.NONE, null));
  }

  @ParameterizedTest
  @CsvSource({
    "loads, repeats=2, strain",
    "loads, method=springs load=stretch, axis",
    "loads, method=springs joints=cast, repeats",
    "loads, method=solid strain=0.01, joints",
    "compare, repeats=2 load=shear, poisson",
    "simulate, young=2 thickness=3, poisson",
    "simulate, model=solid strain=0.01, linear",
    "rigidify, count=1 protocol=random runs=1, baseline",
    "rigidify, count=1 joints=cast runs=1, young",
    "modes, method=svd show=clusters, refine",
    "generate, kind=arm, seed",
    "generate, kind=lattice, size"
  })
  void noDisabledOptionIsRead(String command, String text, String idle) {
    Source lattice =
        Source.of(run("generate", "columns=3 rows=3 share=1").result().specimen().get().picture());
    Description description = Operations.named(command).describe();

    Request request = run(command, text, lattice).request();

    assertThat(description.allOptions())
        .filteredOn(option -> !description.hasEffect(option, request.options()))
        .allSatisfy(option -> assertThat(request.usedValue(option)).as(option.key()).isEmpty())
        .extracting(Option::key)
        .contains(idle);
  }
}
