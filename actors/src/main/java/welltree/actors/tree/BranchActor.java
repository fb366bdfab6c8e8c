package welltree.actors.tree;

import java.time.Duration;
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
import welltree.actors.wire.LargeMessages;
import welltree.engine.field.Footprint;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.branch.BranchState;
import welltree.persistence.study.Failure;

/**
 * One optimizer. It has a {@link SimulationActor} started for each design of a batch, journals the
 * batches in the order proposed, and at the end hands its best designs to a {@link
 * ClusteringActor}.
 */
final class BranchActor extends EventSourcedBehavior<BranchCommand, BranchEvent, BranchState> {
  private static final Logger LOG = LoggerFactory.getLogger(BranchActor.class);
  private static final int EVENTS_PER_SNAPSHOT = 100;

  /** Long enough for the study to move to another head. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final String CLUSTERING = "clustering";

  private final ActorContext<BranchCommand> context;
  private final TimerScheduler<BranchCommand> timers;
  private final ActorServices services;
  private final ActorRef<SimulationResult> fromSimulations;
  private BranchCommand.@Nullable Advance order;
  private @Nullable Footprint footprint;
  private @Nullable BranchSearch search;

  /** What an optimizer threw while the journal was replayed. The state is then not to be used. */
  private @Nullable RuntimeException replayFault;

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
    return (state, event) -> {
      try {
        return replayFault == null ? state.apply(event) : state;
      } catch (RuntimeException e) {
        // If Pekko caught this, it would stop the actor without a word to the study.
        replayFault = e;
        return state;
      }
    };
  }

  @Override
  public RetentionCriteria retentionCriteria() {
    return RetentionCriteria.snapshotEvery(EVENTS_PER_SNAPSHOT, 1);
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
    if (search != null && !search.isFor(advance)) {
      search = null;
    } else if (search != null) {
      search.forgetOrders();
    }
    order = advance;
    timers.startSingleTimer(new BranchCommand.Halt(), PATIENCE);
    if (footprint == null) {
      context.pipeToSelf(
          services.footprints().apply(advance.context().model().footprint()),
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
    return search != null && search.add(simulated.result()) ? proceed(state) : Effect().none();
  }

  private Effect<BranchEvent, BranchState> onHalt() {
    order = null;
    search = null;
    services.passivate().accept(context.getSelf());
    return Effect().none();
  }

  private Effect<BranchEvent, BranchState> proceed(BranchState state) {
    BranchCommand.Advance advance = order;
    if (advance == null || footprint == null) {
      return Effect().none();
    }
    if (replayFault != null) {
      return pause(advance, replayFault);
    }
    try {
      if (search == null) {
        search = new BranchSearch(advance.assignment(), advance.context().round(), footprint);
      }
      return take(search.next(state), advance);
    } catch (RuntimeException e) {
      return pause(advance, e);
    }
  }

  private Effect<BranchEvent, BranchState> take(
      BranchSearch.Step step, BranchCommand.Advance advance) {
    Entities entities = services.entities();
    if (step instanceof BranchSearch.Step.Journal journal) {
      return Effect()
          .persist(journal.events())
          .thenRun(() -> context.getSelf().tell(new BranchCommand.Continue()));
    } else if (step instanceof BranchSearch.Step.Simulate simulate) {
      String lane = advance.assignment().branch();
      simulate
          .batches()
          .forEach(batch -> batch.order(advance.context(), entities, lane, fromSimulations));
    } else if (step instanceof BranchSearch.Step.Pause pause) {
      advance.context().pauseStudy(entities, pause.failure());
    } else if (step instanceof BranchSearch.Step.Cluster over
        && context.getChild(CLUSTERING).isEmpty()) {
      context.spawn(
          LargeMessages.joining(
              ClusteringActor.create(
                  advance, over.search(), over.progress(), entities, context.getSelf())),
          CLUSTERING,
          DispatcherSelector.blocking());
    }
    return Effect().none();
  }

  /** Pauses the study, since a retry would throw the same exception. */
  private Effect<BranchEvent, BranchState> pause(
      BranchCommand.Advance advance, RuntimeException fault) {
    LOG.info("A branch has failed", fault);
    Failure failure = Failure.ofFault(advance.assignment().branch(), fault);
    advance.context().pauseStudy(services.entities(), failure);
    return Effect().none();
  }
}
