package welltree.app.evaluate;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import welltree.engine.design.Design;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.results.PlanAims;
import welltree.files.results.PlanReturns;
import welltree.persistence.query.Outturn;

/** What one simulator made of one design. */
sealed interface Evaluation {
  /** One realization's result, with the wall time of the attempt that gave it. */
  record Simulated(Production production, Duration time) {}

  /** A result on every realization, or on one by itself. */
  record Done(Study study, Design design, Outturn outturn, List<Simulated> realizations)
      implements Evaluation {
    static Done of(Study study, Design design, List<Simulated> realizations) {
      return new Done(
          study,
          design,
          Outturn.of(study, design, realizations.stream().map(Simulated::production).toList()),
          realizations);
    }

    PlanReturns returns() {
      return PlanReturns.of(study, outturn.returns(), Optional.empty());
    }

    PlanAims aims() {
      return PlanAims.of(study, outturn, Optional.empty());
    }

    double npv() {
      return outturn.valuation().npv();
    }

    Duration time() {
      return realizations.stream().map(Simulated::time).reduce(Duration.ZERO, Duration::plus);
    }

    /** The mean over the realizations of a volume when the field stops. */
    double mean(ToDoubleFunction<Production.Totals> volume) {
      return outturn.totals().stream().map(Production::atHorizon).mapToDouble(volume).sum()
          / realizations.size();
    }

    /** One realization by itself. */
    Done on(int realization) {
      return of(study, design, List.of(realizations.get(realization)));
    }
  }

  /** No attempt gave a result, on one realization at least. */
  record Failed(String reason) implements Evaluation {}
}
