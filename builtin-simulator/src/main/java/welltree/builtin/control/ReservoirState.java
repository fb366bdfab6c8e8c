package welltree.builtin.control;

import welltree.engine.simulation.SimulationException;

/** The fluids in every cell at one time, as one kernel holds them. Immutable. */
public interface ReservoirState {
  /** Simulates the manager's timeline from this state, and returns that at its end. */
  ReservoirState simulate(WellManager wells, Watchdog watchdog)
      throws SimulationException, InterruptedException;

  /** By active cell, its oil in surface m³. That which is vaporized in the gas counts too. */
  double[] oil();
}
