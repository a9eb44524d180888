package org.floppynet.draw;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/**
 * Puts figures into an image's overlay, in place of our earlier ones and beside the user's ROIs.
 */
public final class Overlays {
  /** The name of each of our ROIs; names survive a TIFF. */
  private static final String OURS = "floppynet";

  private static final String OUR_DOUBT = "floppynet doubt";

  private Overlays() {}

  /** Shows one figure on one slice, counted from 1. */
  public static void replace(ImagePlus picture, int slice, Figure figure) {
    replace(picture, Collections.singletonMap(slice, figure));
  }

  /** Shows a figure on each of some slices; with none, our overlay is only removed. */
  public static void replace(ImagePlus picture, Map<Integer, Figure> bySlice) {
    Overlay old = picture.getOverlay();
    Overlay overlay = old == null ? new Overlay() : old.create();
    boolean keepsDoubts = bySlice.values().stream().anyMatch(Figure::keepsDoubts);
    if (old != null) {
      for (Roi roi : old) {
        if (OUR_DOUBT.equals(roi.getName()) ? keepsDoubts : !OURS.equals(roi.getName())) {
          overlay.add(roi);
        }
      }
    }
    if (overlay.size() == 0) {
      // A click should not pick one line out of a figure.
      overlay.selectable(false);
    }
    bySlice.forEach(
        (slice, figure) -> {
          Set<Mark> doubts = figure.doubts();
          for (Mark mark : figure.marks()) {
            Roi roi = mark.toRoi();
            roi.setName(doubts.contains(mark) ? OUR_DOUBT : OURS);
            position(roi, picture, slice);
            overlay.add(roi);
          }
        });
    picture.setOverlay(overlay.size() == 0 ? null : overlay);
    picture.setHideOverlay(false);
  }

  private static void position(Roi roi, ImagePlus picture, int slice) {
    if (picture.getNChannels() > 1 || picture.isHyperStack()) {
      int[] place = picture.convertIndexToPosition(slice);
      roi.setPosition(0, place[1], place[2]);
    } else if (picture.getStackSize() > 1) {
      roi.setPosition(slice);
    }
  }
}
