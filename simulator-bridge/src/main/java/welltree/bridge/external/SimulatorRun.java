package welltree.bridge.external;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.process.ProcessTree;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.bridge.wells.DeckSchedule;
import welltree.engine.field.Role;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulationException;

/** One run of a simulator on a deck that has been written, and the verdict on it. */
final class SimulatorRun {
  private final SimulatorCommand command;
  private final Reservoir reservoir;
  private final Path deck;
  private final RunLog log;

  SimulatorRun(SimulatorCommand command, Reservoir reservoir, Path deck) {
    this.command = command;
    this.reservoir = reservoir;
    this.deck = deck;
    this.log = new RunLog(deck);
  }

  /** The summary alone decides: simulators exit with 0 after failing, and crash after finishing. */
  Forecast run(Scenario scenario, @Nullable Duration limit)
      throws IOException, SimulationException, InterruptedException {
    OptionalInt exitCode;
    try (ProcessTree process =
        ProcessTree.start(command.arguments(deck), command.environment(), log.file())) {
      exitCode = process.awaitExit(limit);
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
      String cause = log.cause();
      throw new SimulationException(
          ending
              + ", and "
              + noResult.getMessage()
              + "."
              + (cause.isEmpty() ? "" : " It said: \"" + cause + "\""),
          log.tail());
    }
    List<String> warnings = new ArrayList<>(log.warnings());
    if (!exitCode.equals(OptionalInt.of(0))) {
      warnings.add(ending + " after writing a complete summary, which was used.");
    }
    return new Forecast(production, warnings);
  }

  private Production production(Scenario scenario) throws IOException {
    Schedule schedule = scenario.schedule();
    List<String> producers =
        scenario.wells().stream()
            .filter(well -> well.role() == Role.PRODUCER)
            .map(ScheduledWell::name)
            .toList();
    DeckSchedule history = reservoir.schedule();
    double origin = history.origin().seconds();
    Summary summary =
        Summary.read(deck, FieldTotal.of(reservoir.deck()))
            .from(history.origin())
            .expecting(producers);
    return switch (schedule.start()) {
      case INITIAL_STATE -> summary.production(schedule, origin, history.modelChanges().size());
      case END_OF_HISTORY ->
          summary.production(schedule, origin + history.duration(), history.steps());
    };
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }
}
