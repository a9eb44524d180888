package org.floppynet.vision.extract.remedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.floppynet.common.Internal;

/** Looks for one thing that misleads a reading, and reads the picture past it. */
@Internal
public interface Remedy {
  /**
   * A better network than the present one, if this is what misled it. It costs next to nothing
   * where there is no sign of that.
   *
   * @param tracer gives the network of any reading
   */
  Optional<TracedPicture> apply(
      TracedPicture present, Function<PictureReading, Optional<TracedPicture>> tracer);

  /** What was allowed for, in a word for the summary. */
  String name();

  /** What the user must know of a network that was read this way. */
  default Optional<String> warning() {
    return Optional.empty();
  }

  /** The one for a ground with lines of its own. */
  static Remedy ofLinedGround() {
    return new TextureRemedy();
  }

  /** In the order in which they are tried. */
  static List<Remedy> of(TracedPicture first) {
    if (first.picture().isMask) {
      return Collections.singletonList(new SkeletonRemedy());
    }
    List<Remedy> all =
        new ArrayList<>(
            Arrays.asList(
                new ClearSheetRemedy(), new PaintRemedy(), new ShadowRemedy(), new HueRemedy()));
    // Beside a traced ruling, the specimen itself would pass for paint or shadow.
    boolean tracesRuling = first.crossesPicture() && TextureRemedy.isRuled(first);
    all.add(tracesRuling ? 0 : all.size() - 1, ofLinedGround());
    return Collections.unmodifiableList(all);
  }
}
