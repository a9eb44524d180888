package org.floppynet.vision.extract;

import ij.process.ByteProcessor;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.specimen.MaskOutlines;
import org.floppynet.vision.specimen.MaterialMap;
import org.floppynet.vision.specimen.WorkingGrid;

/** What an extraction saw on its way, in pixels. It is worked out only if someone asks. */
@Internal
public final class ExtractionStages {
  private final WorkingGrid grid;
  private final ByteProcessor mask;
  private final List<List<Vec2>> paths;

  /** To be called before the draft's paths are cut into chords. */
  ExtractionStages(MaterialMap material, DraftNetwork draft) {
    grid = material.grid;
    mask = material.mask;
    paths = draft.struts().stream().map(strut -> strut.path).collect(Collectors.toList());
  }

  /** The borders of all that was taken for material, before the specimen was picked from it. */
  public List<Polyline> material() {
    return MaskOutlines.of(mask, grid::toPicture, grid.cell / 2);
  }

  /** The skeleton's paths from junction to junction. */
  public List<Polyline> firstGraph() {
    return paths.stream()
        .map(line -> new Polyline(line).mapped(grid::toPicture))
        .collect(Collectors.toList());
  }
}
