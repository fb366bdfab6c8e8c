package welltree.engine.simulation;

/**
 * A simulator at one {@linkplain Simulator#revision revision}. Results are reused, and ranked
 * against each other, only within one version.
 */
public record SimulatorVersion(SimulatorSpec spec, String revision) {
  /** Of a simulator that names none, or that has not been asked yet. */
  public static final String NO_REVISION = "";

  public static SimulatorVersion withoutRevision(SimulatorSpec spec) {
    return new SimulatorVersion(spec, NO_REVISION);
  }

  public boolean hasRevision() {
    return !revision.equals(NO_REVISION);
  }
}
