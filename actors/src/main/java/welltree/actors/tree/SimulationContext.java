package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import welltree.actors.work.SimulatorSetup;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Model;
import welltree.persistence.study.StudyState;

/**
 * The terms on which a study has one of its simulators run.
 *
 * @param round see {@link Activity}
 */
public record SimulationContext(
    String study,
    Model model,
    SimulatorSpec simulator,
    @Nullable Duration timeLimit,
    int retries,
    int round) {

  /** The terms for a simulator that has run {@code baseCase}, or that has yet to if it is null. */
  static SimulationContext of(
      String studyId,
      StudyState state,
      SimulatorSettings settings,
      SimulatorSpec simulator,
      @Nullable BaseCase baseCase) {
    return new SimulationContext(
        studyId,
        requireNonNull(state.model()),
        simulator,
        baseCase == null ? settings.timeout() : settings.timeLimit(simulator, baseCase.took()),
        settings.retries(),
        state.activity().round());
  }

  SimulationContext withoutTheLastAttempt() {
    return new SimulationContext(
        study, model, simulator, timeLimit, Math.max(0, retries - 1), round);
  }

  SimulatorSetup rigFor(SimulationRequest run) {
    return new SimulatorSetup(model.deck(), model.mainFiles().get(run.realization()), simulator);
  }

  /** Starts the simulation's actor if need be, and has it answer. */
  void order(
      Entities entities, SimulationRequest run, String lane, ActorRef<SimulationResult> replyTo) {
    entities.tell(
        EntityType.SIMULATION,
        StreamIds.simulation(study, run.key()),
        new SimulationCommand.Order(this, run, lane, replyTo));
  }
}
