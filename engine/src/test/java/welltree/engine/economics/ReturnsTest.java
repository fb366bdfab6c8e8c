package welltree.engine.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.simulation.Production;

class ReturnsTest {
  private static final double YEAR = 365.25 * 86_400;

  /** Of what is spent at the start, and then of the cash at the end of each year. */
  private static Returns returns(double spent, String yearly) {
    List<Production.Totals> steps = new ArrayList<>();
    double oil = 0;
    double water = 0;
    for (double cash : Stream.of(yearly.split(" ")).mapToDouble(Double::parseDouble).toArray()) {
      oil += Math.max(0, cash);
      water += Math.max(0, -cash);
      steps.add(new Production.Totals((steps.size() + 1) * YEAR, oil, water, 0, 0));
    }
    Economics economics = Economics.ofFluids(1, 0, 1, 0, 0).plus(Map.of("A", spent));
    Design design =
        new Design(
            List.of(
                new WellPlan(
                    "A",
                    new Placement.Vertical(new Column(1, 1)),
                    List.of(),
                    null,
                    Map.of(),
                    Interventions.NONE)));
    Production production = new Production(steps);
    return Returns.of(
        List.of(new CashBook(economics, design, Map.of(), production, 0)),
        price -> economics.atOilPrice(price).npv(design, Map.of(), production));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # spent | yearly       | payback | rate | break-even price
          100     | 0 121        | 2       | 0.1  | 0.826446281
          100     | 0 81         |         | -0.1 | 1.234567901
          # The second root, at -50%, comes of the last cost.
          100     | 250 -100     | 1       | 1    | 0.8
          # Both 10% and 20% are roots.
          100     | 230 -132     |         |      | 1.008695652
          # It is in debt again after the second year.
          100     | 200 -200 400 | 3       | 1    | 0.5
          0       | 50 50        |         |      |
          0       | 50 -10       |         |      | 0.2
          100     | -5 -5        |         |      |
          0       | 0            |         |      |
          """)
  void eachFigureIsRightOrAbsent(
      double spent, String yearly, Double paybackYears, Double rate, Double price) {
    Returns returns = returns(spent, yearly);

    assertThat(returns.payback()).isEqualTo(paybackYears == null ? null : paybackYears * YEAR);
    assertCloseOrAbsent(returns.internalRate(), rate);
    assertCloseOrAbsent(returns.breakEvenOilPrice(), price);
  }

  @Test
  void aStudyWithoutADateCountsItsYearsFromOne() {
    assertThat(returns(100, "30").years().get(0).year()).isEqualTo(1);
    assertThat(Accounts.NONE.dateAt(0)).isEmpty();
  }

  private static void assertCloseOrAbsent(Double actual, Double expected) {
    if (expected == null) {
      assertThat(actual).isNull();
    } else {
      assertThat(actual).isCloseTo(expected, within(1e-8));
    }
  }
}
