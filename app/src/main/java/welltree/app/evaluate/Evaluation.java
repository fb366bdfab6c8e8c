package welltree.app.evaluate;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.results.PlanReturns;

/** What one simulator made of one design. */
sealed interface Evaluation {
  /** One realization's result, with the wall time of the attempt that gave it. */
  record Simulated(Production production, Duration time) {}

  /** A result on every realization, or on one by itself. */
  record Done(Study study, Design design, Valuation valuation, List<Simulated> realizations)
      implements Evaluation {
    static Done of(Study study, Design design, List<Simulated> realizations) {
      return new Done(study, design, study.value(design, forecasts(realizations)), realizations);
    }

    /** By realization, until the field stops. */
    List<Production> produced() {
      return CashBook.produced(study.cashBooks(design, forecasts(realizations)));
    }

    PlanReturns returns() {
      return PlanReturns.of(
          study, study.returns(design, forecasts(realizations)), Optional.empty());
    }

    double npv() {
      return valuation.npv();
    }

    Duration time() {
      return realizations.stream().map(Simulated::time).reduce(Duration.ZERO, Duration::plus);
    }

    /** The mean over the realizations of a volume when the field stops. */
    double mean(ToDoubleFunction<Production.Totals> volume) {
      return produced().stream().map(Production::atHorizon).mapToDouble(volume).sum()
          / realizations.size();
    }

    /** One realization by itself. */
    Done on(int realization) {
      return new Done(
          study,
          design,
          Valuation.of(valuation.realizations().get(realization)),
          List.of(realizations.get(realization)));
    }

    private static List<Production> forecasts(List<Simulated> realizations) {
      return realizations.stream().map(Simulated::production).toList();
    }
  }

  /** No attempt gave a result, on one realization at least. */
  record Failed(String reason) implements Evaluation {}
}
