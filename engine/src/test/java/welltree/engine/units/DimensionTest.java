package welltree.engine.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.input.BadInputException;

class DimensionTest {
  /** The sizes are those of NIST Special Publication 811. */
  @ParameterizedTest
  @CsvSource({
    "LENGTH, 2000 ft, 609.6",
    "LENGTH, 8.5 IN, 0.2159",
    "LENGTH, .4km, 400",
    "PRESSURE, 420 BarsA, 4.2e7",
    "PRESSURE, 1000 psi, 6894757",
    "PRESSURE, 4.2E+1 MPa, 4.2e7",
    "TIME, 10 years, 315576000",
    "TIME, 1 month, 2629800",
    "TIME, 2 h, 7200",
    "LIQUID_RATE, 86400 sm3/day, 1",
    "LIQUID_RATE, 86400 m³/d, 1",
    "LIQUID_RATE, 86400\u00a0m^3 / Day, 1",
    "LIQUID_RATE, 86400 stb/d, 0.1589873",
    "LIQUID_RATE, 86400 bbl/day, 0.1589873",
    "LIQUID_RATE, 86400 barrels per day, 0.1589873",
    "LIQUID_RATE, 86400 BWPD, 0.1589873",
    "LIQUID_PRICE, 50USD/STB, 314.4905",
    "LIQUID_PRICE, 50 $/bbl, 314.4905",
    "LIQUID_PRICE, $50/bbl, 314.4905",
    "LIQUID_PRICE, USD 50 per barrel, 314.4905",
    "LIQUID_PRICE, 300 usd/Sm3, 300",
    "GAS_PRICE, 2.831685 USD/Mscf, 0.1",
    "GAS_PRICE, −0.1 USD/m3, -0.1",
    "LIQUID_PRICE, 800 NOK/STB, 5031.849",
    "LIQUID_PRICE, €300/m3, 300",
    "LIQUID_PRICE, NOK 300 per sm3, 300",
    "MONEY, 40 M EUR, 4e7",
    "MONEY, 40 MNOK, 4e7",
    "MONEY, GBP 5k, 5000",
    "MONEY, 7 MMK, 7",
    "MONEY, 7 KWD, 7",
    "MONEY, 7 M MXN, 7e6",
    "MONEY_RATE, 31.5576 M DKK/year, 1",
    "COST_OF_LENGTH, 2 M BRL/km, 2000",
    "LIQUID_RATE, 0, 0"
  })
  void convertsToSi(Dimension dimension, String text, double si) {
    assertThat(dimension.parse(text)).isCloseTo(si, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LIQUID_RATE | 1,500 STB/day | thousands or decimals",
        "LIQUID_RATE | 1 500 STB/day | thousands or decimals",
        "LIQUID_RATE | 1500 | has no unit",
        "LIQUID_RATE | 1500 rb/day | Use m3/day or STB/day",
        "LIQUID_RATE | 1500 bar | not known for a rate",
        "PRESSURE | 100 psig | absolute pressure",
        "LIQUID_PRICE | 50 EURO/bbl | Use USD/STB",
        "LIQUID_PRICE | 3 USD/Mscf | a price of liquid",
        "TIME | 10 m | not known for a time",
        "LENGTH | 1.500.000 m | not a number",
        "LENGTH | 1e999 m | not known",
        "LENGTH | NaN m | not a number"
      })
  void refusesWhatIsAmbiguousOrUnknownAndNamesTheCause(
      Dimension dimension, String text, String cause) {
    assertThatThrownBy(() -> dimension.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(text, cause);
  }

  @ParameterizedTest
  @CsvSource({"10%, 0.1", "10 %, 0.1", "0.1, 0.1", "7.3%, 0.073", "1.0, 1", "0, 0"})
  void percentageAndFractionAreTheSameNumber(String text, double fraction) {
    assertThat(Quantity.fraction(text)).isEqualTo(fraction);
  }

  @ParameterizedTest
  @CsvSource({"10, 10% or 0.1", "1, 1% or 0.01"})
  void shareWithoutPercentSignIsAmbiguousFromOneUp(String text, String remedy) {
    assertThatThrownBy(() -> Quantity.fraction(text)).hasMessageContainingAll("ambiguous", remedy);
  }

  @ParameterizedTest
  @CsvSource({
    "800 nok/STB, NOK",
    "$50/bbl, USD",
    "US$ 5, USD",
    "£2m, GBP",
    "7 MMK, MMK",
    "7 MM KES, KES",
    "0,",
    "5 m,",
    "2031-02-03,"
  })
  void aSumNamesItsCurrency(String text, String code) {
    assertThat(Currencies.in(text)).isEqualTo(Optional.ofNullable(code));
  }
}
