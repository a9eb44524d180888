package org.floppynet.vision.specimen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floppynet.common.Progress;
import org.floppynet.vision.extract.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrutSurveyTest {
  private static StrutSurvey best(ImageProcessor picture) {
    SourcePicture source =
        new SourcePicture(picture, new PictureArea(picture, Optional.empty(), 1));
    return StrutSurvey.of(source.grey, source.area, 0, 0, Progress.NONE).get(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9, 20})
  void findsWidthAndPolarity(int width) {
    ByteProcessor picture =
        new Drawing().pen(width, 1).line(50, 50, 350, 50, 200, 250, 50, 50).picture(3);
    assertThat(best(picture).sign).isEqualTo(1);
    picture.invert();
    assertThat(best(picture).sign).isEqualTo(-1);
    assertThat(best(picture).width()).isCloseTo(width, within(0.2 * width));
  }

  @Test
  void boldMarksOfRulerDoNotOutscoreDimStruts() {
    Drawing drawing =
        new Drawing().pen(14, 0.45).line(120, 50, 360, 50, 240, 250, 120, 50).pen(2.5, 1);
    IntStream.range(1, 33).forEach(k -> drawing.line(10, 9 * k, 60, 9 * k));
    assertThat(best(drawing.picture(3)).width()).isCloseTo(14, within(3.0));
  }
}
