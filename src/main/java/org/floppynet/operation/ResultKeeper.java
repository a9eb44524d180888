package org.floppynet.operation;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.floppynet.common.Table;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ResultProperties;
import org.floppynet.operation.kept.ViewKind;

/** Adds a run to the results that its picture keeps. */
final class ResultKeeper {
  /** A table with more cells, such as a film's links, would swell every TIFF. */
  private static final int MOST_CELLS = 200_000;

  private ResultKeeper() {}

  /** Empty if the run has nothing to look at. */
  static Optional<KeptResult> kept(Run run, Description description) {
    Result result = run.result();
    if (result.views().isEmpty() || !result.specimen().isPresent()) {
      return Optional.empty();
    }
    Map<ViewKind, KeptView> views = new EnumMap<>(ViewKind.class);
    result.views().forEach((kind, view) -> views.put(kind, view.get()));
    Map<String, Table> tables = new LinkedHashMap<>();
    result
        .tablesInParts()
        .forEach(
            (name, table) -> {
              if (table.rowCount() * table.head(1).columns().size() <= MOST_CELLS) {
                tables.put(name, table.head(MOST_CELLS));
              }
            });
    Options options = run.request().options();
    KeptResult.Account account =
        new KeptResult.Account(
            description.command(),
            description.title(),
            options.toMacroText(
                description.allOptions().stream().filter(options::isChanged).collect(toList())),
            result.headline(),
            result.warnings(),
            run.summary());
    return Optional.of(
        new KeptResult(
            account,
            result.network(),
            result.specimen().get().placement(),
            views,
            tables,
            result.plots(),
            result.frames()));
  }

  /** The results of a picture that its next network inherits: none if it was cropped or turned. */
  static Map<String, String> inherited(ImagePlus picture) {
    return StoredNetwork.fits(picture) ? ResultProperties.of(picture) : Collections.emptyMap();
  }
}
