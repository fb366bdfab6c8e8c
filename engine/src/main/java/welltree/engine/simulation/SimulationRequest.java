package welltree.engine.simulation;

/** One simulation: a scenario on a realization, counted from 0, under its {@link SimulationKey}. */
public record SimulationRequest(String key, int realization, Scenario scenario) {
  public static SimulationRequest of(SimulatorSpec simulator, int realization, Scenario scenario) {
    return new SimulationRequest(
        SimulationKey.of(simulator, realization, scenario), realization, scenario);
  }
}
