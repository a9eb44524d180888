package org.floppynet.imagej.workbench;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.network.GraphComparison;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.ViewKind;
import org.jspecify.annotations.Nullable;

/** One view of a picture's results, with what the window shows beside it. It does not change. */
final class ShownResult {
  final KeptResults kept;
  final ViewKind kind;
  final Optional<KeptResult> result;
  final Network network;
  final Placement placement;
  final Specimen specimen;

  /** The later pictures in which this very network was measured. */
  final List<KeptFrame> frames;

  final Table links;
  final Table nodes;
  final PictureLayout atRest;

  private ShownResult(Specimen specimen, KeptResults kept, @Nullable ShownResult before) {
    this.specimen = specimen;
    this.kept = kept;
    kind = kept.shown().filter(kept.kinds()::contains).orElse(ViewKind.NETWORK);
    result = kind == ViewKind.NETWORK ? kept.current(kind) : kept.showing(kind);
    Network own = result.map(KeptResult::network).orElseGet(specimen.network()::withoutResults);
    network = own;
    placement = result.map(KeptResult::placement).orElse(specimen.placement());
    frames =
        kept.showing(ViewKind.STRAIN)
            .filter(measured -> GraphComparison.isSameGraph(measured.network(), own))
            .map(KeptResult::frames)
            .orElse(Collections.emptyList());
    links = led(network.linkTable(), "source", "target");
    nodes = led(network.nodeTable(), "id");
    atRest =
        before != null
                && before.hasSameGraph(this)
                && before.specimen.picture().equals(specimen.picture())
            ? before.atRest
            : PictureLayout.atRest(network, placement);
  }

  /** Empty if the picture has no network that fits it. */
  static Optional<ShownResult> of(ImagePlus picture, @Nullable ShownResult before) {
    try {
      return Source.of(picture)
          .stored()
          .filter(stored -> picture.equals(stored.picture()))
          .map(stored -> new ShownResult(stored, KeptResults.in(picture), before));
    } catch (InputException staleOrDamaged) {
      return Optional.empty();
    }
  }

  boolean hasSameGraph(ShownResult other) {
    return GraphComparison.isSameGraph(network, other.network);
  }

  /** The table with the columns that name a row first, and then those of this view. */
  private Table led(Table table, String... naming) {
    Table ordered = Table.EMPTY;
    List<String> first = new ArrayList<>(Arrays.asList(naming));
    first.addAll(kind.leadingColumns());
    for (String name : first) {
      ordered = table.find(name).map(ordered::with).orElse(ordered);
    }
    return ordered.with(table.keep(name -> !first.contains(name)));
  }

  boolean isAboutNodes() {
    return kind == ViewKind.GLOBALITY;
  }

  Table table(boolean ofNodes) {
    return ofNodes ? nodes : links;
  }

  /** The view's own columns of a table, or else its length or place. */
  List<Column> leading(boolean ofNodes) {
    Table table = table(ofNodes);
    List<Column> own =
        table.columns().stream()
            .filter(column -> kind.leadingColumns().contains(column.name()))
            .collect(toList());
    return !own.isEmpty()
        ? own
        : ofNodes
            ? Arrays.asList(table.get("x"), table.get("y"))
            : Collections.singletonList(table.get("length"));
  }

  /** The frame that an image is showing, if it was measured. */
  Optional<KeptFrame> frameIn(ImagePlus image) {
    return frames.stream()
        .filter(frame -> frame.address.plane == image.getCurrentSlice())
        .filter(frame -> frame.address.isIn(image, specimen.picture()))
        .findFirst();
  }

  /** A link or node with its values in one line; in a film, with its strain in a frame too. */
  String describe(SharedSelection selection, Optional<KeptFrame> frame) {
    int row = selection.index;
    String name =
        selection.ofNode
            ? "Node " + network.id(row) + (network.isFixed(row) ? " (fixed)" : "")
            : "Link " + network.id(network.source(row)) + " to " + network.id(network.target(row));
    String values =
        leading(selection.ofNode).stream()
            .filter(column -> !column.text(row).isEmpty())
            .map(column -> ColumnWords.sentence(column, row))
            .collect(joining(", "));
    String inFrame =
        frame
            .filter(any -> frames.size() > 1 && selection.isLink())
            .map(
                one ->
                    "; in frame " + one.number + ", strain " + ColumnWords.percent(one.strain(row)))
            .orElse("");
    return name + ": " + values + inFrame;
  }
}
