package welltree.actors.work;

import java.util.Set;
import welltree.actors.wire.WireMessage;

/** What a {@link Worker} accepts. */
public sealed interface WorkerCommand {
  /** Runs the job, unless it is running, or reports its result again if it has one. */
  record Assign(Job job) implements WorkerCommand, WireMessage {}

  /** Asks which of these jobs it lacks. Their assignments have come before this, or are lost. */
  record RollCall(Set<String> jobIds) implements WorkerCommand, WireMessage {}

  /** Aborts the job, or forgets its result. */
  record Release(String jobId) implements WorkerCommand, WireMessage {}

  /**
   * The queue's answer to a sign of life. A worker that has counted otherwise has missed a message.
   *
   * @param sent rises by one with each assignment, roll call and release
   */
  record Tally(long sent) implements WorkerCommand, WireMessage {}

  /** The queue is new, or has missed a message. */
  record SendOffer() implements WorkerCommand, WireMessage {}

  /** Takes no more jobs, and calls {@code drained} once the running ones are handed in. */
  record Drain(Runnable drained) implements WorkerCommand {}

  /** Aborts every run and stops, without reporting any as failed. */
  record Abort() implements WorkerCommand {}

  /** From the simulation's thread. {@code run} tells it from an aborted run of the same job. */
  record Ended(long run, JobResult result) implements WorkerCommand {}

  record Unable(long run, Job job, String reason) implements WorkerCommand {}

  record HasOtherRevision(long run, Job job, OtherRevision found) implements WorkerCommand {}

  record RetrySetup(SimulatorSetup setup) implements WorkerCommand {}

  record RetryRevision(OtherRevision found) implements WorkerCommand {}

  record Heartbeat() implements WorkerCommand {}
}
