package org.floppynet.operation.stretch;

import ij.ImagePlus;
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
import org.floppynet.operation.picture.ClickedPoints;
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
            .anyMatch(
                after ->
                    after.isPicture() && !ClickedPoints.of(after.picture().getRoi()).isEmpty());
  }

  /** The point selections of two pictures, paired in the order of the clicks. */
  static GivenLandmarks selected(ImagePlus before, ImagePlus after, Consumer<String> warn) {
    List<Vec2> from = ClickedPoints.of(before.getRoi());
    List<Vec2> to = ClickedPoints.of(after.getRoi());
    GivenLandmarks landmarks = new GivenLandmarks();
    if (from.size() != to.size()) {
      warn.accept(
          "The point selections were not used as landmarks: the before picture has "
              + from.size()
              + " and "
              + after.getTitle()
              + " has "
              + to.size()
              + ".");
      return landmarks;
    }
    for (int k = 0; k < from.size(); k++) {
      landmarks.pairs.add(new double[] {from.get(k).x, from.get(k).y, to.get(k).x, to.get(k).y});
    }
    return landmarks;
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
