package welltree.files.study;

import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;

/**
 * The meaning of keys that a study file leaves out, where that has changed. A stored study keeps
 * the one that it was started with.
 */
public record Defaults(
    Schedule.Operations operations,
    boolean needsGasPrice,
    boolean screensCoarsely,
    boolean searchesAllRealizations) {
  public static final Defaults CURRENT = new Defaults(Schedule.Operations.DECK, true, true, false);

  /** Of the studies in a folder of format 2. */
  public static final Defaults SECOND = new Defaults(Schedule.Operations.DECK, true, false, true);

  /** Of the studies in a folder of format 1. */
  public static final Defaults FIRST = new Defaults(Schedule.Operations.STUDY, false, false, true);

  /**
   * Whether {@code max-liquid} and {@code max-injection} limit the sum of the wells' targets, and
   * not what flows. A program's own simulator may know no groups.
   */
  boolean limitsTargets(SimulatorSettings simulators) {
    return equals(FIRST) || simulators.search().kind() == SimulatorSpec.Kind.CUSTOM;
  }
}
