package org.floppynet.vision.extract.fit;

import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Internal;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Symmetric2;
import org.floppynet.geometry.Vec2;
import org.floppynet.vision.extract.graph.DraftJoint;
import org.floppynet.vision.extract.graph.DraftNetwork;
import org.floppynet.vision.extract.graph.DraftStrut;
import org.floppynet.vision.extract.graph.StrutLine;
import org.floppynet.vision.specimen.FrontEdgeLocator;
import org.floppynet.vision.specimen.GripFace;
import org.floppynet.vision.specimen.MaterialMap;

/** What was seen to hold a specimen: a rim, or the faces of grips. */
@Internal
public final class SeenHolders {
  /** A joint this near a face is on it, in strut widths. */
  private static final double ON_FACE = 0.4;

  /** The standard error of a face, in cells: it is fitted over its whole length. */
  private static final double FACE_ERROR = 0.03;

  private final RimCurve rim;

  /** The faces as the mask shows them, side walls and all, and as they are best known. */
  private final List<GripFace> faces;

  private final List<GripFace> lines;
  private final double width;

  private SeenHolders(RimCurve rim, List<GripFace> faces, List<GripFace> lines, double width) {
    this.lines = lines;
    this.rim = rim;
    this.faces = faces;
    this.width = width;
  }

  public static SeenHolders of(DraftNetwork draft, MaterialMap material) {
    RimCurve rim = material.grips.isEmpty() ? RimCurve.find(draft, material.width) : RimCurve.NONE;
    return new SeenHolders(rim, material.grips, material.grips, material.width);
  }

  public boolean hasRim() {
    return rim != RimCurve.NONE;
  }

  public List<GripFace> faces() {
    return faces;
  }

  /** The same with each face on the edge of the specimen's front. */
  SeenHolders refined(FrontEdgeLocator edges) {
    return new SeenHolders(
        rim, faces, faces.stream().map(edges::refined).collect(Collectors.toList()), width);
  }

  /** Flags the joints and struts that lie on a holder, and lays those on a face along it. */
  public void mark(DraftNetwork draft) {
    rim.mark(draft);
    if (faces.isEmpty()) {
      return;
    }
    for (DraftJoint joint : draft.joints()) {
      joint.onHolder = faces.stream().anyMatch(face -> holds(face, joint.at));
    }
    for (DraftStrut strut : draft.struts()) {
      strut.onHolder = false;
      for (int k = 0; k < faces.size(); k++) {
        GripFace face = faces.get(k);
        if (!face.isStrutRow
            && holds(face, strut.from.at)
            && holds(face, strut.to.at)
            && face.beyond(strut.midway()) > -width) {
          strut.onHolder = true;
          strut.halfWidth = width / 2;
          Polyline line = new Polyline(lines.get(k).from, lines.get(k).to);
          strut.fit =
              StrutLine.along(
                  line, Symmetric2.diagonal(1 / (FACE_ERROR * FACE_ERROR)), width / 2, 0);
        }
      }
    }
  }

  private boolean holds(GripFace face, Vec2 point) {
    return face.beyond(point) > -(face.isStrutRow ? 2 : 1) * ON_FACE * width;
  }

  /** Whether a strut's line is a grip's face, so that it needs no fit. */
  public boolean givesLine(DraftStrut strut) {
    return strut.onHolder && !hasRim();
  }
}
