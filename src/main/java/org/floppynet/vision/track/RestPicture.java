package org.floppynet.vision.track;

import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.PixelScale;
import org.floppynet.vision.image.GreyImage;
import org.floppynet.vision.track.match.MatchTemplate;
import org.floppynet.vision.track.register.Registration;
import org.floppynet.vision.track.register.RodFit;
import org.floppynet.vision.track.register.SpecimenModel;
import org.floppynet.vision.track.view.PreparedPicture;
import org.floppynet.vision.track.view.StrutAppearance;

/**
 * All that is learnt from the network's own picture. Every later picture is held against this one,
 * so errors do not add up from frame to frame.
 */
final class RestPicture {
  final Network network;
  final StrutAppearance look;

  /** The network in the cells of {@link #look}, in which all the work is done. */
  final Network inCells;

  final PreparedPicture view;
  final MatchTemplate template;
  final SpecimenModel model;

  RestPicture(Photo photo, Network network, Progress progress) {
    this.network = network;
    look = new StrutAppearance(photo.pixels, photo.pixel, network);
    inCells = new PixelScale(look.cell, look.cell, network.unit()).toPixels(network);
    view = new PreparedPicture(grey(photo, progress.part(0, 0.4)), look);
    template = new MatchTemplate(inCells, look, view);
    model = new SpecimenModel(inCells, view.fine, look.width, progress.part(0.6, 1));
  }

  GreyImage grey(Photo photo, Progress progress) {
    return look.grey(photo.pixels, photo.pixel, progress);
  }

  /** Finishes a fit and judges it. */
  Tracking measure(RodFit rods, boolean ambiguous, Progress progress) {
    Registration found = rods.refined(progress);
    double[] errors =
        IntStream.range(0, network.linkCount()).mapToDouble(found::strainError).toArray();
    return new Tracking(
        network,
        IntStream.range(0, network.nodeCount())
            .mapToObj(node -> found.place(node).times(look.cell))
            .toArray(Vec2[]::new),
        IntStream.range(0, network.nodeCount()).mapToDouble(found::turn).toArray(),
        IntStream.range(0, network.linkCount())
            .mapToObj(link -> new LinkShape(found.restCourse(link), found.course(link)))
            .toArray(LinkShape[]::new),
        LinkJudge.statuses(inCells, found, errors),
        errors,
        ambiguous);
  }
}
