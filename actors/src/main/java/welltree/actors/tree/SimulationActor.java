package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final ActorContext<SimulationCommand> context;
  private final TimerScheduler<SimulationCommand> timers;
  private final Habitat habitat;
  private final ActorRef<JobResult> fromQueue;
  private final Set<ActorRef<SimulationResult>> askers = new HashSet<>();
  private SimulationCommand.@Nullable Run order;

  static Behavior<SimulationCommand> create(String id, Habitat habitat) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(timers -> new SimulationActor(id, habitat, context, timers)));
  }

  private SimulationActor(
      String id,
      Habitat habitat,
      ActorContext<SimulationCommand> context,
      TimerScheduler<SimulationCommand> timers) {
    // No restart when the journal fails: the next request starts a new actor.
    super(PersistenceId.ofUniqueId(id));
    this.context = context;
    this.timers = timers;
    this.habitat = habitat;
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
        .onCommand(SimulationCommand.Run.class, this::onRun)
        .onCommand(
            SimulationCommand.JobEnded.class, (state, ended) -> onJobEnded(state, ended.result()))
        .onCommand(SimulationCommand.Retry.class, () -> Effect().none().thenRun(this::proceed))
        .onCommand(SimulationCommand.Unwanted.class, () -> Effect().none().thenRun(this::passivate))
        .onCommand(SimulationCommand.Stop.class, () -> Effect().stop())
        .build();
  }

  private Effect<SimulationEvent, SimulationState> onRun(SimulationCommand.Run run) {
    order = run;
    askers.add(run.replyTo());
    timers.startSingleTimer(new SimulationCommand.Unwanted(), PATIENCE);
    return Effect().none().thenRun(this::proceed);
  }

  private Effect<SimulationEvent, SimulationState> onJobEnded(
      SimulationState state, JobResult result) {
    SimulationCommand.Run run = requireNonNull(order);
    Runnable settle = () -> habitat.queue().tell(new QueueCommand.Settle(result.jobId()));
    if (state.result() != null || !result.jobId().equals(jobId(state, run))) {
      return Effect().none().thenRun(settle::run);
    }
    if (result instanceof JobResult.Failed failed) {
      int round = run.laboratory().round();
      return Effect()
          .persist(
              new SimulationEvent.AttemptFailed(
                  round, failed.reason(), failed.log(), failed.node()))
          .thenRun(settle::run)
          .thenRun((SimulationState after) -> afterFailure(after, run, failed));
    }
    var success = (JobResult.Succeeded) result;
    return Effect()
        .persist(new SimulationEvent.Succeeded(success.forecast(), success.took(), success.node()))
        .thenRun(settle::run)
        .thenRun(this::proceed);
  }

  private void afterFailure(
      SimulationState state, SimulationCommand.Run run, JobResult.Failed failed) {
    int attempts = state.failuresIn(run.laboratory().round()).size();
    int allowed = run.laboratory().retries() + 1;
    context
        .getLog()
        .warn(
            "A simulation for {} failed on {} (attempt {} of {}): {}",
            run.lane(),
            failed.node(),
            attempts,
            allowed,
            failed.reason());
    if (attempts < allowed) {
      timers.startSingleTimer(new SimulationCommand.Retry(), SimulatorSettings.backOff(attempts));
    }
    proceed(state);
  }

  private void proceed(SimulationState state) {
    SimulationCommand.Run run = requireNonNull(order);
    Laboratory laboratory = run.laboratory();
    SimulationEvent.Succeeded result = state.result();
    List<SimulationEvent.AttemptFailed> failures = state.failuresIn(laboratory.round());
    if (result != null) {
      answer(new SimulationResult.Succeeded(run.key(), result.forecast(), result.took()));
    } else if (failures.size() > laboratory.retries()) {
      answer(new SimulationResult.Failed(run.key(), failures.get(failures.size() - 1).reason()));
    } else if (!timers.isTimerActive(new SimulationCommand.Retry())) {
      List<String> failedOn = failures.stream().map(SimulationEvent.AttemptFailed::node).toList();
      Job job =
          new Job(
              jobId(state, run),
              laboratory.study(),
              run.lane(),
              laboratory.rig(),
              run.scenario(),
              laboratory.timeLimit(),
              failedOn);
      habitat.queue().tell(new QueueCommand.Submit(job, fromQueue));
    }
  }

  private void answer(SimulationResult result) {
    askers.forEach(asker -> asker.tell(result));
    askers.clear();
    passivate();
  }

  private void passivate() {
    habitat.passivate().accept(context.getSelf());
  }

  private static String jobId(SimulationState state, SimulationCommand.Run run) {
    return run.laboratory().study() + "/" + run.key() + "/" + (state.failures().size() + 1);
  }
}
