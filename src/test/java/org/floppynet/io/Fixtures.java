package org.floppynet.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.network.CentreLine;
import org.floppynet.network.Network;

/** The stored files, and the checks that tests of files share. */
public final class Fixtures {
  private Fixtures() {}

  public static Path path(String name) {
    return Path.of("src/test/resources/org/floppynet/io", name);
  }

  public static Stream<String> names(String folder) {
    return Stream.of(path(folder).toFile().list()).sorted();
  }

  public static AbstractThrowableAssert<?, ?> assertRefused(ThrowingCallable call) {
    return Assertions.assertThatThrownBy(call).isInstanceOf(InputException.class);
  }

  public static void assertSameNetwork(Network actual, Network expected) {
    assertThat(cells(actual)).isEqualTo(cells(expected));
    assertThat(actual.unit()).isEqualTo(expected.unit());
  }

  public static List<String> texts(Column column) {
    return IntStream.range(0, column.size()).mapToObj(column::text).toList();
  }

  private static Map<String, List<String>> cells(Network network) {
    Map<String, List<String>> cells = new TreeMap<>();
    network.nodeTable().columns().forEach(c -> cells.put("node " + c.name(), texts(c)));
    network.linkTable().columns().forEach(c -> cells.put("link " + c.name(), texts(c)));
    cells.put("held by", List.of(network.heldBy().label()));
    cells.put("outline", network.materialOutline().stream().map(Fixtures::spell).toList());
    for (int link = 0; link < network.linkCount(); link++) {
      CentreLine line = network.centreLine(link).orElse(null);
      if (line != null) {
        cells.put("shape " + link, List.of(spell(line.shape())));
        cells.put("widths " + link, texts(Column.numbers("", line.shape().size(), line::width)));
      }
    }
    return cells;
  }

  private static String spell(Polyline line) {
    return IntStream.range(0, line.size())
        .mapToObj(line::point)
        .map(p -> Numbers.exact(p.x) + " " + Numbers.exact(p.y))
        .collect(joining(" "));
  }
}
