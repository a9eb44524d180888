package org.floppynet.operation.stretch;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptFrame;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.PlaneAddress;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.picture.EvenChoice;
import org.floppynet.vision.track.Tracking;

/** What a picture keeps of a measurement: its strain, its uncertainty, and each frame's numbers. */
final class MeasuredViews {
  /** Over all frames. Each takes about 2 kB as marks and ROIs. */
  private static final int MOST_DRAWN_LINKS = 30_000;

  static final int LEAST_DRAWN_FRAMES = 40;

  /** Over all frames: 8 MB. */
  private static final int MOST_KEPT_NUMBERS = 2_000_000;

  private MeasuredViews() {}

  /** The frames that get an overlay. */
  static List<MeasuredFrame> drawn(List<MeasuredFrame> frames) {
    int links = frames.get(0).tracking.network().linkCount();
    return EvenChoice.evenly(
        frames, Math.max(LEAST_DRAWN_FRAMES, MOST_DRAWN_LINKS / Math.max(1, links)));
  }

  static Figure strain(
      Specimen specimen, StrainViews views, List<MeasuredFrame> frames, MeasuredFrame last) {
    String title = frames.size() == 1 ? "Measured strain" : "Strain by frame " + last.number;
    return views.onBefore(specimen.figure(title), last);
  }

  static void offer(
      Result result,
      Specimen specimen,
      StrainViews views,
      List<MeasuredFrame> frames,
      MeasuredFrame last) {
    Network network = last.tracking.network();
    int each = 4 * network.nodeCount() + network.linkCount();
    result
        .frames(
            EvenChoice.evenly(frames, MOST_KEPT_NUMBERS / each).stream()
                .map(MeasuredViews::kept)
                .collect(toList()))
        .offer(
            ViewKind.STRAIN,
            () -> {
              Map<PlaneAddress, Figure> later = new LinkedHashMap<>();
              drawn(frames).forEach(frame -> later.put(frame.address(), views.onAfter(frame)));
              return new KeptView(strain(specimen, views, frames, last), later);
            })
        .offer(ViewKind.UNCERTAINTY, () -> new KeptView(uncertainty(specimen, last.tracking)));
  }

  private static KeptFrame kept(MeasuredFrame frame) {
    Tracking tracking = frame.tracking;
    return KeptFrame.of(
        frame.number,
        frame.time,
        frame.address(),
        tracking.network(),
        node -> frame.picture.turning.storedPixel(new Vec2(tracking.x(node), tracking.y(node))),
        node -> new Vec2(tracking.displacement(node, 0), tracking.displacement(node, 1)),
        tracking::strain);
  }

  private static Figure uncertainty(Specimen specimen, Tracking tracking) {
    Network network = tracking.network();
    double[] percent =
        IntStream.range(0, network.linkCount())
            .mapToDouble(link -> 100 * tracking.uncertainty(link))
            .toArray();
    ColorScale scale = ColorScale.sequential(0, Numbers.quantile(percent, 1));
    Figure figure =
        specimen
            .figure("Uncertainty")
            .links(network, link -> Double.isNaN(percent[link]) ? Palette.GREY : null, 0.4)
            .links(
                network,
                link -> Double.isNaN(percent[link]) ? null : scale.color(percent[link]),
                1.2);
    figure.legend().bar(scale, "standard error of strain (%)");
    int without = network.linkCount() - tracking.numberedCount();
    if (without > 0) {
      figure.legend().key(Symbol.THIN_LINE, Palette.GREY, "no number (" + without + ")");
    }
    return figure.fixedNodes(network);
  }
}
