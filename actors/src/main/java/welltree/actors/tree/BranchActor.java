package welltree.actors.tree;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.apache.pekko.persistence.typed.PersistenceId;
import org.apache.pekko.persistence.typed.javadsl.CommandHandler;
import org.apache.pekko.persistence.typed.javadsl.Effect;
import org.apache.pekko.persistence.typed.javadsl.EventHandler;
import org.apache.pekko.persistence.typed.javadsl.EventSourcedBehavior;
import org.apache.pekko.persistence.typed.javadsl.RetentionCriteria;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.engine.field.Footprint;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.branch.BranchState;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Failure;

/**
 * One optimizer. It has a {@link SimulationActor} started for each design of a batch, journals the
 * batch in the order proposed, and at the end hands its best designs to a {@link ClusteringActor}.
 */
final class BranchActor extends EventSourcedBehavior<BranchCommand, BranchEvent, BranchState> {
  private static final Logger LOG = LoggerFactory.getLogger(BranchActor.class);
  private static final int BATCHES_PER_SNAPSHOT = 50;

  /** So many barren batches in a row pause the study; each resume allows as many more. */
  private static final int BARREN_STREAK = 5;

  /** Long enough for the study to move to another head. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final String CLUSTERING = "clustering";

  private final ActorContext<BranchCommand> context;
  private final TimerScheduler<BranchCommand> timers;
  private final ActorServices services;
  private final ActorRef<SimulationResult> fromSimulations;
  private BranchCommand.@Nullable Advance order;
  private @Nullable Footprint footprint;
  private @Nullable Search search;
  private @Nullable Batch batch;

  /** Batches without a usable perturbation. They are journaled only once a better one follows. */
  private final List<BranchEvent.BatchEvaluated> barren = new ArrayList<>();

  static Behavior<BranchCommand> create(String id, ActorServices services) {
    return Behaviors.setup(
        context -> Behaviors.withTimers(timers -> new BranchActor(id, services, context, timers)));
  }

  private BranchActor(
      String id,
      ActorServices services,
      ActorContext<BranchCommand> context,
      TimerScheduler<BranchCommand> timers) {
    // No restart when the journal fails: the study's next command starts a new actor.
    super(PersistenceId.ofUniqueId(id));
    this.context = context;
    this.timers = timers;
    this.services = services;
    this.fromSimulations =
        context.messageAdapter(SimulationResult.class, BranchCommand.Simulated::new);
  }

  @Override
  public BranchState emptyState() {
    return BranchState.EMPTY;
  }

  @Override
  public EventHandler<BranchState, BranchEvent> eventHandler() {
    return BranchState::apply;
  }

  @Override
  public RetentionCriteria retentionCriteria() {
    return RetentionCriteria.snapshotEvery(BATCHES_PER_SNAPSHOT, 1);
  }

  @Override
  public CommandHandler<BranchCommand, BranchEvent, BranchState> commandHandler() {
    return newCommandHandlerBuilder()
        .forAnyState()
        .onCommand(BranchCommand.Advance.class, this::onAdvance)
        .onCommand(BranchCommand.Loaded.class, this::onLoaded)
        .onCommand(BranchCommand.Simulated.class, this::onSimulated)
        .onCommand(BranchCommand.Continue.class, (state, unused) -> proceed(state))
        .onCommand(BranchCommand.Halt.class, this::onHalt)
        .onCommand(BranchCommand.Stop.class, () -> Effect().stop())
        .build();
  }

  private Effect<BranchEvent, BranchState> onAdvance(
      BranchState state, BranchCommand.Advance advance) {
    if (order != null && order.laboratory().round() != advance.laboratory().round()) {
      batch = null;
      barren.clear();
    }
    order = advance;
    timers.startSingleTimer(new BranchCommand.Halt(), PATIENCE);
    if (footprint == null) {
      context.pipeToSelf(
          services.footprints().apply(advance.laboratory().model().footprint()),
          BranchCommand.Loaded::new);
    }
    return proceed(state);
  }

  private Effect<BranchEvent, BranchState> onLoaded(
      BranchState state, BranchCommand.Loaded loaded) {
    footprint = loaded.footprint();
    if (footprint == null) {
      LOG.warn("A branch waits for its reservoir's footprint", loaded.failure());
    }
    return proceed(state);
  }

  private Effect<BranchEvent, BranchState> onSimulated(
      BranchState state, BranchCommand.Simulated simulated) {
    return batch != null && batch.add(simulated.result()) ? proceed(state) : Effect().none();
  }

  private Effect<BranchEvent, BranchState> onHalt() {
    order = null;
    batch = null;
    barren.clear();
    services.passivate().accept(context.getSelf());
    return Effect().none();
  }

  private Effect<BranchEvent, BranchState> proceed(BranchState state) {
    BranchCommand.Advance advance = order;
    if (advance == null || footprint == null) {
      return Effect().none();
    }
    try {
      if (search == null) {
        search = new Search(advance.assignment(), footprint);
      }
      return step(state.progress(), search, advance);
    } catch (RuntimeException e) {
      // Left alone, the same fault would come again at every tick, all night.
      LOG.info("A branch has failed", e);
      return pause(
          advance,
          new Failure(
              "A fault in welltree stopped " + advance.assignment().branch() + ": " + e, null));
    }
  }

  private Effect<BranchEvent, BranchState> step(
      @Nullable Progress journaled, Search current, BranchCommand.Advance advance) {
    if (journaled == null) {
      return persistAndContinue(List.of(new BranchEvent.Started(current.beginning())));
    }
    if (batch == null) {
      batch = nextBatch(journaled, current, advance);
    }
    if (batch.isEmpty()) {
      if (context.getChild(CLUSTERING).isEmpty()) {
        context.spawn(
            ClusteringActor.create(advance, current, journaled, services.entities()),
            CLUSTERING,
            DispatcherSelector.blocking());
      }
      return Effect().none();
    }
    if (!batch.isComplete()) {
      batch.order(
          advance.laboratory(),
          services.entities(),
          advance.assignment().branch(),
          fromSimulations);
      return Effect().none();
    }
    return settle(batch, journaled, current, advance);
  }

  private Batch nextBatch(Progress journaled, Search current, BranchCommand.Advance advance) {
    Progress progress = journaled;
    for (BranchEvent.BatchEvaluated held : barren) {
      progress = progress.after(held.trials());
    }
    String name =
        advance.assignment().branch()
            + "-"
            + progress.batches()
            + "-"
            + advance.laboratory().round();
    return new Batch(name, advance.assignment().study(), current.nextBatch(progress));
  }

  /** What is not journaled before a pause is tried again after the resume. */
  private Effect<BranchEvent, BranchState> settle(
      Batch complete, Progress journaled, Search current, BranchCommand.Advance advance) {
    Optional<SimulationResult.Failed> probe = complete.failedProbe();
    if (probe.isPresent()) {
      return pause(
          advance,
          new Failure(
              "Simulations fail, and now so does the base case: " + probe.get().reason(),
              probe.get().key()));
    }
    barren.add(complete.evaluated(current));
    if (complete.isBarren()) {
      Batch next = nextBatch(journaled, current, advance);
      int streak = barren.size();
      boolean allItsLife = next.isEmpty() && journaled.batches() == 0;
      if (allItsLife || streak >= BARREN_STREAK * (advance.laboratory().round() + 1)) {
        // The batch stays unsettled, so that the next tick comes to the same end.
        barren.remove(streak - 1);
        SimulationResult.Failed failed = complete.firstFailure().orElseThrow();
        String cause =
            "Every perturbation of "
                + advance.assignment().branch()
                + " failed in "
                + streak
                + " iterations in a row: ";
        return pause(advance, new Failure(cause + failed.reason(), failed.key()));
      }
      if (!next.isEmpty()) {
        batch = next;
        return step(journaled, current, advance);
      }
    }
    batch = null;
    List<BranchEvent> events = List.copyOf(barren);
    barren.clear();
    return persistAndContinue(events);
  }

  private Effect<BranchEvent, BranchState> pause(BranchCommand.Advance advance, Failure failure) {
    SimulationContext laboratory = advance.laboratory();
    services
        .entities()
        .tell(
            EntityType.STUDY,
            StreamIds.study(laboratory.study()),
            new StudyCommand.Fail(laboratory.round(), failure));
    return Effect().none();
  }

  private Effect<BranchEvent, BranchState> persistAndContinue(List<BranchEvent> events) {
    return Effect()
        .persist(events)
        .thenRun(() -> context.getSelf().tell(new BranchCommand.Continue()));
  }
}
