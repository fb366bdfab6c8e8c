package welltree.files.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "113940000 | 113.9 M USD",
        "4872300000 | 4,872.3 M USD",
        "-2346000 | -2.35 M USD",
        "81234.6 | 81,235 USD"
      })
  void moneyKeepsAtLeastThreeDigits(double usd, String text) {
    assertThat(Formats.money(usd, "USD")).isEqualTo(text);
  }

  @Test
  void smallerLossIsAGain() {
    assertThat(Formats.gain(-50, -200)).isEqualTo("+75.0%");
    assertThat(Formats.gain(90, 100)).isEqualTo("-10.0%");
  }

  @ParameterizedTest
  @CsvSource({"310, 0.31 s", "27400, 27 s", "250000, 4 min 10 s", "7500000, 2 h 5 min"})
  void durationHasItsTwoLargestUnits(long millis, String text) {
    assertThat(Formats.duration(Duration.ofMillis(millis))).isEqualTo(text);
  }

  @Test
  void tableAlignsTextLeftAndNumbersRight() {
    TextTable table = new TextTable(1, "Design", "NPV");
    table.row("a", "1,000");

    assertThat(table.lines()).containsExactly("Design    NPV", "a       1,000");
  }
}
