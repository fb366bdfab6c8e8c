package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulatorSpec;
import welltree.testsupport.Prerequisites;

/** Compares each well and phase of a deck with Flow. */
final class WellsOnFlow {
  /** Much of this is the error of Flow's own time steps. */
  static final double TOLERANCE = 0.025;

  private static final SimulatorSpec FLOW = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);

  private final Scenario scenario;
  private final Production flow;

  WellsOnFlow(Reservoir reservoir, Path folder) throws Exception {
    this(reservoir, BlackOilDeck.asItIs(reservoir), folder);
  }

  WellsOnFlow(Reservoir reservoir, Scenario scenario, Path folder) throws Exception {
    this.scenario = scenario;
    Prerequisites.flow();
    flow = ExternalSimulator.of(FLOW, reservoir, folder).simulate(scenario).production();
  }

  static void assumeNewerFlow() {
    Prerequisites.flow();
    assumeThat(ExternalSimulator.version(FLOW).orElseThrow()).isGreaterThanOrEqualTo("2025");
  }

  /** The largest error of a well's total: a small one counts against the field's oil. */
  double errorOf(Reservoir reservoir) throws Exception {
    Production builtin = BuiltinSimulator.of(reservoir).simulate(scenario).production();
    double oil = Math.max(flow.atHorizon().oil(), 1);
    assertThat(flow.wells()).isNotEmpty();
    double largest = 0;
    for (Map.Entry<String, Production.WellTotals> well : flow.wells().entrySet()) {
      Production.WellTotals expected = well.getValue();
      Production.WellTotals found =
          builtin.wells().getOrDefault(well.getKey(), Production.WellTotals.NONE);
      largest =
          DoubleStream.of(
                  largest,
                  error(found.oil(), expected.oil(), oil / 100),
                  error(found.gas(), expected.gas(), oil),
                  error(found.water(), expected.water(), oil),
                  error(found.injected(), expected.injected(), oil),
                  error(found.gasInjected(), expected.gasInjected(), oil))
              .max()
              .orElseThrow();
    }
    return largest;
  }

  private static double error(double found, double expected, double least) {
    return Math.abs(found - expected) / Math.max(expected, least);
  }
}
