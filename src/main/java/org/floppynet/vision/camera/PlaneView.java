package org.floppynet.vision.camera;

import java.awt.Point;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Affine2;
import org.floppynet.geometry.Homography;
import org.floppynet.geometry.Vec2;
import org.floppynet.numeric.SmallLeastSquares;

/** How a camera sees the specimen's plane: in perspective, and through a lens that bends lines. */
@Internal
public final class PlaneView {
  /** In pixels: the error of a corner. One that misses by many times the usual is left out. */
  private static final double CORNER_ERROR = 0.15;

  private static final double OUTLIER = 4;

  /** What is usual for a lens, where the picture's corner is at radius 1. */
  private static final double[] USUAL_LENS = {0.3, 0.03, 0.05, 0.05};

  /** From the plane to the picture's frame without the lens, and from there to pixels. */
  private final Homography perspective;

  private final Homography toPixels;

  /** The factors of the squared radius and of its square, and the centre of the distortion. */
  private final double[] lens;

  private PlaneView(Homography perspective, Homography toPixels, double... lens) {
    this.perspective = perspective;
    this.toPixels = toPixels;
    this.lens = lens;
  }

  private static Homography frame(Vec2 size) {
    return Homography.normalising(size.times(0.5), size.length() / 2);
  }

  /**
   * From a rectangle's corners, clockwise from the top left. They tell nothing of the lens.
   *
   * @param sides its width and height in the plane
   * @param size that of the picture
   */
  public static PlaneView ofRectangle(List<Vec2> corners, Vec2 sides, Vec2 size) {
    Homography stretch =
        Homography.fromUnitSquare(Vec2.ZERO, new Vec2(sides.x, 0), sides, new Vec2(0, sides.y));
    Homography seen =
        Homography.fromUnitSquare(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
    return new PlaneView(
        stretch.inverse().then(seen).then(frame(size)), frame(size).inverse(), 0, 0, 0, 0);
  }

  /** From a board whose squares have this side in the plane. */
  public static PlaneView ofBoard(BoardCorners board, double square, Vec2 size) {
    PlaneView all = fitted(board.places, square, size);
    double limit = OUTLIER * Math.max(CORNER_ERROR, Numbers.median(all.misses(board, square)));
    Map<Point, Vec2> sound = new LinkedHashMap<>(board.places);
    sound
        .entrySet()
        .removeIf(c -> all.pixel(inPlane(c.getKey(), square)).distance(c.getValue()) > limit);
    return fitted(sound, square, size);
  }

  public static Vec2 inPlane(Point cell, double square) {
    return new Vec2(square * cell.x, square * cell.y);
  }

  private static PlaneView fitted(Map<Point, Vec2> corners, double square, Vec2 size) {
    Homography frame = frame(size);
    Homography toPixels = frame.inverse();
    Affine2.Fit affine = new Affine2.Fit();
    corners.forEach((cell, place) -> affine.add(inPlane(cell, square), frame.apply(place), 1));
    Homography start = Homography.of(affine.solve(square / 100));
    Function<double[], PlaneView> view =
        p ->
            new PlaneView(
                start.then(Homography.nearIdentity(p)), toPixels, Arrays.copyOfRange(p, 8, 12));
    return view.apply(
        new SmallLeastSquares(
                12,
                p -> {
                  PlaneView tried = view.apply(p);
                  DoubleStream.Builder misfits = DoubleStream.builder();
                  IntStream.range(0, 4).forEach(k -> misfits.add(p[8 + k] / USUAL_LENS[k]));
                  corners.forEach(
                      (cell, place) -> {
                        Vec2 miss = tried.pixel(inPlane(cell, square)).minus(place);
                        misfits.add(miss.x / CORNER_ERROR).add(miss.y / CORNER_ERROR);
                      });
                  return misfits.build().toArray();
                })
            .solution());
  }

  /** In pixels: how far each corner lies from where this view has it. */
  public double[] misses(BoardCorners board, double square) {
    return board.places.entrySet().stream()
        .mapToDouble(c -> pixel(inPlane(c.getKey(), square)).distance(c.getValue()))
        .toArray();
  }

  /** Where a point of the plane is seen. */
  public Vec2 pixel(Vec2 point) {
    return toPixels.apply(bent(perspective.apply(point)));
  }

  private Vec2 bent(Vec2 straight) {
    Vec2 arm = new Vec2(straight.x - lens[2], straight.y - lens[3]);
    // Beyond the picture the polynomial would fold back into it.
    double square = Math.min(arm.dot(arm), 1.3);
    return straight.plus(square * (lens[0] + square * lens[1]), arm);
  }

  /** The point of the plane that a pixel shows. */
  public Vec2 point(Vec2 pixel) {
    Vec2 seen = toPixels.inverse().apply(pixel);
    Vec2 straight = seen;
    for (int round = 0; round < 40; round++) {
      straight = straight.plus(seen.minus(bent(straight)));
    }
    return perspective.inverse().apply(straight);
  }

  /** By what share the lens moves the picture's corners outwards; negative for a barrel. */
  public double distortion() {
    return lens[0] + lens[1];
  }
}
