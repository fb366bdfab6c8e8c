package welltree.engine.simulation;

/** A simulation gave no result. The message is short and quotes the simulator's own error. */
public final class SimulationException extends Exception {
  private final String log;
  private final boolean permanent;

  public SimulationException(String reason) {
    this(reason, "");
  }

  public SimulationException(String reason, String log) {
    this(reason, log, false);
  }

  private SimulationException(String reason, String log, boolean permanent) {
    super(reason);
    this.log = log;
    this.permanent = permanent;
  }

  /** A failure that the same scenario would meet in every attempt, so that none is repeated. */
  public static SimulationException permanent(String reason) {
    return new SimulationException(reason, "", true);
  }

  public boolean isPermanent() {
    return permanent;
  }

  /** The end of the simulator's log, or nothing if it keeps none. */
  public String log() {
    return log;
  }
}
