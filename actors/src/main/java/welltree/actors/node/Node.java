package welltree.actors.node;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.work.SimulationRunner;
import welltree.actors.work.WorkerCommand;

/** A running node. If its cluster drops it, it joins again by itself, until it is closed. */
public final class Node implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Node.class);
  private static final Duration PAUSE_BEFORE_REJOINING = Duration.ofSeconds(1);
  private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(30);
  private static final Duration TIME_TO_STOP_AFTER_A_CRASH = Duration.ofSeconds(3);

  private final NodeSettings settings;
  private final Config config;
  private final SimulationRunner runner;
  private final Set<Endpoint> knownHeads = ConcurrentHashMap.newKeySet();
  private final Thread keeper = new Thread(this::keepJoined, "node-keeper");
  private volatile Incarnation current;

  private Node(NodeSettings settings, SimulationRunner runner) {
    this.settings = settings;
    this.config = settings.pekkoConfig();
    this.runner = runner;
    ClusterNetwork network = settings.network();
    if (network == null) {
      current = Incarnation.alone(config, requireNonNull(settings.journal()), runner);
      return;
    }
    NodeSettings.requireUsable(network, settings.confFolder());
    knownHeads.addAll(network.join());
    current = Incarnation.inCluster(config, settings.journal(), runner, knownHeads);
  }

  /** Starts a node, which closes the runner when it is closed. Its journal must be prepared. */
  public static Node start(NodeSettings settings, SimulationRunner runner) {
    Node node = new Node(settings, runner);
    if (settings.network() != null) {
      node.keeper.start();
    }
    return node;
  }

  /** Only a head can reach studies. */
  public StudyClient study(String studyId) {
    return new StudyClient(studyId, this::incarnation);
  }

  /** Whether a node that is alone has ended before it was closed. One in a cluster starts over. */
  public boolean hasCrashed() {
    // After a fatal error Pekko always begins to shut down, but may never finish.
    return settings.network() == null
        && CoordinatedShutdown.get(current.system()).getShutdownReason().isPresent();
  }

  Incarnation incarnation() {
    return current;
  }

  /** Takes no more work, and waits a bounded time for the running simulations to be handed in. */
  public void drain() throws InterruptedException {
    drain(config.getDuration("welltree.drain-timeout"));
  }

  /** As {@link #drain()}, for at most this long. */
  public void drain(Duration patience) throws InterruptedException {
    stopRejoining();
    Incarnation last = current;
    CountDownLatch drained = new CountDownLatch(1);
    last.worker().tell(new WorkerCommand.Drain(drained::countDown));
    last.system().getWhenTerminated().thenRun(drained::countDown);
    if (!drained.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
      LOG.warn("Simulations are still running; other nodes will run them again");
    }
  }

  /** Gives up the running simulations now, so that other nodes need not wait for it to leave. */
  public void abortRuns() {
    current.worker().tell(new WorkerCommand.Abort());
  }

  /** Leaves the cluster, and aborts whatever is still running here. */
  @Override
  public void close() {
    Duration patience = hasCrashed() ? TIME_TO_STOP_AFTER_A_CRASH : TIME_TO_LEAVE;
    try {
      stopRejoining();
      current.system().terminate();
      current
          .system()
          .getWhenTerminated()
          .toCompletableFuture()
          .get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LOG.debug("The node did not stop in good order", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      runner.close();
    }
  }

  private void stopRejoining() throws InterruptedException {
    keeper.interrupt();
    keeper.join();
  }

  private void keepJoined() {
    try {
      while (true) {
        awaitEnd(current);
        current = reincarnate();
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitEnd(Incarnation life) throws InterruptedException {
    CountDownLatch ended = new CountDownLatch(1);
    CompletableFuture<?> greeting =
        life.joined().thenAccept(self -> LOG.info("Joined the cluster as {}", self));
    life.system().getWhenTerminated().whenComplete((done, failure) -> ended.countDown());
    ended.await();
    if (greeting.isDone()) {
      LOG.warn("This node has lost its cluster, and is trying to join again");
    } else {
      LOG.warn(
          "No head has let this node in. Either none is running or reachable, or it has other keys"
              + " or another release of welltree. Still trying{}",
          knownHeads.isEmpty() ? "" : " " + knownHeads);
    }
  }

  private Incarnation reincarnate() throws InterruptedException {
    while (true) {
      Thread.sleep(PAUSE_BEFORE_REJOINING.toMillis());
      try {
        // On a thread of its own, since an interrupt would leave a system half started.
        return CompletableFuture.supplyAsync(
                () -> Incarnation.inCluster(config, settings.journal(), runner, knownHeads))
            .join();
      } catch (CompletionException e) {
        LOG.warn("This node cannot start over yet: {}", String.valueOf(e.getCause()));
      }
    }
  }
}
