package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import welltree.actors.work.SimulatorSetup;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Activity;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Failure;
import welltree.persistence.study.Model;
import welltree.persistence.study.StudyState;

/**
 * The terms on which a study has its simulations run. Each run names its own simulator.
 *
 * @param timeLimits on one attempt, for each simulator that has one
 * @param runTimes of the base case, for each simulator that has run it
 * @param round see {@link Activity}
 * @param mayStopEarly whether the study or one of its what-ifs has an economic limit
 */
public record SimulationContext(
    String study,
    Model model,
    Map<SimulatorSpec, Duration> timeLimits,
    Map<SimulatorSpec, Duration> runTimes,
    int retries,
    int round,
    boolean mayStopEarly) {

  public SimulationContext {
    timeLimits = Map.copyOf(timeLimits);
    runTimes = Map.copyOf(runTimes);
  }

  /** Takes the settings of an exploration, which may have its own time limit and retries. */
  static SimulationContext of(String studyId, StudyState state, SimulatorSettings settings) {
    Map<SimulatorSpec, Duration> limits = new HashMap<>();
    // The time that an earlier revision took says nothing of this one.
    addLimit(
        settings.search(), state.hasCurrentBaseCase() ? state.baseCase() : null, settings, limits);
    SimulatorSpec verifier = settings.verifier();
    if (verifier != null) {
      addLimit(verifier, state.verification().baseCase(), settings, limits);
    }
    return new SimulationContext(
        studyId,
        requireNonNull(state.model()),
        limits,
        runTimes(state, settings),
        settings.retries(),
        state.activity().round(),
        state.tree().explorations().stream()
            .anyMatch(any -> any.study().economics().accounts().economicLimit()));
  }

  private static Map<SimulatorSpec, Duration> runTimes(
      StudyState state, SimulatorSettings settings) {
    Map<SimulatorSpec, Duration> times = new HashMap<>();
    BaseCase verified = state.verification().baseCase();
    if (settings.verifier() != null && verified != null) {
      times.put(settings.verifier(), verified.took());
    }
    if (state.baseCase() != null) {
      times.put(settings.search(), state.baseCase().took());
    }
    return times;
  }

  private static void addLimit(
      SimulatorSpec simulator,
      @Nullable BaseCase baseCase,
      SimulatorSettings settings,
      Map<SimulatorSpec, Duration> limits) {
    Duration limit =
        baseCase == null ? settings.timeout() : settings.timeLimit(simulator, baseCase.took());
    if (limit != null) {
      limits.putIfAbsent(simulator, limit);
    }
  }

  SimulationContext withoutTheLastAttempt() {
    return new SimulationContext(
        study, model, timeLimits, runTimes, Math.max(0, retries - 1), round, mayStopEarly);
  }

  SimulatorSetup setupFor(SimulationRequest run) {
    return new SimulatorSetup(
        model.deck(), model.mainFiles().get(run.realization()), run.simulator());
  }

  @Nullable Duration timeLimitFor(SimulationRequest run) {
    return timeLimits.get(run.simulator().spec());
  }

  Duration expectedTimeOf(SimulationRequest run) {
    return runTimes.getOrDefault(run.simulator().spec(), Duration.ZERO);
  }

  /** Starts the simulation's actor if need be, and has it answer. */
  void order(
      Entities entities, SimulationRequest run, String lane, ActorRef<SimulationResult> replyTo) {
    entities.tell(
        EntityType.SIMULATION,
        StreamIds.simulation(study, run.key()),
        new SimulationCommand.Order(this, run, lane, replyTo));
  }

  /** Has the study pause, unless it has been resumed since this round. */
  void pauseStudy(Entities entities, Failure failure) {
    entities.tell(EntityType.STUDY, StreamIds.study(study), new StudyCommand.Fail(round, failure));
  }
}
