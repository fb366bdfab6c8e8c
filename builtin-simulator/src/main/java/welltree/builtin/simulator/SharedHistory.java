package welltree.builtin.simulator;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.control.Watchdog;
import welltree.builtin.control.WellManager;
import welltree.builtin.schedule.WellTimeline;
import welltree.engine.simulation.SimulationException;

/** Simulates a deck's history once, for all the plans that follow it. Thread-safe. */
final class SharedHistory {
  /** The reservoir and its wells when a history ends. */
  record End(ReservoirState reservoir, WellManager wells) {}

  private final ReservoirState initial;
  private final Lock lock = new ReentrantLock();

  /** A study has one history, so one is kept. */
  private @Nullable End last;

  SharedHistory(ReservoirState initial) {
    this.initial = initial;
  }

  /** Simulates the history, unless that has been done or another thread is doing it. */
  End endOf(WellTimeline history, Watchdog watchdog)
      throws SimulationException, InterruptedException {
    lock.lockInterruptibly();
    try {
      End end = last;
      if (end == null || !end.wells.timeline().equals(history)) {
        WellManager wells = new WellManager(history);
        end = new End(initial.simulate(wells, watchdog), wells);
        last = end;
      }
      return end;
    } finally {
      lock.unlock();
    }
  }
}
