package org.floppynet.operation.stretch;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.operation.Description;
import org.floppynet.vision.track.LinkStatus;
import org.floppynet.vision.track.Tracking;

/** The tables of an experiment with many frames. */
final class FrameTables {
  private FrameTables() {}

  /** Declares the columns of a tracking and of {@link #overall}. */
  static Description describe(Description description) {
    return description
        .output(
            "links: length_after, extension, strain",
            "the length in the last picture, its change, and that as a fraction")
        .output(
            "links: strain_uncertainty", "the standard error of the strain, from noise and misfit")
        .output("links: rotation", "degrees clockwise, against the specimen as a whole")
        .output(
            "links: status",
            "measured; inferred, as at a corner pulled straight or a node placed by hand; broken or lost, with no numbers")
        .output("links: arc_strain", "the change of length along the centre line, as a fraction")
        .output(
            "links: bend",
            "the centre line's greatest sideways move against the chord, over the link's length")
        .output(
            "nodes: turn",
            "degrees clockwise by which the joint turned, against the specimen as a whole")
        .output(
            "links: body, body_turn",
            "for a brace: its rigid body, and the degrees clockwise by which that turned, against the specimen as a whole")
        .output("nodes: x_after, y_after", "the place in the last picture")
        .output("nodes: dx, dy", "the displacement, less the shift and turn of the whole")
        .output(
            "nodes: nonaffine_dx, nonaffine_dy", "the displacement, less the overall strain too")
        .output(
            "summary: grip_strain, grip_shear",
            "how far the grips moved apart and sideways, over their distance, with the signs of simulate; for a rim, its radial strain")
        .output("summary: measured, inferred, broken, lost", "how many links have each status")
        .output(
            "summary: strain_xx, strain_yy, strain_xy",
            "the overall strain along the before picture's axes; xy is half the shear")
        .output("summary: overall_rotation", "degrees clockwise by which specimen or camera turned")
        .output("summary: median_strain, median_uncertainty", "over the links that have a number");
  }

  /** A row for each frame, with the figures of the whole specimen. */
  static Table overall(List<MeasuredFrame> frames) {
    Table table =
        Table.of(
            column("grip_strain", frames, Tracking::gripStrain),
            column("grip_shear", frames, Tracking::gripShear));
    for (LinkStatus status : LinkStatus.values()) {
      table = table.with(column(status.label(), frames, t -> t.count(status)));
    }
    return table
        .with(column("strain_xx", frames, t -> t.overallStrain(0, 0)))
        .with(column("strain_yy", frames, t -> t.overallStrain(1, 1)))
        .with(column("strain_xy", frames, t -> t.overallStrain(0, 1)))
        .with(column("overall_rotation", frames, Tracking::overallRotation))
        .with(column("median_strain", frames, t -> median(t, t::strain)))
        .with(column("median_uncertainty", frames, t -> median(t, t::uncertainty)));
  }

  private static Column column(
      String name, List<MeasuredFrame> frames, ToDoubleFunction<Tracking> value) {
    return Column.numbers(name, frames.size(), k -> value.applyAsDouble(frames.get(k).tracking));
  }

  static double median(Tracking tracking, IntToDoubleFunction ofLink) {
    return Numbers.median(
        IntStream.range(0, tracking.network().linkCount()).mapToDouble(ofLink).toArray());
  }

  /** {@link #overall}, with each frame's number and picture in front. */
  static Table frames(List<MeasuredFrame> frames) {
    return Table.of(
            Column.numbers("frame", frames.size(), k -> frames.get(k).number),
            Column.texts("picture", frames.size(), k -> frames.get(k).source.name()))
        .with(overall(frames))
        .with(Column.texts("camera", frames.size(), k -> frames.get(k).camera.label()));
  }

  /** A row for each link in a frame. */
  static Table links(MeasuredFrame frame) {
    Table links = frame.tracking.network().withLinkData(Table.EMPTY).linkTable();
    return numbered(frame, links.with(frame.tracking.linkData()));
  }

  /** A row for each node in a frame. */
  static Table nodes(MeasuredFrame frame) {
    Table nodes = frame.tracking.network().withNodeData(Table.EMPTY).nodeTable();
    return numbered(frame, nodes.with(frame.tracking.nodeData()));
  }

  private static Table numbered(MeasuredFrame frame, Table rows) {
    return Table.of(Column.numbers("frame", rows.rowCount(), row -> frame.number)).with(rows);
  }
}
