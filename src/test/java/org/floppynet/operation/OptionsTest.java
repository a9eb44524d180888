package org.floppynet.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.floppynet.common.InputException;
import org.floppynet.network.BoundaryRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Option<Integer> RADIUS = Option.integer("radius", "", 1, 0, 10, "");
  private static final Option<Double> NODE_RADIUS = Option.autoNumber("node_radius", "", 0, 10, "");
  private static final Option<Boolean> SHOW = Option.flag("show", "", false, "");
  private static final Option<BoundaryRule> RULE = Option.choice("rule", "", BoundaryRule.AUTO, "");
  private static final Option<String> TITLE = Option.text("title", "", "", "");
  private static final List<Option<?>> ALL =
      List.of(NODE_RADIUS, TITLE, RADIUS, SHOW, RULE, Option.SEED);

  @Test
  void readsWhatImageJsDialogMisreads() {
    Options options = Options.parse(ALL, "node_radius=9 radius=4 show=true title=[a radius=7] ");

    assertThat(options.get(RADIUS)).isEqualTo(4);
    assertThat(options.get(NODE_RADIUS)).isEqualTo(9);
    assertThat(options.get(SHOW)).isTrue();
    assertThat(options.get(TITLE)).isEqualTo("a radius=7");
  }

  @Test
  void bareKeyIsATickedBoxAndOthersKeepTheirDefaults() {
    Options options = Options.parse(ALL, "show");

    assertThat(options.get(SHOW)).isTrue();
    assertThat(options.get(NODE_RADIUS)).isNaN();
    assertThat(options.isChanged(RADIUS)).isFalse();
  }

  @Test
  void letterCaseAndHyphensDoNotMatterEvenInTurkish() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      Options options = Options.parse(ALL, "NODE-RADIUS=2.50 rule=LEFT-RIGHT");
      assertThat(options.toMacroText(List.of(NODE_RADIUS, RULE)))
          .isEqualTo("node_radius=2.5 rule=left_right");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "raduis=3|no option \"raduis\"",
        "radius=11|from 0 to 10",
        "radius=1.5|whole number",
        "radius|needs a value",
        "radius=1 radius=2|twice",
        "node_radius=0,5|with a point",
        "node_radius=NaN|auto, or a number",
        "show=maybe|true or false",
        "rule=rim|one of auto, none",
        "seed=1e30|whole number",
        "title=[open|never closed"
      })
  void mistakeIsNamed(String text, String message) {
    assertThatThrownBy(() -> Options.parse(ALL, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 500)
  void anyTextSurvivesARecording(
      @ForAll @StringLength(max = 10) @Chars({'[', ']', '\'', '"', ' ', '=', 'a', '\\', '\n'})
          String title,
      @ForAll long seed) {
    Options given = Options.DEFAULTS.with(TITLE, title).with(Option.SEED, Long.toString(seed));

    Options read = Options.parse(ALL, given.toMacroText(ALL));

    assertThat(read.get(TITLE)).isEqualTo(title);
    assertThat(read.get(Option.SEED)).isEqualTo(seed);
  }
}
