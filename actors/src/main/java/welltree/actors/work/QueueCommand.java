package welltree.actors.work;

import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import welltree.actors.wire.WireMessage;

/** What the {@link WorkQueue} accepts. Every command may be repeated or lost without harm. */
public sealed interface QueueCommand {
  /** Asks for a job to be run, and must be repeated for as long as it is wanted. */
  record Submit(Job job, ActorRef<JobResult> replyTo) implements QueueCommand, WireMessage {}

  /** A job's result is journaled, so that no worker need keep it. */
  record Settle(String jobId) implements QueueCommand, WireMessage {}

  /** Drops and aborts the jobs of one lane of a study, or of all if {@code lane} is null. */
  record Withdraw(String study, @Nullable String lane) implements QueueCommand, WireMessage {}

  /**
   * A worker's whole state. It is sent when the queue cannot know it otherwise: to a new queue,
   * after a lost message, and when what the worker accepts has changed.
   *
   * @param slots how many jobs it will run at once; 0 while it drains
   * @param finished the jobs whose results it still keeps
   * @param unable what it could not set up
   * @param otherRevisions the simulators that it has, but not in the revision that was asked for
   * @param sent see {@link Alive}; it counts this offer
   */
  record Offer(
      ActorRef<WorkerCommand> worker,
      String node,
      int slots,
      Set<String> running,
      Set<String> finished,
      Set<SimulatorSetup> unable,
      Set<OtherRevision> otherRevisions,
      long sent)
      implements QueueCommand, WireMessage {}

  /**
   * Sent every second. Messages keep their order, so a queue that has counted fewer has lost one.
   *
   * @param sent how many other messages the worker has sent
   */
  record Alive(ActorRef<WorkerCommand> worker, long sent) implements QueueCommand, WireMessage {}

  /** A worker's answer to a roll call, if it lacks any job. */
  record Missing(ActorRef<WorkerCommand> worker, Set<String> jobIds)
      implements QueueCommand, WireMessage {}

  record Report(ActorRef<WorkerCommand> worker, JobResult result)
      implements QueueCommand, WireMessage {}

  record Inspect(String study, ActorRef<QueueStatus> replyTo)
      implements QueueCommand, WireMessage {}

  /** Asks to be told when a study's jobs wait for a revision of a simulator that nobody has. */
  record WatchRevisions(String study, ActorRef<OtherRevision> replyTo)
      implements QueueCommand, WireMessage {}

  record WorkerGone(ActorRef<WorkerCommand> worker) implements QueueCommand {}

  record Open() implements QueueCommand {}

  record Sweep() implements QueueCommand {}
}
