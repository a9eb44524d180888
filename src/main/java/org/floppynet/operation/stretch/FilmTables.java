package org.floppynet.operation.stretch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.floppynet.common.Column;
import org.floppynet.common.Table;
import org.floppynet.operation.Result;
import org.floppynet.operation.TableInParts;

/** Adds the tables of many frames to a result, with times, and without holding all their rows. */
final class FilmTables {
  private static final String TIME = "time";

  private FilmTables() {}

  static void addTo(Result result, List<MeasuredFrame> frames, Optional<FrameForces> forces) {
    result
        .table(
            "frames",
            FrameTables.frames(frames)
                .with(Column.numbers(TIME, frames.size(), k -> frames.get(k).time))
                .with(forces.map(found -> Table.of(found.column())).orElse(Table.EMPTY)))
        .table("frame_links", byFrame(frames, FrameTables::links))
        .table(
            "frame_nodes",
            byFrame(frames, one -> one.picture.turning.asStored(FrameTables.nodes(one))));
  }

  private static TableInParts byFrame(
      List<MeasuredFrame> frames, Function<MeasuredFrame, Table> rowsOf) {
    return new TableInParts(
        frames.size(),
        k -> {
          Table rows = rowsOf.apply(frames.get(k));
          return rows.with(Column.numbers(TIME, rows.rowCount(), row -> frames.get(k).time));
        });
  }
}
