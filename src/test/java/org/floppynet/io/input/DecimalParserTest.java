package org.floppynet.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalParserTest {
  @Property(seed = "1", tries = 2000)
  void shortAndLongNumbersAreReadAsJavaReadsThem(
      @ForAll long digits, @ForAll @IntRange(min = 0, max = 20) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();

    assertThat(DecimalParser.parse(text)).isEqualTo(Double.parseDouble(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-", "1d"})
  void anythingElseIsNoNumber(String text) {
    assertThat(DecimalParser.parse(text)).isNaN();
  }
}
