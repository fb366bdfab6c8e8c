package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.TimerScheduler;
import org.apache.pekko.persistence.typed.PersistenceId;
import org.apache.pekko.persistence.typed.RecoveryCompleted;
import org.apache.pekko.persistence.typed.javadsl.CommandHandler;
import org.apache.pekko.persistence.typed.javadsl.Effect;
import org.apache.pekko.persistence.typed.javadsl.EffectBuilder;
import org.apache.pekko.persistence.typed.javadsl.EventHandler;
import org.apache.pekko.persistence.typed.javadsl.EventSourcedBehavior;
import org.apache.pekko.persistence.typed.javadsl.RetentionCriteria;
import org.apache.pekko.persistence.typed.javadsl.SignalHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.wire.LargeMessages;
import welltree.actors.work.OtherRevision;
import welltree.actors.work.QueueCommand;
import welltree.engine.search.Assignment;
import welltree.engine.select.Selection;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Activity;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * One study. It journals the tree as it grows and what users ask of it. Every few seconds it has
 * every open branch and every simulation of its own repeat what has gone unanswered.
 */
final class StudyActor extends EventSourcedBehavior<StudyCommand, StudyEvent, StudyState> {
  private static final Logger LOG = LoggerFactory.getLogger(StudyActor.class);

  private static final Duration TICK = Duration.ofSeconds(3);
  private static final int EVENTS_PER_SNAPSHOT = 100;

  private final String studyId;
  private final ActorContext<StudyCommand> context;
  private final TimerScheduler<StudyCommand> timers;
  private final ActorServices services;
  private final ActorRef<SimulationResult> fromSimulations;
  private final ActorRef<OtherRevision> fromQueue;

  /** The branches and simulations that have been told since orders were last repeated. */
  private final Set<String> told = new HashSet<>();

  private final OpenEvaluations evaluations = new OpenEvaluations();
  private final EnsembleStage ensemble = new EnsembleStage();

  /** The versions that the study has changed from in this round. */
  private final Set<SimulatorVersion> abandoned = new HashSet<>();

  private final RepeatInterval repeats = new RepeatInterval(TICK);

  static Behavior<StudyCommand> create(String id, ActorServices services) {
    return Behaviors.setup(
        context -> Behaviors.withTimers(timers -> new StudyActor(id, services, context, timers)));
  }

  private StudyActor(
      String id,
      ActorServices services,
      ActorContext<StudyCommand> context,
      TimerScheduler<StudyCommand> timers) {
    super(
        PersistenceId.ofUniqueId(id),
        SupervisorStrategy.restartWithBackoff(Duration.ofMillis(500), TICK, 0.2));
    this.studyId = PersistenceId.extractEntityId(id);
    this.context = context;
    this.timers = timers;
    this.services = services;
    this.fromSimulations =
        context.messageAdapter(SimulationResult.class, StudyCommand.Simulated::new);
    this.fromQueue = context.messageAdapter(OtherRevision.class, StudyCommand.RevisionFound::new);
  }

  @Override
  public StudyState emptyState() {
    return StudyState.EMPTY;
  }

  @Override
  public EventHandler<StudyState, StudyEvent> eventHandler() {
    return StudyState::apply;
  }

  @Override
  public RetentionCriteria retentionCriteria() {
    return RetentionCriteria.snapshotEvery(EVENTS_PER_SNAPSHOT, 1);
  }

  @Override
  public SignalHandler<StudyState> signalHandler() {
    return newSignalHandlerBuilder()
        .onSignal(
            RecoveryCompleted.instance(),
            state -> {
              LOG.info("Study {} is carried here", studyId);
              timers.startTimerWithFixedDelay(new StudyCommand.Tick(), TICK);
              context.getSelf().tell(new StudyCommand.Continue());
            })
        .build();
  }

  @Override
  public CommandHandler<StudyCommand, StudyEvent, StudyState> commandHandler() {
    var builder = newCommandHandlerBuilder();
    builder
        .forState(state -> !state.isCreated())
        .onCommand(StudyCommand.Create.class, this::onCreate)
        .onCommand(
            StudyCommand.Request.class,
            request -> refuse(request, "The journal holds no study " + studyId + "."));
    builder
        .forState(StudyState::isRunning)
        .onCommand(StudyCommand.Continue.class, pausingOnFault((state, unused) -> proceed(state)))
        .onCommand(StudyCommand.Tick.class, pausingOnFault((state, unused) -> onTick(state)))
        .onCommand(StudyCommand.Conclude.class, pausingOnFault(this::onConclude))
        .onCommand(
            StudyCommand.Simulated.class,
            pausingOnFault((state, run) -> onSimulated(state, run.result())))
        .onCommand(StudyCommand.Loaded.class, pausingOnFault(this::onLoaded))
        .onCommand(StudyCommand.RevisionFound.class, this::onRevisionFound)
        .onCommand(StudyCommand.Fail.class, this::onFail)
        .onCommand(
            StudyCommand.Pause.class,
            pause -> accept(pause, List.of(new StudyEvent.Paused(null)), List.of()));
    builder
        .forAnyState()
        .onCommand(StudyCommand.Explore.class, this::onExplore)
        .onCommand(StudyCommand.Cancel.class, this::onCancel)
        .onCommand(StudyCommand.Resume.class, this::onResume)
        .onCommand(StudyCommand.Request.class, repeated -> accept(repeated, List.of(), List.of()))
        .onCommand(
            StudyCommand.Tick.class,
            () -> Effect().none().thenRun(() -> services.passivate().accept(context.getSelf())))
        .onCommand(StudyCommand.Stop.class, () -> Effect().stop())
        .onCommand(StudyCommand.class, () -> Effect().none());
    return builder.build();
  }

  /** A restart would come to the same exception, and the study would wait for good. */
  private <C> BiFunction<StudyState, C, Effect<StudyEvent, StudyState>> pausingOnFault(
      BiFunction<StudyState, C, Effect<StudyEvent, StudyState>> handler) {
    return (state, command) -> {
      try {
        return handler.apply(state, command);
      } catch (RuntimeException e) {
        LOG.info("The study has failed", e);
        return journal(List.of(new StudyEvent.Paused(Failure.ofFault("the study", e))));
      }
    };
  }

  private Effect<StudyEvent, StudyState> onTick(StudyState state) {
    if (!repeats.isDue(state.baseCase())) {
      return Effect().none();
    }
    told.clear();
    return proceed(state);
  }

  private Effect<StudyEvent, StudyState> proceed(StudyState state) {
    if (ensemble.lacksFootprint(state)) {
      context.pipeToSelf(
          services.footprints().apply(requireNonNull(state.model()).footprint()),
          StudyCommand.Loaded::new);
    }
    evaluations.replaceWith(
        Stream.concat(PlanEvaluation.due(studyId, state).stream(), ensemble.due(studyId, state))
            .toList());
    if (state.agenda().isAllDone() && evaluations.isEmpty()) {
      return journal(List.of(new StudyEvent.Finished()));
    }
    services.queue().tell(new QueueCommand.WatchRevisions(studyId, fromQueue));
    evaluations.forEachUnanswered(
        (evaluation, run) -> {
          if (told.add(run.key())) {
            evaluation
                .context()
                .order(services.entities(), run, evaluation.lane(), fromSimulations);
          }
        });
    untoldBranches(state).forEach(order -> tell(order.assignment().branch(), order));
    return Effect().none();
  }

  private Effect<StudyEvent, StudyState> onLoaded(StudyState state, StudyCommand.Loaded loaded) {
    if (loaded.footprint() == null) {
      LOG.warn("The study waits for its reservoir's footprint", loaded.failure());
      return Effect().none();
    }
    ensemble.loaded(loaded.footprint());
    return proceed(state);
  }

  /** An order for each branch that may work and has had none since they were last repeated. */
  private List<BranchCommand.Advance> untoldBranches(StudyState state) {
    List<BranchCommand.Advance> orders = new ArrayList<>();
    for (Branch branch : state.tree().openBranches()) {
      if (state.canSearch() && !ensemble.holds(branch.id()) && told.add(branch.id())) {
        Assignment assignment =
            state.tree().assignment(branch).onScreen(state.revisions().screen());
        SimulatorSettings settings = assignment.study().simulators();
        orders.add(
            new BranchCommand.Advance(assignment, SimulationContext.of(studyId, state, settings)));
      }
    }
    return orders;
  }

  private Effect<StudyEvent, StudyState> onSimulated(StudyState state, SimulationResult result) {
    told.remove(result.key());
    List<StudyEvent> events = evaluations.take(result);
    return events.isEmpty() ? Effect().none() : journal(TreeEvents.valuing(state, events));
  }

  private Effect<StudyEvent, StudyState> onConclude(
      StudyState state, StudyCommand.Conclude conclude) {
    Optional<Branch> open = state.tree().branch(conclude.branch()).filter(Branch::isOpen);
    if (open.isEmpty()) {
      return Effect().reply(conclude.replyTo(), new ClusteringCommand.Concluded());
    }
    if (!state.canSearch() || !conclude.revision().equals(state.tree().revision())) {
      return Effect().none();
    }
    Selection gaining = TreeEvents.gaining(state, open.get(), conclude.selection());
    if (state.study().ensemble().hasUnseen() && !gaining.representatives().isEmpty()) {
      ensemble.hold(conclude.branch(), gaining);
      conclude.replyTo().tell(new ClusteringCommand.Concluded());
      return proceed(state);
    }
    return journal(TreeEvents.concluding(state, open.get(), gaining))
        .thenRun(
            (StudyState after) -> {
              untoldBranches(after)
                  .forEach(
                      order ->
                          new LargeMessages(context.getSystem())
                              .tell(conclude.replyTo(), new ClusteringCommand.StartChild(order)));
              conclude.replyTo().tell(new ClusteringCommand.Concluded());
            });
  }

  private Effect<StudyEvent, StudyState> onRevisionFound(
      StudyState state, StudyCommand.RevisionFound notice) {
    SimulatorVersion used = notice.found().wanted();
    SimulatorVersion offered = notice.found().offered();
    if (!state.runsOn(used)) {
      return Effect().none();
    }
    if (abandoned.contains(offered)) {
      Failure failure =
          new Failure(
              notice.found().inWords() + " Every node and realization needs the same one.", null);
      return journal(List.of(new StudyEvent.Paused(failure)));
    }
    abandoned.add(used);
    return journal(List.of(new StudyEvent.SimulatorChanged(offered)));
  }

  private Effect<StudyEvent, StudyState> onCreate(StudyState state, StudyCommand.Create create) {
    var created = new StudyEvent.Created(create.model(), create.exploration());
    return acceptChange(create, () -> TreeEvents.exploring(state, created), List.of());
  }

  private Effect<StudyEvent, StudyState> onFail(StudyState state, StudyCommand.Fail fail) {
    boolean current = fail.round() == state.activity().round();
    return current ? journal(List.of(new StudyEvent.Paused(fail.failure()))) : Effect().none();
  }

  private Effect<StudyEvent, StudyState> onResume(StudyState state, StudyCommand.Resume resume) {
    boolean held =
        state.activity().phase() == Activity.Phase.PAUSED
            || !state.verification().failures().isEmpty()
            || !state.infill().failures().isEmpty();
    return accept(resume, held ? List.of(new StudyEvent.Resumed()) : List.of(), List.of());
  }

  private Effect<StudyEvent, StudyState> onExplore(StudyState state, StudyCommand.Explore explore) {
    Optional<String> known = state.explorationFor(explore.requestId());
    if (known.isPresent()) {
      return accept(explore, List.of(), List.of(known.get()));
    }
    var requested = new StudyEvent.ExplorationRequested(explore.requestId(), explore.exploration());
    return acceptChange(
        explore,
        () -> TreeEvents.exploring(state, requested),
        List.of(Tree.explorationId(state.tree().explorations().size())));
  }

  private Effect<StudyEvent, StudyState> onCancel(StudyState state, StudyCommand.Cancel cancel) {
    List<Branch> unfinished =
        state.tree().branchesUnder(cancel.id()).stream()
            .filter(branch -> branch.status() != Branch.Status.FINISHED)
            .toList();
    if (unfinished.isEmpty()) {
      List<String> open = state.tree().openBranches().stream().map(Branch::id).toList();
      return refuse(
          cancel,
          "There is no open branch at or below "
              + cancel.id()
              + ". Open branches: "
              + (open.isEmpty() ? "none" : String.join(", ", open))
              + ".");
    }
    return acceptChange(
        cancel,
        () -> TreeEvents.cancellingUnder(state, cancel.id()),
        unfinished.stream().map(Branch::id).toList());
  }

  /** A fault in planning branches refuses the request, and leaves the study as it is. */
  private Effect<StudyEvent, StudyState> acceptChange(
      StudyCommand.Request request, Supplier<List<StudyEvent>> change, List<String> ids) {
    try {
      return accept(request, change.get(), ids);
    } catch (RuntimeException e) {
      LOG.info("A request has failed", e);
      return refuse(request, Failure.ofFault("the request", e).cause());
    }
  }

  private Effect<StudyEvent, StudyState> accept(
      StudyCommand.Request request, List<StudyEvent> events, List<String> ids) {
    return journal(events).thenReply(request.replyTo(), unused -> new StudyReply.Accepted(ids));
  }

  private Effect<StudyEvent, StudyState> refuse(StudyCommand.Request request, String reason) {
    return Effect().reply(request.replyTo(), new StudyReply.Refused(reason));
  }

  private EffectBuilder<StudyEvent, StudyState> journal(List<StudyEvent> events) {
    return Effect()
        .persist(events)
        .thenRun(
            (StudyState after) -> {
              events.forEach(event -> haltWhatEnded(event, after));
              context.getSelf().tell(new StudyCommand.Continue());
            });
  }

  private void haltWhatEnded(StudyEvent event, StudyState state) {
    if (event instanceof StudyEvent.BranchCancelled cancelled) {
      tell(cancelled.branch(), new BranchCommand.Halt());
      services.queue().tell(new QueueCommand.Withdraw(studyId, cancelled.branch()));
    } else if (event instanceof StudyEvent.Paused) {
      abandoned.clear();
      haltAll(state);
    } else if (event instanceof StudyEvent.SimulatorChanged changed) {
      onChanged(changed.simulator(), state);
    }
  }

  /** A new verifier leaves the search alone. */
  private void onChanged(SimulatorVersion simulator, StudyState state) {
    evaluations.replaceWith(List.of());
    if (simulator.equals(state.searchSimulator())
        || simulator.spec().equals(state.study().simulators().screen().spec())) {
      haltAll(state);
    } else {
      services.queue().tell(new QueueCommand.Withdraw(studyId, PlanEvaluation.VERIFICATION_LANE));
    }
  }

  private void haltAll(StudyState state) {
    state.tree().openBranches().forEach(branch -> tell(branch.id(), new BranchCommand.Halt()));
    services.queue().tell(new QueueCommand.Withdraw(studyId, null));
    told.clear();
    ensemble.clear();
    evaluations.clear();
  }

  private void tell(String branch, BranchCommand command) {
    services.entities().tell(EntityType.BRANCH, StreamIds.branch(studyId, branch), command);
  }
}
