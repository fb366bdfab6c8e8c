package welltree.actors.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.persistence.testkit.javadsl.EventSourcedBehaviorTestKit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.actors.work.QueueCommand;
import welltree.engine.design.Area;
import welltree.engine.field.Column;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Task;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Breadth;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.engine.tree.WhatIf;
import welltree.persistence.study.Activity;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;

class StudyActorTest extends EntityTest {
  private static final Exploration MAIN = Exploration.of(STUDY, ToyField.footprint());
  private static final Selection TWO =
      new Selection(
          Collections.nCopies(2, new Candidate(STUDY.baseCase(), Valuation.of(1e6))),
          List.of(),
          1,
          List.of(),
          null);

  private EventSourcedBehaviorTestKit<StudyCommand, StudyEvent, StudyState> actor;
  private TestProbe<ClusteringCommand> clustering;

  @BeforeEach
  void startActor() {
    actor = start(EntityType.STUDY);
    clustering = kit.createTestProbe();
  }

  private StudyCommand conclusion(String branch) {
    return new StudyCommand.Conclude(branch, "", TWO, clustering.ref());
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
    var flow =
        new SimulatorSettings(
            SimulatorSpec.of(SimulatorSpec.Kind.FLOW), null, null, 2, null, Screen.NONE);
    SimulationCommand.Order base =
        create(
            Exploration.of(
                ToyField.study(1, flow, STUDY.levels(), STUDY.selection()), ToyField.footprint()));
    branches.expectNoMessage();

    base.replyTo().tell(success(base));

    assertThat(next(branches, BranchCommand.Advance.class).context().timeLimits())
        .isEqualTo(Map.of(flow.search(), Duration.ofSeconds(20 * 10)));
  }

  @Test
  void aFailedBaseCasePausesTheStudyUntilItIsResumed() {
    SimulationCommand.Order base = create(MAIN);

    actor.runCommand(
        new StudyCommand.Simulated(
            new SimulationResult.Failed(base.run().key(), "broken deck", false)));
    assertThat(actor.getState().activity().failure().cause())
        .isEqualTo("The base case failed: broken deck");

    request(StudyCommand.Resume::new);
    assertThat(actor.getState().activity())
        .isEqualTo(new Activity(Activity.Phase.RUNNING, 1, null));
  }

  @Test
  void childBranchesAreJournaledWithTheirBudgetsAndThenHandedToTheClusteringActor() {
    createAndSimulateTheBaseCase();

    List<StudyEvent> events = actor.runCommand(conclusion("L")).events();

    assertThat(events.subList(1, events.size()))
        .extracting("branch", "parent", "task.allowance")
        .containsExactly(tuple("L1C", "L1", 60 * 5L), tuple("L2C", "L2", 60 * 5L));
    assertThat(clustering.receiveSeveralMessages(2))
        .extracting("order.assignment.branch")
        .containsExactly("L1C", "L2C");
    clustering.expectMessage(new ClusteringCommand.Concluded());
  }

  @Test
  void replayOpensOnlyTheBranchesThatWereJournaled() {
    Task unusual = new Task(0, 0, STUDY.baseCase(), null, 1, false, List.of(), 7);
    actor.initialize(
        new StudyEvent.Created(MODEL, MAIN),
        new StudyEvent.BranchOpened("L", Tree.MAIN, null, unusual),
        new StudyEvent.BranchConcluded("L", TWO),
        new StudyEvent.BranchOpened("L2C", Tree.MAIN, "L2", unusual));

    Tree tree = actor.restart().state().tree();

    assertThat(openBranches()).containsExactly("L2C");
    assertThat(tree.assignment(tree.openBranches().get(0)).allowance()).isEqualTo(7);
  }

  @Test
  void cancellingLeavesNoBranchOpenNotEvenOneThatWaitedForTheOthers() {
    Level warm =
        new Level(
            Level.Variables.CONTROLS,
            ToyField.spsa(1),
            new Level.Budget.Iterations(1),
            new Breadth(1, true, true, 0, 0),
            null,
            List.of());
    Study study =
        ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(STUDY.levels().get(0), warm));
    actor.runCommand(
        new StudyCommand.Simulated(success(create(Exploration.of(study, ToyField.footprint())))));
    actor.runCommand(conclusion("L"));

    request(replyTo -> new StudyCommand.Cancel("L", replyTo));

    assertThat(actor.getState().tree().branches())
        .filteredOn(branch -> branch.status() == Branch.Status.CANCELLED)
        .extracting(Branch::id)
        .containsExactly("L1C", "L2C");
  }

  @Test
  void aRepeatedConclusionSpawnsNoSecondSetOfChildren() {
    createAndSimulateTheBaseCase();

    actor.runCommand(conclusion("L"));

    assertThat(actor.runCommand(conclusion("L")).events()).isEmpty();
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
                List.of(),
                null,
                null,
                List.of(),
                "asked")
            .toExploration(
                actor.getState().tree(), ToyField.footprint(), Map.of(), unused -> STUDY);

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
    actor.runCommand(conclusion("L"));

    assertThat(request(replyTo -> new StudyCommand.Cancel("L2", replyTo)))
        .isEqualTo(new StudyReply.Accepted(List.of("L2C")));

    assertThat(next(queue, QueueCommand.Withdraw.class).lane()).isEqualTo("L2C");
    assertThat(actor.runCommand(conclusion("L2C")).events()).isEmpty();
    assertThat(request(replyTo -> new StudyCommand.Cancel("L7", replyTo)))
        .isEqualTo(
            new StudyReply.Refused("There is no open branch at or below L7. Open branches: L1C."));
  }
}
