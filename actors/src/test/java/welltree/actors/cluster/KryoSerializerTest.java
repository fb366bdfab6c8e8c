package welltree.actors.cluster;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Output;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import welltree.actors.tree.BranchCommand;
import welltree.actors.tree.ClusteringCommand;
import welltree.actors.tree.SimulationContext;
import welltree.actors.tree.StudyCommand;
import welltree.actors.tree.StudyReply;
import welltree.actors.wire.WireMessage;
import welltree.actors.work.Job;
import welltree.actors.work.JobResult;
import welltree.actors.work.QueueCommand;
import welltree.actors.work.SimulatorSetup;
import welltree.actors.work.WorkerCommand;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Land;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.drilling.Past;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.field.Role;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.Stosag;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.search.Assignment;
import welltree.engine.search.Task;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Restrictions;
import welltree.persistence.study.Model;

class KryoSerializerTest {
  private static final ActorTestKit KIT = ActorTestKit.create();
  private static final KryoSerializer SERIALIZER =
      new KryoSerializer((ExtendedActorSystem) KIT.system().classicSystem());

  record Stranger(String text) {}

  @AfterAll
  static void stop() {
    KIT.shutdownTestKit();
  }

  @Test
  void aBranchOfAnyOptimizerAndItsSelectionArriveAsTheyWereSent() {
    List<Level> levels =
        Stream.of(
                Relocation.Settings.DEFAULT,
                CoarseToFine.Settings.DEFAULT,
                Stosag.Settings.DEFAULT,
                CmaEs.Settings.DEFAULT)
            .map(
                optimizer ->
                    Level.of(
                        Level.Variables.PLACEMENT, optimizer, new Level.Budget.Simulations(60)))
            .toList();
    Study toy =
        ToyField.study(1, new Ensemble(List.of("a", "b"), Objective.MEAN), Cycles.ONE, levels);
    Study study =
        toy.with(
            toy.wells(),
            new Constraints(30, List.of(), Map.of(Role.INJECTOR, 0.5), Capacity.NONE, Land.ANY));
    Assignment assignment = new Assignment("L", study, Task.first(study, 0, study.baseCase()), "");
    Model model = new Model("deck", List.of("a/TOY.DATA", "b/TOY.DATA"), "footprint");

    for (WireMessage message :
        List.<WireMessage>of(
            new BranchCommand.Advance(
                assignment,
                new SimulationContext(
                    "study",
                    model,
                    Map.of(study.simulators().search(), Duration.ofMinutes(1)),
                    Map.of(),
                    0,
                    0,
                    false)),
            new StudyCommand.Conclude(
                "L",
                "2",
                new ToyRun().solve(assignment),
                KIT.<ClusteringCommand>createTestProbe().ref()))) {
      assertThat(SERIALIZER.fromBinary(SERIALIZER.toBinary(message))).isEqualTo(message);
    }
  }

  @Test
  void messagesArriveAsTheyWereSent() {
    Study study = ToyField.study(1, 5);
    Scenario scenario = study.scenario(study.baseCase());
    SimulatorSetup setup =
        new SimulatorSetup(
            "deck", "TOY.DATA", SimulatorVersion.withoutRevision(study.simulators().search()));
    var request =
        new Exploration.Request(
            "L1",
            "asked",
            List.of("seed=2"),
            new Restrictions(
                List.of(),
                Map.of("P1", new Placement.Vertical(new Column(1, 2))),
                Set.of("P2"),
                Map.of("P1", 1),
                new Past(9, List.of(new DrillingJob("P1", "rig", 0, 8)), Set.of("P1"))));
    ActorRef<WorkerCommand> worker = KIT.<WorkerCommand>createTestProbe().ref();

    for (WireMessage message :
        List.<WireMessage>of(
            new StudyCommand.Explore(
                "id",
                new Exploration(study, 0, study.baseCase(), request),
                KIT.<StudyReply>createTestProbe().ref()),
            new WorkerCommand.Assign(
                new Job(
                    "id",
                    "study",
                    "L",
                    setup,
                    scenario,
                    Duration.ofMinutes(3),
                    Duration.ofSeconds(9),
                    false,
                    List.of("a", "b", "c"))),
            new QueueCommand.Offer(
                worker, "node", 2, Set.of("a"), Set.of(), Set.of(setup), Set.of(), 7),
            new QueueCommand.Report(
                worker,
                new JobResult.Succeeded("id", "node", ToyField.simulate(scenario), Duration.ZERO)),
            new QueueCommand.Withdraw("study", null))) {
      assertThat(SERIALIZER.fromBinary(SERIALIZER.toBinary(message))).isEqualTo(message);
    }
  }

  @Test
  void theLongestForecastFitsInOneMessage() {
    long frame =
        ConfigFactory.parseResources("welltree/actors/node/cluster.conf")
            .getBytes("pekko.remote.artery.advanced.maximum-frame-size");
    var production =
        new Production(
            IntStream.rangeClosed(1, Schedule.MOST_REPORT_STEPS + Schedule.MOST_CONTROL_STEPS)
                .mapToObj(step -> new Production.Totals(step, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6))
                .toList(),
            IntStream.range(0, 2000)
                .boxed()
                .collect(toMap(well -> "WELL" + well, well -> Production.WellTotals.NONE)));
    var report =
        new QueueCommand.Report(
            KIT.<WorkerCommand>createTestProbe().ref(),
            new JobResult.Succeeded("id", "node", Forecast.of(production), Duration.ZERO));

    assertThat((long) SERIALIZER.toBinary(report).length).isLessThan(frame);
  }

  @Test
  void anUnregisteredClassIsNeitherWrittenNorRead() {
    Kryo lenient = new Kryo();
    lenient.setRegistrationRequired(false);
    Output byName = new Output(256);
    lenient.writeClassAndObject(byName, new Stranger("hello"));

    assertThatThrownBy(() -> SERIALIZER.toBinary(new Stranger("hello")))
        .hasMessageContaining("not registered");
    assertThatThrownBy(() -> SERIALIZER.fromBinary(byName.toBytes()))
        .isInstanceOfAny(IllegalArgumentException.class, KryoException.class)
        .hasMessageContaining("not registered");
  }
}
