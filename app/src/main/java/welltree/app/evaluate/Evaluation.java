package welltree.app.evaluate;

import java.time.Duration;
import welltree.engine.simulation.Production;

/** What one simulator made of one design. */
sealed interface Evaluation {
  /** A result, with the NPV in USD and the wall time of the attempt that gave it. */
  record Done(double npv, Production.Totals totals, Duration time) implements Evaluation {}

  /** No attempt gave a result. */
  record Failed(String reason) implements Evaluation {}
}
