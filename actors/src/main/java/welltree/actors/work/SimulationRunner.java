package welltree.actors.work;

import java.io.IOException;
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
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;

/**
 * A node's simulation threads and loaded simulators. They are apart from every dispatcher, so that
 * heartbeats hold while all cores simulate, and they outlive a rejoining of the cluster.
 */
public final class SimulationRunner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SimulationRunner.class);

  /** Enough for an external simulator's processes to be told to stop, and then killed. */
  private static final Duration TIME_TO_ABORT = Duration.ofSeconds(20);

  /**
   * A batch queue ends a job by signalling all of its processes, and the simulator may die first. A
   * worker in a job waits this long before it reports a failure, since it may be about to end.
   */
  private static final Duration TIME_FOR_A_SIGNAL = Duration.ofSeconds(5);

  /**
   * A loaded simulator serves whichever revision is asked for, if only to say that it is another.
   */
  private record LoadedDeck(String deck, String mainFile, SimulatorSpec simulator) {
    LoadedDeck(SimulatorSetup setup) {
      this(setup.deck(), setup.mainFile(), setup.simulator().spec());
    }
  }

  private final int slots;
  private final SimulatorFactory factory;
  private final DeckCache deckCache;
  private final @Nullable Allocation allocation;
  private final ExecutorService threads;

  /** A loaded model can take gigabytes, and an ensemble has many: they go when memory is short. */
  private final Map<LoadedDeck, SoftReference<Simulator>> loaded = new ConcurrentHashMap<>();

  private final ReentrantLock loading = new ReentrantLock();

  public SimulationRunner(int slots, SimulatorFactory factory, DeckCache deckCache) {
    this(slots, factory, deckCache, null);
  }

  /** {@code allocation} is null outside a batch job. */
  public SimulationRunner(
      int slots, SimulatorFactory factory, DeckCache deckCache, @Nullable Allocation allocation) {
    this.allocation = allocation;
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

  Optional<Allocation> allocation() {
    return Optional.ofNullable(allocation);
  }

  /**
   * Runs a job, which cancelling the future aborts. Otherwise {@code worker} is told how it ends.
   *
   * @param number is passed back, and tells this run from an aborted one of the same job
   */
  Future<?> start(
      Job job, long number, String node, DeckSource decks, Consumer<WorkerCommand> worker) {
    return threads.submit(
        () -> {
          WorkerCommand outcome = run(job, number, node, decks);
          if (allocation != null) {
            if (outcome instanceof WorkerCommand.Ended ended
                && ended.result() instanceof JobResult.Succeeded success) {
              allocation.ran(job, success.took());
            } else {
              Thread.sleep(TIME_FOR_A_SIGNAL.toMillis());
            }
          }
          worker.accept(outcome);
          return outcome;
        });
  }

  private WorkerCommand run(Job job, long number, String node, DeckSource decks) {
    SimulatorVersion wanted = job.setup().simulator();
    try {
      Simulator simulator = simulatorFor(job.setup(), decks);
      String revision = simulator.revision();
      return revision.equals(wanted.revision())
          ? new WorkerCommand.Ended(number, attempt(simulator, job, node))
          : new WorkerCommand.HasOtherRevision(number, job, new OtherRevision(wanted, revision));
    } catch (Exception | Error e) {
      LOG.debug("Could not set up for {}", job.id(), e);
      String reason =
          e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString();
      return new WorkerCommand.Unable(number, job, reason);
    }
  }

  /** An interrupt is a failure too: a worker that has aborted the run ignores its result. */
  private static JobResult attempt(Simulator simulator, Job job, String node) {
    LOG.info("Simulating {} for {}", job.id(), job.lane());
    long start = System.nanoTime();
    try {
      Forecast forecast =
          TimeLimitedSimulator.of(simulator, job.timeLimit()).simulate(job.scenario());
      requireWhole(forecast.production(), job.scenario().schedule());
      Forecast kept =
          job.keepsWellSteps()
              ? forecast
              : new Forecast(forecast.production().withoutWellSteps(), forecast.warnings());
      return new JobResult.Succeeded(
          job.id(), node, kept, Duration.ofNanos(System.nanoTime() - start));
    } catch (Exception | Error e) {
      SimulationException failure = Failures.of(e);
      return new JobResult.Failed(
          job.id(),
          node,
          String.valueOf(failure.getMessage()),
          failure.log(),
          failure.isPermanent());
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
    SoftReference<Simulator> reference = loaded.get(new LoadedDeck(setup));
    return reference == null ? null : reference.get();
  }

  private Simulator load(SimulatorSetup setup, DeckSource decks)
      throws IOException, InterruptedException {
    Optional<String> lack = factory.whyUnavailable(setup.simulator().spec());
    if (lack.isPresent()) {
      throw new BadInputException(lack.get());
    }
    Path deck = deckCache.folderOf(setup.deck(), decks).resolve(setup.mainFile());
    Simulator simulator = factory.open(setup.simulator().spec(), deck);
    loaded.put(new LoadedDeck(setup), new SoftReference<>(simulator));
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
