package welltree.engine.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.simulation.Production;

/** Oil fetches 1 for each m³, and steps last 365 days from 1 January 2029. */
class CashBookTest {
  private static final double STEP = 365 * 86_400.0;
  private static final long START = 1_861_920_000L;
  private static final Design NO_WELLS = new Design(List.of());
  private static final Design DRILLS_A =
      new Design(
              List.of(
                  new WellPlan(
                      "A",
                      new Placement.Vertical(new Column(1, 1)),
                      List.of(),
                      null,
                      Map.of(),
                      Interventions.NONE)))
          .numbered(List.of("A"));

  private static Accounts limit(double abandonment, Accounts.Investment... investments) {
    return new Accounts("EUR", START, List.of(investments), abandonment, true, 0, 0, 1);
  }

  /** With a fixed cost of 10 a step, and a well A that costs 50. */
  private static Economics economics(Accounts accounts, double discountRate) {
    return new Economics(
        Map.of(CashItem.OIL, Price.constant(1), CashItem.FIXED_COST, Price.constant(10 / STEP)),
        Map.of("A", 50.0),
        discountRate,
        0,
        accounts);
  }

  private static Production oil(double... bySteps) {
    List<Production.Totals> steps = new ArrayList<>();
    double total = 0;
    for (double oil : bySteps) {
      total += oil;
      steps.add(new Production.Totals((steps.size() + 1) * STEP, total, 0, 0, 0));
    }
    return new Production(steps, Map.of("A", new Production.WellTotals(total, 0, 0, 0, 0)));
  }

  private static CashBook book(Accounts accounts, double... oil) {
    return new CashBook(economics(accounts, 0), NO_WELLS, Map.of(), oil(oil), 0);
  }

  @Test
  void theFieldRunsThroughALossThatLaterStepsMakeGood() {
    CashBook book = book(limit(0), 30, 4, 17, 9, 2);

    assertThat(book.end()).isEqualTo(3 * STEP);
    assertThat(book.npv()).isCloseTo(20 - 6 + 7, within(1e-9));
    assertThat(book.cashFlows())
        .extracting(flow -> Math.round(flow.cash()))
        .containsExactly(0L, 20L, -6L, 7L, 0L, 0L);
  }

  @Test
  void aSmallLossIsBorneToPutOffTheAbandonment() {
    CashBook book =
        new CashBook(economics(limit(100), 0.1), NO_WELLS, Map.of(), oil(30, 5, 0, 0), 0);
    CashBook cheap =
        new CashBook(economics(limit(40), 0.1), NO_WELLS, Map.of(), oil(30, 5, 0, 0), 0);

    // A step's interest is just under 10 on the one abandonment, and 4 on the other.
    assertThat(book.end()).isEqualTo(2 * STEP);
    assertThat(cheap.end()).isEqualTo(STEP);
  }

  @Test
  void whatFallsDueOnceTheFieldHasStoppedIsNotPaid() {
    Economics economics = economics(limit(0, new Accounts.Investment(STEP, 30)), 0);

    CashBook poor = new CashBook(economics, DRILLS_A, Map.of("A", 1.5 * STEP), oil(30, 89), 0);
    CashBook rich = new CashBook(economics, DRILLS_A, Map.of("A", 1.5 * STEP), oil(30, 91), 0);

    assertThat(poor.npv()).isCloseTo(20, within(1e-9));
    assertThat(rich.npv()).isCloseTo(20 + 81 - 30 - 50, within(1e-9));
  }

  @Test
  void theFieldCannotStopInThePast() {
    CashBook book =
        new CashBook(economics(limit(0), 0), NO_WELLS, Map.of(), oil(30, 4, 4, 4), 2.5 * STEP);

    assertThat(book.npv()).isCloseTo(20 - 6 - 6, within(1e-9));
  }

  @Test
  void volumesEndWithTheField() {
    List<Production> produced =
        CashBook.produced(List.of(book(limit(0), 30, 4), book(limit(0), 30, 14)));

    assertThat(produced).extracting(one -> one.atHorizon().oil()).containsExactly(30.0, 44.0);
    assertThat(produced).allMatch(one -> one.wells().isEmpty());
    assertThat(CashBook.produced(List.of(book(limit(0), 30, 14)))).containsExactly(oil(30, 14));
  }

  @Test
  void aStepThatSpansNewYearIsTaxedInBothYearsAndALossIsNeverRefunded() {
    // From 20 October 2028, a fifth of each step lies in the old year.
    Accounts accounts = new Accounts("EUR", START - 73 * 86_400, List.of(), 0, false, 0, 0.5, 1);

    List<Returns.CalendarYear> years =
        Returns.of(List.of(book(accounts, 110, 0)), price -> 1).years();

    assertThat(years).extracting(Returns.CalendarYear::year).containsExactly(2028, 2029, 2030);
    assertThat(
            years.stream()
                .mapToDouble(year -> year.items().getOrDefault(CashItem.TAX, 0.0))
                .toArray())
        .containsExactly(new double[] {-20 / 2.0, -(80 - 2) / 2.0, 0}, within(1e-9));
  }

  @Test
  void gasAtANegativePriceEarnsNoRoyaltyBack() {
    Economics economics =
        new Economics(
            Map.of(CashItem.OIL, Price.constant(1), CashItem.GAS, Price.constant(-1)),
            Map.of(),
            0,
            0,
            new Accounts("EUR", START, List.of(), 0, false, 0.1, 0, 1));

    assertThat(
            economics.npv(
                NO_WELLS,
                Map.of(),
                new Production(List.of(new Production.Totals(STEP, 100, 0, 0, 30)))))
        .isCloseTo(100 - 10 - 30, within(1e-9));
  }

  @Test
  void theGainAddsUpWithTaxAndWithFieldsThatStopOnDifferentDates() {
    Economics economics =
        economics(
            new Accounts(
                "EUR", START, List.of(new Accounts.Investment(STEP, 8)), 6, true, 0.1, 0.4, 3),
            0.1);
    CashBook base = new CashBook(economics, NO_WELLS, Map.of(), oil(40, 5, 1, 0), 0);
    CashBook plan = new CashBook(economics, DRILLS_A, Map.of("A", STEP / 2), oil(70, 90, 40, 2), 0);

    ItemizedNpv.Gain gain = ItemizedNpv.of(List.of(plan)).gainOver(ItemizedNpv.of(List.of(base)));

    assertThat(List.of(base.end(), plan.end())).containsExactly(STEP, 3 * STEP);
    assertThat(gain.amounts().get(CashItem.TAX)).isNegative();
    assertThat(gain.amounts().values().stream().reduce(gain.timing(), Double::sum))
        .isCloseTo(plan.npv() - base.npv(), within(1e-9));
  }
}
