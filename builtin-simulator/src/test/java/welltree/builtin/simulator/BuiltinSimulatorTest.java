package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.builtin.fixtures.TestWells.OPEN;
import static welltree.builtin.fixtures.TestWells.injector;
import static welltree.builtin.fixtures.TestWells.producer;
import static welltree.builtin.fixtures.TestWells.scenario;
import static welltree.builtin.fixtures.TestWells.shutAbove;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TestDeck;
import welltree.engine.field.Role;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.units.Units;

class BuiltinSimulatorTest {
  private static final Scenario FLOOD =
      scenario(3600, 30, injector(12, 2, 4, 300, 200, 80), producer(1, 9, 4, 180, OPEN, OPEN));

  @TempDir Path folder;

  private final TestDeck deck =
      new TestDeck(12, 10, 4)
          .faulted()
          .saturationTables("SWOF\n" + TestDeck.swof(0.5))
          .solution("EQUIL\n 2000 200 2060 0 4* 0 /\n");

  @Test
  void resultDependsNeitherOnOtherThreadsNorOnEarlierRuns() throws Exception {
    Forecast alone = BuiltinSimulator.of(deck.in(folder)).simulate(FLOOD);
    BuiltinSimulator shared = BuiltinSimulator.of(deck.in(folder));
    List<Callable<Forecast>> runs = new ArrayList<>();
    for (int seed = 0; seed < 6; seed++) {
      Scenario other = randomScenario(new Random(seed));
      runs.add(() -> shared.simulate(other));
      runs.add(() -> shared.simulate(FLOOD));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Future<Forecast>> results = threads.invokeAll(runs);
    threads.shutdown();

    for (int run = 1; run < results.size(); run += 2) {
      assertThat(results.get(run).get()).isEqualTo(alone);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {TestDeck.FLUIDS, TestDeck.INCOMPRESSIBLE})
  void randomDesignsAllFinishWithinTheirRateLimits(String fluids) throws Exception {
    deck.fluids(fluids);
    BuiltinSimulator simulator = BuiltinSimulator.of(deck.in(folder));
    Random random = new Random(7);
    for (int design = 0; design < 60; design++) {
      Scenario scenario = randomScenario(random);

      Production production = simulator.simulate(scenario).production();

      assertThat(production.steps()).hasSize(40);
      assertThat(production.atHorizon().injected())
          .isBetween(0.0, allowed(scenario, Role.INJECTOR) * 1.001);
      assertThat(production.atHorizon().oil() + production.atHorizon().water())
          .isBetween(0.0, allowed(scenario, Role.PRODUCER) * 1.02);
    }
  }

  @Test
  void producerShutOnWaterCutStaysShutUnderNewTargets() throws Exception {
    Scenario scenario =
        scenario(
            3600,
            30,
            injector(1, 1, 4, 300, 300, 300, 300),
            shutAbove(0.3, producer(3, 2, 4, 100, 300, 0, 200)));

    List<Production.Totals> steps =
        BuiltinSimulator.of(deck.in(folder)).simulate(scenario).production().steps();

    assertThat(steps).hasSize(120);
    assertThat(steps.get(119).oil()).isPositive().isEqualTo(steps.get(39).oil());
  }

  @Test
  void aProducerCountsOnlyWhileItProduces() throws Exception {
    Scenario scenario =
        scenario(
            900,
            30,
            injector(6, 5, 4, 400, 50, 0, 50),
            producer(1, 1, 4, 50, 25, 0, 25),
            producer(1, 9, 4, 50, 25, 0, 0),
            producer(12, 1, 4, 450, OPEN, OPEN, OPEN));

    List<Production.Totals> steps =
        BuiltinSimulator.of(deck.in(folder)).simulate(scenario).production().steps();

    assertThat(List.of(steps.get(9), steps.get(19), steps.get(29)))
        .extracting(totals -> Math.round(totals.producerSeconds() / Units.DAY))
        .containsExactly(600L, 600L, 900L);
  }

  /** No target holds the rates, so they follow the mobilities. The right value is Flow's. */
  @Test
  void floodBetweenWellsOnPressureKeepsUpWithItsWater() throws Exception {
    TestDeck flood =
        new TestDeck(9, 9, 3)
            .uniform(0.22, 200)
            .grid("PERMZ\n 243*20 /\n")
            .fluids(
                "DENSITY\n 850 1020 1 /\nPVTW\n 250 1.01 4e-5 0.5 0 /\nPVCDO\n 250 1.15 1e-4 3 0 /\nROCK\n 250 5e-5 /\n")
            .saturationTables(
                "SWOF\n 0.2 0 1 0\n 0.35 0.04 0.55 0\n 0.5 0.15 0.24 0\n 0.65 0.34 0.06 0\n 0.8 0.6 0 0\n 1 1 0 0 /\n")
            .solution("EQUIL\n 2000 250 2100 0 /\n");
    Scenario scenario =
        scenario(1000, 25, injector(1, 1, 3, 300, OPEN), producer(9, 9, 3, 120, OPEN));

    assertThat(
            BuiltinSimulator.of(flood.in(folder))
                .simulate(scenario)
                .production()
                .atHorizon()
                .water())
        .isCloseTo(268_950, withinPercentage(1));
  }

  /** It stalls at once, and the injector then raises the pressure past its limit. */
  @Test
  void aProducerThatStalledFlowsAgainWithoutANewTarget() throws Exception {
    Scenario scenario =
        scenario(900, 30, injector(1, 1, 4, 400, 100), producer(12, 10, 4, 230, OPEN));

    Production.Totals end =
        BuiltinSimulator.of(deck.in(folder)).simulate(scenario).production().atHorizon();

    assertThat(end.injected()).isCloseTo(90_000, withinPercentage(0.1));
    assertThat(end.producerSeconds() / Units.DAY).isBetween(780.0, 870.0);
  }

  @Test
  void interruptionStopsTheRun() {
    BuiltinSimulator simulator = BuiltinSimulator.of(deck.in(folder));
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> simulator.simulate(FLOOD)).isInstanceOf(InterruptedException.class);
  }

  @Test
  void runThatPassesItsTimeLimitFails() {
    Simulator limited = BuiltinSimulator.of(deck.in(folder)).withTimeLimit(Duration.ofNanos(1));

    assertThatThrownBy(() -> limited.simulate(FLOOD))
        .isInstanceOfSatisfying(
            SimulationException.class, e -> assertThat(e.isPermanent()).isFalse())
        .hasMessageContaining("time limit");
  }

  @Test
  void pressureBeyondAnyMeaningOfTheTablesFailsTheRun() {
    deck.fluids(
        "DENSITY\n 800 1000 1 /\nPVTW\n 200 1 1e-5 1 0 /\nPVDO\n 190 1.5 1\n 200 1.0 1 /\n");
    Simulator simulator = BuiltinSimulator.of(deck.in(folder));

    assertThatThrownBy(() -> simulator.simulate(scenario(3600, 30, producer(1, 9, 4, 10, OPEN))))
        .isInstanceOfSatisfying(
            SimulationException.class, e -> assertThat(e.isPermanent()).isTrue())
        .hasMessageContaining("simulator.kind: flow");
  }

  private static double allowed(Scenario scenario, Role role) {
    return scenario.wells().stream()
        .filter(well -> well.role() == role)
        .flatMap(well -> well.targets().stream())
        .mapToDouble(target -> target.rate() * 900 * Units.DAY)
        .sum();
  }

  private static Scenario randomScenario(Random random) {
    ScheduledWell[] wells = new ScheduledWell[5];
    for (int well = 0; well < wells.length; well++) {
      int i = random.nextInt(1, 13);
      int j = 2 * well + random.nextInt(1, 3);
      double[] rates = random.doubles(4, -200, 500).map(rate -> Math.max(rate, 0)).toArray();
      wells[well] =
          random.nextBoolean()
              ? injector(i, j, random.nextInt(1, 5), random.nextDouble(190, 350), rates)
              : shutAbove(
                  0.9, producer(i, j, random.nextInt(1, 5), random.nextDouble(50, 210), rates));
    }
    return scenario(3600, 90, wells);
  }
}
