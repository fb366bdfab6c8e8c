package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.economics.CashItem;
import welltree.engine.economics.Price;
import welltree.engine.input.BadInputException;

/** The example's deck starts on 1 January 2030. */
class PriceDeckTest {
  private static LoadedStudy withOil(String prices) {
    return ChannelsStudy.read("economics.oil-price=" + prices);
  }

  @Test
  void datesCountFromTheDecksStartAndThoseBeforeItGiveTheFirstPrice() {
    LoadedStudy loaded =
        withOil(
            "[{from: 2020-01-01, price: 1 USD/m3}, {from: 2029-06-01, price: 2 USD/m3}, {from: 2031-02-01, price: 3 USD/m3}, {from: 1000 days, price: 4 USD/m3}]");

    assertThat(loaded.study().economics().price(CashItem.OIL))
        .isEqualTo(
            new Price(
                2,
                List.of(
                    new Price.Change((365 + 31) * 86_400, 3), new Price.Change(86_400_000, 4))));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void changesThatAllMissTheForecastGetAWarningWithItsDates() {
    assertThat(withOil("[{price: 1 USD/m3}, {from: 2050-01-01, price: 2 USD/m3}]").warnings())
        .singleElement()
        .asString()
        .contains("from 2030-01-01 to 2039-11-10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [{from: 2031-01-01, price: 1 USD/m3}]                   | starts on 2030-01-01
          [{price: 1 USD/m3}, {price: 2 USD/m3}]                  | from: This is missing
          [{price: 1 USD/m3}, {from: 01/02/2031, price: 2 USD/m3}] | is ambiguous
          [{price: 1 USD/m3}, {from: 2031, price: 2 USD/m3}]      | is not a date
          [{price: 1 USD/m3}, {from: 2031-02-30, price: 2 USD/m3}] | is not a date
          [{from: 0, price: 1 USD/m3}, {from: 2029-01-01, price: 2 USD/m3}] | later than the entry before
          [{prize: 1 USD/m3}]                                     | Did you mean 'price'
          [1 USD/m3, 2 USD/m3]                                    | Expected keys with values
          []                                                      | a price, or a list
          """)
  void aPriceDeckThatCouldBeMisreadIsRefused(String prices, String cause) {
    assertThatThrownBy(() -> withOil(prices))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
