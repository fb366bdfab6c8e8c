package welltree.actors.tree;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.annotations.JUnit5TestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.JUnit5TestKitBuilder;
import org.apache.pekko.actor.testkit.typed.javadsl.TestKitJUnit5Extension;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.persistence.testkit.PersistenceTestKitSnapshotPlugin;
import org.apache.pekko.persistence.testkit.javadsl.EventSourcedBehaviorTestKit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import welltree.actors.work.QueueCommand;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.persistence.format.StreamIds;
import welltree.persistence.study.Model;

/** One entity at a time on the persistence test kit, with probes for all that surrounds it. */
@ExtendWith(TestKitJUnit5Extension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EntityTest {
  static final Study STUDY = ToyField.study(1, 60);
  static final Model MODEL = new Model("deck", List.of("TOY.DATA"), "footprint");
  static final Scenario BASE_CASE = STUDY.scenario(STUDY.baseCase());

  @JUnit5TestKit
  public ActorTestKit kit =
      new JUnit5TestKitBuilder()
          .withCustomConfig(
              ConfigFactory.parseString(
                      """
                      pekko.actor.testkit.typed.single-expect-default = 30s
                      pekko.actor.testkit.typed.default-timeout = 30s
                      """)
                  .withFallback(EventSourcedBehaviorTestKit.config())
                  .withFallback(PersistenceTestKitSnapshotPlugin.config()))
          .build();

  TestProbe<QueueCommand> queue;
  TestProbe<StudyCommand> studies;
  TestProbe<BranchCommand> branches;
  TestProbe<SimulationCommand> simulations;
  ActorServices services;

  @BeforeEach
  void surround() {
    queue = kit.createTestProbe();
    studies = kit.createTestProbe();
    branches = kit.createTestProbe();
    simulations = kit.createTestProbe();
    Map<EntityType<?>, TestProbe<?>> probes =
        Map.of(
            EntityType.STUDY,
            studies,
            EntityType.BRANCH,
            branches,
            EntityType.SIMULATION,
            simulations);
    Entities entities =
        new Entities() {
          @Override
          public <C> void tell(EntityType<C> type, String id, C command) {
            probes.get(type).ref().unsafeUpcast().tell(command);
          }
        };
    services =
        new ActorServices(
            entities,
            queue.ref(),
            name -> CompletableFuture.completedFuture(ToyField.footprint()),
            self -> {});
  }

  /** Each test has a stream of its own. Events and states must survive their stored form. */
  <C, E, S> EventSourcedBehaviorTestKit<C, E, S> start(EntityType<C> type) {
    boolean snapshots = !type.equals(EntityType.SIMULATION);
    return EventSourcedBehaviorTestKit.create(
        kit.system(),
        type.behavior().apply(StreamIds.study(UUID.randomUUID().toString()), services),
        EventSourcedBehaviorTestKit.enabledSerializationSettings()
            .withVerifyCommands(false)
            .withVerifyState(snapshots)
            .withVerifyEquality(true));
  }

  static SimulationContext context(int retries, int round) {
    return new SimulationContext("study", MODEL, Map.of(), Map.of(), retries, round, false);
  }

  static SimulationResult success(SimulationCommand.Order order) {
    return new SimulationResult.Succeeded(
        order.run().key(), ToyField.simulate(order.run().scenario()), Duration.ofSeconds(10));
  }

  /** The next message of a type. Entities repeat themselves, so others may come first. */
  static <M, T extends M> T next(TestProbe<M> probe, Class<T> type) {
    return Stream.generate(probe::receiveMessage)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }
}
