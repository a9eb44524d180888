package org.floppynet.operation.stretch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floppynet.io.machine.MachineRecord;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.mechanics.MachineFit;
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
              "Draws each node's displacement on the before picture, or only its non-affine part.")
          .in(OptionGroup.STYLE)
          .showing(StrainViews.Arrows.NONAFFINE, "non-affine part");

  @Override
  public Description describe() {
    return FrameForces.describe(
            SeriesMeasurement.describe(
                new Description(
                        "stretch",
                        "Measure Link Stretching",
                        Description.Inputs.BEFORE_AFTER,
                        "Finds the network again in later pictures, or in the later frames of its"
                            + " stack, and measures how much each link stretched.")
                    .options(ARROWS, Scales.PIXELS_PER_MM, SeriesMeasurement.EVERY)))
        .moreOptions(Extracting.OPTIONS)
        .moreOptions(StyleOptions.ALL)
        .output("links: broke_in_frame", "with several frames: the one in which the link broke")
        .output(
            "STEM.after.png, STEM.after.tif",
            "the strain on the after picture; after2, after3 and so on for several")
        .output(
            "STEM.frames.csv",
            "with several frames: the summary's figures for each, and its time in seconds if the film or stack tells; with machine, its force")
        .output(
            "STEM.frame_links.csv, STEM.frame_nodes.csv",
            "a row for each link, or node, in each frame")
        .output("STEM.strain.png", "the plot of strain over frames");
  }

  @Override
  public List<String> certainFiles(Request request) {
    int afters = request.afters().size();
    return ResultFiles.usualAnd(
        IntStream.rangeClosed(1, afters)
            .filter(
                k ->
                    afters == 1
                        || (afters <= MeasuredViews.LEAST_DRAWN_FRAMES
                            && !request.options().isChanged(SeriesMeasurement.EVERY)))
            .mapToObj(k -> afters == 1 ? "after" : "after" + (k + 1))
            .flatMap(name -> Stream.of(name + ".png", name + ".tif"))
            .toArray(String[]::new));
  }

  @Override
  public Result run(Request request) {
    List<String> doubts = new ArrayList<>();
    Optional<MachineRecord> record = MachineFit.record(request, doubts::add);
    double extracting = 1.0 / (3 + SeriesMeasurement.roughFrameCount(request));
    Specimen specimen = SeriesMeasurement.atRest(request.part(0, extracting));
    Result result = new Result(specimen);
    SeriesMeasurement measurement =
        new SeriesMeasurement(specimen, request.part(extracting, 1), result::warn);
    StretchOrigin origin = measurement.addTo(result);
    origin.addTo(result);
    List<MeasuredFrame> frames = measurement.frames;
    MeasuredFrame last = measurement.last();
    StrainViews views = new StrainViews(frames, request.get(ARROWS));
    result.show(MeasuredViews.strain(specimen, views, frames, last)).showing(ViewKind.STRAIN);
    MeasuredViews.offer(result, specimen, views, frames, last);
    for (MeasuredFrame frame : drawnFrames(frames, result)) {
      if (request.afters().isEmpty()) {
        result.show(frame.slice, views.onAfter(frame));
      } else {

        String name = request.afters().size() == 1 ? "after" : "after" + frame.picture.input;
        result.show(name, frame.source, frame.slice, views.onAfter(frame));
      }
    }
    doubts.forEach(result::warn);
    Optional<FrameForces> forces =
        record.map(found -> new FrameForces(found, frames, result::warn));
    forces.ifPresent(found -> found.addTo(result, frames));
    if (frames.size() > 1) {
      FilmTables.addTo(result, frames, forces);
      result.plot("strain", views.plot());
    }
    return result.say(headline(last.tracking, frames.size() > 1 ? " in frame " + last.number : ""));
  }

  private static List<MeasuredFrame> drawnFrames(List<MeasuredFrame> frames, Result result) {
    List<MeasuredFrame> drawn = MeasuredViews.drawn(frames);
    if (frames.size() > drawn.size()) {
      result.warn(
          "To save memory, the strain is drawn on "
              + drawn.size()
              + " of the "
              + frames.size()
              + " frames. The tables have them all.");
    }
    return drawn;
  }

  private static String headline(Tracking tracking, String where) {
    int broken = tracking.count(LinkStatus.BROKEN);
    return "Measured "
        + StrainViews.overall(tracking)
        + where
        + ". Found "
        + tracking.numberedCount()
        + " of "
        + tracking.network().linkCount()
        + " links"
        + (broken > 0 ? ", and " + broken + " broken" : "")
        + ".";
  }
}
