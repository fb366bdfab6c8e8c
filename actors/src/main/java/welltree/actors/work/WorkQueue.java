package welltree.actors.work;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.wire.LargeMessages;
import welltree.engine.simulation.SimulatorSpec;

/**
 * Matches jobs with free slots. It stores nothing: submitters repeat their jobs and workers tell a
 * new queue what they hold, so one that starts on another node soon knows all that the last knew.
 */
public final class WorkQueue extends AbstractBehavior<QueueCommand> {
  private static final Logger LOG = LoggerFactory.getLogger(WorkQueue.class);

  private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(1);

  private final Map<String, QueuedJob> jobs = new HashMap<>();
  private final Map<ActorRef<WorkerCommand>, WorkerState> workers = new LinkedHashMap<>();
  private final Backlog backlog = new Backlog();
  private final Map<String, ActorRef<OtherRevision>> revisionWatchers = new HashMap<>();

  /** By study and simulator, how many runs have ended. */
  private final Map<String, Map<SimulatorSpec, Integer>> reported = new HashMap<>();

  private boolean open;

  /**
   * Makes a queue.
   *
   * @param grace how long it first listens, so as not to hand out what a worker already has
   */
  public static Behavior<QueueCommand> create(Duration grace) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startSingleTimer(new QueueCommand.Open(), grace);
                  timers.startTimerWithFixedDelay(new QueueCommand.Sweep(), SWEEP_INTERVAL);
                  return new WorkQueue(context);
                }));
  }

  private WorkQueue(ActorContext<QueueCommand> context) {
    super(context);
  }

  @Override
  public Receive<QueueCommand> createReceive() {
    return newReceiveBuilder()
        .onMessage(QueueCommand.Submit.class, this::onSubmit)
        .onMessage(QueueCommand.Settle.class, settle -> close(List.of(settle.jobId())))
        .onMessage(QueueCommand.Withdraw.class, this::onWithdraw)
        .onMessage(QueueCommand.Offer.class, this::onOffer)
        .onMessage(QueueCommand.Alive.class, this::onAlive)
        .onMessage(QueueCommand.Missing.class, this::onMissing)
        .onMessage(QueueCommand.Report.class, this::onReport)
        .onMessage(QueueCommand.WorkerGone.class, this::onWorkerGone)
        .onMessage(QueueCommand.Inspect.class, this::onInspect)
        .onMessage(QueueCommand.WatchRevisions.class, this::onWatchRevisions)
        .onMessage(QueueCommand.Open.class, unused -> onOpen())
        .onMessage(QueueCommand.Sweep.class, unused -> onSweep())
        .build();
  }

  private Behavior<QueueCommand> onSubmit(QueueCommand.Submit submit) {
    Job job = submit.job();
    QueuedJob known = jobs.get(job.id());
    if (known != null) {
      known.replyTo = submit.replyTo();
      known.submittedSinceSweep = true;
      if (known.result != null) {
        known.replyTo.tell(known.result);
      }
      return this;
    }
    QueuedJob queued = new QueuedJob(job, submit.replyTo());
    jobs.put(job.id(), queued);
    workers.values().stream()
        .filter(worker -> worker.holds(job.id()))
        .findFirst()
        .ifPresentOrElse(worker -> adopt(queued, worker), () -> backlog.add(job));
    return dispatch();
  }

  private Behavior<QueueCommand> onOffer(QueueCommand.Offer offer) {
    WorkerState worker = workers.get(offer.worker());
    if (worker == null) {
      worker = new WorkerState(offer, new LargeMessages(getContext().getSystem()));
      workers.put(offer.worker(), worker);
      getContext().watchWith(offer.worker(), new QueueCommand.WorkerGone(offer.worker()));
    }
    worker.update(offer);
    for (Set<String> held : List.of(offer.running(), offer.finished())) {
      for (String jobId : held) {
        QueuedJob queued = jobs.get(jobId);
        if (queued != null && queued.isWaiting()) {
          lease(queued, worker);
        }
      }
    }
    remind(worker);
    offer.otherRevisions().forEach(this::tellStudies);
    return dispatch();
  }

  private Behavior<QueueCommand> onAlive(QueueCommand.Alive alive) {
    WorkerState worker = workers.get(alive.worker());
    if (worker == null) {
      alive.worker().tell(new WorkerCommand.SendOffer());
    } else {
      worker.answer(alive);
      worker.otherRevisions().forEach(this::tellStudies);
    }
    return this;
  }

  private Behavior<QueueCommand> onWatchRevisions(QueueCommand.WatchRevisions watch) {
    revisionWatchers.put(watch.study(), watch.replyTo());
    return this;
  }

  /**
   * A study keeps to a revision while any worker may have it. One without takes the first found.
   */
  private void tellStudies(OtherRevision found) {
    jobs.values().stream()
        .map(queued -> queued.job)
        .filter(job -> job.setup().simulator().equals(found.wanted()))
        .filter(job -> !found.wanted().hasRevision() || isStranded(job))
        .map(Job::study)
        .distinct()
        .flatMap(study -> Stream.ofNullable(revisionWatchers.get(study)))
        .forEach(watcher -> watcher.tell(found));
  }

  private boolean isStranded(Job job) {
    return open && workers.values().stream().noneMatch(worker -> worker.accepts(job));
  }

  /**
   * Makes up for a lost assignment or report, and takes back what the worker has declined. An
   * assignment is more often slow than lost, and copies of it would slow the rest, so it asks
   * first.
   */
  private void remind(WorkerState worker) {
    Set<String> unconfirmed = new HashSet<>();
    for (QueuedJob queued : jobsOf(worker)) {
      Job job = queued.job;
      if (worker.isRunning(job.id())) {
        continue;
      }
      if (worker.holds(job.id())) {
        worker.assign(job);
      } else if (worker.accepts(job)) {
        unconfirmed.add(job.id());
      } else {
        requeue(queued);
      }
    }
    worker.askAfter(unconfirmed);
  }

  private Behavior<QueueCommand> onMissing(QueueCommand.Missing missing) {
    WorkerState worker = workers.get(missing.worker());
    if (worker != null) {
      worker.countMessage();
      worker.lacks(missing.jobIds());
      jobsOf(worker).stream()
          .map(queued -> queued.job)
          .filter(job -> missing.jobIds().contains(job.id()))
          .forEach(worker::assign);
    }
    return dispatch();
  }

  private Behavior<QueueCommand> onReport(QueueCommand.Report report) {
    String jobId = report.result().jobId();
    WorkerState worker = workers.get(report.worker());
    if (worker != null) {
      worker.countMessage();
      worker.hasFinished(report.result());
    }
    QueuedJob queued = jobs.get(jobId);
    if (queued != null && queued.result == null) {
      unlist(queued);
      queued.result = report.result();
      reported
          .computeIfAbsent(queued.job.study(), unused -> new HashMap<>())
          .merge(queued.job.setup().simulator().spec(), 1, Integer::sum);
      queued.replyTo.tell(report.result());
    }
    return dispatch();
  }

  private Behavior<QueueCommand> onWorkerGone(QueueCommand.WorkerGone gone) {
    WorkerState worker = workers.remove(gone.worker());
    if (worker != null) {
      LOG.info("{} has left; {} of its runs are queued again", worker.node(), worker.leases.size());
      jobsOf(worker).forEach(this::requeue);
    }
    return dispatch();
  }

  private Behavior<QueueCommand> onWithdraw(QueueCommand.Withdraw withdraw) {
    return close(
        idsOf(
            queued ->
                queued.job.study().equals(withdraw.study())
                    && (withdraw.lane() == null || queued.job.lane().equals(withdraw.lane()))));
  }

  /**
   * Forgets the jobs that nobody asks for. Workers keep theirs, in case the journal is just down.
   */
  private Behavior<QueueCommand> onSweep() {
    idsOf(queued -> !queued.submittedSinceSweep).forEach(this::forget);
    jobs.values().forEach(queued -> queued.submittedSinceSweep = false);
    return this;
  }

  private Behavior<QueueCommand> onOpen() {
    open = true;
    return dispatch();
  }

  private Behavior<QueueCommand> onInspect(QueueCommand.Inspect inspect) {
    List<QueuedJob> own =
        jobs.values().stream().filter(t -> t.job.study().equals(inspect.study())).toList();
    List<Job> waiting = own.stream().filter(QueuedJob::isWaiting).map(t -> t.job).toList();
    List<String> stranded =
        waiting.stream()
            .filter(
                job ->
                    isStranded(job)
                        && workers.values().stream()
                            .noneMatch(worker -> worker.hasOtherRevision(job)))
            .map(job -> job.setup().label())
            .distinct()
            .toList();
    List<QueueStatus.NodeLoad> nodes = workers.values().stream().map(WorkerState::load).toList();
    inspect
        .replyTo()
        .tell(
            new QueueStatus(
                waiting.size(),
                own.size() - waiting.size(),
                nodes,
                stranded,
                Map.copyOf(reported.getOrDefault(inspect.study(), Map.of()))));
    return this;
  }

  private Behavior<QueueCommand> dispatch() {
    if (!open || backlog.isEmpty()) {
      return this;
    }
    var emptiestFirst = new PriorityQueue<>(comparingInt(WorkerState::freeSlots).reversed());
    workers.values().stream().filter(worker -> worker.freeSlots() > 0).forEach(emptiestFirst::add);
    while (!emptiestFirst.isEmpty()) {
      WorkerState worker = emptiestFirst.remove();
      Optional<Job> job = backlog.take(waiting -> suits(waiting, worker));
      if (job.isPresent()) {
        lease(requireNonNull(jobs.get(job.get().id())), worker);
        worker.assign(job.get());
        if (worker.freeSlots() > 0) {
          emptiestFirst.add(worker);
        }
      }
    }
    return this;
  }

  /** A job that failed on one node goes to another if it can: the node may be at fault. */
  private boolean suits(Job job, WorkerState worker) {
    Predicate<WorkerState> untried =
        other -> other.accepts(job) && !job.failedOn().contains(other.node());
    return untried.test(worker)
        || (worker.accepts(job) && workers.values().stream().noneMatch(untried));
  }

  /** A worker that has the result already answers an assignment with it. */
  private void adopt(QueuedJob queued, WorkerState worker) {
    lease(queued, worker);
    if (!worker.isRunning(queued.job.id())) {
      worker.assign(queued.job);
    }
  }

  private void lease(QueuedJob queued, WorkerState worker) {
    backlog.remove(queued.job);
    queued.leaseTo(worker);
  }

  private void requeue(QueuedJob queued) {
    queued.endLease();
    backlog.add(queued.job);
  }

  private Behavior<QueueCommand> close(List<String> jobIds) {
    for (String jobId : jobIds) {
      forget(jobId);
      workers.values().forEach(worker -> worker.release(jobId));
    }
    return dispatch();
  }

  private void forget(String jobId) {
    QueuedJob queued = jobs.remove(jobId);
    if (queued != null) {
      unlist(queued);
    }
  }

  private void unlist(QueuedJob queued) {
    backlog.remove(queued.job);
    queued.endLease();
  }

  private List<QueuedJob> jobsOf(WorkerState worker) {
    return worker.leases.stream().map(id -> requireNonNull(jobs.get(id))).toList();
  }

  private List<String> idsOf(Predicate<QueuedJob> which) {
    return jobs.values().stream().filter(which).map(queued -> queued.job.id()).toList();
  }
}
