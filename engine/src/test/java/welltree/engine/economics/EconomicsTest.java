package welltree.engine.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.simulation.Production;

class EconomicsTest {
  private static final double YEAR = 365.25 * 86_400;
  private static final Design NO_WELLS = new Design(List.of());
  private static final Price FREE = Price.constant(0);

  private static Production.Totals after(double years, double oil, double water, double injected) {
    return new Production.Totals(years * YEAR, oil, water, injected, 0);
  }

  private static List<CashFlow> cashFlows(Economics economics, Production production) {
    return new CashBook(economics, NO_WELLS, Map.of(), production, 0).cashFlows();
  }

  private static Design drilling(String... names) {
    return new Design(
        Stream.of(names)
            .map(
                name ->
                    new WellPlan(
                        name,
                        new Placement.Vertical(new Column(1, 1)),
                        List.of(),
                        null,
                        Map.of(),
                        Interventions.NONE))
            .toList());
  }

  @Test
  void cashIsDiscountedToTheReferenceDateAndInjectedGasHasItsCost() {
    var economics =
        new Economics(
            Map.of(
                CashItem.OIL,
                Price.constant(50),
                CashItem.GAS,
                FREE,
                CashItem.WATER_PRODUCTION,
                FREE,
                CashItem.WATER_INJECTION,
                FREE,
                CashItem.RUNNING_COST,
                FREE,
                CashItem.GAS_INJECTION,
                Price.constant(2)),
            Map.of("W", 1000.0),
            0.1,
            YEAR,
            Accounts.NONE);
    var production =
        new Production(List.of(new Production.Totals(2 * YEAR, 121, 0, 0, 0, null, 275.0)));

    // −1000·1.1 + (121·50 − 275·2) / 1.1
    assertThat(economics.npv(drilling("W"), Map.of(), production)).isCloseTo(3900, within(1e-9));
    assertThatThrownBy(
            () -> economics.npv(NO_WELLS, Map.of(), new Production(List.of(after(1, 1, 0, 0)))))
        .hasMessageContaining("gas-injection-cost");
  }

  @Test
  void eachStepsVolumesAreDiscountedFromItsEnd() {
    var production = new Production(List.of(after(1, 110, 0, 110), after(2, 231, 121, 352)));

    // (110·50 − 110·3) / 1.1 + (121·50 − 121·6 − 242·3) / 1.21 = 4700 + 3800
    assertThat(Economics.ofFluids(50, 0, 6, 3, 0.1).npv(NO_WELLS, Map.of(), production))
        .isCloseTo(8500, within(1e-9));
  }

  @Test
  void gasEarnsItsPrice() {
    var production = new Production(List.of(new Production.Totals(1, 0, 0, 0, 1000)));

    assertThat(Economics.ofFluids(50, 0.25, 6, 3, 0).npv(NO_WELLS, Map.of(), production))
        .isEqualTo(250);
  }

  @Test
  void aPriceThatChangesWithinAStepAppliesToItsShareOfTheStep() {
    Price oil =
        new Price(
            50,
            List.of(
                new Price.Change(YEAR, 60),
                new Price.Change(1.25 * YEAR, 80),
                new Price.Change(1.75 * YEAR, 40)));
    var production =
        new Production(List.of(after(1, 100, 0, 0), after(2, 200, 0, 0), after(3, 300, 0, 0)));

    assertThat(
            cashFlows(
                new Economics(
                    Map.of(
                        CashItem.OIL,
                        oil,
                        CashItem.GAS,
                        FREE,
                        CashItem.WATER_PRODUCTION,
                        FREE,
                        CashItem.WATER_INJECTION,
                        FREE,
                        CashItem.RUNNING_COST,
                        FREE),
                    Map.of(),
                    0,
                    0,
                    Accounts.NONE),
                production))
        .extracting(CashFlow::cash)
        .containsExactly(0.0, 5000.0, 25 * 60 + 50 * 80 + 25 * 40.0, 4000.0);
  }

  @Test
  void wellsArePaidForAtTheStartAndOnlyIfTheyAreDrilled() {
    var economics =
        new Economics(
            Map.of(
                CashItem.OIL,
                Price.constant(11),
                CashItem.GAS,
                FREE,
                CashItem.WATER_PRODUCTION,
                FREE,
                CashItem.WATER_INJECTION,
                FREE,
                CashItem.RUNNING_COST,
                FREE),
            Map.of("A", 300.0, "B", 500.0),
            0.1,
            0,
            Accounts.NONE);
    var production = new Production(List.of(after(1, 100, 0, 0)));

    assertThat(economics.npv(drilling("A", "OLD"), Map.of(), production))
        .isCloseTo(1000 - 300, within(1e-9));
  }

  @Test
  void aProducerCostsOnlyWhileItFlowsAndNeverNothingForWantOfData() {
    var economics =
        new Economics(
            Map.of(
                CashItem.OIL,
                FREE,
                CashItem.GAS,
                FREE,
                CashItem.WATER_PRODUCTION,
                FREE,
                CashItem.WATER_INJECTION,
                FREE,
                CashItem.RUNNING_COST,
                Price.constant(2)),
            Map.of(),
            0,
            0,
            Accounts.NONE);
    var known =
        new Production(
            List.of(
                new Production.Totals(100, 0, 0, 0, 0, 300.0, null),
                new Production.Totals(200, 0, 0, 0, 0, 350.0, null)));

    assertThat(cashFlows(economics, known))
        .extracting(CashFlow::cash)
        .containsExactly(0.0, -600.0, -100.0);
    assertThatThrownBy(
            () -> economics.npv(NO_WELLS, Map.of(), new Production(List.of(after(1, 1, 1, 1)))))
        .hasMessageContaining("did not report");
  }

  @Test
  void aVolumeThatIsNotANumberIsNeverValued() {
    assertThatThrownBy(() -> after(1, Double.NaN, 0, 0)).hasMessageContaining("not a finite");
  }
}
