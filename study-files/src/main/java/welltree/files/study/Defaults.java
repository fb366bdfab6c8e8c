package welltree.files.study;

import welltree.engine.simulation.Schedule;
import welltree.engine.study.SimulatorSettings;

/**
 * The meaning of keys that a study file leaves out, where that has changed. A stored study keeps
 * the one that it was started with.
 */
public record Defaults(Schedule.Operations operations, boolean needsGasPrice) {
  public static final Defaults CURRENT = new Defaults(Schedule.Operations.DECK, true);

  /** Of the studies in a folder of format 1. */
  public static final Defaults FIRST = new Defaults(Schedule.Operations.STUDY, false);

  boolean limitsTargets(SimulatorSettings simulators) {
    return true;
  }
}
