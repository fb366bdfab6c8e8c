package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import welltree.actors.work.Rig;
import welltree.engine.simulation.Run;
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
public record Laboratory(
    String study,
    Model model,
    SimulatorSpec simulator,
    @Nullable Duration timeLimit,
    int retries,
    int round) {

  /** The terms for a simulator that has run {@code baseCase}, or that has yet to if it is null. */
  static Laboratory of(
      String studyId,
      StudyState state,
      SimulatorSettings settings,
      SimulatorSpec simulator,
      @Nullable BaseCase baseCase) {
    return new Laboratory(
        studyId,
        requireNonNull(state.model()),
        simulator,
        baseCase == null ? settings.timeout() : settings.timeLimit(simulator, baseCase.took()),
        settings.retries(),
        state.activity().round());
  }

  Laboratory withoutTheLastAttempt() {
    return new Laboratory(study, model, simulator, timeLimit, Math.max(0, retries - 1), round);
  }

  Rig rigFor(Run run) {
    return new Rig(model.deck(), model.mainFiles().get(run.realization()), simulator);
  }

  /** Starts the simulation's actor if need be, and has it answer. */
  void order(Entities entities, Run run, String lane, ActorRef<SimulationResult> replyTo) {
    entities.tell(
        EntityType.SIMULATION,
        StreamIds.simulation(study, run.key()),
        new SimulationCommand.Order(this, run, lane, replyTo));
  }
}
