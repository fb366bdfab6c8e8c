package welltree.actors.tree;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import welltree.actors.work.QueueCommand;
import welltree.engine.search.Assignment;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Activity;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

/**
 * One study. It journals the tree as it grows and what users ask of it, and its tick is the pulse
 * that makes every open branch and every simulation repeat what has gone unanswered.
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

  /** The branches and simulations that have been told since the last tick. */
  private final Set<String> told = new HashSet<>();

  /** The results of errands that still wait for other realizations. */
  private final Map<String, SimulationResult> answers = new HashMap<>();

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
        .onCommand(
            StudyCommand.Create.class,
            create ->
                accept(
                    create,
                    List.of(new StudyEvent.Created(create.model(), create.exploration())),
                    List.of()))
        .onCommand(
            StudyCommand.Request.class,
            request -> refuse(request, "The journal holds no study " + studyId + "."));
    builder
        .forState(StudyState::isRunning)
        .onCommand(StudyCommand.Continue.class, (state, unused) -> proceed(state))
        .onCommand(StudyCommand.Tick.class, (state, unused) -> onTick(state))
        .onCommand(StudyCommand.Conclude.class, this::onConclude)
        .onCommand(StudyCommand.Simulated.class, this::onSimulated)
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

  private Effect<StudyEvent, StudyState> onTick(StudyState state) {
    told.clear();
    return proceed(state);
  }

  private Effect<StudyEvent, StudyState> proceed(StudyState state) {
    if (state.isAllDone()) {
      return journal(List.of(new StudyEvent.Finished()));
    }
    for (PlanEvaluation errand : PlanEvaluation.due(studyId, state)) {
      for (SimulationRequest run : errand.runs()) {
        if (!answers.containsKey(run.key()) && told.add(run.key())) {
          errand.laboratory().order(services.entities(), run, errand.lane(), fromSimulations);
        }
      }
    }
    for (Branch branch : state.tree().openBranches()) {
      if (state.baseCase() != null && told.add(branch.id())) {
        Assignment assignment = state.tree().assignment(branch);
        SimulatorSettings settings = assignment.study().simulators();
        SimulationContext laboratory =
            SimulationContext.of(studyId, state, settings, settings.search(), state.baseCase());
        tell(branch.id(), new BranchCommand.Advance(assignment, laboratory));
      }
    }
    return Effect().none();
  }

  private Effect<StudyEvent, StudyState> onSimulated(
      StudyState state, StudyCommand.Simulated simulated) {
    SimulationResult result = simulated.result();
    told.remove(result.key());
    answers.put(result.key(), result);
    List<StudyEvent> events = new ArrayList<>();
    Set<String> awaited = new HashSet<>();
    for (PlanEvaluation errand : PlanEvaluation.due(studyId, state)) {
      errand
          .eventFor(answers)
          .ifPresentOrElse(events::add, () -> errand.runs().forEach(run -> awaited.add(run.key())));
    }
    answers.keySet().retainAll(awaited);
    return journal(events);
  }

  private Effect<StudyEvent, StudyState> onConclude(
      StudyState state, StudyCommand.Conclude conclude) {
    boolean open = state.tree().branch(conclude.branch()).filter(Branch::isOpen).isPresent();
    return open
        ? journal(List.of(new StudyEvent.BranchConcluded(conclude.branch(), conclude.selection())))
        : Effect().none();
  }

  private Effect<StudyEvent, StudyState> onFail(StudyState state, StudyCommand.Fail fail) {
    boolean current = fail.round() == state.activity().round();
    return current ? journal(List.of(new StudyEvent.Paused(fail.failure()))) : Effect().none();
  }

  private Effect<StudyEvent, StudyState> onResume(StudyState state, StudyCommand.Resume resume) {
    boolean held =
        state.activity().phase() == Activity.Phase.PAUSED
            || !state.verification().failures().isEmpty();
    return accept(resume, held ? List.of(new StudyEvent.Resumed()) : List.of(), List.of());
  }

  private Effect<StudyEvent, StudyState> onExplore(StudyState state, StudyCommand.Explore explore) {
    Optional<String> known = state.explorationFor(explore.requestId());
    if (known.isPresent()) {
      return accept(explore, List.of(), List.of(known.get()));
    }
    return accept(
        explore,
        List.of(new StudyEvent.ExplorationRequested(explore.requestId(), explore.exploration())),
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
    return accept(
        cancel,
        state.tree().cancellationsUnder(cancel.id()).stream()
            .<StudyEvent>map(StudyEvent.BranchCancelled::new)
            .toList(),
        unfinished.stream().map(Branch::id).toList());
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
    if (event instanceof StudyEvent.BranchConcluded concluded) {
      tell(concluded.branch(), new BranchCommand.Halt());
    } else if (event instanceof StudyEvent.BranchCancelled cancelled) {
      tell(cancelled.branch(), new BranchCommand.Halt());
      services.queue().tell(new QueueCommand.Withdraw(studyId, cancelled.branch()));
    } else if (event instanceof StudyEvent.Paused) {
      state.tree().openBranches().forEach(branch -> tell(branch.id(), new BranchCommand.Halt()));
      services.queue().tell(new QueueCommand.Withdraw(studyId, null));
      told.clear();
      answers.clear();
    }
  }

  private void tell(String branch, BranchCommand command) {
    services.entities().tell(EntityType.BRANCH, StreamIds.branch(studyId, branch), command);
  }
}
