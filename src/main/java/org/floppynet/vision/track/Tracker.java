package org.floppynet.vision.track;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;

/**
 * Carries a network from its picture into later ones, and measures each link there.
 *
 * <p>Struts are followed by a deformable model of the material, and rigid bodies each by its own
 * look. A picture starts from where the last one left the material but is measured against the
 * first, so errors do not add up, and only the last picture is kept.
 */
public final class Tracker {
  private final NetworkFollower follower;

  /**
   * Learns how a network looks in its picture.
   *
   * @param network in two dimensions, in the unit of the picture's pixel size
   * @throws InputException if it has no links, or the picture shows nothing at them
   */
  public Tracker(Photo before, Network network, Progress progress) {
    if (network.dimension() != 2 || !(network.medianLength() > 0)) {
      throw new InputException(
          "Only a flat network with links can be followed through pictures. Extract one from the"
              + " first picture.");
    }
    follower =
        network.hasBodies()
            ? new BodyFollower(before, network)
            : new StrutFollower(before, network, progress);
  }

  /**
   * Finds the network in the next picture. If it is not there, every link is lost.
   *
   * @throws InputException if the first picture to show the network shows its mirror image
   */
  public Tracking follow(Photo after, Progress progress) {
    return follow(after, Collections.emptyList(), progress);
  }

  /** The same, guided by points that are known in both pictures. */
  public Tracking follow(Photo after, List<Landmark> landmarks, Progress progress) {
    return follow(after, landmarks, Collections.emptyMap(), progress);
  }

  /**
   * The same, with the places in this picture that the user gave some nodes, by their numbers. A
   * place is refined where the picture shows the node near it, and else is taken as it is.
   */
  @Internal
  public Tracking follow(
      Photo after, List<Landmark> landmarks, Map<Integer, Vec2> placed, Progress progress) {
    return follower.follow(after, landmarks, placed, progress).withPlaced(placed);
  }
}
