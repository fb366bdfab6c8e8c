package welltree.actors.work;

import java.time.Duration;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.SimulatorSpec;

/**
 * The time that a batch queue has given a worker. It decides which runs still fit, and when the
 * worker should give its cores back.
 */
public final class Allocation {
  /** Kept for handing in the last results and leaving the cluster. */
  private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(10);

  /** A run may take this much longer than those before it. */
  private static final double SAFETY_FACTOR = 1.25;

  /** What a new job may spend on starting and joining, before its first run. */
  private static final Duration TIME_TO_START = Duration.ofMinutes(1);

  /**
   * Why the worker takes no more runs.
   *
   * @param failed whether another job like this one would fare no better
   */
  public record Ending(String reason, boolean failed) {}

  private final String name;
  private final Duration length;
  private final Duration waitForHead;
  private final LongSupplier nanoClock;
  private final long startNanos;
  private final Map<SimulatorSpec, LongSummaryStatistics> runMillis = new HashMap<>();
  private Duration headLastHeard = Duration.ZERO;
  private @Nullable Ending ending;

  /**
   * Starts the clock.
   *
   * @param name how the worker is shown, such as "job 17"
   * @param length the time until the queue ends the job
   * @param waitForHead for how long the worker stays without word from a head
   */
  public Allocation(String name, Duration length, Duration waitForHead, LongSupplier nanoClock) {
    this.name = name;
    this.length = length;
    this.waitForHead = waitForHead;
    this.nanoClock = nanoClock;
    this.startNanos = nanoClock.getAsLong();
  }

  public Duration timeLeft() {
    return length.minus(elapsed());
  }

  /** Nothing while the worker takes runs. */
  public synchronized Optional<Ending> ending() {
    if (elapsed().minus(headLastHeard).compareTo(waitForHead) > 0) {
      end("No head has answered for " + waitForHead.toSeconds() + " s.", true);
    } else if (timeLeft().compareTo(TIME_TO_LEAVE) < 0) {
      end("The job's time is nearly up.", false);
    }
    return Optional.ofNullable(ending);
  }

  String name() {
    return name;
  }

  /** The first run that does not fit ends the allocation, so that a fresh job takes its place. */
  synchronized boolean admits(Job job) {
    LongSummaryStatistics own = runMillis.get(job.setup().simulator().spec());
    double millis =
        Math.max((double) job.expectedTime().toMillis(), own == null ? 0 : own.getAverage());
    Duration needed = Duration.ofMillis(Math.round(SAFETY_FACTOR * millis)).plus(TIME_TO_LEAVE);
    if (needed.compareTo(timeLeft()) > 0) {
      boolean tooShort = own == null && needed.plus(TIME_TO_START).compareTo(length) > 0;
      end(
          "A run on %s needs about %d s, and the job has %d s left.%s"
              .formatted(
                  job.setup().label(),
                  needed.toSeconds(),
                  timeLeft().toSeconds(),
                  tooShort ? " Give jobs a longer time limit." : ""),
          tooShort);
    }
    return ending == null;
  }

  synchronized void ran(Job job, Duration took) {
    runMillis
        .computeIfAbsent(job.setup().simulator().spec(), unused -> new LongSummaryStatistics())
        .accept(took.toMillis());
  }

  synchronized void heardFromHead() {
    headLastHeard = elapsed();
  }

  /** The first reason stands. */
  synchronized void end(String reason, boolean failed) {
    if (ending == null) {
      ending = new Ending(reason, failed);
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(nanoClock.getAsLong() - startNanos);
  }
}
