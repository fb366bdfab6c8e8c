package welltree.engine.simulation;

/** One simulation: a scenario on a realization, counted from 0, under its {@link SimulationKey}. */
public record Run(String key, int realization, Scenario scenario) {
  public static Run of(SimulatorSpec simulator, int realization, Scenario scenario) {
    return new Run(SimulationKey.of(simulator, realization, scenario), realization, scenario);
  }
}
