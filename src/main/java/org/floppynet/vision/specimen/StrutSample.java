package org.floppynet.vision.specimen;

import org.floppynet.common.Internal;
import org.floppynet.geometry.Vec2;

/** A place in the middle of something that may be a strut. */
@Internal
public final class StrutSample {
  public final Vec2 at;
  public final Vec2 across;
  public final double halfWidth;

  public StrutSample(Vec2 at, Vec2 across, double halfWidth) {
    this.at = at;
    this.across = across;
    this.halfWidth = halfWidth;
  }
}
