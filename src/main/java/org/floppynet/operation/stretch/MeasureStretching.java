package org.floppynet.operation.stretch;

import java.util.List;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.vision.track.LinkStatus;
import org.floppynet.vision.track.Tracking;

/**
 * Measure Link Stretching: follows the network into later pictures, and shows each link's strain.
 */
public final class MeasureStretching implements Operation {
  private static final Option<StrainViews.Arrows> ARROWS =
      Option.choice(
          "arrows",
          "Arrows",
          StrainViews.Arrows.NONE,
          "Draws each node's displacement on the before picture, or only its non-affine part.");

  @Override
  public Description describe() {
    return Measurement.describe(
            new Description(
                    "stretch",
                    "Measure Link Stretching",
                    Description.Inputs.BEFORE_AFTER,
                    "Finds the network again in later pictures, or in the later frames of its"
                        + " stack, and measures how much each link stretched.")
                .options(ARROWS))
        .moreOptions(Extracting.OPTIONS)
        .output("links: broke_in_frame", "with several frames: the one in which the link broke")
        .output(
            "STEM.after.png, STEM.after.tif",
            "the strain on the after picture; after2, after3 and so on for several")
        .output("STEM.frames.csv", "with several frames: the summary's figures for each")
        .output(
            "STEM.frame_links.csv, STEM.frame_nodes.csv",
            "a row for each link, or node, in each frame")
        .output("STEM.strain.png", "the plot of strain over frames");
  }

  @Override
  public Result run(Request request) {
    Specimen specimen = Extracting.specimen(request.part(0, 0.25));
    Result result = new Result(specimen);
    Measurement measurement = new Measurement(specimen, request.part(0.25, 1), result::warn);
    measurement.addTo(result);
    List<Frame> frames = measurement.frames;
    Frame last = measurement.last();
    StrainViews views = new StrainViews(frames, request.get(ARROWS));
    String title = frames.size() == 1 ? "Measured strain" : "Strain by frame " + last.number;
    result.show(views.onBefore(specimen.figure(title), last.tracking));
    for (Frame frame : frames) {
      if (request.afters().isEmpty()) {
        result.show(frame.slice, views.onAfter(frame));
      } else {
        int input = request.afters().indexOf(frame.source) + 2;
        String name = request.afters().size() == 1 ? "after" : "after" + input;
        result.show(name, frame.source, frame.slice, views.onAfter(frame));
      }
    }
    if (frames.size() > 1) {
      result
          .table("frames", FrameTables.frames(frames))
          .table("frame_links", FrameTables.links(frames))
          .table("frame_nodes", FrameTables.nodes(frames))
          .plot("strain", views.plot());
    }
    return result.say(headline(last.tracking, frames.size() > 1 ? " in frame " + last.number : ""));
  }

  private static String headline(Tracking tracking, String where) {
    int broken = tracking.count(LinkStatus.BROKEN);
    return "Found "
        + tracking.numberedCount()
        + " of "
        + tracking.network().linkCount()
        + " links"
        + where
        + (broken > 0 ? ", and " + broken + " broken" : "")
        + "; overall strain "
        + StrainViews.overall(tracking)
        + ".";
  }
}
