package welltree.engine.simulation;

/** A simulation gave no result. The message is short and quotes the simulator's own error. */
public final class SimulationException extends Exception {
  private final String log;

  public SimulationException(String reason) {
    this(reason, "");
  }

  public SimulationException(String reason, String log) {
    super(reason);
    this.log = log;
  }

  /** The end of the simulator's log, or nothing if it keeps none. */
  public String log() {
    return log;
  }
}
