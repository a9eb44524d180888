package org.floppynet.vision.track.body;

import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Optional;
import org.floppynet.common.Internal;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Carries a network with rigid bodies into later pictures. Each is measured against the first, so
 * errors do not add up.
 */
@Internal
public final class BodyTracker {
  /** The sheet is simply followed while that keeps this share of what the last search found. */
  private static final double FOLLOWED_SHARE = 0.97;

  /** It is looked for near its last place if that keeps this share, and else anywhere. */
  private static final double KEPT_SHARE = 0.6;

  /** Fewer patches than this share are a chance likeness. */
  private static final double LEAST_SHARE = 0.3;

  private final PatchSheet sheet;
  private Affine2[] last;

  /** The most patches that were found since the last search; 0 before the first. */
  private int standard;

  /**
   * Learns how the bodies look.
   *
   * @param pixel the width and height of a pixel, in the network's unit
   */
  public BodyTracker(ImageProcessor before, Vec2 pixel, Network network) {
    sheet = new PatchSheet(before, pixel, network);
    last = new Affine2[sheet.patches.size()];
    Arrays.fill(last, Affine2.IDENTITY);
  }

  /**
   * Finds the network in the next picture.
   *
   * @param hint a map from the first picture to this one that landmarks give, in the network's unit
   */
  public BodySighting follow(
      ImageProcessor after, Vec2 pixel, @Nullable Affine2 hint, Progress progress) {
    SheetView view = sheet.view(after, pixel);
    Affine2[] expected = hint == null ? last : hinted(hint, view);
    SheetSearch search = new SheetSearch(sheet, view, expected);
    search.inPlace();
    int wanted = standard == 0 ? last.length : standard;
    boolean searched = standard == 0 || search.count() < FOLLOWED_SHARE * wanted;
    if (searched && (hint == null || search.count() < KEPT_SHARE * wanted)) {
      search.nearby((int) Math.ceil(FOLLOWED_SHARE * wanted), progress.part(0, 0));
      progress.report(0.4);
      search.anywhere((int) (KEPT_SHARE * wanted), progress.part(0.4, 0.4));
    }
    Optional<SheetGrowth> best =
        search
            .best()
            .filter(
                found ->
                    found.count() >= Math.max(Math.min(3, last.length), LEAST_SHARE * last.length));
    if (!best.isPresent()) {
      return new BodySighting(sheet, view, new PatchPose[last.length], false);
    }
    boolean ambiguous = hint == null && search.isAmbiguous(best.get());
    standard = searched ? best.get().count() : Math.max(standard, best.get().count());
    last = best.get().withIslands().polished().completed();
    return new BodySighting(sheet, view, best.get().poses, ambiguous);
  }

  private Affine2[] hinted(Affine2 hint, SheetView view) {
    Vec2 axis = Vec2.polar(hint.turn());
    return sheet.patches.stream()
        .map(
            patch ->
                Affine2.similarity(
                    axis, patch.centre, view.toCells(hint.apply(sheet.rest.toUnits(patch.centre)))))
        .toArray(Affine2[]::new);
  }
}
