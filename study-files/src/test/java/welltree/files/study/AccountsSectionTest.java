package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.input.BadInputException;
import welltree.testsupport.Channels;

class AccountsSectionTest {
  @TempDir Path folder;

  @Test
  void aFixedCostBringsTheEconomicLimitUnlessThatIsTurnedOff() {
    String fixed = "economics.fixed-cost=2 M USD/year";

    assertThat(
            Stream.of(
                    ChannelsStudy.read(),
                    ChannelsStudy.read(fixed),
                    ChannelsStudy.read(fixed, "economics.economic-limit=false"))
                .map(loaded -> loaded.study().economics().accounts().economicLimit()))
        .containsExactly(false, true, false);
  }

  @Test
  void aSecondCurrencyIsRefusedWithBothLines() throws IOException {
    String study = Files.readString(Channels.STUDY).replace("6 USD/STB", "60 NOK/STB");
    Path file = Files.writeString(folder.resolve("two.yaml"), study);

    assertThatThrownBy(() -> StudyFile.read(file, List.of("deck=" + Channels.DECK)))
        .hasMessageContainingAll(
            "two.yaml, line 18: economics.water-production-cost: This is in NOK, and a study has one currency",
            "two.yaml, line 17: economics.oil-price: 50 USD/STB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wells.0.cost=5 M EUR                                       | wells.0.cost: This is in EUR
          economics.oil-price=[{price: 45 EUR/STB}]                  | oil-price.0.price: This is in EUR
          economics.investments=[{at: 1 year, cost: £3m}]            | investments.0.cost: This is in GBP
          economics.investments=[{at: 2029-06-01, cost: 3 M USD}]    | which the deck dates 2030-01-01
          economics.investments=[{at: 2031, cost: 3 M USD}]          | is not a date
          economics.investments=[{at: 2031-01-01}]                   | cost: This is missing
          economics.investments=[{date: 2031-01-01, cost: 3 M USD}]  | investments.0.date
          economics.abandonment-cost=-3 M USD                        | zero or more
          economics.fixed-cost=3 M USD                               | a cost in time
          economics.tax=78                                           | ambiguous
          economics.royalty=100%                                     | less than 100%
          economics.depreciation=18 months                           | a whole number of years
          economics.depreciation=0                                   | a whole number of years
          """)
  void aSlipIsRefusedByItsCause(String override, String cause) {
    assertThatThrownBy(() -> ChannelsStudy.read(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(override, cause);
  }

  @Test
  void whatHasNoEffectIsPointedOut() {
    LoadedStudy loaded =
        ChannelsStudy.read(
            "economics.depreciation=5", "economics.investments=[{at: 2050-01-01, cost: 1 M USD}]");

    assertThat(String.join("\n", loaded.warnings()))
        .contains("because there is no tax", "never paid, because the forecast ends on 2039-11-10");
  }
}
