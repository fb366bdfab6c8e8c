package welltree.engine.study;

import java.util.Locale;
import welltree.engine.simulation.SimulatorSpec;

/**
 * What chooses the designs that a study's simulator runs. No value of a screen is ever delivered.
 */
public enum Screen {
  NONE,
  /** The built-in simulator, on the deck's own cells. */
  BUILTIN,
  /** The built-in simulator, on blocks of the deck's cells. */
  COARSE;

  /** As a study file spells it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The simulator that a study with this screen runs as one. */
  public SimulatorSpec spec() {
    return this == COARSE ? SimulatorSpec.COARSE_SCREEN : SimulatorSpec.SCREEN;
  }

  /**
   * Its budget where a level sets none. The coarse screen then takes about as long as the real
   * runs.
   */
  public int usualRunsPerSimulation() {
    return this == COARSE ? 30 : 10;
  }
}
