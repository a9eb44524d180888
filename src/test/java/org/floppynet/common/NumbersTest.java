package org.floppynet.common;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Property(seed = "1")
  void exactTextLosesNothing(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    String text = Numbers.exact(value);

    assertThat(Double.isNaN(value) ? text.isEmpty() : Double.parseDouble(text) == value).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.012345, 0.0123",
    "-1.9999, -2",
    "1234.5, 1235",
    "2.5e-7, 2.5e-7",
    "3e9, 3e9"
  })
  void briefTextHasAboutThreeDigits(double value, String text) {
    assertThat(Numbers.brief(value)).isEqualTo(text);
  }

  @Test
  void quantilesPassOverWhatWasNotMeasured() {
    double[] values = {4, Double.NaN, 1, 2, 3};

    assertThat(Numbers.median(values)).isEqualTo(2.5);
    assertThat(Numbers.quantile(values, 1)).isEqualTo(4);
    assertThat(Numbers.median(new double[] {Double.NaN})).isNaN();
  }
}
