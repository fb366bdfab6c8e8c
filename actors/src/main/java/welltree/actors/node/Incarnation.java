package welltree.actors.node;

import com.typesafe.config.Config;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.ClusterSingleton;
import org.apache.pekko.cluster.typed.SelfUp;
import org.apache.pekko.cluster.typed.SingletonActor;
import org.apache.pekko.cluster.typed.Subscribe;
import org.jspecify.annotations.Nullable;
import welltree.actors.cluster.ClusterSize;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.HeadPresence;
import welltree.actors.cluster.LostWorkers;
import welltree.actors.cluster.ShardedEntities;
import welltree.actors.cluster.SocketReaper;
import welltree.actors.cluster.StudyStarter;
import welltree.actors.cluster.WorkerPresence;
import welltree.actors.tree.Entities;
import welltree.actors.wire.BlockingAsk;
import welltree.actors.wire.LargeMessages;
import welltree.actors.work.DeckServer;
import welltree.actors.work.DeckSource;
import welltree.actors.work.QueueCommand;
import welltree.actors.work.SimulationRunner;
import welltree.actors.work.WorkQueue;
import welltree.actors.work.Worker;
import welltree.actors.work.WorkerCommand;
import welltree.persistence.journal.Journal;
import welltree.persistence.model.Blobs;

/**
 * One life of a node's actor system. A cluster never readmits a system that it has removed, so a
 * node comes back as a new one.
 *
 * @param entities null on a worker
 * @param joined completes once the node is a member of a cluster
 */
record Incarnation(
    ActorSystem<Runnable> system,
    @Nullable Entities entities,
    ActorRef<QueueCommand> queue,
    ActorRef<WorkerCommand> worker,
    CompletableFuture<Endpoint> joined) {
  private static final String LOCAL_NODE = "this machine";

  static Incarnation alone(Config config, Journal journal, SimulationRunner runner) {
    ActorSystem<Runnable> system = startSystem(config);
    ActorRef<QueueCommand> queue = spawn(system, WorkQueue.create(Duration.ZERO), "queue");
    return new Incarnation(
        system,
        LocalEntities.start(system, queue, new FootprintCache(journal, system)),
        queue,
        spawn(
            system,
            Worker.create(LOCAL_NODE, true, runner, new Blobs(journal)::chunk, queue),
            "worker"),
        new CompletableFuture<>());
  }

  static Incarnation inCluster(
      Config config, @Nullable Journal journal, SimulationRunner runner, Set<Endpoint> knownHeads) {
    ActorSystem<Runnable> system = startSystem(config);
    SocketReaper.attend(system);
    Cluster cluster = Cluster.get(system);
    Endpoint self = Endpoint.of(cluster.selfMember().address());

    // Singletons run on heads alone; on a worker these give proxies.
    ClusterSingleton singletons = ClusterSingleton.get(system);
    Behavior<QueueCommand> workQueue = WorkQueue.create(config.getDuration("welltree.queue-grace"));
    ActorRef<QueueCommand> proxy =
        singletons.init(SingletonActor.of(LargeMessages.joining(workQueue), "queue"));
    boolean onlyHead = journal != null && !journal.isShared();
    ActorRef<QueueCommand> queue =
        onlyHead ? proxy : spawn(system, LargeMessages.forwardingTo(proxy), "to-queue");
    Behavior<DeckServer.Fetch> deckServer =
        journal == null ? Behaviors.empty() : DeckServer.create(new Blobs(journal));
    DeckSource decks =
        DeckServer.client(
            singletons.init(
                SingletonActor.of(deckServer, "decks").withProps(DispatcherSelector.blocking())),
            system);
    ActorRef<WorkerCommand> worker =
        spawn(
            system,
            LargeMessages.joining(Worker.create(self.toString(), false, runner, decks, queue)),
            "worker");

    CompletableFuture<Endpoint> joined = new CompletableFuture<>();
    Behavior<SelfUp> greeter =
        Behaviors.receiveMessage(
            up -> {
              joined.complete(self);
              return Behaviors.stopped();
            });
    cluster.subscriptions().tell(Subscribe.create(spawn(system, greeter, "greeter"), SelfUp.class));

    if (journal == null) {
      WorkerPresence.start(system, knownHeads);
      return new Incarnation(system, null, queue, worker, joined);
    }
    Entities entities =
        ShardedEntities.start(system, onlyHead, queue, new FootprintCache(journal, system));
    StudyStarter.start(system, journal, entities);
    LostWorkers.attend(system);
    ClusterSize.warnWhenOutgrown(system);
    HeadPresence.start(system, journal);
    return new Incarnation(system, entities, queue, worker, joined);
  }

  /** Calls {@code send} with an actor to reply to. */
  <R> Optional<R> ask(Consumer<ActorRef<R>> send, Duration timeout) throws InterruptedException {
    return BlockingAsk.<Runnable, R>ask(
        system, system, replyTo -> () -> send.accept(replyTo), timeout);
  }

  /**
   * The guardian runs what it is sent, since asking needs an actor and entities have no fixed one.
   */
  private static ActorSystem<Runnable> startSystem(Config config) {
    Behavior<Runnable> guardian =
        Behaviors.receiveMessage(
            task -> {
              task.run();
              return Behaviors.same();
            });
    return ActorSystem.create(guardian, Endpoint.SYSTEM, config);
  }

  private static <T> ActorRef<T> spawn(ActorSystem<?> system, Behavior<T> behavior, String name) {
    return system.systemActorOf(behavior, name, DispatcherSelector.defaultDispatcher());
  }
}
