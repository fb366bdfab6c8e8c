package welltree.actors.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.actors.cluster.ShardedEntities;
import welltree.actors.cluster.ShortKeys;
import welltree.actors.tree.ClusteringCommand;
import welltree.actors.tree.Entities;
import welltree.actors.tree.EntityType;
import welltree.actors.tree.StudyCommand;
import welltree.actors.tree.StudyReply;
import welltree.actors.wire.LargeMessages;
import welltree.actors.work.DeckCache;
import welltree.actors.work.QueueCommand;
import welltree.actors.work.SimulationRunner;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.Land;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.Simulator;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.tree.Exploration;
import welltree.engine.units.Units;
import welltree.persistence.format.StreamIds;
import welltree.persistence.journal.Journal;
import welltree.persistence.study.Model;

/** Fields whose messages outgrow a frame, between nodes that talk over TLS. */
class LargeFieldTest {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final int WELLS = 200;
  private static final Endpoint ANY_PORT = new Endpoint("127.0.0.1", 0);

  private static Keys keys;

  private final List<ActorTestKit> heads = new ArrayList<>();
  private final Map<String, Scenario> submitted = new ConcurrentHashMap<>();
  @TempDir Path folder;
  @AutoClose private Journal journal;

  @BeforeAll
  static void createKeys(@TempDir Path parent) throws Exception {
    keys = ShortKeys.create(parent.resolve("keys"));
  }

  @BeforeEach
  void prepare() throws Exception {
    journal = Journal.embedded(folder.resolve("journal.db"));
    journal.prepare();
    // The nodes share one JVM, and with it the pauses of its garbage collector.
    Files.writeString(
        folder.resolve("cluster.conf"),
        "pekko.cluster.failure-detector.acceptable-heartbeat-pause = 5m");
  }

  @AfterEach
  void stopHeads() {
    heads.forEach(head -> head.system().terminate());
    heads.forEach(head -> head.system().getWhenTerminated().toCompletableFuture().join());
  }

  private static Study study(int steps, int realizations) {
    Study toy = ToyField.study(1, 1);
    Well injector = toy.wells().get(0);
    List<Well> wells =
        IntStream.range(0, WELLS)
            .mapToObj(
                n ->
                    new Well(
                        "I" + n,
                        Role.INJECTOR,
                        Siting.vertical(new Column(2 + n % 14, 1 + n / 14), injector.bore(), false),
                        injector.rate(),
                        injector.bhp(),
                        null,
                        ControlMode.LIQUID,
                        RateLimits.NONE,
                        null,
                        List.of(),
                        Map.of(),
                        Zoning.NONE,
                        null))
            .toList();
    return new Study(
        "large",
        1,
        toy.units(),
        toy.simulators(),
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            3600 * Units.DAY,
            steps,
            30 * Units.DAY,
            Schedule.Operations.STUDY,
            null),
        toy.economics(),
        new Ensemble(names(realizations), Objective.MEAN),
        wells,
        new Constraints(0, List.of(), Map.of(), Capacity.NONE, Land.ANY),
        List.of(toy.levels().get(1)),
        toy.cycles(),
        toy.selection(),
        toy.drilling(),
        toy.parallelism(),
        List.of(),
        Aims.NPV);
  }

  private static List<String> names(int realizations) {
    return IntStream.range(0, realizations).mapToObj(Integer::toString).toList();
  }

  private NodeSettings settings(Journal own, List<Endpoint> join) {
    return new NodeSettings(own, new ClusterNetwork(ANY_PORT, keys, join), folder, false);
  }

  /** A head whose queue only notes what it is given. */
  private Entities startHead() {
    ActorTestKit kit =
        ActorTestKit.create(Endpoint.SYSTEM, settings(journal, List.of()).pekkoConfig());
    heads.add(kit);
    ActorRef<QueueCommand> queue =
        kit.spawn(
            Behaviors.receiveMessage(
                command -> {
                  if (command instanceof QueueCommand.Submit submit) {
                    submitted.putIfAbsent(submit.job().setup().mainFile(), submit.job().scenario());
                  }
                  return Behaviors.same();
                }));
    Entities entities =
        ShardedEntities.start(kit.system(), false, queue, name -> new CompletableFuture<>());
    Cluster.get(kit.system()).manager().tell(Join.create(heads.get(0).system().address()));
    return entities;
  }

  @Test
  void headsExchangeAStudyOf200Wells120StepsAnd100RealizationsAndAFallbackForEachWell() {
    Study study = study(120, 100);
    Design base = study.baseCase();
    String id = StreamIds.study("large");
    // The study lives on the first head, since the second is not there yet.
    Entities first = startHead();
    TestProbe<StudyReply> created = heads.get(0).createTestProbe();
    first.tell(
        EntityType.STUDY,
        id,
        new StudyCommand.Create(
            new Model("deck", names(100), "footprint"),
            new Exploration(study, 0, base, null),
            created.ref()));
    created.expectMessageClass(StudyReply.Accepted.class, PATIENCE);
    await().atMost(PATIENCE).until(() -> submitted.size() == 100);
    assertThat(submitted.get("99")).isEqualTo(study.scenario(base));

    Entities second = startHead();
    TestProbe<ClusteringCommand> concluded = heads.get(1).createTestProbe();
    Candidate fallback = new Candidate(base, new Valuation(1, Collections.nCopies(100, 1.0)));
    var conclude =
        new StudyCommand.Conclude(
            "a branch that has ended",
            "",
            new Selection(Collections.nCopies(WELLS, fallback), List.of(), 1, List.of(), null),
            concluded.ref());
    assertThat(new LargeMessages(heads.get(1).system()).split(conclude)).hasSizeGreaterThan(10);
    second.tell(EntityType.STUDY, id, conclude);

    concluded.expectMessage(PATIENCE, new ClusteringCommand.Concluded());
  }

  @Test
  void aWorkerGetsADesignThatIsLargerThanAFrame() throws Exception {
    Study study = study(Schedule.MOST_CONTROL_STEPS, 1);
    CompletableFuture<Scenario> arrived = new CompletableFuture<>();
    Simulator noting =
        scenario -> {
          arrived.complete(scenario);
          new CountDownLatch(1).await();
          throw new AssertionError();
        };
    DeckCache decks = new DeckCache(folder, Map.of("deck", folder));
    try (Node head =
            Node.start(
                settings(journal, List.of()),
                new SimulationRunner(0, (spec, deck) -> noting, decks));
        Node worker =
            Node.start(
                settings(null, List.of(head.incarnation().joined().get())),
                new SimulationRunner(1, (spec, deck) -> noting, decks))) {
      head.study("large")
          .create(
              new Model("deck", names(1), "footprint"),
              new Exploration(study, 0, study.baseCase(), null));

      Scenario scenario = arrived.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(scenario).isEqualTo(study.scenario(study.baseCase()));
      assertThat(new LargeMessages(worker.incarnation().system()).split(scenario))
          .hasSizeGreaterThan(1);
    }
  }
}
