package welltree.engine.simulation;

/** One simulation, under its {@link SimulationKey}. Realizations are counted from 0. */
public record SimulationRequest(
    String key, SimulatorVersion simulator, int realization, Scenario scenario) {
  public static SimulationRequest of(
      SimulatorVersion simulator, int realization, Scenario scenario) {
    return new SimulationRequest(
        SimulationKey.of(simulator, realization, scenario), simulator, realization, scenario);
  }
}
