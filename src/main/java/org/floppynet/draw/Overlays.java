package org.floppynet.draw;

import static java.util.stream.Collectors.toList;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;

/**
 * Puts figures into an image's overlay, in place of our earlier ones and beside the user's ROIs.
 */
public final class Overlays {
  /** The name of each of our ROIs; names survive a TIFF. */
  private static final String OURS = "floppynet";

  private static final String OUR_DOUBT = "floppynet doubt";

  /** The figures that each overlay of ours was made of, by slice. */
  private static final Map<Overlay, Map<Integer, Figure>> FIGURES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Overlays() {}

  /** The figure on a slice, if it was put there since the picture was opened. */
  @Internal
  public static Optional<Figure> figureOn(ImagePlus picture, int slice) {
    Overlay overlay = picture.getOverlay();
    return Optional.ofNullable(overlay == null || overlay.size() == 0 ? null : FIGURES.get(overlay))
        .map(bySlice -> bySlice.get(slice));
  }

  /** Shows one figure on one slice, counted from 1. */
  public static void replace(ImagePlus picture, int slice, Figure figure) {
    replace(picture, Collections.singletonMap(slice, figure));
  }

  /** Shows a figure on each of some slices; with none, our overlay is only removed. */
  public static void replace(ImagePlus picture, Map<Integer, Figure> bySlice) {
    Overlay overlay =
        usersPart(picture, bySlice.values().stream().anyMatch(figure -> figure.keepsDoubts));
    bySlice.forEach(
        (slice, figure) -> {
          rois(FigureMarks.of(figure, FigureMarks.Detail.OVERLAY), OURS, picture, slice)
              .forEach(overlay::add);
          rois(FigureMarks.doubts(figure), OUR_DOUBT, picture, slice).forEach(overlay::add);
          rois(FigurePage.onScreen(figure).marks(), OURS, picture, slice).forEach(overlay::add);
        });
    FIGURES.put(overlay, new HashMap<>(bySlice));
    picture.setOverlay(overlay.size() == 0 ? null : overlay);
    picture.setHideOverlay(false);
  }

  private static List<Roi> rois(List<Mark> marks, String name, ImagePlus picture, int slice) {
    List<Roi> rois = marks.stream().map(Mark::toRoi).collect(toList());
    for (Roi roi : rois) {
      roi.setName(name);
      position(roi, picture, slice);
    }
    return rois;
  }

  /** Adds a ROI to our part of an overlay, until the next figure takes its place. */
  @Internal
  public static void add(ImagePlus picture, Roi roi) {
    roi.setName(OURS);
    Overlay overlay = picture.getOverlay();
    if (overlay == null) {
      overlay = usersPart(picture, false);
      picture.setOverlay(overlay);
    }
    overlay.add(roi);
  }

  /** Our ROIs in an image's overlay. */
  @Internal
  public static List<Roi> ours(ImagePlus picture) {
    Overlay overlay = picture.getOverlay();
    return overlay == null
        ? Collections.emptyList()
        : Arrays.stream(overlay.toArray())
            .filter(roi -> OURS.equals(roi.getName()) || OUR_DOUBT.equals(roi.getName()))
            .collect(toList());
  }

  /** Shows ROIs that {@link #ours} gave, in place of our present ones. */
  @Internal
  public static void restore(ImagePlus picture, List<Roi> rois) {
    Overlay overlay = usersPart(picture, false);
    rois.forEach(overlay::add);
    picture.setOverlay(overlay.size() == 0 ? null : overlay);
  }

  /** Where our legends lie: each is a white panel, followed by its grey border. */
  @Internal
  public static List<Rectangle> legends(ImagePlus picture) {
    List<Roi> rois = ours(picture);
    return IntStream.range(1, rois.size())
        .filter(
            k ->
                Color.WHITE.equals(rois.get(k - 1).getFillColor())
                    && Palette.GREY.equals(rois.get(k).getStrokeColor()))
        .mapToObj(k -> rois.get(k - 1).getBounds())
        .collect(toList());
  }

  private static Overlay usersPart(ImagePlus picture, boolean keepsDoubts) {
    Overlay old = picture.getOverlay();
    Overlay overlay = old == null ? new Overlay() : old.create();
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
    return overlay;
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
