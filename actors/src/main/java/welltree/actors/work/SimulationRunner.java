package welltree.actors.work;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;

/**
 * A node's simulation threads and loaded simulators. They are apart from every dispatcher, so that
 * heartbeats hold while all cores simulate, and they outlive a rejoining of the cluster.
 */
public final class SimulationRunner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SimulationRunner.class);

  /** Enough for an external simulator's processes to be told to stop, and then killed. */
  private static final Duration TIME_TO_ABORT = Duration.ofSeconds(20);

  private final int slots;
  private final SimulatorFactory factory;
  private final DeckCache deckCache;
  private final ExecutorService threads;

  /** A loaded model can take gigabytes, and an ensemble has many: they go when memory is short. */
  private final Map<SimulatorSetup, SoftReference<Simulator>> loaded = new ConcurrentHashMap<>();

  private final ReentrantLock loading = new ReentrantLock();

  public SimulationRunner(int slots, SimulatorFactory factory, DeckCache deckCache) {
    this.slots = slots;
    this.factory = factory;
    this.deckCache = deckCache;
    AtomicInteger count = new AtomicInteger();
    this.threads =
        Executors.newFixedThreadPool(
            Math.max(1, slots), task -> new Thread(task, "simulation-" + count.incrementAndGet()));
  }

  int slots() {
    return slots;
  }

  /**
   * Runs a job, which cancelling the future aborts. {@code unable} hears why it cannot run here.
   */
  Future<?> start(
      Job job, String node, DeckSource decks, Consumer<JobResult> ended, Consumer<String> unable) {
    return threads.submit(
        () -> {
          try {
            ended.accept(attempt(simulatorFor(job.setup(), decks), job, node));
          } catch (IOException | RuntimeException | Error e) {
            LOG.debug("Could not set up for {}", job.id(), e);
            unable.accept(
                e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString());
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private static JobResult attempt(Simulator simulator, Job job, String node)
      throws InterruptedException {
    LOG.info("Simulating {} for {}", job.id(), job.lane());
    Duration limit = job.timeLimit();
    long start = System.nanoTime();
    try {
      Forecast forecast =
          (limit == null ? simulator : simulator.withTimeLimit(limit)).simulate(job.scenario());
      requireWhole(forecast.production(), job.scenario().schedule());
      return new JobResult.Succeeded(
          job.id(), node, forecast, Duration.ofNanos(System.nanoTime() - start));
    } catch (SimulationException e) {
      return new JobResult.Failed(job.id(), node, String.valueOf(e.getMessage()), e.log());
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return new JobResult.Failed(job.id(), node, e.toString(), trace.toString());
    }
  }

  /** A forecast that stops early would be valued as if it were whole. */
  private static void requireWhole(Production production, Schedule schedule)
      throws SimulationException {
    double reached = production.atHorizon().seconds() / schedule.horizon();
    if (Math.abs(reached - 1) > 1e-5) {
      throw new SimulationException("The forecast ends at " + 100 * reached + "% of the horizon");
    }
  }

  private Simulator simulatorFor(SimulatorSetup setup, DeckSource decks)
      throws IOException, InterruptedException {
    Simulator ready = atHand(setup);
    if (ready != null) {
      return ready;
    }
    loading.lockInterruptibly();
    try {
      Simulator meanwhile = atHand(setup);
      return meanwhile != null ? meanwhile : load(setup, decks);
    } finally {
      loading.unlock();
    }
  }

  private @Nullable Simulator atHand(SimulatorSetup setup) {
    SoftReference<Simulator> reference = loaded.get(setup);
    return reference == null ? null : reference.get();
  }

  private Simulator load(SimulatorSetup setup, DeckSource decks)
      throws IOException, InterruptedException {
    Optional<String> lack = factory.whyUnavailable(setup.simulator());
    if (lack.isPresent()) {
      throw new BadInputException(lack.get());
    }
    Path deck = deckCache.folderOf(setup.deck(), decks).resolve(setup.mainFile());
    Simulator simulator = factory.open(setup.simulator(), deck);
    loaded.put(setup, new SoftReference<>(simulator));
    return simulator;
  }

  /** Aborts what is running, and waits until it has cleaned up. */
  @Override
  public void close() {
    threads.shutdownNow();
    try {
      if (!threads.awaitTermination(TIME_TO_ABORT.toMillis(), TimeUnit.MILLISECONDS)) {
        LOG.warn("A simulation has not stopped within {} s", TIME_TO_ABORT.toSeconds());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
