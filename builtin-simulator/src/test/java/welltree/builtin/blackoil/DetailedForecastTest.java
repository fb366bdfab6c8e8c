package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.SCHEDULE;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.builtin.simulator.DetailedForecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.units.Units;

class DetailedForecastTest {
  @TempDir Path folder;

  static Stream<BlackOilDeck> onEachKernel() {
    BlackOilDeck live = BlackOilDeck.liveOil().with(SCHEDULE, "WCONPROD|P OPEN ORAT 20 4* 20 /|/");
    return Stream.of(
        live,
        live.without("GAS", "DISGAS", "PVTO", "PVDG", "SGOF", "RSVD")
            .with(PROPS, "PVCDO|200 1.2 1e-3 1 0 /"));
  }

  @ParameterizedTest
  @MethodSource("onEachKernel")
  void theOilThatLeavesTheCellsIsWhatTheWellHasProducedByEachDate(BlackOilDeck deck)
      throws Exception {
    Reservoir reservoir = deck.in(folder);
    BuiltinSimulator simulator = BuiltinSimulator.of(reservoir);
    Scenario scenario = BlackOilDeck.asItIs(reservoir);

    DetailedForecast forecast = simulator.simulateInDetail(scenario);

    assertThat(forecast.production()).isEqualTo(simulator.simulate(scenario).production());
    assertThat(forecast.wells().get("P"))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            at ->
                assertThat(at.oil()).isCloseTo(20 * at.seconds() / Units.DAY, withinPercentage(1)));
    double[] drained =
        IntStream.range(0, BlackOilDeck.CELLS)
            .mapToDouble(
                cell ->
                    forecast.oilAtStart().applyAsDouble(cell)
                        - forecast.oilAtEnd().applyAsDouble(cell))
            .toArray();
    assertThat(Arrays.stream(drained).sum())
        .isCloseTo(forecast.production().atHorizon().oil(), withinPercentage(1e-4));
  }
}
