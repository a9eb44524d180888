package org.floppynet.operation.stretch;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.geometry.Vec2;
import org.floppynet.network.PixelScale;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.vision.track.Landmark;

/** Matched points in the before picture and a later one, typed or selected, in pixels. */
final class GivenLandmarks {
  static final Option<String> OPTION =
      Option.text(
              "landmarks",
              "Landmarks",
              "",
              "For a regular lattice: x,y,x_after,y_after in pixels of the before and the first later"
                  + " picture, with ; between points. If empty, point selections on both are used.")
          .in(OptionGroup.MEASUREMENT);

  /** A point selection names a pixel, whose centre lies half a pixel further. */
  private static final double TO_CENTRE = 0.5;

  private final List<double[]> pairs = new ArrayList<>();

  private GivenLandmarks() {}

  static GivenLandmarks typed(String text, ImagePlus before, ImagePlus after) {
    GivenLandmarks landmarks = new GivenLandmarks();
    for (String point : text.split(";", -1)) {
      if (!point.trim().isEmpty()) {
        double[] pair = numbers(point.trim());
        if (!isOn(before, pair[0], pair[1]) || !isOn(after, pair[2], pair[3])) {
          throw new InputException(
              "The landmark " + point.trim() + " lies outside its picture. Give it in pixels.");
        }
        landmarks.pairs.add(pair);
      }
    }
    return landmarks;
  }

  private static double[] numbers(String point) {
    String problem = "A landmark is four numbers, x,y,x_after,y_after, not \"" + point + "\".";
    try {
      double[] numbers =
          Arrays.stream(point.split("[,\\s]+", -1)).mapToDouble(Double::parseDouble).toArray();
      if (numbers.length != 4) {
        throw new InputException(problem);
      }
      return numbers;
    } catch (NumberFormatException e) {
      throw new InputException(problem, e);
    }
  }

  private static boolean isOn(ImagePlus picture, double x, double y) {
    return x >= 0 && y >= 0 && x <= picture.getWidth() && y <= picture.getHeight();
  }

  /** Whether the first later picture has points, which pair with those on the picture at rest. */
  static boolean areSelected(Request request) {
    return request.options().text(OPTION).trim().isEmpty()
        && request.afters().stream()
            .limit(1)
            .anyMatch(after -> after.isPicture() && points(after.picture()).npoints > 0);
  }

  /** The point selections of two pictures, paired in the order of the clicks. */
  static GivenLandmarks selected(ImagePlus before, ImagePlus after, Consumer<String> warn) {
    FloatPolygon from = points(before);
    FloatPolygon to = points(after);
    GivenLandmarks landmarks = new GivenLandmarks();
    if (from.npoints != to.npoints) {
      warn.accept(
          "The point selections were not used as landmarks: the before picture has "
              + from.npoints
              + " and "
              + after.getTitle()
              + " has "
              + to.npoints
              + ".");
      return landmarks;
    }
    for (int k = 0; k < from.npoints; k++) {
      double[] pair = {from.xpoints[k], from.ypoints[k], to.xpoints[k], to.ypoints[k]};
      landmarks.pairs.add(Arrays.stream(pair).map(value -> value + TO_CENTRE).toArray());
    }
    return landmarks;
  }

  private static FloatPolygon points(ImagePlus picture) {
    Roi selection = picture.getRoi();
    return selection instanceof PointRoi ? selection.getFloatPolygon() : new FloatPolygon();
  }

  List<Landmark> inUnits(PixelScale before, ExifTurning after) {
    List<Landmark> landmarks = new ArrayList<>();
    for (double[] pair : pairs) {
      Vec2 later = after.turned(pair[2], pair[3]);
      landmarks.add(
          new Landmark(pair[0] * before.width(), pair[1] * before.height(), later.x, later.y));
    }
    return landmarks;
  }
}
