package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

class RateLimitsHoldTest {
  @TempDir Path folder;

  @Test
  void spe1NeverPassesItsOilLimitAndFillsItUntilPressureHoldsItBack() throws Exception {
    double limit = 20_000 * Units.BARREL;

    double[] rates =
        dailyRates(
            Reservoir.read(Prerequisites.deck("spe1/SPE1CASE1.DATA")), Production.Totals::oil);

    assertThat(Arrays.stream(rates).max().orElseThrow()).isCloseTo(limit, withinPercentage(0.01));
    // In Flow the well meets its limit until day 1,000 or so.
    assertThat(Arrays.copyOf(rates, 850)).containsOnly(new double[] {limit}, within(0.01 * limit));
  }

  @ParameterizedTest
  @CsvSource({
    "ORAT 100 4*, oil, 100",
    "GRAT 2* 9000 2*, gas, 9000",
    "WRAT 1* 5 3*, water, 5",
    "LRAT 3* 120 1*, liquid, 120"
  })
  void noDayPassesALimitWhileGasAndWaterBreakThrough(String control, String phase, double limit)
      throws Exception {
    Reservoir reservoir =
        new TinyFlood(folder)
            .withGas()
            .read(
                TinyFlood.INJECTOR
                    + TinyFlood.CONNECT
                    + "WCONPROD|P1 OPEN "
                    + control
                    + " 60 /|/|"
                    + TinyFlood.YEAR.repeat(2)
                    + "WCONINJE|I1 GAS OPEN RATE 40000 1* 400 /|/|"
                    + TinyFlood.YEAR.repeat(3));
    Map<String, ToDoubleFunction<Production.Totals>> totals =
        Map.of(
            "oil", Production.Totals::oil,
            "gas", Production.Totals::gas,
            "water", Production.Totals::water,
            "liquid", at -> at.oil() + at.water());

    double[] rates = dailyRates(reservoir, totals.get(phase));

    assertThat(Arrays.stream(rates).max().orElseThrow()).isCloseTo(limit, withinPercentage(0.01));
  }

  private static double[] dailyRates(Reservoir reservoir, ToDoubleFunction<Production.Totals> total)
      throws Exception {
    Schedule daily =
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            reservoir.schedule().duration(),
            1,
            Units.DAY,
            Schedule.Operations.DECK,
            null);
    double[] totals =
        TinyFlood.builtin(reservoir, new Scenario(daily, List.of(), List.of())).steps().stream()
            .mapToDouble(total)
            .toArray();
    return IntStream.range(0, totals.length)
        .mapToDouble(day -> totals[day] - (day == 0 ? 0 : totals[day - 1]))
        .toArray();
  }
}
