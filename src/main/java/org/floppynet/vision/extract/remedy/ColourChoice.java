package org.floppynet.vision.extract.remedy;

import java.util.List;
import java.util.Optional;
import org.floppynet.vision.specimen.Colour;
import org.floppynet.vision.specimen.LightField;
import org.floppynet.vision.specimen.SourcePicture;

/** Chooses the grey that tells known colours of the specimen from known others. */
final class ColourChoice {
  /**
   * Hue does not change with the light. It is used alone if it sets the specimen off from all else
   * by this share of its contrast; less would drown in a JPEG's noise.
   */
  private static final double LEAST_HUE = 0.3;

  private ColourChoice() {}

  static SourcePicture picture(
      SourcePicture picture, LightField light, List<Colour> faces, List<Colour> others) {
    Colour change = faces.get(0).minus(light.ground);
    Colour hue = change.across(light.ground);
    double least = LEAST_HUE * change.length();
    boolean byHue =
        picture.hasColours()
            && faces.stream().allMatch(face -> face.along(hue) > least)
            && others.stream().allMatch(other -> Math.abs(other.along(hue)) < 0.2 * hue.length());
    if (byHue) {
      return picture.inHue(hue);
    }
    // Against the ground alone a plain mix will do, which keeps faint struts.
    return faces.size() + others.size() == 2
        ? picture.along(change)
        : picture.keyed(light, faces, others);
  }

  static Optional<PictureReading> reading(
      SourcePicture picture, LightField light, List<Colour> faces, List<Colour> others) {
    return PictureReading.surveyed(picture(picture, light, faces, others), 1);
  }
}
