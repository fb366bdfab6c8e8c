package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.apache.pekko.persistence.typed.PersistenceId;
import org.apache.pekko.persistence.typed.javadsl.CommandHandler;
import org.apache.pekko.persistence.typed.javadsl.Effect;
import org.apache.pekko.persistence.typed.javadsl.EventHandler;
import org.apache.pekko.persistence.typed.javadsl.EventSourcedBehavior;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.work.Job;
import welltree.actors.work.JobResult;
import welltree.actors.work.QueueCommand;
import welltree.engine.study.SimulatorSettings;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.simulation.SimulationState;

/**
 * One design on one simulator. Its id is the design's key, so whoever asks for the same design
 * reaches this actor, and its journal is the study's cache. It lives only while it is being asked.
 */
final class SimulationActor
    extends EventSourcedBehavior<SimulationCommand, SimulationEvent, SimulationState> {
  private static final Logger LOG = LoggerFactory.getLogger(SimulationActor.class);

  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final ActorContext<SimulationCommand> context;
  private final TimerScheduler<SimulationCommand> timers;
  private final ActorServices services;
  private final ActorRef<JobResult> fromQueue;
  private final Map<ActorRef<SimulationResult>, SimulationCommand.Order> waiting = new HashMap<>();
  private SimulationCommand.@Nullable Order order;

  static Behavior<SimulationCommand> create(String id, ActorServices services) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(timers -> new SimulationActor(id, services, context, timers)));
  }

  private SimulationActor(
      String id,
      ActorServices services,
      ActorContext<SimulationCommand> context,
      TimerScheduler<SimulationCommand> timers) {
    // No restart when the journal fails: the next request starts a new actor.
    super(PersistenceId.ofUniqueId(id));
    this.context = context;
    this.timers = timers;
    this.services = services;
    this.fromQueue = context.messageAdapter(JobResult.class, SimulationCommand.JobEnded::new);
  }

  @Override
  public SimulationState emptyState() {
    return SimulationState.EMPTY;
  }

  @Override
  public EventHandler<SimulationState, SimulationEvent> eventHandler() {
    return SimulationState::apply;
  }

  @Override
  public String snapshotPluginId() {
    return "pekko.persistence.no-snapshot-store";
  }

  @Override
  public CommandHandler<SimulationCommand, SimulationEvent, SimulationState> commandHandler() {
    return newCommandHandlerBuilder()
        .forAnyState()
        .onCommand(SimulationCommand.Order.class, this::onOrder)
        .onCommand(
            SimulationCommand.JobEnded.class, (state, ended) -> onJobEnded(state, ended.result()))
        .onCommand(SimulationCommand.Retry.class, () -> Effect().none().thenRun(this::proceed))
        .onCommand(SimulationCommand.Unwanted.class, () -> Effect().none().thenRun(this::passivate))
        .onCommand(SimulationCommand.Stop.class, () -> Effect().stop())
        .build();
  }

  private Effect<SimulationEvent, SimulationState> onOrder(SimulationCommand.Order asked) {
    if (order != null && order.context().round() != asked.context().round()) {
      waiting.clear();
      timers.cancel(new SimulationCommand.Retry());
    }
    order = asked;
    waiting.put(asked.replyTo(), asked);
    timers.startSingleTimer(new SimulationCommand.Unwanted(), PATIENCE);
    return Effect().none().thenRun(this::proceed);
  }

  private Effect<SimulationEvent, SimulationState> onJobEnded(
      SimulationState state, JobResult result) {
    SimulationCommand.Order asked = requireNonNull(order);
    Runnable settle = () -> services.queue().tell(new QueueCommand.Settle(result.jobId()));
    if (state.result() != null || !result.jobId().equals(jobId(state, asked))) {
      return Effect().none().thenRun(settle::run);
    }
    if (result instanceof JobResult.Failed failed) {
      int round = asked.context().round();
      return Effect()
          .persist(
              new SimulationEvent.AttemptFailed(
                  round, failed.reason(), failed.log(), failed.node(), failed.permanent()))
          .thenRun(settle::run)
          .thenRun((SimulationState after) -> afterFailure(after, asked, failed));
    }
    var success = (JobResult.Succeeded) result;
    return Effect()
        .persist(new SimulationEvent.Succeeded(success.forecast(), success.took(), success.node()))
        .thenRun(settle::run)
        .thenRun(this::proceed);
  }

  private void afterFailure(
      SimulationState state, SimulationCommand.Order asked, JobResult.Failed failed) {
    int attempts = state.failuresIn(asked.context().round()).size();
    LOG.warn(
        "Attempt {} at a simulation for {} failed on {}: {}",
        attempts,
        asked.lane(),
        failed.node(),
        failed.reason());
    timers.startSingleTimer(new SimulationCommand.Retry(), SimulatorSettings.backOff(attempts));
    proceed(state);
  }

  /** Answers whoever can be answered, and submits a job for the others. */
  private void proceed(SimulationState state) {
    for (SimulationCommand.Order asked : List.copyOf(waiting.values())) {
      resultFor(asked, state)
          .ifPresent(
              result -> {
                asked.replyTo().tell(result);
                waiting.remove(asked.replyTo());
              });
    }
    if (waiting.isEmpty()) {
      passivate();
    } else if (!timers.isTimerActive(new SimulationCommand.Retry())) {
      services.queue().tell(new QueueCommand.Submit(job(state, requireNonNull(order)), fromQueue));
    }
  }

  private static Optional<SimulationResult> resultFor(
      SimulationCommand.Order asked, SimulationState state) {
    SimulationEvent.Succeeded result = state.result();
    if (result != null) {
      return Optional.of(
          new SimulationResult.Succeeded(asked.run().key(), result.forecast(), result.took()));
    }
    List<SimulationEvent.AttemptFailed> failures = state.failuresIn(asked.context().round());
    if (failures.isEmpty()) {
      return Optional.empty();
    }
    SimulationEvent.AttemptFailed last = failures.get(failures.size() - 1);
    return last.permanent() || failures.size() > asked.context().retries()
        ? Optional.of(
            new SimulationResult.Failed(asked.run().key(), last.reason(), last.permanent()))
        : Optional.empty();
  }

  private static Job job(SimulationState state, SimulationCommand.Order asked) {
    SimulationContext terms = asked.context();
    List<String> failedOn =
        state.failuresIn(terms.round()).stream().map(SimulationEvent.AttemptFailed::node).toList();
    return new Job(
        jobId(state, asked),
        terms.study(),
        asked.lane(),
        terms.setupFor(asked.run()),
        asked.run().scenario(),
        terms.timeLimitFor(asked.run()),
        terms.expectedTimeOf(asked.run()),
        terms.mayStopEarly(),
        failedOn);
  }

  private void passivate() {
    services.passivate().accept(context.getSelf());
  }

  private static String jobId(SimulationState state, SimulationCommand.Order asked) {
    return asked.context().study() + "/" + asked.run().key() + "/" + (state.failures().size() + 1);
  }
}
