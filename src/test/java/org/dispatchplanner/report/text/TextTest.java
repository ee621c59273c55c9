package org.dispatchplanner.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "32704.4501|2|32,704.45",
        "-1234567.5|0|-1,234,568",
        "999.996|2|1,000.00",
        "-0.001|2|0.00",
        "NaN|2|-",
        "12|1|12.0"
      })
  void groupsAndRoundsNumbers(double value, int decimals, String shown) {
    assertThat(Numbers.fixed(value, decimals)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.0125, 1.25%", "0.0000031, 0.00031%", "1e-12, 0.00%", "-0.5, -50.00%"})
  void keepsTheDigitsOfASmallPercentage(double fraction, String shown) {
    assertThat(Numbers.percent(fraction)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "@x", "+A1", "-2+3", "\t=A1", " =A1"})
  void defusesAFormulaInCsv(String text) {
    assertThat(Text.forCsv(text)).isEqualTo("'" + text);
  }

  @Test
  void neverUnderstatesAGap() {
    assertThat(Numbers.gap(0.001845)).isEqualTo("0.19%");
    assertThat(Numbers.gap(0.0000311)).isEqualTo("0.0032%");
  }

  @Test
  void leavesOtherTextAloneInCsv() {
    assertThat(Text.forCsv("G-1")).isEqualTo("G-1");
    assertThat(Text.forCsv("")).isEmpty();
  }

  @Test
  void alignsWideCharactersAndDropsControlCodes() {
    StringWriter text = new StringWriter();
    new TextTable()
        .left("Unit")
        .right("MW")
        .row("발전기", "5")
        .row("a\u001bb", "120")
        .print(new PrintWriter(text, true));
    assertThat(text.toString().lines())
        .containsExactly("Unit     MW", "------  ---", "발전기    5", "a b     120");
  }

  @Test
  void writesJsonInFullPrecisionAndNeverAnInvalidNumber() {
    Json json =
        new Json()
            .put("mw", new double[] {0.1 + 0.2, Double.NaN, -0.0})
            .put("name", "a\"\n")
            .put("none", null)
            .put("list", List.of());
    assertThat(json.text())
        .isEqualTo(
            "{\n  \"mw\": [0.30000000000000004, null, 0.0],\n  \"name\": \"a\\\"\\n\",\n  \"none\": null,\n  \"list\": []\n}\n");
  }
}
