package welltree.app.slurm;

import java.util.Set;

/**
 * A job as squeue lists it. Every state but those of a waiting or a running job is taken as final,
 * so that one which is not known here cannot hold a place for good.
 *
 * @param reason why it waits
 */
record SlurmJob(String id, String state, String reason) {
  private static final Set<String> WAITING = Set.of("PENDING", "CONFIGURING");
  private static final Set<String> RUNNING = Set.of("RUNNING", "RESIZING", "SIGNALING");

  /** Unlike a cancellation or a pre-emption, these may be the fault of the job itself. */
  private static final Set<String> FAILED =
      Set.of("FAILED", "TIMEOUT", "OUT_OF_MEMORY", "NODE_FAIL", "BOOT_FAIL", "DEADLINE");

  boolean isWaiting() {
    return WAITING.contains(state);
  }

  boolean isAlive() {
    return isWaiting() || RUNNING.contains(state);
  }

  /** Slurm tells how it has ended only after this. */
  boolean isCleaningUp() {
    return state.equals("COMPLETING");
  }

  boolean hasFailed() {
    return FAILED.contains(state);
  }
}
