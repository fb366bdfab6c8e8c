package welltree.builtin.simulator;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import welltree.bridge.model.Reservoir;
import welltree.builtin.model.CompletedWell;
import welltree.builtin.model.OilWaterModel;
import welltree.builtin.run.OilWaterRun;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;

/**
 * A finite-volume simulator for oil-water decks. A result depends on the deck and the scenario
 * alone, to the last bit.
 */
public final class BuiltinSimulator implements Simulator {
  /**
   * Raise it with any change that alters a result, so that a resumed study values its plans again.
   */
  private static final String REVISION = "2";

  private final OilWaterModel model;
  private final Completions completions;
  private final Duration timeLimit;

  private BuiltinSimulator(OilWaterModel model, Completions completions, Duration timeLimit) {
    this.model = model;
    this.completions = completions;
    this.timeLimit = timeLimit;
  }

  /**
   * Does all the work that the deck's simulations share.
   *
   * @throws BadInputException naming what is wrong in the deck, or is not modelled
   */
  public static BuiltinSimulator of(Reservoir reservoir) {
    PreparedDeck deck = new PreparedDeck(reservoir);
    return new BuiltinSimulator(
        deck.buildModel(), deck.completions(), ChronoUnit.FOREVER.getDuration());
  }

  /**
   * Refuses a deck or a scenario that this simulator cannot run, without building its mesh.
   *
   * @throws BadInputException with the cause and the remedy
   */
  public static void check(Reservoir reservoir, Scenario scenario) {
    new PreparedDeck(reservoir).completions().of(scenario);
  }

  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    long start = System.nanoTime();
    List<CompletedWell> wells;
    try {
      wells = completions.of(scenario);
    } catch (BadInputException refused) {
      throw SimulationException.permanent(String.valueOf(refused.getMessage()));
    }
    OilWaterRun run = new OilWaterRun(model, wells, scenario.schedule());
    return Forecast.of(run.complete(() -> checkMayGoOn(start)));
  }

  @Override
  public String revision() {
    return REVISION;
  }

  @Override
  public Simulator withTimeLimit(Duration limit) {
    return new BuiltinSimulator(model, completions, limit);
  }

  private void checkMayGoOn(long start) throws SimulationException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0) {
      throw new SimulationException(
          "The built-in simulator passed its time limit of "
              + timeLimit.toMillis() / 1000.0
              + " s");
    }
  }
}
