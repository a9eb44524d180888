package org.floppynet.operation.picture;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.floppynet.common.Internal;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Overlays;

/**
 * A stand-in for a picture, which takes the network and overlay of a result's TIFF. The user's own
 * image thus stays as it is until all files are written.
 */
@Internal
public final class SavedPicture {
  /** A film of a few megabytes would make a TIFF of gigabytes, so only this much of it is saved. */
  private static final long MOST_FILM_BYTES = 200_000_000;

  public final ImagePlus picture;

  /** The planes that are kept of a long film; empty if all are. */
  private final List<Integer> excerpt = new ArrayList<>();

  /**
   * @param drawnOn the planes that have a figure; the first and the last are always kept
   */
  public SavedPicture(ImagePlus original, Collection<Integer> drawnOn) {
    long planeBytes =
        (long) original.getWidth() * original.getHeight() * (original.getBitDepth() / 8);
    ImageStack stack = original.getStack();
    boolean film = stack.isVirtual() && !original.getTitle().matches("(?i).*\\.tiff?");
    ImagePlus copy = original.createImagePlus();
    if (film && stack.size() > 1 && planeBytes * stack.size() > MOST_FILM_BYTES) {
      excerpt.addAll(
          EvenChoice.evenly(
              new ArrayList<>(new TreeSet<>(drawnOn)), (int) (MOST_FILM_BYTES / planeBytes)));
      copy.setStack(
          original.getTitle(),
          new ComputedStack(
              original,
              excerpt.size(),
              n -> stack.getProcessor(excerpt.get(n - 1)),
              n -> "frame " + excerpt.get(n - 1)));
      copy.setDimensions(1, 1, excerpt.size());
      // Its frames are no longer evenly spaced, nor those that the film's properties describe.
      copy.getCalibration().frameInterval = 0;
      copy.setProperties(new String[0]);
    } else {
      copy = whole(original, copy);
    }
    if (!copy.isComposite() && copy.getBitDepth() != 24) {
      copy.setDisplayRange(original.getDisplayRangeMin(), original.getDisplayRangeMax());
    }
    if (original.getRoi() != null) {
      copy.setRoi((Roi) original.getRoi().clone(), false);
    }
    picture = copy;
  }

  private static ImagePlus whole(ImagePlus original, ImagePlus copy) {
    copy.setStack(original.getTitle(), original.getStack());
    copy.setDimensions(original.getNChannels(), original.getNSlices(), original.getNFrames());
    copy.setOpenAsHyperStack(original.getOpenAsHyperStack());
    ImagePlus whole = copy;
    if (original.isComposite()) {
      CompositeImage composite = new CompositeImage(copy, original.getCompositeMode());
      composite.setLuts(original.getLuts());
      whole = composite;
    }
    whole.setOverlay(original.getOverlay());
    return whole;
  }

  /** The number that a plane of the original has here; 0 if it is left out. */
  public int planeOf(int original) {
    return excerpt.isEmpty() ? original : excerpt.indexOf(original) + 1;
  }

  /** Shows figures, which are given by the original's planes. */
  public void draw(Map<Integer, Figure> byPlane) {
    Map<Integer, Figure> kept = new LinkedHashMap<>();
    byPlane.forEach((plane, figure) -> kept.put(planeOf(plane), figure));
    kept.remove(0);
    Overlays.replace(picture, kept);
  }
}
