package welltree.waterflood.simulator;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import welltree.bridge.model.Reservoir;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.waterflood.geometry.ActiveCells;
import welltree.waterflood.keywords.PropertyKeywords;
import welltree.waterflood.keywords.SolutionKeywords;
import welltree.waterflood.keywords.Support;
import welltree.waterflood.model.CompletedWell;
import welltree.waterflood.run.Run;

/**
 * A finite-volume simulator for oil-water decks. A result depends on the deck and the scenario
 * alone, to the last bit.
 */
public final class BuiltinSimulator implements Simulator {
  private final PreparedDeck deck;
  private final Duration timeLimit;

  private BuiltinSimulator(PreparedDeck deck, Duration timeLimit) {
    this.deck = deck;
    this.timeLimit = timeLimit;
  }

  /**
   * Does all the work that the deck's simulations share.
   *
   * @throws BadInputException naming what is wrong in the deck, or is not modelled
   */
  public static BuiltinSimulator of(Reservoir reservoir) {
    return new BuiltinSimulator(new PreparedDeck(reservoir), ChronoUnit.FOREVER.getDuration());
  }

  /** What a deck has that is not modelled, if anything. This leaves out the costly geometry. */
  public static Optional<String> refusal(Reservoir reservoir) {
    try {
      Support.require(reservoir);
      ActiveCells cells = new ActiveCells(reservoir);
      SolutionKeywords.read(
          reservoir.deck(), cells, PropertyKeywords.read(reservoir.deck(), cells));
      return Optional.empty();
    } catch (BadInputException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  /**
   * Refuses a scenario that this simulator cannot run, without simulating.
   *
   * @throws BadInputException with the cause and the remedy
   */
  public void check(Scenario scenario) {
    deck.complete(scenario);
  }

  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    long start = System.nanoTime();
    List<CompletedWell> wells;
    try {
      wells = deck.complete(scenario);
    } catch (BadInputException refused) {
      throw new SimulationException(String.valueOf(refused.getMessage()));
    }
    Run run = new Run(deck.model, wells, scenario.schedule());
    return Forecast.of(run.complete(() -> checkMayGoOn(start)));
  }

  @Override
  public Simulator withTimeLimit(Duration limit) {
    return new BuiltinSimulator(deck, limit);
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
