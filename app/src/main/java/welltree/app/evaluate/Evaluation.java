package welltree.app.evaluate;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.Production;

/** What one simulator made of one design. */
sealed interface Evaluation {
  /** One realization's result, with the wall time of the attempt that gave it. */
  record Simulated(Production production, Duration time) {}

  /** A result on every realization. */
  record Done(Valuation valuation, List<Simulated> realizations) implements Evaluation {
    double npv() {
      return valuation.npv();
    }

    Duration time() {
      return realizations.stream().map(Simulated::time).reduce(Duration.ZERO, Duration::plus);
    }

    /** The mean over the realizations of a volume at the horizon. */
    double mean(ToDoubleFunction<Production.Totals> volume) {
      return realizations.stream()
              .map(one -> one.production().atHorizon())
              .mapToDouble(volume)
              .sum()
          / realizations.size();
    }

    /** One realization by itself. */
    Done on(int realization) {
      return new Done(
          Valuation.of(valuation.realizations().get(realization)),
          List.of(realizations.get(realization)));
    }
  }

  /** No attempt gave a result, on one realization at least. */
  record Failed(String reason) implements Evaluation {}
}
