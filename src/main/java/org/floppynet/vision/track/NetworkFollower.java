package org.floppynet.vision.track;

import java.util.List;
import java.util.Map;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Vec2;

/** One way of doing what a {@link Tracker} does. */
interface NetworkFollower {
  /** It may take the places that the user gave some nodes as hints. */
  Tracking follow(
      Photo after, List<Landmark> landmarks, Map<Integer, Vec2> placed, Progress progress);
}
