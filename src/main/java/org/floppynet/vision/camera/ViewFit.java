package org.floppynet.vision.camera;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floppynet.geometry.Homography;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.SmallLeastSquares;

/** The change of view on which some patches of the scene agree. Places are in pixels. */
final class ViewFit {
  /** In reduced pixels: the error of a patch, and the miss at which it no longer agrees. */
  private static final double ERROR = 0.25;

  static final double TOLERANCE = 0.8;

  /**
   * What a camera usually does. A tilt shortens one direction only in second order, so a ruler and
   * a moving grip cannot pass for one scene.
   */
  private static final double USUAL_FORESHORTENING = 0.01;

  private static final double USUAL_PERSPECTIVE = 0.05;

  final Homography view;

  /** The pairs that agree with it, each as its place in the first picture and in the later one. */
  final List<Vec2[]> agreeing;

  private final Homography start;
  private final Homography frame;
  private final SmallLeastSquares fit;

  /**
   * @param start a similarity that is roughly right
   * @param frame takes the first picture to about the unit circle
   * @param guess decides which pairs are used: those within {@code slack} of it
   * @param step the later picture's reduced pixel
   */
  ViewFit(
      List<Vec2[]> pairs,
      Homography start,
      Homography frame,
      Homography guess,
      double slack,
      double step) {
    this.start = start;
    this.frame = frame;
    List<Vec2[]> used = near(pairs, guess, slack * step);
    SmallLeastSquares last = fit(used, guess, slack * step, step);
    for (double reach = slack / 2; reach > TOLERANCE / 2; reach /= 2) {
      Homography known = view(last.solution());
      last = fit(near(pairs, known, 2 * reach * step), known, reach * step, step);
    }
    fit = last;
    view = view(fit.solution());
    agreeing = near(pairs, view, TOLERANCE * step);
  }

  static List<Vec2[]> near(List<Vec2[]> pairs, Homography view, double distance) {
    return pairs.stream()
        .filter(pair -> view.apply(pair[0]).distance(pair[1]) < distance)
        .collect(Collectors.toList());
  }

  private Homography view(double[] numbers) {
    return frame.then(Homography.nearIdentity(numbers)).then(frame.inverse()).then(start);
  }

  /** With Cauchy's weights, by the misses of an earlier view. */
  private SmallLeastSquares fit(List<Vec2[]> pairs, Homography known, double scale, double step) {
    double[] errors =
        pairs.stream()
            .mapToDouble(
                p -> ERROR * step * Math.hypot(1, 2 * known.apply(p[0]).distance(p[1]) / scale))
            .toArray();
    return new SmallLeastSquares(
        8,
        p -> {
          Homography tried = view(p);
          double[] misfits = new double[2 * errors.length + 4];
          misfits[0] = (p[0] - p[4]) / USUAL_FORESHORTENING;
          misfits[1] = (p[1] + p[3]) / USUAL_FORESHORTENING;
          misfits[2] = p[6] / USUAL_PERSPECTIVE;
          misfits[3] = p[7] / USUAL_PERSPECTIVE;
          for (int k = 0; k < errors.length; k++) {
            Vec2 miss = tried.apply(pairs.get(k)[0]).minus(pairs.get(k)[1]);
            misfits[2 * k + 4] = miss.x / errors[k];
            misfits[2 * k + 5] = miss.y / errors[k];
          }
          return misfits;
        });
  }

  /** The standard error that the view leaves in the strains at a point, in the worse direction. */
  double strainError(Vec2 point) {
    return IntStream.range(0, 4)
        .mapToObj(k -> Vec2.polar(k * Math.PI / 4))
        .mapToDouble(
            along -> fit.standardError(p -> Math.log(view(p).linear(point, along).length())))
        .max()
        .orElse(0);
  }
}
