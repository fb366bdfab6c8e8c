package welltree.builtin.control;

import welltree.engine.simulation.SimulationException;

/** Is asked before every time step whether the simulation may go on. */
@FunctionalInterface
public interface Watchdog {
  void check() throws SimulationException, InterruptedException;
}
