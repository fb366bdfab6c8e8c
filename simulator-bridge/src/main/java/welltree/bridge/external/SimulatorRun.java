package welltree.bridge.external;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.process.ProcessTree;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.Restart;
import welltree.engine.field.Role;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;

/** One run of a simulator on a deck that has been written, and the verdict on it. */
record SimulatorRun(SimulatorCommand command, Reservoir reservoir, RunLog log) {
  private static final Duration BETWEEN_READS = Duration.ofMillis(250);

  /** The summary alone decides: simulators exit with 0 after failing, and crash after finishing. */
  Forecast run(Scenario scenario, @Nullable Duration limit, Duration waitForSummary)
      throws IOException, SimulationException, InterruptedException {
    OptionalInt exitCode;
    // What the command leaves behind lives until the tree is closed: it may deliver the summary.
    try (ProcessTree process = command.start(log.deck(), log.file())) {
      exitCode = process.awaitExit(limit);
      if (exitCode.equals(OptionalInt.of(0))) {
        Optional<Production> production = awaitProduction(scenario, waitForSummary);
        if (production.isPresent()) {
          return new Forecast(production.get(), log.warnings());
        }
      }
    }
    String ending =
        command.name()
            + (exitCode.isPresent()
                ? " exited with code " + exitCode.getAsInt()
                : " was stopped at the time limit of "
                    + seconds(requireNonNull(limit))
                    + " (simulator.timeout)");
    Production production;
    try {
      production = production(scenario);
    } catch (IOException noResult) {
      throw new SimulationException(
          ending + ", and " + noResult.getMessage() + "." + log.explanation(reservoir.deck()),
          log.tail());
    }
    List<String> warnings = new ArrayList<>(log.warnings());
    if (!exitCode.equals(OptionalInt.of(0))) {
      warnings.add(ending + " after writing a complete summary, which was used.");
    }
    return new Forecast(production, warnings);
  }

  /** Reads the summary until it is whole, the time is up or the simulator has reported an error. */
  private Optional<Production> awaitProduction(Scenario scenario, Duration wait)
      throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      try {
        return Optional.of(production(scenario));
      } catch (IOException notYet) {
        if (System.nanoTime() - start >= wait.toNanos() || log.reportsError()) {
          return Optional.empty();
        }
        Thread.sleep(BETWEEN_READS.toMillis());
      }
    }
  }

  private Production production(Scenario scenario) throws IOException {
    PlannedSchedule planned = PlannedSchedule.of(reservoir, scenario);
    Set<String> wells = planned.last().wells().keySet();
    DeckSchedule own = reservoir.schedule();
    double origin = own.origin().seconds();
    return Summary.read(log.deck(), FieldTotal.of(reservoir.deck()), wells)
        .from(own.origin(), own.restart().map(Restart::wellTotals).orElse(null))
        .expecting(
            scenario.wells().stream()
                .filter(well -> well.role() == Role.PRODUCER)
                .map(well -> reservoir.spelledAsInDeck(well).name())
                .filter(wells::contains)
                .toList())
        .production(
            scenario.schedule(),
            origin + planned.planStart(),
            planned.steps().stream().map(step -> origin + Math.max(0, step.end())).toList());
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }
}
