package welltree.engine.search;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.SimulationRequest;

/**
 * How far a design has come on one simulator.
 *
 * @param runs those that it was given; in the ensemble's order if that is all of them
 * @param score the objective, or an estimate of it from these runs; null if one of them failed
 */
record Standing(Experiment experiment, List<SimulationRequest> runs, @Nullable Double score) {
  /** Designs that ran further come first, and failures last. */
  static final Comparator<Standing> BEST_FIRST =
      Comparator.<Standing>comparingInt(it -> it.score == null ? 0 : it.runs.size())
          .thenComparingDouble(it -> requireNonNullElse(it.score, 0.0))
          .reversed();

  boolean isComplete() {
    return runs.size() == experiment.runs().size();
  }

  List<String> keys() {
    return runs.stream().map(SimulationRequest::key).toList();
  }
}
