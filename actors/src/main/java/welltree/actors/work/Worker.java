package welltree.actors.work;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a node's share of the jobs, and keeps each result until the queue says it is journaled. */
public final class Worker extends AbstractBehavior<WorkerCommand> {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  /** How often a worker tells the queue that it is alive. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  /** After this a worker tries again what it could not set up: the disk may have room by now. */
  private static final Duration RETRY_AFTER = Duration.ofMinutes(5);

  /** Results that no queue asks for are dropped beyond this many for each slot. */
  private static final int KEPT_RESULTS_PER_SLOT = 32;

  /** How long a draining worker waits to hear that its last results are journaled. */
  private static final int HEARTBEATS_TO_HAND_IN = 5;

  private record RunningJob(long number, Future<?> task) {}

  private final TimerScheduler<WorkerCommand> timers;
  private final String node;
  private final boolean alone;
  private final SimulationRunner runner;
  private final DeckSource decks;
  private final ActorRef<QueueCommand> queue;
  private final Map<String, RunningJob> running = new HashMap<>();
  private final Map<String, JobResult> finished = new LinkedHashMap<>();
  private final Set<SimulatorSetup> unable = new HashSet<>();
  private final Set<OtherRevision> otherRevisions = new HashSet<>();
  private long runs;
  private long sent;
  private long received;

  /** Whether the next heartbeat must be a whole offer. */
  private boolean changed = true;

  private @Nullable Runnable drained;
  private int idleHeartbeats;

  /**
   * Makes a worker.
   *
   * @param alone whether no other node could do what this one cannot, so that such a job must fail
   */
  public static Behavior<WorkerCommand> create(
      String node,
      boolean alone,
      SimulationRunner runner,
      DeckSource decks,
      ActorRef<QueueCommand> queue) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> new Worker(context, timers, node, alone, runner, decks, queue)));
  }

  private Worker(
      ActorContext<WorkerCommand> context,
      TimerScheduler<WorkerCommand> timers,
      String node,
      boolean alone,
      SimulationRunner runner,
      DeckSource decks,
      ActorRef<QueueCommand> queue) {
    super(context);
    this.timers = timers;
    this.node = runner.allocation().map(job -> job.name() + " on " + node).orElse(node);
    this.alone = alone;
    this.runner = runner;
    this.decks = decks;
    this.queue = queue;
    timers.startTimerWithFixedDelay(new WorkerCommand.Heartbeat(), Duration.ZERO, HEARTBEAT);
  }

  @Override
  public Receive<WorkerCommand> createReceive() {
    return newReceiveBuilder()
        .onMessage(WorkerCommand.Assign.class, assign -> onAssign(assign.job()))
        .onMessage(WorkerCommand.RollCall.class, call -> onRollCall(call.jobIds()))
        .onMessage(WorkerCommand.Release.class, release -> onRelease(release.jobId()))
        .onMessage(WorkerCommand.Tally.class, tally -> onTally(tally.sent()))
        .onMessage(WorkerCommand.SendOffer.class, unused -> offer())
        .onMessage(WorkerCommand.Ended.class, this::onEnded)
        .onMessage(WorkerCommand.Unable.class, this::onUnable)
        .onMessage(WorkerCommand.HasOtherRevision.class, this::onOtherRevision)
        .onMessage(WorkerCommand.RetrySetup.class, retry -> onRetrySetup(retry.setup()))
        .onMessage(WorkerCommand.RetryRevision.class, retry -> onRetryRevision(retry.found()))
        .onMessage(WorkerCommand.Drain.class, this::onDrain)
        .onMessage(WorkerCommand.Abort.class, unused -> Behaviors.stopped())
        .onMessage(WorkerCommand.Heartbeat.class, unused -> onHeartbeat())
        .onSignal(PostStop.class, unused -> onStop())
        .build();
  }

  private Behavior<WorkerCommand> onAssign(Job job) {
    received++;
    JobResult result = finished.get(job.id());
    if (result != null) {
      send(new QueueCommand.Report(getContext().getSelf(), result));
    } else if (!running.containsKey(job.id())) {
      startOrDecline(job);
    }
    return this;
  }

  private void startOrDecline(Job job) {
    if (drained == null
        && !unable.contains(job.setup())
        && runner.allocation().map(time -> time.admits(job)).orElse(true)) {
      long number = ++runs;
      Future<?> task = runner.start(job, number, node, decks, getContext().getSelf()::tell);
      running.put(job.id(), new RunningJob(number, task));
    } else {
      changed = true;
    }
  }

  private Behavior<WorkerCommand> onTally(long sentByQueue) {
    runner.allocation().ifPresent(Allocation::heardFromHead);
    boolean missedOne = received != sentByQueue;
    received = sentByQueue;
    return missedOne ? offer() : this;
  }

  private Behavior<WorkerCommand> onRollCall(Set<String> jobIds) {
    received++;
    Set<String> missing = new HashSet<>(jobIds);
    missing.removeIf(id -> running.containsKey(id) || finished.containsKey(id));
    if (!missing.isEmpty()) {
      send(new QueueCommand.Missing(getContext().getSelf(), missing));
    }
    return this;
  }

  private Behavior<WorkerCommand> onRelease(String jobId) {
    received++;
    finished.remove(jobId);
    RunningJob run = running.remove(jobId);
    if (run != null) {
      run.task().cancel(true);
      // An offer that crossed the release has told the queue that the slot is still taken.
      changed = true;
    }
    return this;
  }

  private Behavior<WorkerCommand> onEnded(WorkerCommand.Ended ended) {
    JobResult result = ended.result();
    if (end(result.jobId(), ended.run())) {
      finished.put(result.jobId(), result);
      if (finished.size() > KEPT_RESULTS_PER_SLOT * runner.slots()) {
        finished.remove(finished.keySet().iterator().next());
      }
      send(new QueueCommand.Report(getContext().getSelf(), result));
    }
    return this;
  }

  private Behavior<WorkerCommand> onUnable(WorkerCommand.Unable failure) {
    if (alone) {
      return onEnded(
          new WorkerCommand.Ended(
              failure.run(),
              new JobResult.Failed(failure.job().id(), node, failure.reason(), "", false)));
    }
    SimulatorSetup setup = failure.job().setup();
    if (end(failure.job().id(), failure.run()) && unable.add(setup)) {
      LOG.warn(
          "This node takes no {} work of study {}: {}",
          setup.label(),
          failure.job().study(),
          failure.reason());
      timers.startSingleTimer(new WorkerCommand.RetrySetup(setup), RETRY_AFTER);
      runner.allocation().ifPresent(time -> time.end(failure.reason(), true));
    }
    return offer();
  }

  private Behavior<WorkerCommand> onRetrySetup(SimulatorSetup setup) {
    unable.remove(setup);
    return offer();
  }

  private Behavior<WorkerCommand> onOtherRevision(WorkerCommand.HasOtherRevision declined) {
    OtherRevision found = declined.found();
    if (end(declined.job().id(), declined.run()) && otherRevisions.add(found)) {
      // A study that knows no revision yet is only asking, and one on this machine alone follows.
      if (found.wanted().hasRevision() && !alone) {
        LOG.warn(
            "This node takes no work of study {}. {}", declined.job().study(), found.inWords());
      }
      timers.startSingleTimer(new WorkerCommand.RetryRevision(found), RETRY_AFTER);
    }
    return offer();
  }

  private Behavior<WorkerCommand> onRetryRevision(OtherRevision found) {
    otherRevisions.remove(found);
    return offer();
  }

  private Behavior<WorkerCommand> onDrain(WorkerCommand.Drain drain) {
    drained = drain.drained();
    changed = true;
    return onHeartbeat();
  }

  private Behavior<WorkerCommand> onHeartbeat() {
    if (drained != null
        && running.isEmpty()
        && (finished.isEmpty() || ++idleHeartbeats > HEARTBEATS_TO_HAND_IN)) {
      drained.run();
    }
    if (changed) {
      return offer();
    }
    queue.tell(new QueueCommand.Alive(getContext().getSelf(), sent));
    return this;
  }

  private Behavior<WorkerCommand> onStop() {
    running.values().forEach(run -> run.task().cancel(true));
    return this;
  }

  /** Returns false for the late word of a run that was aborted. */
  private boolean end(String jobId, long number) {
    RunningJob run = running.get(jobId);
    return run != null && run.number() == number && running.remove(jobId, run);
  }

  private void send(QueueCommand command) {
    sent++;
    queue.tell(command);
  }

  private Behavior<WorkerCommand> offer() {
    changed = false;
    boolean takesWork =
        drained == null && runner.allocation().flatMap(Allocation::ending).isEmpty();
    send(
        new QueueCommand.Offer(
            getContext().getSelf(),
            node,
            takesWork ? runner.slots() : 0,
            Set.copyOf(running.keySet()),
            Set.copyOf(finished.keySet()),
            Set.copyOf(unable),
            Set.copyOf(otherRevisions),
            sent + 1));
    return this;
  }
}
