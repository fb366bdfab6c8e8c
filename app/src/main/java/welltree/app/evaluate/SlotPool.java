package welltree.app.evaluate;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A thread for each simulation that may run at once. Closing it stops those that still do. */
public record SlotPool(ExecutorService threads) implements AutoCloseable {
  private static final long MOST_SECONDS_TO_STOP = 30;

  public SlotPool(int slots) {
    this(Executors.newFixedThreadPool(slots));
  }

  /** Waits for them, since an external simulator's process ends only with its thread. */
  @Override
  public void close() throws InterruptedException {
    threads.shutdownNow();
    threads.awaitTermination(MOST_SECONDS_TO_STOP, TimeUnit.SECONDS);
  }
}
