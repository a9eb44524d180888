package org.floppynet.vision.track;

import java.util.List;
import org.floppynet.common.Progress;

/** One way of doing what a {@link Tracker} does. */
interface NetworkFollower {
  Tracking follow(Photo after, List<Landmark> landmarks, Progress progress);
}
