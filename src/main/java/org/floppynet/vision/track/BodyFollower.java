package org.floppynet.vision.track;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.floppynet.network.RigidBody;
import org.floppynet.vision.track.body.BodySighting;
import org.floppynet.vision.track.body.BodyTracker;
import org.floppynet.vision.track.body.StrutTrace;

/** Follows a network with rigid bodies, and measures its links from where the bodies lie. */
final class BodyFollower implements NetworkFollower {
  private final Network network;
  private final BodyTracker tracker;

  BodyFollower(Photo before, Network network) {
    this.network = network;
    tracker = new BodyTracker(before.pixels, before.pixel, network);
  }

  @Override
  public Tracking follow(
      Photo after, List<Landmark> landmarks, Map<Integer, Vec2> placed, Progress progress) {
    Affine2.Fit hint = new Affine2.Fit();
    landmarks.forEach(landmark -> hint.add(landmark.before, landmark.after, 1));
    BodySighting seen =
        tracker.follow(
            after.pixels,
            after.pixel,
            landmarks.isEmpty() ? null : hint.solve(network.medianLength()),
            progress);
    double[] turns = new double[network.linkCount()];
    Arrays.fill(turns, Double.NaN);
    List<RigidBody> bodies = network.bodies();
    for (int k = 0; k < bodies.size(); k++) {
      for (int link : bodies.get(k).links()) {
        turns[link] = seen.bodyTurns[k];
      }
    }
    LinkShape[] shapes = new LinkShape[network.linkCount()];
    LinkStatus[] statuses = new LinkStatus[shapes.length];
    double[] uncertainties = new double[shapes.length];
    for (int link = 0; link < shapes.length; link++) {
      int source = network.source(link);
      int target = network.target(link);
      Polyline chord = new Polyline(seen.places[source], seen.places[target]);
      shapes[link] =
          new LinkShape(new Polyline(network.point(source), network.point(target)), chord);
      boolean measured = !Double.isNaN(chord.length()) && !Double.isNaN(turns[link]);
      if (!Double.isNaN(chord.length()) && network.bodyOf(link) == 0) {
        StrutTrace strut = seen.strut(link);
        shapes[link] = new LinkShape(strut.rest, strut.later);
        measured = strut.seen;
      }
      statuses[link] = measured ? LinkStatus.MEASURED : LinkStatus.LOST;
      uncertainties[link] =
          Math.hypot(seen.errors[source], seen.errors[target]) / network.length(link);
    }
    return new Tracking(
        network, seen.places, seen.turns, shapes, statuses, uncertainties, seen.ambiguous, turns);
  }
}
