package welltree.actors.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.persistence.testkit.javadsl.EventSourcedBehaviorTestKit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.actors.work.QueueCommand;
import welltree.engine.design.Area;
import welltree.engine.field.Column;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.toy.ToyField;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.WhatIf;
import welltree.persistence.study.Activity;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

class StudyActorTest extends EntityTest {
  private static final Exploration MAIN = Exploration.of(STUDY, ToyField.footprint());
  private static final Selection TWO =
      new Selection(
          Collections.nCopies(2, new Candidate(STUDY.baseCase(), Valuation.of(1))),
          List.of(),
          1,
          List.of(),
          null);

  private EventSourcedBehaviorTestKit<StudyCommand, StudyEvent, StudyState> actor;

  @BeforeEach
  void startActor() {
    actor = start(EntityType.STUDY);
  }

  private StudyReply request(Function<ActorRef<StudyReply>, StudyCommand> command) {
    return actor.runCommand(command).reply();
  }

  private SimulationCommand.Order create(Exploration exploration) {
    request(replyTo -> new StudyCommand.Create(MODEL, exploration, replyTo));
    return next(simulations, SimulationCommand.Order.class);
  }

  private void createAndSimulateTheBaseCase() {
    actor.runCommand(new StudyCommand.Simulated(success(create(MAIN))));
  }

  private List<String> openBranches() {
    return actor.getState().tree().openBranches().stream().map(Branch::id).toList();
  }

  @Test
  void theBaseCaseRunsFirstAndSetsAnExternalSimulatorsTimeLimit() {
    var flow = new SimulatorSettings(SimulatorSpec.of(SimulatorSpec.Kind.FLOW), null, null, 2);
    SimulationCommand.Order base =
        create(
            Exploration.of(
                ToyField.study(1, flow, STUDY.levels(), STUDY.selection()), ToyField.footprint()));
    branches.expectNoMessage();

    base.replyTo().tell(success(base));

    assertThat(next(branches, BranchCommand.Advance.class).laboratory().timeLimit())
        .isEqualTo(Duration.ofSeconds(20 * 10));
  }

  @Test
  void aFailedBaseCasePausesTheStudyUntilItIsResumed() {
    SimulationCommand.Order base = create(MAIN);

    actor.runCommand(
        new StudyCommand.Simulated(new SimulationResult.Failed(base.run().key(), "broken deck")));
    assertThat(actor.getState().activity().failure().cause())
        .isEqualTo("The base case failed: broken deck");

    request(StudyCommand.Resume::new);
    assertThat(actor.getState().activity())
        .isEqualTo(new Activity(Activity.Phase.RUNNING, 1, null));
  }

  @Test
  void aRepeatedConclusionSpawnsNoSecondSetOfChildren() {
    createAndSimulateTheBaseCase();

    actor.runCommand(new StudyCommand.Conclude("L", TWO));

    assertThat(actor.runCommand(new StudyCommand.Conclude("L", TWO)).events()).isEmpty();
    assertThat(openBranches()).containsExactly("L1C", "L2C");
  }

  @Test
  void aRequestSurvivesACrashAndIsAddedOnce() {
    createAndSimulateTheBaseCase();
    Exploration whatIf =
        new WhatIf(
                null,
                List.of(new Area(new Column(3, 3), 2)),
                List.of(new WhatIf.Fix("P2", null)),
                List.of(),
                null,
                List.of(),
                "asked")
            .toExploration(actor.getState().tree(), ToyField.footprint(), unused -> STUDY);

    StudyReply first = request(replyTo -> new StudyCommand.Explore("one", whatIf, replyTo));
    actor.restart();
    StudyReply again = request(replyTo -> new StudyCommand.Explore("one", whatIf, replyTo));

    assertThat(first).isEqualTo(again).isEqualTo(new StudyReply.Accepted(List.of("B1")));
    assertThat(openBranches()).containsExactly("L", "B1L");
    assertThat(actor.getState().tree().exploration("B1")).isEqualTo(whatIf);
  }

  @Test
  void aCancelledBranchStaysCancelledAndItsRunsAreWithdrawn() {
    createAndSimulateTheBaseCase();
    actor.runCommand(new StudyCommand.Conclude("L", TWO));

    assertThat(request(replyTo -> new StudyCommand.Cancel("L2", replyTo)))
        .isEqualTo(new StudyReply.Accepted(List.of("L2C")));

    assertThat(next(queue, QueueCommand.Withdraw.class).lane()).isEqualTo("L2C");
    assertThat(actor.runCommand(new StudyCommand.Conclude("L2C", TWO)).events()).isEmpty();
    assertThat(request(replyTo -> new StudyCommand.Cancel("L7", replyTo)))
        .isEqualTo(
            new StudyReply.Refused("There is no open branch at or below L7. Open branches: L1C."));
  }
}
