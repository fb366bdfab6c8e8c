package welltree.files.simulators;

import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.field.Zoning;
import welltree.engine.study.Study;

/**
 * Where a study that names no screen gets the coarse one. That follows from the study and its deck
 * alone, and so is the same on every machine.
 */
public final class CoarseScreenChoice {
  /** On a smaller deck, keeping the record of a run on the screen takes longer than the run. */
  private static final int FEWEST_CELLS = 10_000;

  /** The screen runs ten designs for each that is simulated, and must take less time over them. */
  private static final int FEWEST_CELLS_PER_BLOCK = 15;

  private CoarseScreenChoice() {}

  /**
   * Judges by the first realization. Zones of a well often lie in one block, where the screen
   * cannot tell them apart.
   */
  public static boolean pays(Study study, Reservoir reservoir) {
    int cells = reservoir.footprint().activeCells();
    if (cells < FEWEST_CELLS
        || study.levels().stream().noneMatch(level -> level.optimizer().climbs())
        || study.wells().stream().anyMatch(well -> !well.zoning().equals(Zoning.NONE))) {
      return false;
    }
    return SimulatorChoice.of(reservoir, study.scenario(study.intervening())).obstacles() == null
        && cells >= FEWEST_CELLS_PER_BLOCK * BuiltinSimulator.blocksOf(reservoir);
  }
}
