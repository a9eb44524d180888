package org.floppynet.vision.camera;

import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.floppynet.common.Internal;
import org.floppynet.common.Parallel;
import org.floppynet.common.Progress;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Homography;
import org.floppynet.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/**
 * What stands still around a specimen, such as the ground, a ruler or a label. Finding it again in
 * a later picture tells how the camera moved. All places are in pixels.
 */
@Internal
public final class StillScene {
  /** The longer side of the picture in reduced pixels, and how much coarser a wide search is. */
  private static final double FINE_SIDE = 800;

  private static final int COARSER = 4;

  /** Squares along the longer side, each of which gives one patch. */
  private static final int SQUARES = 28;

  /** The patches that are tried first, and that a wide search uses. */
  private static final int BOLDEST = 48;

  /** As a share of the longer side: how far the scene may be from where the specimen went. */
  private static final double WIDE_RANGE = 0.17;

  /** In reduced pixels: the search around a known view, and the misses of a rough one. */
  private static final int NEAR_RANGE = 3;

  private static final double ROUGH_MISS = 2.5;

  /** In reduced pixels: a smaller move is noise. */
  private static final double UNMOVED = 0.4;

  private static final int FEWEST_PATCHES = 8;

  /** The camera was still if this share as many patches stayed as went with a move. */
  private static final double RIVAL_SHARE = 0.7;

  /** The most zoom that a wide search allows for. */
  private static final double MOST_ZOOM = 1.25;

  /** A view that leaves a larger error in the strains is no correction. */
  private static final double MOST_STRAIN_ERROR = 0.004;

  private static final CameraMove STILL =
      new CameraMove(CameraMove.Status.STILL, Homography.IDENTITY, 0);

  private final ImageProcessor first;
  private final BiPredicate<Vec2, Double> isFree;
  private final List<Vec2> specimen;
  private final double leastShare;
  private final int factor;
  private final Homography frame;
  private final List<ScenePatch> patches;
  private @Nullable List<ScenePatch> coarsePatches;
  private CameraMove last = CameraMove.UNCHECKED;
  private int failures;

  /**
   * @param specimen the corners of a convex polygon around it
   * @param isFree whether a disc, given by its centre and radius, is clear of all that will move
   * @param leastShare of the patches that are found again, so many must agree
   */
  public StillScene(
      ImageProcessor first,
      List<Vec2> specimen,
      BiPredicate<Vec2, Double> isFree,
      double leastShare) {
    this.first = first;
    this.specimen = specimen;
    this.isFree = isFree;
    this.leastShare = leastShare;
    Vec2 size = new Vec2(first.getWidth(), first.getHeight());
    factor = (int) Math.max(1, Math.round(Math.max(size.x, size.y) / FINE_SIDE));
    frame = Homography.normalising(size.times(0.5), size.length() / 2);
    patches = ScenePatch.spreadOver(new ReducedPicture(first, factor), SQUARES, isFree);
  }

  /**
   * Finds the scene in the next picture.
   *
   * @param rough the turn and shift of the specimen, and the ratio of the pictures' scales
   */
  public CameraMove find(ImageProcessor later, Affine2 rough) {
    if (patches.size() < FEWEST_PATCHES) {
      return CameraMove.UNCHECKED;
    }
    ReducedPicture fine = new ReducedPicture(later, (int) Math.round(factor * rough.ex.length()));
    if (standsStill(fine)) {
      last = STILL;
      failures = 0;
      return last;
    }
    CameraMove move =
        last.status == CameraMove.Status.CORRECTED
            ? refined(fine, last.view)
            : CameraMove.UNCHECKED;
    // A wide search is dear, and in a film on a bare ground it fails in every frame.
    if (move.status == CameraMove.Status.UNCHECKED && Integer.bitCount(++failures) == 1) {
      move = searched(later, rough).map(view -> refined(fine, view)).orElse(move);
    }
    last = move;
    failures = move.status == CameraMove.Status.UNCHECKED ? failures : 0;
    return move;
  }

  private static List<Vec2[]> pairs(
      List<ScenePatch> some, ReducedPicture later, Homography view, int range, int most) {
    List<Vec2[]> pairs = new ArrayList<>();
    List<List<Vec2>> found =
        Parallel.map(some.size(), Progress.NONE, k -> some.get(k).find(later, view, range, most));
    for (int k = 0; k < some.size(); k++) {
      for (Vec2 place : found.get(k)) {
        pairs.add(new Vec2[] {some.get(k).centre, place});
      }
    }
    return pairs;
  }

  private static List<ScenePatch> boldest(List<ScenePatch> all) {
    return all.subList(0, Math.min(BOLDEST, all.size()));
  }

  /** Whether the boldest patches are where they were, and lie far enough apart to show a zoom. */
  private boolean standsStill(ReducedPicture later) {
    List<Vec2[]> pairs = pairs(boldest(patches), later, Homography.IDENTITY, 2, 1);
    List<Vec2[]> unmoved = ViewFit.near(pairs, Homography.IDENTITY, UNMOVED * later.grey.step);
    return unmoved.size() >= Math.max(2 * FEWEST_PATCHES, 0.8 * pairs.size())
        && strainError(fit(unmoved, Homography.IDENTITY, 1, later)) < MOST_STRAIN_ERROR;
  }

  /**
   * A film's compression blocks match one block further on, and a moving shadow takes patches
   * along. So a move must have more support than no move has. Empty if it has.
   */
  private Optional<CameraMove> unlessMoved(ReducedPicture later, int support, int found) {
    // Patches that are so few, or disagree so much, are not good to a fraction of a pixel.
    double miss = support < Math.max(2 * FEWEST_PATCHES, RIVAL_SHARE * found) ? 1 : UNMOVED;

    List<Vec2[]> pairs = pairs(patches, later, Homography.IDENTITY, 2, 1);
    List<Vec2[]> unmoved = ViewFit.near(pairs, Homography.IDENTITY, miss * later.grey.step);
    if (unmoved.size() < Math.max(FEWEST_PATCHES, RIVAL_SHARE * support)) {
      return Optional.empty();
    }
    boolean isSure = strainError(fit(unmoved, Homography.IDENTITY, 1, later)) < MOST_STRAIN_ERROR;
    return Optional.of(isSure ? STILL : CameraMove.UNCHECKED);
  }

  private ViewFit fit(List<Vec2[]> pairs, Homography guess, double slack, ReducedPicture later) {
    Vec2 middle = frame.inverse().apply(Vec2.ZERO);
    Vec2 ex = guess.linear(middle, Vec2.X).minus(guess.linear(middle, Vec2.Y).normal()).times(0.5);
    Homography start = Homography.of(Affine2.similarity(ex, middle, guess.apply(middle)));
    return new ViewFit(pairs, start, frame, guess, slack, later.grey.step);
  }

  private double strainError(ViewFit fit) {
    return specimen.stream().mapToDouble(fit::strainError).average().orElse(0);
  }

  /** A rough view, from a wide search in a much smaller picture. */
  private Optional<Homography> searched(ImageProcessor later, Affine2 rough) {
    if (coarsePatches == null) {
      coarsePatches =
          ScenePatch.spreadOver(new ReducedPicture(first, COARSER * factor), SQUARES, isFree);
    }
    ReducedPicture coarse =
        new ReducedPicture(later, (int) Math.round(COARSER * factor * rough.ex.length()));
    int range = (int) (WIDE_RANGE * Math.max(coarse.grey.width, coarse.grey.height));
    List<Vec2[]> pairs = pairs(boldest(coarsePatches), coarse, Homography.of(rough), range, 3);
    Optional<Homography> view = consensus(pairs, rough.ex, ROUGH_MISS * coarse.grey.step);
    for (int round = 0; round < 2 && view.isPresent(); round++) {
      view = Optional.of(fit(pairs, view.get(), 2 * ROUGH_MISS, coarse).view);
      pairs = pairs(coarsePatches, coarse, view.get(), NEAR_RANGE + 1, 1);
    }
    List<Vec2[]> found = pairs;
    return view.map(known -> fit(found, known, ROUGH_MISS, coarse).view);
  }

  /** Of the similarities through two pairs, the one that most others lie near. */
  private static Optional<Homography> consensus(List<Vec2[]> pairs, Vec2 roughAxis, double miss) {
    Affine2 best = null;
    double most = 2;
    for (int a = 0; a < pairs.size(); a++) {
      for (int b = 0; b < a; b++) {
        Vec2[] one = pairs.get(a);
        Vec2 axis = pairs.get(b)[1].minus(one[1]).inFrame(pairs.get(b)[0].minus(one[0]));
        if (axis.distance(roughAxis) < (MOST_ZOOM - 1) * roughAxis.length()) {
          Affine2 map = Affine2.similarity(axis, one[0], one[1]);
          double support = 0;
          for (Vec2[] pair : pairs) {
            double off = map.apply(pair[0]).distance(pair[1]) / miss;
            support += Math.max(0, 1 - off * off);
          }
          best = support > most ? map : best;
          most = Math.max(most, support);
        }
      }
    }
    return Optional.ofNullable(best).map(Homography::of);
  }

  private CameraMove refined(ReducedPicture later, Homography rough) {
    ViewFit fit =
        fit(pairs(patches, later, rough, NEAR_RANGE + 1, 1), rough, NEAR_RANGE + 1, later);
    List<Vec2[]> pairs = pairs(patches, later, fit.view, NEAR_RANGE, 1);
    fit = fit(pairs, fit.view, 2, later);
    double error = strainError(fit);
    if (fit.agreeing.size() < Math.max(FEWEST_PATCHES, leastShare * pairs.size())
        || !(error < MOST_STRAIN_ERROR)) {
      return CameraMove.UNCHECKED;
    }
    Homography view = fit.view;
    return specimen.stream().allMatch(p -> view.apply(p).distance(p) < UNMOVED * later.grey.step)
        ? STILL
        : unlessMoved(later, fit.agreeing.size(), pairs.size())
            .orElse(new CameraMove(CameraMove.Status.CORRECTED, view, error));
  }
}
