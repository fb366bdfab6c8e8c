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
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Matches jobs with free slots. It stores nothing: submitters repeat their jobs and workers their
 * offers, so a queue that starts on another node knows within seconds all that the last one knew.
 */
public final class WorkQueue extends AbstractBehavior<QueueCommand> {
  private static final Logger LOG = LoggerFactory.getLogger(WorkQueue.class);

  private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(1);

  private final Map<String, QueuedJob> tickets = new HashMap<>();
  private final Map<ActorRef<WorkerCommand>, WorkerState> seats = new LinkedHashMap<>();
  private final Backlog backlog = new Backlog();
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
        .onMessage(QueueCommand.Missing.class, this::onMissing)
        .onMessage(QueueCommand.Report.class, this::onReport)
        .onMessage(QueueCommand.WorkerGone.class, this::onWorkerGone)
        .onMessage(QueueCommand.Inspect.class, this::onInspect)
        .onMessage(QueueCommand.Open.class, unused -> onOpen())
        .onMessage(QueueCommand.Sweep.class, unused -> onSweep())
        .build();
  }

  private Behavior<QueueCommand> onSubmit(QueueCommand.Submit submit) {
    Job job = submit.job();
    QueuedJob known = tickets.get(job.id());
    if (known != null) {
      known.replyTo = submit.replyTo();
      known.submittedSinceSweep = true;
      if (known.result != null) {
        known.replyTo.tell(known.result);
      }
      return this;
    }
    QueuedJob ticket = new QueuedJob(job, submit.replyTo());
    tickets.put(job.id(), ticket);
    seats.values().stream()
        .filter(seat -> seat.holds(job.id()))
        .findFirst()
        .ifPresentOrElse(seat -> lease(ticket, seat), () -> backlog.add(job));
    return dispatch();
  }

  private Behavior<QueueCommand> onOffer(QueueCommand.Offer offer) {
    WorkerState seat = seats.get(offer.worker());
    if (seat == null) {
      seat = new WorkerState(offer);
      seats.put(offer.worker(), seat);
      getContext().watchWith(offer.worker(), new QueueCommand.WorkerGone(offer.worker()));
    }
    seat.update(offer);
    for (Set<String> held : List.of(offer.running(), offer.finished())) {
      for (String jobId : held) {
        QueuedJob ticket = tickets.get(jobId);
        if (ticket != null && ticket.isWaiting()) {
          lease(ticket, seat);
        }
      }
    }
    remind(seat);
    return dispatch();
  }

  /**
   * Makes up for a lost assignment or report, and takes back what the worker has declined. An
   * assignment is more often slow than lost, and copies of it would slow the rest, so it asks
   * first.
   */
  private void remind(WorkerState seat) {
    Set<String> unconfirmed = new HashSet<>();
    for (QueuedJob ticket : ticketsOf(seat)) {
      Job job = ticket.job;
      if (seat.isRunning(job.id())) {
        continue;
      }
      if (seat.holds(job.id())) {
        seat.assign(job);
      } else if (seat.accepts(job)) {
        unconfirmed.add(job.id());
      } else {
        requeue(ticket);
      }
    }
    seat.askAfter(unconfirmed);
  }

  private Behavior<QueueCommand> onMissing(QueueCommand.Missing missing) {
    WorkerState seat = seats.get(missing.worker());
    if (seat != null) {
      ticketsOf(seat).stream()
          .map(ticket -> ticket.job)
          .filter(job -> missing.jobIds().contains(job.id()))
          .forEach(seat::assign);
    }
    return this;
  }

  private Behavior<QueueCommand> onReport(QueueCommand.Report report) {
    String jobId = report.result().jobId();
    WorkerState seat = seats.get(report.worker());
    if (seat != null) {
      seat.hasFinished(jobId);
    }
    QueuedJob ticket = tickets.get(jobId);
    if (ticket != null && ticket.result == null) {
      unlist(ticket);
      ticket.result = report.result();
      ticket.replyTo.tell(report.result());
    }
    return dispatch();
  }

  private Behavior<QueueCommand> onWorkerGone(QueueCommand.WorkerGone gone) {
    WorkerState seat = seats.remove(gone.worker());
    if (seat != null) {
      LOG.info("{} has left; {} of its runs are queued again", seat.node(), seat.leases.size());
      ticketsOf(seat).forEach(this::requeue);
    }
    return dispatch();
  }

  private Behavior<QueueCommand> onWithdraw(QueueCommand.Withdraw withdraw) {
    return close(
        idsOf(
            ticket ->
                ticket.job.study().equals(withdraw.study())
                    && (withdraw.lane() == null || ticket.job.lane().equals(withdraw.lane()))));
  }

  /**
   * Forgets the jobs that nobody asks for. Workers keep theirs, in case the journal is just down.
   */
  private Behavior<QueueCommand> onSweep() {
    idsOf(ticket -> !ticket.submittedSinceSweep).forEach(this::forget);
    tickets.values().forEach(ticket -> ticket.submittedSinceSweep = false);
    return this;
  }

  private Behavior<QueueCommand> onOpen() {
    open = true;
    return dispatch();
  }

  private Behavior<QueueCommand> onInspect(QueueCommand.Inspect inspect) {
    List<QueuedJob> own =
        tickets.values().stream().filter(t -> t.job.study().equals(inspect.study())).toList();
    List<Job> waiting = own.stream().filter(QueuedJob::isWaiting).map(t -> t.job).toList();
    List<String> stranded =
        waiting.stream()
            .filter(job -> open && seats.values().stream().noneMatch(seat -> seat.accepts(job)))
            .map(job -> job.setup().simulator().kind().label())
            .distinct()
            .toList();
    List<QueueStatus.NodeLoad> nodes = seats.values().stream().map(WorkerState::load).toList();
    inspect
        .replyTo()
        .tell(new QueueStatus(waiting.size(), own.size() - waiting.size(), nodes, stranded));
    return this;
  }

  private Behavior<QueueCommand> dispatch() {
    if (!open || backlog.isEmpty()) {
      return this;
    }
    var emptiestFirst = new PriorityQueue<>(comparingInt(WorkerState::freeSlots).reversed());
    seats.values().stream().filter(seat -> seat.freeSlots() > 0).forEach(emptiestFirst::add);
    while (!emptiestFirst.isEmpty()) {
      WorkerState seat = emptiestFirst.remove();
      Optional<Job> job = backlog.take(waiting -> suits(waiting, seat));
      if (job.isPresent()) {
        lease(requireNonNull(tickets.get(job.get().id())), seat);
        seat.assign(job.get());
        if (seat.freeSlots() > 0) {
          emptiestFirst.add(seat);
        }
      }
    }
    return this;
  }

  /** A job that failed on one node goes to another if it can: the node may be at fault. */
  private boolean suits(Job job, WorkerState seat) {
    Predicate<WorkerState> untried =
        other -> other.accepts(job) && !job.failedOn().contains(other.node());
    return untried.test(seat) || (seat.accepts(job) && seats.values().stream().noneMatch(untried));
  }

  private void lease(QueuedJob ticket, WorkerState seat) {
    backlog.remove(ticket.job);
    ticket.leaseTo(seat);
  }

  private void requeue(QueuedJob ticket) {
    ticket.endLease();
    backlog.add(ticket.job);
  }

  private Behavior<QueueCommand> close(List<String> jobIds) {
    for (String jobId : jobIds) {
      forget(jobId);
      seats.values().forEach(seat -> seat.release(jobId));
    }
    return dispatch();
  }

  private void forget(String jobId) {
    QueuedJob ticket = tickets.remove(jobId);
    if (ticket != null) {
      unlist(ticket);
    }
  }

  private void unlist(QueuedJob ticket) {
    backlog.remove(ticket.job);
    ticket.endLease();
  }

  private List<QueuedJob> ticketsOf(WorkerState seat) {
    return seat.leases.stream().map(id -> requireNonNull(tickets.get(id))).toList();
  }

  private List<String> idsOf(Predicate<QueuedJob> which) {
    return tickets.values().stream().filter(which).map(ticket -> ticket.job.id()).toList();
  }
}
