package welltree.actors.tree;

import java.time.Duration;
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
  private static final int BATCHES_PER_SNAPSHOT = 50;

  /** So many iterations in a row without a usable perturbation pause the study. */
  private static final int BARREN_STREAK = 5;

  /** Long enough for the study to move to another head. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final String CLUSTERING = "clustering";

  private final ActorContext<BranchCommand> context;
  private final TimerScheduler<BranchCommand> timers;
  private final Habitat habitat;
  private final ActorRef<SimulationResult> fromSimulations;
  private BranchCommand.@Nullable Advance order;
  private @Nullable Search search;
  private @Nullable Batch batch;
  private int barrenBatches;

  static Behavior<BranchCommand> create(String id, Habitat habitat) {
    return Behaviors.setup(
        context -> Behaviors.withTimers(timers -> new BranchActor(id, habitat, context, timers)));
  }

  private BranchActor(
      String id,
      Habitat habitat,
      ActorContext<BranchCommand> context,
      TimerScheduler<BranchCommand> timers) {
    // No restart when the journal fails: the study's next command starts a new actor.
    super(PersistenceId.ofUniqueId(id));
    this.context = context;
    this.timers = timers;
    this.habitat = habitat;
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
    order = advance;
    timers.startSingleTimer(new BranchCommand.Halt(), PATIENCE);
    if (search == null) {
      context.pipeToSelf(
          habitat.footprints().apply(advance.laboratory().rig().model().footprint()),
          (footprint, failure) -> new BranchCommand.Loaded(footprint));
    }
    return proceed(state);
  }

  private Effect<BranchEvent, BranchState> onLoaded(
      BranchState state, BranchCommand.Loaded loaded) {
    Footprint footprint = loaded.footprint();
    if (search != null || footprint == null || order == null) {
      return Effect().none();
    }
    search = new Search(order.assignment(), footprint);
    return proceed(state);
  }

  private Effect<BranchEvent, BranchState> onSimulated(
      BranchState state, BranchCommand.Simulated simulated) {
    return batch != null && batch.add(simulated.result()) ? proceed(state) : Effect().none();
  }

  private Effect<BranchEvent, BranchState> onHalt() {
    order = null;
    habitat.passivate().accept(context.getSelf());
    return Effect().none();
  }

  private Effect<BranchEvent, BranchState> proceed(BranchState state) {
    if (order == null || search == null) {
      return Effect().none();
    }
    Progress progress = state.progress();
    if (progress == null) {
      return persistAndContinue(new BranchEvent.Started(search.firstOptimizer()));
    }
    if (search.isOver(progress)) {
      if (context.getChild(CLUSTERING).isEmpty()) {
        context.spawn(
            ClusteringActor.create(order, search, search.top(progress), habitat.entities()),
            CLUSTERING,
            DispatcherSelector.blocking());
      }
      return Effect().none();
    }
    return iterate(progress, search, order);
  }

  private Effect<BranchEvent, BranchState> iterate(
      Progress progress, Search current, BranchCommand.Advance advance) {
    Laboratory laboratory = advance.laboratory();
    String branch = advance.assignment().branch();
    if (batch == null || !batch.isFor(progress.iterationsDone(), laboratory.round())) {
      batch =
          new Batch(
              advance.assignment(),
              progress.iterationsDone(),
              laboratory.round(),
              current.nextBatch(progress));
    }
    if (!batch.missing().isEmpty()) {
      batch
          .missing()
          .forEach(
              (key, scenario) ->
                  laboratory.order(habitat.entities(), key, scenario, branch, fromSimulations));
      return Effect().none();
    }
    Optional<Failure> outage = outage(batch, branch);
    if (outage.isPresent()) {
      // The batch stays unjournaled, so that its designs are tried again after a resume.
      habitat
          .entities()
          .tell(
              EntityType.STUDY,
              StreamIds.study(laboratory.study()),
              new StudyCommand.Fail(laboratory.round(), outage.get()));
      return Effect().none();
    }
    barrenBatches = batch.isBarren() ? barrenBatches + 1 : 0;
    return persistAndContinue(batch.evaluated(current));
  }

  private Optional<Failure> outage(Batch complete, String branch) {
    if (complete.failedProbe().isPresent()) {
      return complete
          .failedProbe()
          .map(
              failed ->
                  new Failure(
                      "Simulations fail, and now so does the base case: " + failed.reason(),
                      failed.key()));
    }
    String streak =
        "Every perturbation of "
            + branch
            + " failed in "
            + BARREN_STREAK
            + " iterations in a row: ";
    return complete
        .firstFailure()
        .filter(unused -> complete.isBarren() && barrenBatches + 1 >= BARREN_STREAK)
        .map(failed -> new Failure(streak + failed.reason(), failed.key()));
  }

  private Effect<BranchEvent, BranchState> persistAndContinue(BranchEvent event) {
    return Effect()
        .persist(event)
        .thenRun(() -> context.getSelf().tell(new BranchCommand.Continue()));
  }
}
