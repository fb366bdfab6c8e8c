package welltree.engine.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.simulation.Production;

class ItemizedNpvTest {
  private static final double YEAR = 365.25 * 86_400;
  private static final Design ONE_WELL =
      new Design(
          List.of(
              new WellPlan(
                  "W",
                  new Placement.Vertical(new Column(1, 1)),
                  List.of(),
                  null,
                  Map.of(),
                  Interventions.NONE)));

  private static final ItemizedNpv.Entry NOTHING = new ItemizedNpv.Entry(0, 0);

  /** Money halves in value each year. */
  private static final Economics OIL_ALONE = Economics.ofFluids(10, 0, 0, 0, 1);

  private static Production oilByYear(double first, double second) {
    return new Production(
        List.of(
            new Production.Totals(YEAR, first, 0, 0, 0),
            new Production.Totals(2 * YEAR, first + second, 0, 0, 0)));
  }

  private static ItemizedNpv itemized(Economics economics, List<Production> realizations) {
    return ItemizedNpv.of(
        realizations.stream()
            .map(one -> new CashBook(economics, ONE_WELL, Map.of(), one, 0))
            .toList());
  }

  private static ItemizedNpv.Gain gain(Production base, Production plan) {
    return itemized(OIL_ALONE, List.of(plan)).gainOver(itemized(OIL_ALONE, List.of(base)));
  }

  @Test
  void moreOilAtTheSameTimesIsOilAndTheSameOilSoonerIsTiming() {
    ItemizedNpv.Gain more = gain(oilByYear(100, 100), oilByYear(120, 120));
    ItemizedNpv.Gain sooner = gain(oilByYear(100, 100), oilByYear(200, 0));

    // 20·10/2 + 20·10/4, and 100·10/2 − 100·10/4
    assertThat(more.amounts().get(CashItem.OIL)).isCloseTo(150, within(1e-9));
    assertThat(more.timing()).isCloseTo(0, within(1e-9));
    assertThat(sooner.amounts().get(CashItem.OIL)).isZero();
    assertThat(sooner.timing()).isCloseTo(250, within(1e-9));
  }

  @Test
  void whatTheBaseCaseLacksCountsInFullAndNotAsTiming() {
    ItemizedNpv.Gain gain = gain(oilByYear(0, 0), oilByYear(0, 100));

    assertThat(gain.amounts().get(CashItem.OIL)).isCloseTo(250, within(1e-9));
    assertThat(gain.timing()).isZero();
  }

  @Test
  void everyItemHasItsOwnPriceAndTheyAddUpToTheMeanNpv() {
    Economics economics =
        new Economics(
            Map.of(
                CashItem.OIL,
                Price.constant(100),
                CashItem.GAS,
                Price.constant(2),
                CashItem.WATER_PRODUCTION,
                Price.constant(3),
                CashItem.WATER_INJECTION,
                Price.constant(5),
                CashItem.RUNNING_COST,
                Price.constant(11),
                CashItem.GAS_INJECTION,
                Price.constant(13)),
            Map.of("W", 70.0),
            1,
            0,
            Accounts.NONE);
    List<Production> realizations =
        Stream.of(10, 30)
            .map(
                oil ->
                    new Production(List.of(new Production.Totals(YEAR, oil, 2, 4, 6, 8.0, 10.0))))
            .toList();

    Map<CashItem, ItemizedNpv.Entry> entries = itemized(economics, realizations).entries();

    assertThat(entries.values())
        .containsExactly(
            new ItemizedNpv.Entry(20, 1000),
            new ItemizedNpv.Entry(6, 6),
            new ItemizedNpv.Entry(2, -3),
            new ItemizedNpv.Entry(4, -10),
            new ItemizedNpv.Entry(10, -65),
            new ItemizedNpv.Entry(8, -44),
            new ItemizedNpv.Entry(YEAR, 0),
            new ItemizedNpv.Entry(70, -70),
            NOTHING,
            NOTHING,
            NOTHING,
            NOTHING);
    assertThat(entries.values().stream().mapToDouble(ItemizedNpv.Entry::presentValue).sum())
        .isEqualTo(
            realizations.stream()
                .collect(
                    Collectors.averagingDouble(one -> economics.npv(ONE_WELL, Map.of(), one))));
  }
}
