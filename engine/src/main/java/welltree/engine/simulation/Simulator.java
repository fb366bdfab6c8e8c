package welltree.engine.simulation;

import java.time.Duration;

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

  /** This simulator, failing any attempt that lasts longer. The default cannot be limited. */
  default Simulator withTimeLimit(Duration limit) {
    return this;
  }
}
