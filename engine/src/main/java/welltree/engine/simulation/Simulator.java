package welltree.engine.simulation;

import java.time.Duration;
import java.util.Set;

/** Forecasts one reservoir model. Implementations are safe to call from many threads at once. */
@FunctionalInterface
public interface Simulator {
  /**
   * Makes one attempt, on the calling thread.
   *
   * @return production at each of the schedule's {@link Schedule#reportTimes report times}
   * @throws SimulationException if there is no trustworthy result that reaches the horizon
   * @throws InterruptedException once the thread was interrupted and the work has stopped
   */
  Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException;

  /**
   * Tells versions of this simulator apart whose results may differ. A study never ranks the values
   * of one revision against those of another. It is asked before each attempt, so it must be quick.
   */
  default String revision() {
    return "";
  }

  /**
   * This simulator, failing any attempt that lasts longer. By default it returns itself, and
   * welltree then interrupts an attempt at the limit.
   */
  default Simulator withTimeLimit(Duration limit) {
    return this;
  }

  /** The features that a simulator of a program's own is written for. The default is none. */
  default Set<Feature> features() {
    return Set.of();
  }
}
